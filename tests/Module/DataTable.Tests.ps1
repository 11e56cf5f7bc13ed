Describe '-AsDataTable' {
    It 'gives one typed table of the rows that the seed gives, with DBNull for blanks' {
        $columns = [ordered]@{
            Id = 'Sequence'; Key = 'Guid'; Ms = 'Exp null 50%'; Ok = $true, $false, $null; Day = 'Date(2020-01-01, 2026-01-01) null 50%'
            At = 'Arrivals(2026-01-05T00:00:00Z, 5, Second)'; Price = 19.90d, 5; Wait = [timespan] '00:01:00'; Mail = 'Email null 50%'
            Half = { $RowNumber / 2 }; Late = { if ($RowNumber -gt 25) { [byte] 7 } }
        }
        $output = @(Get-RandomRecord 30 $columns -AsDataTable -Seed 1)
        $output.Count | Should -Be 1
        $table = $output[0]
        $table.Columns.DataType.Name -join ' ' | Should -Be 'Int64 Guid Double Boolean DateTime DateTime Decimal TimeSpan String Double Int64'
        $table.Rows[0].At.Kind | Should -Be 'Utc'
        $rows = Get-RandomRecord 30 $columns -Seed 1
        $different = foreach ($name in $columns.Keys) {
            (0..29).Where{
                $wanted, $got = $rows[$_].$name, $table.Rows[$_][$name]
                if ($null -eq $wanted) { $got -isnot [DBNull] } else { $got -ne $wanted }
            }.ForEach{ "$name $_" }
        }
        $different | Should -BeNullOrEmpty
    }

    It 'gives batches that all have the types of the whole' {
        $columns = [ordered]@{ Id = 'Sequence'; X = { if ($RowNumber -gt 20) { 0.5 } elseif ($RowNumber -gt 10) { 1 } } }
        $tables = @(Get-RandomRecord 25 $columns -AsDataTable -BatchSize 10)
        $tables.ForEach{ $_.Rows.Count } | Should -Be 10, 10, 5
        $tables.ForEach{ $_.Rows[0].Id } | Should -Be 1, 11, 21
        $tables.ForEach{ $_.Columns['X'].DataType.Name } | Should -Be 'Double', 'Double', 'Double'
    }

    It 'streams batches beyond the rows that settle the types, and refuses a value that no longer fits' {
        $column = @{ X = { if ($RowNumber -le 180000) { $RowNumber } else { 0.5 } } }
        $firsts = [Collections.Generic.List[long]]::new()
        $call = { Get-RandomRecord 1e9 $column -AsDataTable -BatchSize 6e4 | ForEach-Object { $firsts.Add($_.Rows[0].X) } }
        Assert-Error $call InvalidData "Column 'X', row 180001:*0.5*double]*"
        $firsts | Should -Be 1, 60001, 120001
    }

    It 'holds mixed values, lists and objects as text' {
        $table = Get-RandomRecord 2 ([ordered]@{ A = { (1.5, 'x')[$RowNumber - 1] }; B = { @(1) }; C = @{ D = { $true } } }) -AsDataTable
        $table.Rows[0].ItemArray | Should -BeExactly '1.5', '[1]', '{"D":true}'
    }

    It 'gives an empty table with its columns for no rows' {
        $table = Get-RandomRecord 0 @{ A = 'Normal'; B = 'DateTime(2020-01-01, 2021-01-01)' } -AsDataTable
        $table.Columns.DataType.Name | Should -Be 'Double', 'DateTime'
    }

    It 'refuses sizes that cannot be' {
        Assert-Error { Get-RandomRecord 5 @{ A = 1 } -BatchSize 2 } MissingParameter '*-AsDataTable*'
        Assert-Error { Get-RandomRecord 5 @{ A = 1 } -AsDataTable -BatchSize 0 } InvalidParameter 'BatchSize*'
        Assert-Error { Get-RandomRecord 1e9 @{ A = 1 } -AsDataTable } LimitExceeded '*-BatchSize*'
    }
}

Describe 'A Parquet file' {
    It 'is written on the build for PowerShell 7.4, and refused on the other' {
        $call = { Export-RandomRecord TestDrive:/t.parquet 3 @{ A = 'Normal'; B = 'Name' } -PassThru }
        if ((Get-Command Export-RandomRecord).DLL -notlike '*net8.0*') { Assert-Error $call InvalidPath '*PowerShell 7.4*' }
        else { [IO.File]::ReadAllText((& $call).FullName) | Should -BeLike 'PAR1*PAR1' }
    }

    It 'takes no options of text' {
        Assert-Error { Export-RandomRecord TestDrive:/u.parquet 1 @{ A = 1 } -Encoding utf8 } ConflictingParameters 'Encoding*'
        Assert-Error { Export-RandomRecord TestDrive:/u.parquet.gz 1 @{ A = 1 } } InvalidPath
    }
}
