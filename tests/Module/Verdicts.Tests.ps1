# What Get-ConfidenceInterval and Compare-Sample make of order, counts, groups, keys and targets.
BeforeAll {
    $r = Get-Reference intervals
    $data = $r.samples

    # A first-order autoregression around 100.
    function Get-Series([int] $Count, [double] $Memory, [int] $Seed) {
        $level = 0
        foreach ($noise in Get-RNorm $Count -Seed $Seed) { $level = $Memory * $level + $noise; 100 + $level }
    }

    function Get-Row([string] $Endpoint, [double[]] $Ms) {
        foreach ($one in $Ms) { [pscustomobject] @{ Endpoint = $Endpoint; Ms = $one } }
    }
}

Describe 'True and false' {
    It 'are a proportion, wherever the true ones stand' {
        $case = $r.proportions.Where{ $_.hits -eq 2 -and $_.level -eq 0.95 }[0]
        $found = @(
            1..60 | ForEach-Object { $_ -in 17, 18 } | Get-ConfidenceInterval
            @(1) * 2 + @(0) * 58 | Get-ConfidenceInterval Mean
            Get-ConfidenceInterval -Successes 2 -Trials 60
            @{ Wrong = $true; N = 2 }, @{ Wrong = $false; N = 58 } | Get-ConfidenceInterval -Property Wrong -Frequency N
        )
        foreach ($one in $found) { Assert-Close $one.Lower, $one.Upper $case.lower, $case.upper -Relative 1e-10 }
        $found.Statistic | Should -Be Proportion, Mean, Proportion, Proportion
    }

    It 'are not seen in a group of counts that happens to hold only 0 and 1' {
        (@(Get-Row a 0, 1, 1; Get-Row b 0, 1, 5) | Get-ConfidenceInterval -Property Ms -GroupBy Endpoint).Statistic | Should -Be Mean, Mean
    }

    It 'as counts are checked' {
        Assert-Error { Get-ConfidenceInterval -Successes 2 } MissingParameter '*-Trials 60*'
        Assert-Error { Get-ConfidenceInterval -Successes 61 -Trials 60 } InvalidParameter 'Trials*61*'
        Assert-Error { Get-ConfidenceInterval Median -Successes 2 -Trials 60 } ConflictingParameters '*proportion*'
        Assert-Error { 1, 0 | Get-ConfidenceInterval -Successes 2 -Trials 60 } ConflictingParameters
    }
}

Describe 'A level' {
    It 'may be a share or a percentage' {
        (0.9, 90, '90%', 99.9 | ForEach-Object { 1..9 | Get-ConfidenceInterval -Level $_ }).Level | Should -Be 0.9, 0.9, 0.9, 0.999
    }

    It "on one side gives R's limit, and leaves the other end open" {
        $most, $least = 'Upper', 'lower' | ForEach-Object { Get-ConfidenceInterval -Successes 2 -Trials 60 -Bound $_ }
        Assert-Close $most.Lower, $most.Upper, $least.Lower, $least.Upper 0, $r.oneSided.most, $r.oneSided.least, 1 -Relative 1e-10
        "$most" | Should -BeLike '*With 95% confidence, the true proportion is at most 10.1%.'
        $mean = $data.extra1 | Get-ConfidenceInterval -Method StudentT -Bound Upper
        Assert-Close $mean.Lower, $mean.Upper '-Inf', $r.oneSided.mean -Relative 1e-10
    }

    # 0.95^59 is the first power under 0.05.
    It 'on one side needs fewer values for a percentile' {
        (1..59 | Get-ConfidenceInterval P95 -Bound Upper).Upper | Should -Be 59
        Assert-Error { 1..58 | Get-ConfidenceInterval P95 -Bound Upper } InsufficientData '*59 or more*'
    }
}

Describe 'The order of the values' {
    BeforeAll { $alike = Get-Series 400 0.8 1 }

    # The true design effect of the mean is 9, and of the median about 6.
    It 'widens the <_> where neighbours are alike, and says so' -ForEach 'Mean', 'Median' {
        $found = $alike | Get-ConfidenceInterval $_
        $plain = $alike | Get-ConfidenceInterval $_ -Independent
        ($found.Upper - $found.Lower) / ($plain.Upper - $plain.Lower) | Should -BeGreaterThan 1.5
        "$found" | Should -BeLike "*count as about $($found.EffectiveCount) independent values*-Independent."
        $plain.EffectiveCount | Should -Be 400
        $plain.Note | Should -BeNullOrEmpty
    }

    It 'means nothing once they are sorted' {
        $plain = $alike | Get-ConfidenceInterval -Independent
        foreach ($down in $false, $true) { Assert-Close ($alike | Sort-Object -Descending:$down | Get-ConfidenceInterval).Upper $plain.Upper }
    }

    It 'leaves no interval where they drift, and no gate open' {
        $i = 0
        $found = Get-Series 200 0 2 | ForEach-Object { $_ + 0.05 * $i++ } | Get-ConfidenceInterval Median
        $found.Method | Should -Be None
        Assert-Close $found.Lower, $found.Upper '-Inf', 'Inf'
        "$found" | Should -BeLike 'The median is 10*There is no interval. The values drift*-Independent.'
    }

    It 'shows no change between two halves of a trend, but a plain one' {
        $i = 0
        $trend = Get-Series 400 0 2 | ForEach-Object { $_ + 0.05 * $i++ }
        $before, $after = $trend[0..199], $trend[200..399]
        ($after | Compare-Sample $before -Statistic Mean, Median, P95).Verdict | Should -Be Unclear, Unclear, Unclear
        ($after | Compare-Sample $before -Statistic Median -Independent).Verdict | Should -Be Higher
        ($after.ForEach{ 2 * $_ } | Compare-Sample $before -Statistic Mean, Median, P95).Verdict | Should -Be Higher, Higher, Higher
    }

    It 'counts a burst of errors as one incident' {
        $quiet = @($false) * 2000
        $burst = 1..2000 | ForEach-Object { $_ -in 700..729 }
        ($burst | Compare-Sample $quiet).Verdict | Should -Be Unclear
        ($burst | Compare-Sample $quiet -Independent).Verdict | Should -Be Higher
    }
}

Describe 'A correlation' {
    It "equals R's on its data sets" {
        foreach ($case in $r.correlations) {
            $rows = 0..($case.x.Count - 1) | ForEach-Object { [pscustomobject] @{ X = $case.x[$_]; Y = $case.y[$_] } }
            $pearson = $rows | Get-ConfidenceInterval Correlation X -Against Y -Method Pearson
            $spearman = $rows | Get-ConfidenceInterval -Property X -Against Y -Independent
            Assert-Close $pearson.Estimate, $pearson.Lower, $pearson.Upper $case.pearson -Relative 1e-10
            Assert-Close $spearman.Estimate, $spearman.Lower, $spearman.Upper $case.spearman -Relative 1e-10
            Assert-Close ($rows | Get-ConfidenceInterval Correlation X -Against Y -Method Pearson -Bound Lower).Lower $case.atLeast -Relative 1e-10
            $spearman.Count | Should -Be $case.count
        }
        $pearson.Method, $spearman.Method | Should -Be Pearson, Spearman
    }

    It 'of five ranks that agree is not certain' {
        $found = 1..5 | Get-ConfidenceInterval Correlation { $_ } -Against { $_ * $_ }
        $found.Estimate, $found.Upper | Should -Be 1, 1
        $found.Lower | Should -BeLessThan 0.5
    }

    It 'needs two columns that vary' {
        Assert-Error { 1..9 | Get-ConfidenceInterval Correlation } MissingParameter '*-Against*'
        Assert-Error { 1..9 | Get-ConfidenceInterval Median -Against { $_ } } ConflictingParameters '*-Against*'
        Assert-Error { 1..9 | Get-ConfidenceInterval Correlation { $_ } -Against { 4 } } InsufficientData '*every one is 4.'
        Assert-Error { 1..9 | Compare-Sample (1..9) -Statistic Correlation } InvalidParameter '*Get-ConfidenceInterval*'
    }
}

Describe 'Passed' {
    # The difference lies between -12.27 and -7.73.
    It 'is <Passed> with <Options>' -ForEach @(
        @{ Options = @{}; Passed = $true }
        @{ Options = @{ Better = 'Higher'; Tolerance = 12 }; Passed = $false }
        @{ Options = @{ Better = 'higher'; Tolerance = 13 }; Passed = $true }
    ) {
        (10, 11, 12 | Compare-Sample 20, 21, 22 @Options).Passed | Should -Be $Passed
    }

    It 'says why where the verdict is unclear' {
        "$(9, 10, 11 | Compare-Sample 10, 11, 12 -Tolerance 2)" | Should -BeLike 'The data do not show*If it is worse, then by 2 at most.'
        "$(@($false) * 9 | Compare-Sample (@($false) * 9) -Tolerance '5%')" | Should -BeLike '*give the tolerance as an amount.'
    }

    # A right gate passes such a build far less than once in 100 times.
    It 'stops a build that is a fifth slower, with ten timings of each' {
        $gates = 1..40 | ForEach-Object {
            Compare-Sample (Get-RLnorm 10 4 0.2 -Seed $_ -AsArray) (Get-RLnorm 10 4.182 0.2 -Seed (100 + $_) -AsArray) -Statistic Median -Tolerance '5%'
        }
        $gates.Where{ $_.Passed }.Count | Should -BeLessOrEqual 4
        $gates.Verdict | Should -Contain Unclear
    }
}

Describe 'A tolerance' {
    It 'that could be a share or an amount is refused, with both spellings' {
        Assert-Error { 99, 100, 102 | Compare-Sample 98, 100, 101 -Tolerance 0.05 } InvalidParameter "*'5%'*'+/-0.05'*"
        '+/-0.05', "$([char] 0xB1)0.05" | ForEach-Object { (99, 100, 102 | Compare-Sample 98, 100, 101 -Tolerance $_).Tolerance | Should -Be 0.05 }
    }

    It 'is an amount where it suits the values' {
        (1.9, 2, 2.2 | Compare-Sample 1.8, 2, 2.1 -Tolerance 0.05).Tolerance | Should -Be 0.05
        (1..99 | Compare-Sample (1..99) -Property { $_ -gt 1 } -Tolerance 0.01).Tolerance | Should -Be 0.01
    }
}

Describe 'A fixed target' {
    It "gets R's one-sample tests" {
        $mean = $data.extra2 | Compare-Sample 1 -Method StudentT
        Assert-Close ($mean.Lower + 1), ($mean.Upper + 1), $mean.PValue $r.targets.mean.lower, $r.targets.mean.upper, $r.targets.mean.p -Relative 1e-10
        Assert-Close ($data.precip | Compare-Sample 42 -Statistic Median -Independent).PValue $r.targets.median -Relative 1e-10
        Assert-Close (1..60 | Compare-Sample '5%' { $_ -le 9 }).PValue $r.targets.proportion -Relative 1e-10
    }

    It 'is passed once the interval is under it, in any unit' {
        $timings = 1..200 | ForEach-Object { "$_ ms" }
        $upper = ($timings | Get-ConfidenceInterval P95).Upper
        ($upper, ($upper - 1), '0.2 s', [timespan]::FromSeconds(0.19) | ForEach-Object { $timings | Compare-Sample $_ -Statistic P95 }).Passed |
            Should -Be $true, $false, $true, $false
        "$($timings | Compare-Sample 200 -Statistic P95)" | Should -BeLike 'The P95 is lower: 190*ms against the target of 200 ms*'
    }

    It 'must be one that the statistic can have' {
        Assert-Error { $true, $false | Compare-Sample 5 } InvalidParameter '*from 0 to 1*'
        Assert-Error { 1..9 | Compare-Sample 5 -Paired } ConflictingParameters
    }
}

Describe 'Values that repeat exactly' {
    It 'give their difference, if there are enough to rule out chance' {
        $found = 0, 0, 0, 0, 0 | Compare-Sample 48, 48, 48, 48, 48
        Assert-Close $found.Lower, $found.Upper, $found.PValue -48, -48, (2 / 252)
        (48, 48, 48, 48, 48 | Compare-Sample 48, 48, 48, 48, 48).Verdict | Should -Be Same
        Assert-Close (1..6 | Compare-Sample (2..7) -Paired).PValue (2 / 64)
    }
}

Describe 'Groups' {
    BeforeAll {
        $before = @(Get-Row /a $data.extra1; Get-Row /b $data.precip; Get-Row /few 1; Get-Row /gone 1, 2, 3)
        $after = @(Get-Row /b $data.precip.ForEach{ 2 * $_ }; Get-Row /a $data.extra2; Get-Row /few 2, 3; Get-Row /new 4, 5, 6)
        $found = $after | Compare-Sample $before Ms -GroupBy Endpoint -Tolerance '5%' | Sort-Object Endpoint
    }

    It 'share the risk among those that can be judged' {
        $alone = $data.extra2 | Compare-Sample $data.extra1 -Level 0.975
        Assert-Close $found[0].Lower, $found[0].Upper, $found[0].PValue, $found[0].Level $alone.Lower, $alone.Upper, (2 * $alone.PValue), 0.95
        "$($found[1])" | Should -BeLike 'The mean is higher*for all 2 comparisons*'
    }

    It 'that are too small, or on one side only, are unclear and say why' {
        $found.Verdict | Should -Be Unclear, Higher, Unclear, Unclear, Unclear
        $found.Passed | Should -Not -Contain $true
        $found[2].Note | Should -BeLike '*needs 2 or more*'
        $found[3].Note, $found[4].Note | Should -Be 'The group is in the Reference only.', 'The group is not in the Reference.'
        $found[3].Value | Should -BeNullOrEmpty
        $found | Out-String -Width 300 | Should -BeLike '*Endpoint*Verdict*Passed*Note*Reference only*'
    }

    It 'each get an interval, or a note' {
        $rows = $before | Get-ConfidenceInterval Median Ms -GroupBy Endpoint -Where { $_.Endpoint -ne '/a' } | Sort-Object Endpoint
        $rows.Method | Should -Be OrderStatistics, None, None
        $rows[2].Estimate | Should -Be 2
        $rows[2].Note | Should -BeLike '*needs 6 or more*'
    }
}

Describe 'A block as the reference' {
    BeforeAll {
        $file = Join-Path (New-Folder) runs.csv
        Export-RandomRecord $file 300 -Seed 1 @{ Build = 'old', 'new'; Site = 'a', 'b'; Ms = 'LogNormal(4, 0.2) null 5%'; N = 1..3 }
        $rows = Import-Csv $file
        $old, $new = $rows.Where({ $_.Build -eq 'old' }, 'Split')
        $isOld = { $_.Build -eq 'old' }
    }

    It 'gives what the two sides give apart, with <Name>' -ForEach @(
        @{ Name = 'nothing else'; Options = @{} }
        @{ Name = 'groups'; Options = @{ GroupBy = 'Site'; Statistic = 'Median' } }
        @{ Name = 'a filter and counts'; Options = @{ Where = { $_.Site -eq 'a' }; Frequency = 'N' } }
    ) {
        $apart = $new | Compare-Sample $old Ms @Options | ConvertTo-Csv -NoTypeInformation | Sort-Object
        Compare-Sample -Path $file $isOld Ms @Options | ConvertTo-Csv -NoTypeInformation | Sort-Object | Should -Be $apart
        $rows | Compare-Sample $isOld Ms @Options | ConvertTo-Csv -NoTypeInformation | Sort-Object | Should -Be $apart
    }

    It 'pairs by key' {
        $long = foreach ($id in 0..9) { @{ Id = $id; Drug = 1; Extra = $data.extra1[$id] }; @{ Id = 9 - $id; Drug = 2; Extra = $data.extra2[9 - $id] } }
        $found = $long | Compare-Sample { $_.Drug -eq 1 } Extra -Key Id -Method StudentT
        $apart = $data.extra2 | Compare-Sample $data.extra1 -Paired -Method StudentT
        Assert-Close $found.Lower, $found.Upper $apart.Lower, $apart.Upper
    }

    It 'leaves out a row for which it gives nothing' {
        $found = 'Day,V', '1,1', '1,2', '1,3', '2,5', '2,6', '2,7', ',100' | ConvertFrom-Csv | Compare-Sample { $_.Day -lt 2 } V
        $found.Reference, $found.Value | Should -Be 2, 6
    }

    It 'serves a test of categories, and names the sides of a plot' {
        (Test-Distribution -Path $file -Reference $isOld -Property Site).PValue | Should -Be ($new | Test-Distribution -Reference $old -Property Site).PValue
        Export-SamplePlot "$file.svg" Ms -DataPath $file -Reference $isOld -PassThru | Get-Content -Raw | Should -BeLike '*Other rows*$_.Build -eq*'
    }

    It 'must be true for some rows and false for others' {
        Assert-Error { $rows | Compare-Sample { $_.Build -eq 'odl' } Ms } InsufficientData "*'odl'*never true."
        Assert-Error { $rows | Compare-Sample $isOld Ms -Where $isOld } InsufficientData '*never false*-Where*'
        Assert-Error { $rows | Compare-Sample { $_.N } Ms } InvalidParameter '*other than true and false*'
    }
}

Describe 'A column as the reference' {
    BeforeAll {
        $file = Join-Path (New-Folder) marks.csv
        Set-Content $file 'Name,Before,After', 'a,1 s,1200 ms', 'b,2 s,2100 ms', 'c,,9000 ms', 'd,4 s,4600 ms'
    }

    It "is read from the same file, in the data's unit" {
        $found = Compare-Sample -Path $file After -Reference Before -Paired
        Assert-Close $found.Difference, $found.Missing 300, 1
        Export-SamplePlot "$file.svg" After -DataPath $file -Reference Before -PassThru | Get-Content -Raw | Should -BeLike '*After (n*Before (n*'
    }

    It 'is not what a name with an extension means' {
        Assert-Error { Compare-Sample -Path $file After -Reference Before.csv } FileNotFound
        Assert-Error { Compare-Sample -Path $file After -Reference Befor } PropertyNotFound "Reference*'Before'*"
    }
}

Describe 'Pairs by key' {
    BeforeAll {
        $before, $after = foreach ($name in 'extra1', 'extra2') { , @(0..9 | ForEach-Object { Get-Row "/e$_" $data[$name][$_] }) }
        [array]::Reverse($after)
    }

    It 'give the paired test, whatever the order' {
        $case = $r.paired[0]
        $found = $after + (Get-Row /new 9) | Compare-Sample $before Ms -Paired -Key Endpoint -Method StudentT
        Assert-Close $found.Lower, $found.Upper, $found.PValue, $found.Count $case.lower, $case.upper, $case.p, 10 -Relative 1e-10
    }

    It 'are asked for when position would pair the wrong rows' {
        Assert-Error { $after | Compare-Sample $before Ms -Paired } InvalidData '*-Key*Endpoint*'
    }
}
