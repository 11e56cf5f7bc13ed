BeforeAll {
    $path = "$PSScriptRoot/../reference/states.csv"
    $states = Import-Csv $path
    $rows = 'Host,Cpu,Disk Queue,Net Queue,Note', 'a,1,10,5,x', 'B,2,20,,y', 'A,6,30,7,z' | ConvertFrom-Csv
}

Describe 'Measure-Sample by group' {
    It 'gives each group the summary of its own rows' {
        $groups = Measure-Sample -Path $path Income -GroupBy Region -Percentile 95
        $groups.Region | Should -Be ($states.Region | Select-Object -Unique)
        foreach ($group in $groups) {
            $own = $states | Where-Object Region -EQ $group.Region | Measure-Sample Income -Percentile 95
            $group.PSObject.Properties.Name | Should -Be (@('Region') + $own.PSObject.Properties.Name)
            Assert-Close ($group.PSObject.Properties.Value | Select-Object -Skip 1) $own.PSObject.Properties.Value
        }
    }

    It 'ignores letter case, and keeps a group that has only blanks' {
        $groups = $rows | Measure-Sample 'Net Queue' -GroupBy Host 3>$null
        $groups.ForEach{ "$($_.Host) $($_.Count) $($_.Mean)" } | Should -Be 'a 2 6', 'B 0 '
    }

    It 'renames a grouping property that a statistic would hide' {
        $group = [pscustomobject] @{ Count = 7; V = 1 } | Measure-Sample V -GroupBy Count
        $group.GroupCount, $group.Count | Should -Be 7, 1
    }
}

Describe 'Measure-Sample for many columns' {
    It 'takes names and wildcards: <_>' -ForEach @(
        { $rows | Measure-Sample -Property Cpu, '*Queue' }
        { Measure-Sample $rows Cpu, '*Queue' }
        { Measure-Sample -InputObject $rows -Property Cpu, '*Queue', Cpu }
        { $rows | Measure-Sample * }
    ) {
        (& $_ 3>$null).ForEach{ "$($_.Name) $($_.Mean)" } | Should -Be 'Cpu 3', 'Disk Queue 20', 'Net Queue 6'
    }

    It 'gives every column of numbers in a file, and says why it left one out' {
        Set-Content "$TestDrive/all.csv" 'Host,Ip,A,B,Blank', 'x,192.168.100.200,1,1,', 'y,192.168.100.201,2,oops,', 'z,192.168.100.202,3,2,'
        (Measure-Sample -Path "$TestDrive/all.csv" -WarningVariable warned 3>$null).Name | Should -Be 'A'
        $warned.Message | Should -BeLike "Left out the column 'B'. Line 3 *'oops' is text."
    }

    It 'refuses a named column of text, and a wildcard that finds no numbers' {
        Assert-Error { $rows | Measure-Sample Cpu, Note } InvalidNumber "*'x'*"
        Assert-Error { $rows | Measure-Sample 'Not*' } InvalidNumber 'No column*'
        Assert-Error { $rows | Measure-Sample Cpu, 'Mem*' } PropertyNotFound '*matches nothing*'
        Assert-Error { $rows | Get-Histogram -Property '*Queue' } InvalidParameter '*Disk Queue, Net Queue*'
    }
}

Describe 'A summary at the prompt' {
    It 'is a table of the groups and percentiles, also after a job' {
        $groups = $rows | Measure-Sample Cpu -GroupBy Host -Percentile 90
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($groups))
        foreach ($shown in $groups, $copy) {
            $lines = Invoke-InCulture en-US { $shown | Out-String -Stream -Width 100 } | Where-Object { $_ -match '\w' }
            $lines.TrimEnd() -replace ' +', ' ' | Should -Be 'Host Count Sum Mean SD Min Median P90 Max', 'a 2 7 3.5 3.536 1 3.5 5.5 6', 'B 1 2 2.0 2 2.0 2.0 2'
        }
    }

    It 'keeps the sum on a narrow screen, unless a percentile was asked for' {
        1..5 | Measure-Sample { $_ } -GroupBy { 'x' * 5000 } | Out-String -Width 6000 | Should -Match 'Count +Sum +Mean\s'
    }

    It 'gives up the lesser figures where the screen is too narrow, but only from its view' {
        $row = 1..5 | Measure-Sample { $_ } -GroupBy { 'x' * 5000 } -Percentile 95
        $row | Out-String -Width 6000 | Should -Match 'Count +Mean +P95\s'
        $row.Max | Should -Be 5
    }

    It 'takes percentiles by their names, and says where a file goes' {
        $summary = 0..100 | Measure-Sample -Percentile P95, p99.5, 10
        $summary.P95, $summary.'P99.5', $summary.P10 | Should -Be 95, 99.5, 10
        (0..100 | Measure-Sample -Percentile P95).P95 | Should -Be 95
        Assert-Error { Measure-Sample web.log time-taken } PropertyNotFound '*put -Path before its name*'
        Assert-Error { Measure-Sample -InputObject web.log -Property time-taken } PropertyNotFound '*put -Path before its name*'
    }

    It 'keeps its percentiles in Format-Table' {
        1..5 | Measure-Sample -Percentile 25, 75 | Format-Table | Out-String -Width 200 | Should -Match 'Max +P25 +P75'
        'Disk [GB],V', 'large,1' | ConvertFrom-Csv | Measure-Sample V -GroupBy 'Disk [GB]' | Format-Table | Out-String | Should -Match 'large'
    }

    It 'refuses a share given as a percentile, unless a % or another percentile shows that it is meant' {
        foreach ($shares in 0.95, 'P0.95', (0.5, 0.95), (0, 0.95, 1)) {
            Assert-Error { 0..100 | Measure-Sample -Percentile $shares } ParameterArgumentTransformationError "*Write 95 *'0.95%'*"
        }
        Assert-Close (0..100 | Measure-Sample -Percentile '0.95%').'P0.95' 0.95
        Assert-Close (0..100 | Measure-Sample -Percentile 0.1, 99.9).'P0.1' 0.1
        (0..100 | Measure-Sample -Percentile 1).P1 | Should -Be 1
    }
}
