BeforeAll {
    Push-Location $TestDrive
    function Read-Text([string] $Path = 'p.svg') { ([xml] (Get-Content -LiteralPath $Path -Raw -Encoding utf8)).GetElementsByTagName('text') }
    function Get-Text { (Read-Text).InnerText }
    function Get-Heading { (Read-Text).Where{ $_.GetAttribute('font-size') -eq '14' }.InnerText }

    $columns = [ordered] @{
        Time = 'Sequence(2026-01-05T00:00Z, 2, Minute)'; Server = 'web10', 'web2'; Build = 'old', 'new'
        Cpu = 'Uniform(0, 1)'; Ms = { 100 + 50 * $_.Cpu }
    }
    Export-RandomRecord log.csv 300 $columns -Seed 1
}
AfterAll { Pop-Location }

Describe 'Export-SamplePlot -Against' {
    It 'draws a scatter, with its rank correlation' {
        Export-SamplePlot p.svg -DataPath log.csv Ms -Against Cpu
        'Ms against Cpu', 'Ms', 'Cpu', 'Rank correlation 1.' | Should -BeIn (Get-Text)
    }

    It 'stays small for many rows' {
        Export-RandomRecord many.csv 2e5 @{ X = 'Normal(0, 1)'; Y = 'Normal(0, 1)' } -Seed 1
        Export-SamplePlot p.svg -DataPath many.csv Y -Against X
        (Get-Item p.svg).Length | Should -BeLessThan 60kb
    }

    It 'has a time axis for <Name>' -ForEach @(
        @{ Name = 'a column of times'; Call = { Export-SamplePlot p.svg -DataPath log.csv Ms -Against Time } }
        @{ Name = 'piped rows'; Call = { Import-Csv log.csv | Export-SamplePlot p.svg Ms -Against Time } }
        @{ Name = 'a series of rows that have one'; Call = { Export-SamplePlot p.svg -DataPath log.csv Ms -Kind Series } }
        @{ Name = 'stretches'; Call = { Export-SamplePlot p.svg -DataPath log.csv Ms -Against Time -Every 1h } }
    ) {
        & $Call
        'Ms over time', 'Time (UTC), 2026', '5 Jan', '06:00' | Should -BeIn (Get-Text)
    }

    It 'takes the date and time of a W3C log as one' {
        Set-Content web.log '#Fields: date time time-taken', '2026-01-05 23:00:00 5', '2026-01-06 01:00:00 7'
        Export-SamplePlot p.svg -DataPath web.log time-taken -Against time
        '6 Jan', '00:30' | Should -BeIn (Get-Text)
    }

    It 'keeps every row of a series whose times nobody asked for, if one lacks a time' {
        Set-Content gap.csv 'Time,Ms', '2026-01-05 09:00,1', ',2', '2026-01-05 10:00,3'
        Export-SamplePlot p.svg -DataPath gap.csv Ms -Kind Series
        'Position', 'Ms (n = 3)' | Should -BeIn (Get-Text)
    }

    It 'is refused with <Name>' -ForEach @(
        @{ Name = 'text'; Id = 'InvalidNumber'; Call = { Export-SamplePlot no.svg -DataPath log.csv Ms -Against Server } }
        @{ Name = 'a misspelt column'; Id = 'PropertyNotFound'; Call = { Export-SamplePlot no.svg -DataPath log.csv Ms -Against Cpus } }
        @{ Name = 'a reference'; Id = 'ConflictingParameters'; Call = { Export-SamplePlot no.svg -DataPath log.csv Ms -Against Cpu -Reference 1, 2 } }
        @{ Name = 'no second column'; Id = 'InvalidParameter'; Call = { 1, 2 | Export-SamplePlot no.svg -Kind Scatter } }
        @{ Name = 'the order of counts'; Id = 'InvalidParameter'; Call = { 1, 2, 2 | Group-Object | Export-SamplePlot no.svg -Frequency Count -Kind Lag } }
    ) {
        Assert-Error $Call $Id
        'no.svg' | Should -Not -Exist
    }
}

Describe 'Groups in a plot' {
    It 'get a panel each, in natural order, where series would hide each other' {
        Export-SamplePlot p.svg -DataPath log.csv Ms -Kind Series -GroupBy Server
        (Get-Heading) -replace ' .*' | Should -Be 'web2', 'web10'
    }

    It 'share a panel for the P95, and one for the median, of each stretch' {
        Export-SamplePlot p.svg -DataPath log.csv Ms -Every 1h -GroupBy Server
        Get-Heading | Should -Be 'P95 of Ms', 'Median of Ms'
    }

    It 'stand side by side for a second key' {
        Export-SamplePlot p.svg -DataPath log.csv Ms -Kind Box -GroupBy Server, Build
        (Get-Text) -match '^(web|old|new)' | Should -Be 'web2', 'web10', 'new', 'old'
    }
}

Describe 'A plot with a reference' {
    It 'names the files, and their folders where it must' {
        $null = New-Item -ItemType Directory before, after
        'before/run.csv', 'after/run.csv' | ForEach-Object { Copy-Item log.csv $_ }
        Export-SamplePlot p.svg -DataPath log.csv Ms -Reference before/run.csv
        'log.csv (n = 300)', 'run.csv (n = 300)' | Should -BeIn (Get-Text)
        Export-SamplePlot p.svg -DataPath after/run.csv Ms -Reference before/run.csv
        'after/run.csv (n = 300)', 'before/run.csv (n = 300)' | Should -BeIn (Get-Text)
    }

    It 'never replaces it' {
        Copy-Item log.csv data.html
        Assert-Error { Export-SamplePlot data.html -DataPath log.csv Ms -Reference data.html -Force } InvalidPath
    }
}

Describe 'Comparisons' {
    BeforeAll {
        $after = Import-Csv log.csv | Select-Object Server, @{ Name = 'Ms'; Expression = { [double] $_.Ms * @{ web2 = 1.5; web10 = 1 }[$_.Server] } }
        $results = $after | Compare-Sample -Property Ms -Reference log.csv -GroupBy Server -Tolerance '10%'
    }

    It 'get a row for each group, against the tolerance' {
        $results | Export-SamplePlot p.svg
        'web2: +50%', 'web10: 0%', 'Tolerance', 'Worse', 'No worse', 'Change (%)' | Should -BeIn (Get-Text)
    }

    It 'give the same picture from a CSV file' {
        $results | Export-SamplePlot p.svg
        Invoke-InCulture de-DE { $results | ConvertTo-Csv -NoTypeInformation } | ConvertFrom-Csv | Export-SamplePlot copy.svg
        Get-Content copy.svg -Raw | Should -BeExactly (Get-Content p.svg -Raw)
    }

    It 'name the blocks of Compare-Script' {
        Compare-Script ([ordered] @{ Long = { Start-Sleep -Milliseconds 9 }; Short = { 1 } }) | Export-SamplePlot p.svg
        (Get-Text) -like 'Short: *%' | Should -HaveCount 1
        Get-Heading | Should -BeLike '*against Long'
    }
}

Describe 'A bare name in a report' {
    It 'means the family' {
        Get-RNorm 200 170 10 -Seed 1 | Export-SamplePlot r.html -Distribution Normal
        Get-Content r.html -Raw | Should -Match '(?s)Fit to the Normal family.{0,60}Passed'
    }
}

Describe 'Get-Histogram' {
    It 'bins times by a round length' {
        $rows = Get-Histogram -Path log.csv Time
        $rows.Count | Should -Be 20
        $rows.ForEach{ $_.Count } | Select-Object -Unique | Should -Be 15
        $rows[1].Lower.ToString('o') | Should -Be '2026-01-05T00:30:00.0000000Z'
    }

    It 'counts groups into the same <Name>' -ForEach @(
        @{ Name = 'bins'; Property = 'Ms'; Edge = 'Lower' }
        @{ Name = 'values'; Property = { [math]::Floor($_.Ms / 10) }; Edge = 'Value' }
    ) {
        $all = Get-Histogram -Path log.csv $Property
        $one, $other = Get-Histogram -Path log.csv $Property -GroupBy Build | Group-Object Build
        $one.Group.$Edge | Should -Be $all.$Edge
        (0..($all.Count - 1)).ForEach{ $one.Group[$_].Count + $other.Group[$_].Count } | Should -Be $all.ForEach{ $_.Count }
        $one.Group | Out-String | Should -Match "Build = $($one.Name)"
    }
}

Describe '<_> by group' -ForEach 'Get-Autocorrelation', 'Measure-Convergence' {
    It 'equals the call on that group alone' {
        $figure = @{ 'Get-Autocorrelation' = 'Correlation'; 'Measure-Convergence' = 'Mean' }[$_]
        $grouped = (& $_ -Path log.csv -Property Ms -GroupBy Build).Where{ $_.Build -eq 'new' }
        Assert-Close $grouped.$figure (& $_ -Path log.csv -Property Ms -Where { $_.Build -eq 'new' }).$figure
    }
}
