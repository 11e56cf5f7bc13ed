BeforeAll {
    function Get-Name($Row) { $Row.PSObject.Properties.Name -join ',' }
    $reference = Get-Reference synthesis
}

Describe 'Get-RandomRecord' {
    BeforeAll {
        $columns = [ordered]@{ Zone = 'a', 'b'; Id = { $RowNumber }; Status = @{ 200 = 5; 404 = 3; 500 = 2 }; Wait = 'Exp(2)'; Slow = { $_.Wait -gt 0.5 } }
    }

    It 'equals R row by row, with the draws inside blocks' {
        $rows = Get-RandomRecord 4 ([ordered]@{ Height = 'Normal(170, 10)'; Server = 'web1', 'web2', 'web3'; Wait = 'Exp(2)'; Noise = { Get-RUnif } }) -Seed 2021
        $rows.Server | Should -Be $reference.rows.Server
        'Height', 'Wait', 'Noise' | ForEach-Object { Assert-Close $rows.$_ $reference.rows.$_ }
    }

    It 'equals a Gaussian copula in R' {
        $rows = Get-RandomRecord 4 @{ Wait = 'Exp(2)'; Load = 'Uniform(0, 100)' } -Correlation @{ ' wait , Load' = '0,7' } -Seed 2021
        'Load', 'Wait' | ForEach-Object { Assert-Close $rows.$_ $reference.correlated.$_ }
    }

    It 'gives one row by default, none for 0, and streams' {
        @(Get-RandomRecord -Column $columns).Count | Should -Be 1
        @(Get-RandomRecord 0 $columns).Count | Should -Be 0
        (Get-RandomRecord 1e15 $columns | Select-Object -First 3).Id | Should -Be 1, 2, 3
    }

    It 'gives the same rows in one call and in two on <_>' -ForEach 'R', 'Fast' {
        $table = @{ Column = @{ A = 'Normal'; B = 'Exp'; C = 1..9; D = { Get-RUnif } }; Correlation = @{ 'A,B' = 0.5 } }
        $generator = New-RandomGenerator 3 -Engine $_
        4, 6 | ForEach-Object { Get-RandomRecord $_ @table -Generator $generator } | ConvertTo-Csv -NoTypeInformation |
            Should -Be (Get-RandomRecord 10 @table -Seed 3 -Engine $_ | ConvertTo-Csv -NoTypeInformation)
    }

    # Three counts at 4.5 standard errors: a right sampler fails twice in 100,000.
    It 'picks by weight, and never what has none' {
        $picks = (Get-RandomRecord 10000 @{ S = @{ 200 = 90; 404 = '7,5'; 500 = 2.5; 418 = 0 } } -Seed 1).S
        foreach ($share in @{ 200 = 0.9; 404 = 0.075; 500 = 0.025; 418 = 0 }.GetEnumerator()) {
            $expected = 10000 * $share.Value
            Assert-Close @($picks -eq $share.Key).Count $expected -Absolute (4.5 * [Math]::Sqrt($expected * (1 - $share.Value)))
        }
    }

    It 'keeps the values and types that it was given' {
        $item = [pscustomobject]@{ Name = 'x' }
        $row = Get-RandomRecord -Column @{
            Code = @('007'); Price = @(9.99d); Item = @($item); Blank = @($null); Key = @{ 200 = 1 }; Fixed = 5; On = $true
            Die = 'Integer(1, 6)'; None = { }; Many = { 1; 'b' }; Text = { 'a' }
        }
        'Code', 'Price', 'Key', 'Fixed', 'On', 'Die', 'Many', 'Text' | ForEach-Object { $row.$_.GetType().Name } |
            Should -Be 'String', 'Decimal', 'Int32', 'Int32', 'Boolean', 'Int32', 'Object[]', 'String'
        [object]::ReferenceEquals($row.Item, $item) | Should -BeTrue
        $row | Select-Object Code, Blank, None, Many | ConvertTo-Json -Compress | Should -Be '{"Code":"007","Blank":null,"None":null,"Many":[1,"b"]}'
    }

    It 'sees what a block reads through a copy of its row' {
        (Get-RandomRecord 1 @{ A = { $row = $_; 1, 2 | ForEach-Object { $_ * $row.B } }; B = { 5 } }).A | Should -Be 5, 10
    }

    It 'sorts a plain hashtable by name, with each block after what it reads' {
        $row = Get-RandomRecord -Column @{ z = 2; A = { $_.M + 1 }; M = { param($row) $row.z * $row.b }; b = 3 }
        Get-Name $row | Should -Be 'b,z,M,A'
        $row.A | Should -Be 7
    }

    It 'does not take the $_ of an inner block for the row' {
        (Get-RandomRecord -Column ([ordered]@{ A = { 'abc' | ForEach-Object { $_.Length } }; B = { switch ('ab') { default { $_.Length } } }; Length = 1 })).B | Should -Be 2
    }

    It 'lets blocks see the variables and functions around them' {
        $factor = 3
        function Get-Label($Number) { "row-$Number" }
        (Get-RandomRecord 2 @{ Label = { Get-Label ($RowNumber * $factor) } }).Label | Should -Be 'row-3', 'row-6'
    }

    It 'lends its generator to blocks alone, also when one fails' {
        Set-RandomSeed 9
        try {
            $outside = Get-RandomRecord 2 @{ A = { (Get-RandomRecord -Column @{ B = { Get-RUnif } }).B } } -Seed 1 | ForEach-Object { $_.A; Get-RUnif }
            Assert-Error { Get-RandomRecord 1 @{ A = { throw 'no' } } -Seed 1 } InvalidFunction
            $outside[0, 2] | Should -Be (Get-RUnif 2 -Seed 1)
            $outside[1], $outside[3], (Get-RUnif) | Should -Be (Get-RUnif 3 -Seed 9)
        }
        finally { Clear-RandomSeed }
    }

    It 'reads the same table from a hashtable, JSON and a data file' {
        $json = '{ "Column": { "Env": ["prod"], "Status": { "500": 1, "99": 2, "200": 3 }, "Tier": { "b": 1, "a": 2 }, "Wait": "Exp(2)" }, "Correlation": { "Status,Wait": 0.5 } }'
        $text = "@{ Column = @{ Wait = 'Exp(2)'; Env = @('prod'); Tier = @{ a = 2; b = 1 }; Status = @{ 200 = 3; 99 = 2; 500 = 1 } }; Correlation = @{ 'Status,Wait' = 0.5 } }"
        Set-Content "$TestDrive/table.psd1" $text
        $tables = (& ([scriptblock]::Create($text))), ($json | ConvertFrom-Json), (Import-PowerShellDataFile "$TestDrive/table.psd1")
        if ($PSVersionTable.PSEdition -eq 'Core') { $tables += $json | ConvertFrom-Json -AsHashtable }
        $tables = $tables |
            ForEach-Object { ($_.Column | Get-RandomRecord 30 -Correlation $_.Correlation -Seed 1 | ConvertTo-Csv -NoTypeInformation) -join "`n" }
        $tables[0] | Should -BeLike '"Env","Status","Tier","Wait"*"prod","99"*'
        $tables | Should -Be (@($tables[0]) * $tables.Count)
    }

    It 'keeps the order of JSON, and runs the blocks of a data file' {
        $json = '{ "Z": 1, "A": 2 }'
        Get-Name (Get-RandomRecord 1 ($json | ConvertFrom-Json)) | Should -Be 'Z,A'
        if ($PSVersionTable.PSEdition -eq 'Core') {
            Get-Name (Get-RandomRecord 1 ($json | ConvertFrom-Json -AsHashtable)) | Should -Be 'Z,A'
        }
        Set-Content "$TestDrive/blocks.psd1" '@{ A = { $_.B * 10 }; B = { $RowNumber } }'
        (Get-RandomRecord 2 (Import-PowerShellDataFile "$TestDrive/blocks.psd1")).A | Should -Be 10, 20
    }

    It 'ranks picks by size, or else as written' {
        # With three equal picks, U can reach no more than sqrt(8 / 9).
        $together = @{ 'U,Size' = 0.945; 'U,Level' = 0.945; 'Size,Level' = 1 }
        $rows = Get-RandomRecord 60 -Seed 1 -Correlation $together -Column @{
            U = 'Uniform(0, 3)'; Size = 30, 10, 20; Level = [ordered]@{ Low = 1; Medium = 1; High = 1 }
        }
        $thirds = $rows.U.ForEach{ [int] [Math]::Floor($_) }
        $rows.Size | Should -Be (10, 20, 30)[$thirds]
        $rows.Level | Should -Be ('Low', 'Medium', 'High')[$thirds]
    }

    It 'keeps correlated counts whole' {
        (Get-RandomRecord 1 @{ A = 'Integer(1, 6)'; 'B, net' = 'Normal' } -Correlation @{ 'B, net,A' = 0.5 }).A | Should -BeOfType int
    }

    It 'keeps its columns in order through export, grouping and formatting' {
        $rows = Get-RandomRecord 20 $columns -Seed 1
        $rows | Export-Csv "$TestDrive/rows.csv" -NoTypeInformation
        foreach ($copy in (Import-Csv "$TestDrive/rows.csv"), ($rows | ConvertTo-Json | ConvertFrom-Json), ($rows | Group-Object Zone).Group) {
            $copy.Count | Should -Be 20
            Get-Name $copy[0] | Should -Be 'Zone,Id,Status,Wait,Slow'
        }
        $rows | Format-Table | Out-String -Width 200 | Should -Match 'Zone +Id +Status +Wait +Slow'
        $rows[0] | Should -BeOfType System.Management.Automation.PSCustomObject
    }

    It 'gives the same table in a process whose hashtables have another order' {
        $makeTable = {
            param($Module)
            Import-Module $Module
            $weights = @{}
            [char[]] (97..122) | ForEach-Object { $weights["$_"] = [int] $_ }
            $table = @{ Letter = $weights; Wait = 'Exp(2)'; Load = 'Uniform'; Zone = 1..5; Noise = { Get-RNorm }; More = { Get-RNorm } }
            (Get-RandomRecord 20 $table -Correlation @{ 'Wait,Load' = 0.5; 'Zone,Load' = 0.3 } -Seed 7 -Stream 1 | ConvertTo-Csv -NoTypeInformation) -join "`n"
        }
        Start-Job $makeTable -ArgumentList (Get-ModulePath) | Receive-Job -Wait -AutoRemoveJob | Should -Be (& $makeTable (Get-ModulePath))
    }

    It 'stops on Ctrl+C' { Assert-Stoppable 'Get-RandomRecord 1e15 @{ A = 1, 2 } | Out-Null' }

    It 'picks from the keys of a hashtable in sorted order' {
        $letters = [char[]] (97..122) | ForEach-Object { "$_" }
        $byLetter = @{}
        $letters | ForEach-Object { $byLetter[$_] = 1 }
        (Get-RandomRecord 20 @{ A = $byLetter.Keys } -Seed 1).A | Should -Be (Get-RandomRecord 20 @{ A = $letters } -Seed 1).A
    }

    It 'refuses a column of vectors, and a correlation with a table of objects' {
        Assert-Error { Get-RandomRecord 0 @{ A = New-Distribution -Mean 0, 0 -Sigma (1, 0), (0, 1) } } UnsupportedDistribution "Column 'A'*-Correlation*"
        Assert-Error { Get-RandomRecord 0 @{ A = New-Distribution -Value 'x', 'y'; B = 'Exp' } -Correlation @{ 'A,B' = 0.5 } } InvalidCorrelation "*'A'*not of numbers*"
    }

    It 'correlates custom, truncated and count columns through their quantiles' {
        $table = @{ U = 'Uniform'; Power = New-Distribution -Quantile { [Math]::Pow($_, 0.25) }; Cut = New-Distribution 'Normal' -Min 10 -Max 11; Calls = 'Poisson(3)' }
        foreach ($name in 'Power', 'Cut', 'Calls') {
            $rows = Get-RandomRecord 10 $table -Correlation @{ "U,$name" = $(if ($name -eq 'Calls') { 0.985 } else { 1 }) } -Seed 1
            Assert-Close $rows.$name ($rows.U | Get-Quantile $table[$name]) -Relative 1e-9
        }
    }

    It 'names the column and the row when a block fails' {
        Assert-Error { Get-RandomRecord 5 @{ Ratio = { 1 / (3 - $RowNumber) } } } InvalidFunction "*'Ratio'*row 3*"
    }

    It 'refuses, before any row, columns that give <Message>' -ForEach @(
        @{ Column = 'Normal'; Id = 'InvalidColumn'; Message = 'Column must be a dictionary*' }
        @{ Column = @{}; Id = 'InvalidColumn'; Message = '*at least one column*' }
        @{ Column = @{ A = $null }; Id = 'InvalidColumn'; Message = "Column 'A'*null*" }
        @{ Column = @{ A = @() }; Id = 'InvalidColumn'; Message = "Column 'A'*at least one value*" }
        @{ Column = @{ A = @{} }; Id = 'InvalidColumn'; Message = "Column 'A'*there is none*" }
        @{ Column = @{ ' ' = 1 }; Id = 'InvalidColumn'; Message = '*blank*' }
        @{ Column = @{ PSObject = 1 }; Id = 'InvalidColumn'; Message = '*reserved*' }
        @{ Column = $($twice = [hashtable]::new(); $twice['a'] = 1; $twice['A'] = 2; $twice); Id = 'InvalidColumn'; Message = '*twice*' }
        @{ Column = @{ Env = 'prod' }; Id = 'UnknownDistribution'; Message = "Column 'Env': For the same text*@('prod')*" }
        @{ Column = @{ A = 'Normal(0, -1)' }; Id = 'InvalidParameter'; Message = "Column 'A': SD*-1*" }
        @{ Column = @{ A = @{ x = -1; y = 2 } }; Id = 'InvalidWeight'; Message = "*weight of 'x'*-1*" }
        @{ Column = @{ A = @{ x = ''; y = 2 } }; Id = 'InvalidWeight'; Message = "*weight of 'x' must be a number*" }
        @{ Column = @{ A = @{ x = 0; y = 0 } }; Id = 'InvalidWeight'; Message = '*all are 0*' }
        @{ Column = @{ A = @{ @{ x = 1 } = 1; @{ x = 2 } = 1 } }; Id = 'InvalidColumn'; Message = '*print alike*' }
        @{ Column = [ordered]@{ Slow = { $_.Wait -gt 1 }; Wait = 'Exp' }; Id = 'InvalidColumn'; Message = "*'Slow' reads 'Wait'*" }
        @{ Column = @{ A = { $_.B }; B = { $_.A } }; Id = 'InvalidColumn'; Message = "*'A' reads 'B'*" }
    ) {
        Assert-Error { Get-RandomRecord 0 $Column } $Id $Message
    }

    It 'refuses, before any row, correlations that give <Message>' -ForEach @(
        @{ Correlation = @{ 'A,B' = 0.9; 'B,C' = 0.9; 'A,C' = -0.9 }; Message = '*contradict*' }
        @{ Correlation = @{ 'A,B' = 0.9; 'B,C' = 0.9 }; Message = '*left out counts as 0*' }
        @{ Correlation = @{ 'A,Z' = 0.5 }; Message = "*'Z', which is not a drawn column*A, B, C*" }
        @{ Correlation = @{ 'Sum,A' = 0.5 }; Message = "*'Sum'*Computed*" }
        @{ Correlation = @{ 'A,One' = 0.5 }; Message = "*'One'*same value*" }
        @{ Correlation = @{ 'A,B' = 1.5 }; Message = '*from -1 to 1*1.5*' }
        @{ Correlation = @{ 'A,a' = 0.5 }; Message = '*one column twice*' }
        @{ Correlation = @{ 'A,B' = 0.5; 'B,A' = 0.4 }; Message = '*repeats a pair*' }
        @{ Correlation = @{ 'A B' = 0.5 }; Message = '*comma*' }
        @{ Correlation = 0.5; Message = '*must be a dictionary*' }
    ) {
        Assert-Error { Get-RandomRecord 0 @{ A = 'Normal'; B = 'Exp'; C = 1..99; One = 1; Sum = { $_.A + $_.B } } -Correlation $Correlation } InvalidCorrelation $Message
    }
}

Describe 'Add-RandomProperty' {
    It 'adds to copies the columns that Get-RandomRecord would make' {
        $originals = 'Name,Age', 'Ana,31', 'Ben,45', 'Cy,27' | ConvertFrom-Csv
        $table = @{ Column = @{ U = 'Uniform'; V = 'Exp'; Id = { $RowNumber } }; Correlation = @{ 'U,V' = 0.5 }; Seed = 4 }
        $rows = $originals | Add-RandomProperty @table
        Get-Name $rows[0] | Should -Be 'Name,Age,U,V,Id'
        Get-Name $originals[0] | Should -Be 'Name,Age'
        $rows | Select-Object U, V, Id | ConvertTo-Csv -NoTypeInformation | Should -Be (Get-RandomRecord 3 @table | ConvertTo-Csv -NoTypeInformation)
        Add-RandomProperty -InputObject $originals @table | ConvertTo-Csv -NoTypeInformation | Should -Be ($rows | ConvertTo-Csv -NoTypeInformation)
    }

    It 'copies dictionaries, .NET objects and bare values' {
        $rows = @{ b = 1; a = 2 }, [ordered]@{ b = 1; a = 2 }, [Collections.DictionaryEntry]::new('k', 1), 'web1', 7, [datetime] '2026-01-05' | Add-RandomProperty @{ N = 1 }
        $rows | ForEach-Object { Get-Name $_ } | Should -Be 'a,b,N', 'b,a,N', 'Name,Key,Value,N', 'Value,N', 'Value,N', 'Value,N'
        $rows[3..5].Value | Should -Be 'web1', 7, ([datetime] '2026-01-05')
    }

    It 'replaces a property in its place only with -Force' {
        $original = [pscustomobject]@{ Pay = 100; Name = 'Ana' }
        Assert-Error { $original | Add-RandomProperty @{ pay = 1 } } PropertyExists "Row 1*'Pay'*-Force*"
        $original | Add-RandomProperty ([ordered]@{ Old = { $_.Pay }; pay = { $_.Pay * 2 }; New = { $_.Pay } }) -Force | ConvertTo-Json -Compress |
            Should -BeExactly '{"Pay":200,"Name":"Ana","Old":100,"New":200}'
        $original.Pay | Should -Be 100
    }

    It 'checks its columns when there are no rows' {
        Assert-Error { @() | Add-RandomProperty @{ A = 'Normal' } -Correlation @{ 'A,Age' = 0.5 } } InvalidCorrelation '*piped properties*'
    }
}
