BeforeAll {
    $path = Join-Path $TestDrive 'log.csv'
    Set-Content $path (@('Time,Ms') + @(foreach ($hour in 10..19) { "2026-01-05T${hour}:00:00,$(($hour * 7) % 10)" }))
}

Describe 'A column in the first place of Get-ConfidenceInterval' {
    It 'is read as the column, by -Path and piped' {
        (Get-ConfidenceInterval -Path $path Ms).Estimate | Should -Be 4.5
        (Import-Csv $path | Get-ConfidenceInterval Ms).Estimate | Should -Be 4.5
        (Get-ConfidenceInterval -Path $path Ms Median).Statistic | Should -Be 'Median'
    }

    It 'may be a block on rows, which is no statistic' {
        $found = 'Ms', 1, 2, 3, 4, 5, 6, 7, 8 | ConvertFrom-Csv | Get-ConfidenceInterval { $_.Ms -gt 6 }
        $found.Statistic, $found.Estimate | Should -Be 'Proportion', 0.25
    }

    It 'takes a level of 90 as 90%' {
        (Get-ConfidenceInterval -Path $path Ms -Level 90).Level | Should -Be 0.9
    }
}

Describe 'A time with no date, against a cell that has one' {
    It 'is an error that names TimeOfDay, compiled or invoked' {
        foreach ($block in { $_.Time -gt '12:30' }, { Out-Null; $_.Time -gt '12:30' }) {
            Assert-Error { Measure-Sample -Path $path $block } InvalidFunction '*$_.Time.TimeOfDay*'
        }
        (Measure-Sample -Path $path { $_.Time.TimeOfDay -gt '12:30' }).Mean | Should -Be 0.7
    }
}

Describe 'A limit in a variable, against a column of sizes' {
    It 'is in bytes if it is a size, and otherwise in the unit of the column' {
        $rows = 'Size', '1.5 GB', '900 MB', '3 GB', '4 GB' | ConvertFrom-Csv
        $size, $gigabytes = 1GB, 2
        ($rows | Measure-Sample { $_.Size -lt $size }).Mean | Should -Be 0.25
        ($rows | Measure-Sample { $_.Size -lt $gigabytes }).Mean | Should -Be 0.5
    }
}
