BeforeAll {
    Push-Location $TestDrive
    $normal = Get-RNorm 500 170 10 -Seed 1 -AsArray
    $inf = [double]::PositiveInfinity

    # Pictures and reports are both well-formed XML, so parsing one is the first check on it.
    function Read-Plot([string] $Path = 'p.svg') { [xml] (Get-Content -LiteralPath $Path -Raw -Encoding utf8) }
    function Get-Text([string] $Path = 'p.svg', [string] $Tag = 'text') { (Read-Plot $Path).GetElementsByTagName($Tag).InnerText }
    function Get-Heading([string] $Path = 'p.svg') { (Read-Plot $Path).GetElementsByTagName('text').Where{ $_.GetAttribute('font-size') -eq '14' }.InnerText }
    function Get-Row([string] $Head) { (Read-Plot r.html).SelectNodes('//tr').Where{ $_.FirstChild.InnerText -eq $Head }[0].SelectNodes('td').InnerText }
}
AfterAll { Pop-Location }

Describe 'Export-SamplePlot' {
    It 'draws <Kind> with labelled axes and a legend' -ForEach @(
        @{ Kind = 'Histogram'; Headings = 'Histogram'; Words = 'Density', 'Normal(170, 10)', 'Sample (n = 500)' }
        @{ Kind = 'Density'; Headings = 'Density'; Words = 'Normal(170, 10)', 'Sample (n = 500)' }
        @{ Kind = 'cdf'; Headings = 'Cumulative distribution'; Words = 'Proportion at or below', 'Normal(170, 10)' }
        @{ Kind = 'QQ'; Headings = "Q$([char] 0x2013)Q plot"; Words = 'Quantile of Normal(170, 10)', '95% pointwise band' }
        @{ Kind = 'Lag'; Headings = 'Adjacent pairs'; Words = 'Next value', '499 pairs' }
        @{ Kind = 'Acf'; Headings = 'Autocorrelation'; Words = 'Lag', 'Correlation', '95% band if independent' }
        @{ Kind = 'Convergence'; Headings = 'Running mean', 'Running SD'; Words = 'Sample size', 'True mean = 170', 'True SD = 10' }
        @{ Kind = 'Overview'; Headings = 'Histogram', "Q$([char] 0x2013)Q plot", 'Adjacent pairs', 'Autocorrelation'; Words = 'Value' }
        @{ Kind = 'Cdf', 'Histogram'; Headings = 'Cumulative distribution', 'Histogram'; Words = 'Value' }
    ) {
        $normal | Export-SamplePlot p.svg -Kind $Kind -Distribution 'Normal(170, 10)' | Should -BeNullOrEmpty
        Get-Heading | Should -Be $Headings
        $Words | Should -BeIn (Get-Text)
    }

    It 'puts the bars where the axes say' {
        1, 1, 1, 2, 4, 4, 4, 4, 4, 4 | Export-SamplePlot p.svg
        $svg = Read-Plot
        $ticks, $up = @{}, @{}
        $svg.GetElementsByTagName('text').ForEach{ $(if ($_.'text-anchor' -eq 'end') { $up } else { $ticks })[$_.InnerText] = $_ }
        $bars = [regex]::Matches($svg.GetElementsByTagName('path').Where{ $_.d -match 'Z.+Z.+Z' }[0].d, 'M([\d.]+) ([\d.]+)V([\d.]+)H([\d.]+)')
        Assert-Close $bars.ForEach{ ([double] $_.Groups[1].Value + $_.Groups[4].Value) / 2 } ('1', '2', '4').ForEach{ $ticks[$_].x } -Absolute 0.2
        Assert-Close $bars.ForEach{ [Math]::Abs([double] $_.Groups[3].Value - $_.Groups[2].Value) } ('3', '1', '6').ForEach{ [double] $up['0'].y - $up[$_].y } -Absolute 0.2
    }

    It 'names the axis after the property, or -Label' {
        $rows = $normal.ForEach{ [pscustomobject]@{ Id = 1; Height = "$_" } }
        $rows | Export-SamplePlot p.svg Height -Reference $rows[0..99]
        'Height', 'Reference (n = 100)' | Should -BeIn (Get-Text)
        Export-SamplePlot p.svg $normal -Label 'Height (cm)' -Bins 1
        Get-Text | Should -Contain 'Height (cm)'
    }

    It 'plots <Distribution> without data' -ForEach @(
        @{ Distribution = 'Exponential(2)'; First = 'Density' }
        @{ Distribution = 'Gamma(0.5)'; First = 'Density' }
        @{ Distribution = 'Poisson(4)'; First = 'Probabilities' }
        @{ Distribution = 'Poisson(1e6)'; First = 'Probabilities' }
        @{ Distribution = 'Normal(3, 0)'; First = 'Probabilities' }
    ) {
        Export-SamplePlot p.svg -Distribution $Distribution
        Get-Heading | Should -Be $First, 'Cumulative distribution'
    }

    It 'plots distributions that a user made' {
        Export-SamplePlot p.svg -Distribution (New-Distribution -Density { 4 * $_ * $_ * $_ } -Min 0 -Max 1)
        Get-Heading | Should -Be 'Density', 'Cumulative distribution'
        'red', 'red', 'pink' | Export-SamplePlot p.svg -Distribution (New-Distribution -Value red, green -Weight 3, 1)
        (Get-Text).Where{ $_ -in 'red', 'green', 'pink' } | Should -Be 'red', 'green', 'pink'
    }

    It 'takes the rows of Measure-Convergence, also from a CSV file of another culture' {
        $rows = Measure-Convergence 'Exponential(2)' -Count 500 -Step 100 -Replicate 20 -Seed 1
        $rows | Export-SamplePlot p.svg
        'Average mean', 'True mean = 0.5' | Should -BeIn (Get-Text)
        $rows | ConvertTo-Csv -NoTypeInformation | ForEach-Object { $_ -replace '\.', ',' } | ConvertFrom-Csv | Export-SamplePlot q.svg
        Get-Content q.svg -Raw | Should -BeExactly (Get-Content p.svg -Raw)

        Export-SamplePlot p.svg -InputObject $rows -Reference $rows
        Get-Text | Should -Contain 'Reference'
        Assert-Error { $rows + $rows | Export-SamplePlot p.svg } InvalidData '*row 6*-Reference*'
        Assert-Error { $rows | Export-SamplePlot p.svg -Reference 1, 2 } InvalidParameter 'Reference must be rows of Measure-Convergence*'
    }

    It 'writes the same bytes under every culture' {
        Export-SamplePlot r.html $normal -Distribution 'Normal(170.5, 10)'
        Invoke-InCulture de-DE { Export-SamplePlot de.html $normal -Distribution 'Normal(170.5, 10)' }
        Get-Content de.html -Raw | Should -BeExactly (Get-Content r.html -Raw)
    }

    It 'keeps a report on two million values small' {
        $file = Export-SamplePlot r.html (Get-RNorm 2e6 -Seed 1 -AsArray) -Distribution 'Normal(0, 1)' -PassThru
        $file.Length | Should -BeLessThan 150KB
        (Get-Row Sample)[0] | Should -Be '2,000,000'
    }

    It 'stops on Ctrl+C' {
        $distribution = '(New-Distribution -Quantile { if ($global:slow) { Start-Sleep -Milliseconds 100 }; $_ })'
        Assert-Stoppable "`$d = $distribution; `$global:slow = `$true; Export-SamplePlot '$TestDrive/never.svg' -Distribution `$d"
        'never.svg' | Should -Not -Exist
    }
}

Describe 'Plots of everyday data' {
    BeforeAll {
        $sizes = Get-RLnorm 2000 9 2.5 -Seed 1 -AsArray
        $rows = Get-RandomRecord 600 @{ Server = 'web1', 'web2', 'db'; Latency = 'LogNormal(4, 1)' } -Seed 1
        $labels = ($rows | Group-Object Server).ForEach{ "$($_.Name) (n = $($_.Count))" }
    }

    It 'show counts, unless a density is drawn over them' {
        $normal | Export-SamplePlot p.svg
        Get-Text | Should -Contain 'Count'
        Get-RPois 100 4 -Seed 1 | Export-SamplePlot p.svg -Distribution 'Poisson(4)'
        Get-Text | Should -Contain 'Count'
        $normal | Export-SamplePlot p.svg -Reference $normal[0..49]
        Get-Text | Should -Contain 'Proportion'
    }

    It 'give each status code a bar with its name' {
        200, 200, 200, 301, 404, 404, 500 | Export-SamplePlot p.svg
        '200', '301', '404', '500' | Should -BeIn (Get-Text)

        200, 200, 200, 301, 404, 404, 500, 500 | Export-SamplePlot r.html
        Get-Row 404 | Should -Be '2', '0.25'
        Get-Heading r.html | Should -Be 'Histogram', 'Values in order'
    }

    It 'keep the density of positive data above zero' {
        $sizes | Export-SamplePlot p.svg -Kind Density
        (Get-Text) -match "^$([char] 0x2212)" | Should -BeNullOrEmpty
        "$(Get-Text)" | Should -BeLike '*mirrored at 0.*'

        $rows | Find-Distribution Latency -Family Normal -WarningAction SilentlyContinue | Export-SamplePlot p.svg -Kind Density
        "$(Get-Text)" | Should -BeLike '*mirrored at 0.*'
    }

    It 'suggest -LogScale only where most values share the first bar' {
        "$($sizes | Export-SamplePlot p.svg 6>&1)" | Should -BeLike '*-LogScale would*'
        "$(Get-Text)" | Should -Not -BeLike '*-LogScale*'
        foreach ($values in $normal, (@(0) * 900 + $normal)) {
            $values | Export-SamplePlot p.svg 6>&1 | Should -BeNullOrEmpty
        }
    }

    It 'carry the unit on the axis' {
        $normal.ForEach{ [pscustomobject] @{ Wait = "$([int] $_) ms" } } | Export-SamplePlot p.svg Wait
        Get-Text | Should -Contain 'Wait (ms)'
    }

    It 'have a logarithmic axis in a <_>, and count what it cannot hold' -ForEach 'Histogram', 'Density', 'Cdf', 'QQ', 'Box', 'Series', 'Lag' {
        Export-SamplePlot p.svg -InputObject ($sizes + 0, 0) -Kind $_ -LogScale
        'Value, log scale', '100', '10,000' | Should -BeIn (Get-Text)
        "$(Get-Text)" | Should -BeLike '*Off the plot: 2 values down to 0*'
    }

    It 'name each group in a <_>' -ForEach 'Histogram', 'Density', 'Cdf', 'QQ', 'Box', 'Series' {
        $rows | Export-SamplePlot p.svg Latency -GroupBy Server -Kind $_
        $labels | Should -BeIn (Get-Text)
    }

    It 'summarise each group in a report, from a file too' {
        $rows | Export-Csv rows.csv -NoTypeInformation
        Export-SamplePlot r.html -DataPath rows.csv -Property Latency -GroupBy Server
        Assert-Close ([double] (Get-Row db)[2]) ($rows.Where{ $_.Server -eq 'db' }.Latency | Measure-Object -Average).Average -Relative 5e-6
    }

    It 'show many groups as boxes, and say how many are left out' {
        1..400 | Export-SamplePlot p.svg { $_ } -GroupBy { $_ % 40 }
        Get-Heading | Should -Be 'Box plot'
        "$(Get-Text)" | Should -BeLike '*The 30 largest of 40 groups are shown.*'
    }

    It 'show a simulation''s results with their percentiles and drivers' {
        $results = Measure-Simulation 4000 -Seed 1 ([ordered] @{ Gain = 'Normal(10, 2)'; Cost = 'Normal(4, 1)'; Net = { $_.Gain - $_.Cost }; Loss = { $_.Net -lt 3 } })
        $results | Export-SamplePlot p.svg
        Get-Heading | Should -Be 'Histogram', 'Drivers', 'Categories', 'Drivers'
        'Gain', 'Cost', 'Lowers it', 'True', ('P95 = ' + $results[0].P95.ToString('G3', [cultureinfo]::InvariantCulture)) | Should -BeIn (Get-Text)

        $results | Export-SamplePlot r.html
        Get-Text r.html h2 | Should -Be 'Summary', 'Plots'
        Get-Text r.html h3 | Should -Be 'Net', 'Loss'
        Get-Text r.html p | Should -Contain "Loss: $($results[1].Statement)"
        (Get-Heading r.html)[0..1] | Should -Be 'Histogram', 'Drivers'
        $copies = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($results[0]))
        Assert-Error { $copies | Export-SamplePlot no.svg } InvalidData '*straight from Measure-Simulation*'
    }

    It 'show the three best fits over their data' {
        $fits = $rows | Find-Distribution Latency -Family Normal, Weibull, Gamma, LogNormal
        $fits | Export-SamplePlot p.svg
        Get-Heading | Should -HaveCount 2
        'Latency', 'Latency (n = 600)' + $fits[0..2].ShortForm | Should -BeIn (Get-Text)
        Get-Text | Should -Not -Contain $fits[3].ShortForm

        $fits | Export-SamplePlot r.html
        Get-Text r.html p | Should -Contain "$($fits[0].ShortForm): Fits best."
    }

    It 'have the size that was asked for' {
        $normal | Export-SamplePlot p.svg -Kind Overview -Width 1200 -Height 500 -Title Heights
        (Read-Plot).svg.ForEach{ $_.width, $_.height } | Should -Be '1200', '500'
    }
}

Describe 'Plots of awkward data' {
    It 'say what is off the plot in a <_>' -ForEach 'Histogram', 'Density', 'Cdf', 'QQ', 'Lag' {
        $normal + 1e9, -$inf, -$inf | Export-SamplePlot p.svg -Kind $_
        $text = Get-Text
        "$text" | Should -BeLike "*Off the plot: 2 values down to $([char] 0x2212)Inf and 1 value at 1,000,000,000.*"
        $text | Should -Contain '180'
    }

    It 'leave out of an overview what <Name> cannot give, with a warning' -ForEach @(
        @{ Name = 'one value'; Values = 5; Kept = 2; Warning = '*Lag plot was left out*only 1*' }
        @{ Name = 'constant data'; Values = @(2.5) * 20; Kept = 3; Warning = '*Acf plot was left out*every one is 2.5*' }
        @{ Name = 'an infinity'; Values = 1, 2, 4, 'Inf'; Kept = 3; Warning = '*Acf plot was left out*finite*' }
        @{ Name = 'infinities alone'; Values = '-Inf', 'Inf'; Kept = 1; Warning = '*QQ plot was left out*infinite*' }
    ) {
        $Values | Export-SamplePlot p.svg -Kind Overview -WarningVariable warned -WarningAction SilentlyContinue
        Get-Heading | Should -HaveCount $Kept
        "$warned" | Should -BeLike $Warning
    }

    It 'show categories, and the most common of many' {
        404, 200, 200 | Export-SamplePlot p.svg -AsCategory
        'Categories', '200', '404' | Should -BeIn (Get-Text)
        (1..100).ForEach{ "page$_" } + @('home') * 100 | Export-SamplePlot p.svg
        (Get-Text).Where{ $_ -match '^(home|page)' }[0] | Should -Be 'home'
        Get-Text | Should -Contain 'The 30 most common are shown. The others make up 35.5%.'
    }

    It 'keep <_> as text' -ForEach '</svg><script>', 'a^{2}_{i} & "b"', "]]><!--$([char]::ConvertFromUtf32(0x1F600))" {
        $_, 'other' | Export-SamplePlot p.svg -Title $_ -Label $_
        (Get-Text) -ceq $_ | Should -HaveCount 3
        $_, 'other' | Export-SamplePlot r.html -Title $_
        Get-Text r.html h1 | Should -BeExactly $_
        (Get-Row $_)[0] | Should -Be '1'
        (Read-Plot r.html).GetElementsByTagName('script') | Should -HaveCount 0
    }

    It 'are refused for <Name>' -ForEach @(
        @{ Name = 'no input'; Call = { Export-SamplePlot no.svg }; Id = 'MissingParameter'; Message = '*nothing to plot*' }
        @{ Name = 'an empty pipeline'; Call = { @() | Export-SamplePlot no.svg -Distribution 'Normal(0, 1)' }; Id = 'InsufficientData'; Message = '*there are none*' }
        @{ Name = 'an empty reference'; Call = { 1, 2 | Export-SamplePlot no.svg -Reference @() }; Id = 'InsufficientData'; Message = 'Reference*' }
        @{ Name = 'a reference alone'; Call = { Export-SamplePlot no.svg -Distribution 'Normal(0, 1)' -Reference 1, 2 }; Id = 'MissingParameter'; Message = 'Reference needs a sample*' }
        @{ Name = 'a lag plot of a distribution'; Call = { Export-SamplePlot no.svg -Kind Lag -Distribution 'Normal(0, 1)' }; Id = 'InvalidParameter'; Message = 'Kind must be*without data, but it is Lag.' }
        @{ Name = 'quantiles of categories'; Call = { 'a', 'b' | Export-SamplePlot no.svg -Kind QQ }; Id = 'InvalidParameter'; Message = 'Kind must be*for categories*' }
        @{ Name = 'correlations of a constant'; Call = { 1, 1, 1 | Export-SamplePlot no.svg -Kind Acf }; Id = 'InsufficientData'; Message = '*every one is 1*' }
        @{ Name = 'a kind without its name'; Call = { 1, 2 | Export-SamplePlot no.svg Overview }; Id = 'PropertyNotFound'; Message = '*goes after -Kind.' }
        @{ Name = 'a property without data'; Call = { Export-SamplePlot no.svg Cdf -Distribution 'Normal(0, 1)' }; Id = 'InvalidParameter'; Message = '*goes after -Kind.' }
        @{ Name = 'a tiny width'; Call = { 1, 2 | Export-SamplePlot no.svg -Width 10 }; Id = 'InvalidParameter'; Message = 'Width must be from 280 to*' }
        @{ Name = 'too little height'; Call = { 1..9 | Export-SamplePlot no.svg -Kind Overview -Height 300 }; Id = 'InvalidParameter'; Message = 'Height must be at least 440 for 4 plots*' }
        @{ Name = 'logarithms of negatives'; Call = { -1, 0 | Export-SamplePlot no.svg -LogScale }; Id = 'DataOutOfRange'; Message = 'LogScale needs values of 0 or more*' }
        @{ Name = 'logarithms of words'; Call = { 1, 2 | Export-SamplePlot no.svg -LogScale -AsCategory }; Id = 'ConflictingParameters'; Message = 'LogScale and AsCategory*' }
        @{ Name = 'a lag plot of groups'; Call = { 1..9 | Export-SamplePlot no.svg { $_ } -GroupBy { $_ % 2 } -Kind Lag }; Id = 'InvalidParameter'; Message = 'Kind must be*for groups*' }
        @{ Name = 'too many bins'; Call = { 1, 2 | Export-SamplePlot no.svg -Bins 1001 }; Id = 'LimitExceeded'; Message = 'Bins must be at most 1000*' }
        @{ Name = 'values near the largest double'; Call = { -1.7e308, 0.5, 1.7e308 | Export-SamplePlot no.svg }; Id = 'LimitExceeded'; Message = '*Rescale*' }
        @{ Name = 'vectors'; Call = { Export-SamplePlot no.svg -Distribution (New-Distribution -Mean 0, 0 -Sigma (1, 0), (0, 1)) }; Id = 'UnsupportedDistribution'; Message = '*single numbers*' }
    ) {
        Assert-Error $Call $Id $Message
        'no.svg' | Should -Not -Exist
    }
}

Describe 'The report' {
    It 'gives the summary and the tests that the cmdlets give, and every plot' {
        $normal | Export-SamplePlot r.html -Distribution 'Normal(172, 10)' -Reference (Get-RNorm 100 170 10 -Seed 2)
        $summary = Measure-Sample $normal -Percentile 95, 99
        Assert-Close ([double[]] (Get-Row Sample)[@(0) + 2..10]) ('Count', 'Mean', 'SD', 'Min', 'Q1', 'Median', 'Q3', 'P95', 'P99', 'Max').ForEach{ $summary.$_ } -Relative 5e-6
        foreach ($test in (Test-Distribution 'Normal(172, 10)' $normal).Tests + (Test-Independence -InputObject $normal).Tests) {
            Assert-Close ([double] ((Get-Row $test.Name)[-1] -replace "$([char] 0x2212)", '-')) $test.PValue -Relative 5e-3
        }
        Get-Text r.html h3 | Should -Be 'Fit to Normal(172, 10)', 'Same distribution as the reference', 'Order'
        (Get-Text r.html strong)[0] | Should -Be 'Failed'
        Get-Heading r.html | Should -HaveCount 11
    }

    It 'counts the blanks, and calls nothing that was not asked for a failure' {
        @(1..200) + '', 'NA' | Export-SamplePlot r.html -WarningAction SilentlyContinue
        (Get-Row Sample)[0..1] | Should -Be '200', '2'
        "$(Get-Text r.html p)" | Should -BeLike '*Neighbouring values are related*'
        Get-Content r.html -Raw | Should -Not -MatchExactly 'Failed'

        @('ok') * 95 + @('error') * 5 | Export-SamplePlot r.html
        "$(Get-Text r.html p)" | Should -BeLike '*Some categories are more common*'
        Get-Content r.html -Raw | Should -Not -MatchExactly 'Failed'
    }

    It 'asks for nothing from outside' {
        $normal | Export-SamplePlot r.html
        (Get-Content r.html -Raw).Replace('xmlns="http://www.w3.org/2000/svg"', '').Replace('href="data:,"', '') | Should -Not -Match '://|href=|src=|url\(|@import|<script'
    }

    It 'says that too few values were not tested' {
        1.5, 2.5 | Export-SamplePlot r.html
        "$(Get-Text r.html p)" | Should -BeLike '*Not tested.*needs * or more values*'
    }

    It 'shows the digits that differ in values far from zero' {
        1000000000.001, 1000000000.002, 1000000000.003 | Export-SamplePlot r.html
        (Get-Row Sample)[2] | Should -Be '1,000,000,000.002'
        "Value $([char] 0x2212) 1,000,000,000", '0.0020' | Should -BeIn (Get-Text r.html)
    }
}

Describe 'The file' {
    It 'is at a literal path from the current location, and -PassThru returns it' {
        $folder = New-Folder 'run [1]'
        Push-Location -LiteralPath $folder
        try { $file = 1, 2 | Export-SamplePlot 'plot [a].SVG' -PassThru } finally { Pop-Location }
        $file | Should -BeOfType ([IO.FileInfo])
        $file.PSChildName | Should -Be 'plot [a].SVG'
        $folder.GetFiles().FullName | Should -Be $file.FullName
    }

    It 'may be on a PowerShell drive' {
        1, 2 | Export-SamplePlot -LiteralPath TestDrive:/drive.svg
        "$TestDrive/drive.svg" | Should -Exist
    }

    It 'is not written with -WhatIf' {
        1, 2 | Export-SamplePlot maybe.svg -WhatIf -PassThru | Should -BeNullOrEmpty
        'maybe.svg' | Should -Not -Exist
    }

    It 'is refused at <Path>, before any data are read' -ForEach @(
        @{ Path = 'plot.png'; Message = '*must end in one of .svg, .html*' }
        @{ Path = 'web.log'; Message = '*-DataPath*' }
        @{ Path = 'missing/plot.svg'; Message = '*folder that exists*' }
        @{ Path = '.'; Message = '*not a folder*' }
        @{ Path = 'Env:/plot.svg'; Message = '*file system*' }
        @{ Path = 'NoSuchDrive:/plot.svg'; Message = '*NoSuchDrive*' }
    ) {
        Assert-Error { & { throw 'The data were read.' } | Export-SamplePlot $Path } InvalidPath $Message
    }

    Context 'when it exists' {
        BeforeEach {
            $folder = New-Folder
            $old = New-Item "$folder/old.svg" -Value 'old'
        }
        AfterEach { $folder.GetFiles('*.tmp') | Should -BeNullOrEmpty }

        It 'is replaced, even with -NoClobber:$false' {
            1, 2 | Export-SamplePlot $old -NoClobber:$false
            Get-Heading $old | Should -Be 'Histogram'
        }

        It 'is kept with -NoClobber, even if it appears while the data are read' {
            Assert-Error { 1, 2 | Export-SamplePlot $old -NoClobber } FileExists '*old.svg*'
            Assert-Error { & { 1; Set-Content "$folder/late.svg" 'late' } | Export-SamplePlot "$folder/late.svg" -NoClobber } FileExists '*late.svg*'
            Get-Content $old, "$folder/late.svg" | Should -Be 'old', 'late'
        }

        It 'stays whole if the data are bad, or the write fails' {
            Assert-Error { 1, 2, 'three' | Export-SamplePlot $old } InvalidNumber
            $old.IsReadOnly = $true
            Assert-Error { 1, 2 | Export-SamplePlot $old } WriteFailed '*old.svg*unchanged*read-only*'
            $old.IsReadOnly = $false
            Get-Content $old | Should -Be 'old'
        }

        It 'is replaced with -Force though it is read-only' {
            $old.IsReadOnly = $true
            1, 2 | Export-SamplePlot $old -Force
            $old | Should -FileContentMatch '<svg'
        }
    }
}

Describe 'The page on plots' {
    It 'has examples that run with no warning, and a picture that is current' {
        $WarningPreference = 'Stop'
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/plots.md" -Raw
        [regex]::Matches($page, '(?s)```powershell(.*?)```') | ForEach-Object { . ([scriptblock]::Create($_.Groups[1].Value)) }
        Get-Text overview.svg | Should -BeExactly (Get-Text "$PSScriptRoot/../../docs/images/overview.svg")
    }
}
