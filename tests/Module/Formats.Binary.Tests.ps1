BeforeDiscovery {
    $hasParquet = (Get-Command Get-Sample).DLL -like '*net8.0*'
    $saved = (Get-ChildItem "$PSScriptRoot/../reference/formats/table*").Name.Where{ $hasParquet -or $_ -notlike '*.parquet' }
}

BeforeAll {
    $folder = Convert-Path "$PSScriptRoot/../reference/formats"

    function Read-Table([string] $Name, [hashtable] $Options = @{}) { Get-Sample -Path "$folder/$Name" -KeepOrder @Options 3>$null }

    function Save-Byte([string] $Name, [byte[]] $Bytes) {
        $path = Join-Path (New-Folder) $Name
        [IO.File]::WriteAllBytes($path, $Bytes)
        $path
    }
}

Describe 'The table in <_>' -ForEach $saved {
    BeforeAll { $name = $_; $expected = Import-Csv "$folder/table.csv" -Encoding UTF8 }

    It 'has the cells that Python wrote to CSV' {
        $rows = Read-Table $name
        $rows.Zip | Should -BeExactly $expected.Zip
        $rows.Team | Should -BeExactly $expected.Team
        $rows.ForEach{ "$($_.Paid)" } | Should -Be $expected.Paid
        foreach ($column in 'Time', 'Day') { [datetime[]] $rows.$column | Should -Be ([datetime[]] $expected.$column) }
    }

    It 'gives the summaries of the CSV file' {
        $figures = { "$($_.Team) $($_.Hour) $($_.Count) $($_.Missing) $($_.Sum) $($_.Variance) $($_.Max)" }
        $question = @{ Property = 'Amount'; Where = { $_.Units -gt 0 }; GroupBy = 'Team', @{ Name = 'Hour'; Expression = { $_.Time.Hour -gt 11 } } }
        Measure-Sample -Path "$folder/$name" @question | ForEach-Object $figures | Should -Be ($expected | Measure-Sample @question | ForEach-Object $figures)
    }
}

Describe 'A report in <_>' -ForEach 'report.xlsx', 'report.xls' {
    BeforeAll { $name = $_; $rows = Read-Table $name @{ HeaderRow = 3 } }

    It 'is its only visible sheet with data, without the title, the margin, the gap or the total' {
        $rows[0].PSObject.Properties.Name | Should -Be 'Team', 'Amount', 'Took', 'Start', 'Ratio', '2026'
        $rows.Amount | Should -Be 10, 20.5, 30
        $rows[0].Amount | Should -BeOfType int
        (Measure-Sample -Path "$folder/$name" Amount 3>$null).Sum | Should -Be 60.5
        (Read-Table $name @{ HeaderRow = 3; TotalRow = 'Keep' })[-1].Amount | Should -Be 60.5
    }

    It 'gives a merged label to each of its rows' { $rows.Team | Should -Be 'North', 'North', 'South' }

    It 'has exact durations, and times of day with no date' {
        $rows.Took.Ticks | Should -Be ([timespan[]] ('1.06:05:00', '00:01:00', '00:00:01.5')).Ticks
        $rows.Start.ForEach{ "$_" } | Should -Be '09:30:00', '00:00:01', '23:59:59'
    }

    It 'has the results of formulas, and a blank for an error' { $rows.ForEach{ $_.Ratio } -join ',' | Should -Be ',10.25,15' }

    It 'gives a hidden sheet by its name' { (Read-Table $name @{ Sheet = 'lookup' }).Rate | Should -Be 99 }
}

Describe 'A workbook' {
    It 'gives the sheet that is named' { (Read-Table months.xlsx @{ Sheet = 'February' }).Amount | Should -Be 10, 20, 30 }

    It 'has blanks for formulas that were never worked out' {
        (Read-Table report-unsaved.xlsx @{ HeaderRow = 3; TotalRow = 'Skip' }).ForEach{ $null -eq $_.Ratio } | Should -Be $true, $true, $true
    }

    It 'has percentages as its CSV does, with all their digits, in <_>' -ForEach 'en-US', 'de-DE' {
        (Read-Table number-formats.xlsx).Score | Should -BeExactly '85%', '12.3450%', '7%'
        $sums = Measure-Sample -Path "$folder/number-formats.xlsx" Score, Typed, Padded -Culture $_
        $sums.ForEach{ "$([math]::Round($_.Sum, 9))$($_.Unit)" } | Should -Be '104.345%', '180%', '6'
    }

    It 'has percentages that -InputCulture can read' {
        Export-RandomRecord "$TestDrive/scores.csv" -Column @{ Score = { $Parent.Score } } -Parent "$folder/number-formats.xlsx" -InputCulture de-DE
        (Import-Csv "$TestDrive/scores.csv").Score | Should -Be '85', '12.345', '7'
    }

    It 'has amounts as numbers, but does not add up two currencies' {
        (Read-Table number-formats.xlsx)[0].Cost | Should -BeOfType double
        Assert-Error { Measure-Sample -Path "$folder/number-formats.xlsx" Mixed } InvalidNumber '*two currencies*'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Read-Table months.xlsx }; Message = "*several sheets: 'January', 'February'*-Sheet*" }
        @{ Call = { Read-Table months.xlsx @{ Sheet = 'March' } }; Message = "*no sheet 'March'*'January', 'February'*" }
        @{ Call = { Read-Table table.csv @{ Sheet = 'Costs' } }; Message = '*not a workbook*' }
        @{ Call = { Read-Table requests.xlsx @{ AsLine = $true } }; Message = '*-AsLine*' }
    ) {
        Assert-Error $Call InvalidFile $Message
    }

    It 'is refused if it is cut off: <_>' -ForEach 'report.xlsx', 'report.xls' {
        $path = Save-Byte $_ ([IO.File]::ReadAllBytes("$folder/$_")[0..2000])
        Assert-Error { Get-Sample -Path $path } InvalidFile '*damaged workbook*'
    }

    It 'is refused before it is unpacked, if that would give over 1 GB' {
        $bytes = [IO.File]::ReadAllBytes("$folder/requests.xlsx")
        $directory = [BitConverter]::ToInt32($bytes, $bytes.Length - 6)
        [BitConverter]::GetBytes([int] 1.1GB).CopyTo($bytes, $directory + 24)
        Assert-Error { Get-Sample -Path (Save-Byte big.xlsx $bytes) } LimitExceeded '*1 GB*CSV*'
    }

    It 'is told from another zip archive' {
        Compress-Archive "$folder/table.csv" "$TestDrive/table.zip"
        Assert-Error { Get-Sample -Path "$TestDrive/table.zip" } InvalidFile '*zip archive*Unpack*'
    }
}

Describe 'Parquet' -Skip:(-not $hasParquet) {
    It 'gives DuckDB''s types' {
        $row = Read-Table types-duckdb.parquet
        $row.Tiny, $row.Unsigned, $row.Huge, $row.Single, $row.Money, $row.Wide | Should -Be -1, 4000000000, ([uint64]::MaxValue), 0.1, 12.34, 12.34
        $row.Zoned.ToString('o'), $row.Exact.ToString('o') | Should -Be '2026-01-05T08:30:00.0000000Z', '2026-01-05T09:30:00.1234567'
        "$($row.Clock) $($row.Took) $($row.Id) $($row.Bytes)" | Should -Be '09:30:01.5000000 1.02:00:00 00112233-4455-6677-8899-aabbccddeeff YWI='
        $row | Select-Object List, http, Tags, Lines | ConvertTo-Json -Compress -Depth 4 |
            Should -Be '{"List":[1,null,3],"http":{"ms":5,"peer":{"name":"web1"}},"Tags":{"a":1},"Lines":[{"n":1},{"n":2}]}'
    }

    It 'tells what is null from what is empty' -Tag PowerShell7 {
        $rows = Read-Table types-polars.parquet
        $rows | Select-Object Kind, List, http, Text | ConvertTo-Json -Compress -Depth 4 -EscapeHandling EscapeNonAscii | Should -Be (
            '[{"Kind":"a","List":["a","b"],"http":{"ms":1},"Text":""},{"Kind":null,"List":[],"http":null,"Text":null},' +
            '{"Kind":"a","List":null,"http":{"ms":null},"Text":"\u00e9"}]')
        $rows.ForEach{ "$($_.Clock)/$($_.Money)" } | Should -Be '09:30:01/1.5', '/', '00:00:00/-2.25'
    }

    It 'gives a dotted path, and typed cells to a block' {
        (Measure-Sample -Path "$folder/types-polars.parquet" Money -Where { $_.http.ms -eq 1 -and $_.Zoned.Hour -eq 9 }).Sum | Should -Be 1.5
    }

    It 'gives Arrow''s durations their unit: <_>' -ForEach 'ms', 'us', 'ns', 'http.took' {
        $summary = Measure-Sample -Path "$folder/durations.parquet" $_
        "$($summary.Mean) $($summary.Unit) $($summary.Missing)" | Should -Be '2 s 1'
    }

    It 'keeps whole numbers beside durations, and durations too short for a TimeSpan' {
        $row = (Read-Table durations.parquet)[0]
        "$($row.Id) $($row.http.bytes) $($row.us)" | Should -Be '1 5 00:00:01'
        $summary = Measure-Sample -Path "$folder/durations.parquet" Short
        "$([math]::Round($summary.Mean, 6)) $($summary.Unit)" | Should -Be '100 ns'
    }

    It 'may have no rows' { @(Read-Table empty.parquet).Count | Should -Be 0 }

    It 'gives the rows of a row group that is larger than a block, blanks and all' {
        $thousands = Get-Sample 40 -PopulationSize 300000 -Method Systematic -Seed 1 | ForEach-Object { [math]::Floor(($_ - 1) / 1000) }
        (Get-Sample 40 -Path "$folder/long.parquet" -Method Systematic -Seed 1).ForEach{ "$($_.Thousands)" } |
            Should -Be $thousands.ForEach{ if ($_ % 3) { "$_" } else { '' } }
    }

    It 'is refused if it is cut off, or if a column is damaged' {
        $bytes = [IO.File]::ReadAllBytes("$folder/requests.parquet")
        Assert-Error { Get-Sample -Path (Save-Byte cut.parquet $bytes[0..300]) } InvalidFile '*damaged Parquet*'
        5..60 | ForEach-Object { $bytes[$_] = 255 }
        Assert-Error { Get-Sample -Path (Save-Byte bad.parquet $bytes) } InvalidFile '*damaged Parquet*'
    }
}

Describe 'The portable build' -Skip:$hasParquet {
    It 'says what Parquet needs' { Assert-Error { Read-Table requests.parquet } InvalidFile '*PowerShell 7.4*' }
}
