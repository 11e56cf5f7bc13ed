BeforeAll {
    function Get-Json($Rows) { @($Rows | ForEach-Object { ConvertTo-Json $_ -Compress -Depth 9 }) }

    # The rows as JSON, which must be the same as objects and in a file.
    function Get-Both([int] $Count, $Column, [hashtable] $Options = @{}) {
        $file = Export-RandomRecord TestDrive:/rows.jsonl $Count $Column @Options -Seed 1 -Force -PassThru
        $lines = [IO.File]::ReadAllLines($file.FullName)
        Get-Json (Get-RandomRecord $Count $Column @Options -Seed 1) | Should -BeExactly $lines
        $lines
    }
}

Describe 'A dictionary of definitions' {
    It 'is a nested object, whose values are those of the same columns side by side' {
        $flat = Get-RandomRecord 5 ([ordered]@{ A = 'Poisson(9)'; B = 'Name'; C = 'x', 'y'; D = 1..9 }) -Seed 1
        $nested = [ordered]@{ A = 'Poisson(9)'; In = [ordered]@{ B = 'Name'; Deep = @{ C = 'x', 'y' } }; D = 1..9 }
        $rows = Get-Both 5 $nested | ForEach-Object { ConvertFrom-Json $_ }
        $rows[0].PSObject.Properties.Name | Should -Be 'A', 'In', 'D'
        $rows.In.B + $rows.In.Deep.C + $rows.D | Should -Be ($flat.B + $flat.C + $flat.D)
    }

    It 'lets blocks read the row and the object so far, in <_> rows' -ForEach 1, 2100 {
        $columns = @{ N = 2; After = { $_.Box.Z.A + 1 }; Box = @{ Z = @{ A = { $_.Box.Z.B * $_.Box.W }; B = { $_.N + 1 } }; W = 5 } }
        $file = Export-RandomRecord TestDrive:/box.jsonl $_ $columns -Force -PassThru
        [IO.File]::ReadAllLines($file.FullName)[-1] | Should -BeExactly '{"N":2,"Box":{"W":5,"Z":{"B":3,"A":15}},"After":16}'
    }

    It 'may come from JSON, and be correlated by a dotted path' {
        $columns = ConvertFrom-Json '{ "U": "Uniform", "Geo": { "V": "Uniform", "Plan": { "free": 1 } } }'
        $row = Get-RandomRecord 1 $columns -Correlation @{ 'U,Geo.V' = 1 }
        Assert-Close $row.Geo.V $row.U 1e-6
        $row.Geo.Plan | Should -Be 'free'
    }

    It 'is added to piped rows, and is JSON in a cell of CSV' {
        $columns = @{ In = [ordered]@{ Day = 'Date(2026-01-05, 2026-01-05)'; N = { 1 } } }
        (7 | Add-RandomProperty $columns).PSObject.Properties.Name | Should -Be 'Value', 'In'
        Export-RandomRecord TestDrive:/in.csv 1 $columns
        (Import-Csv TestDrive:/in.csv).In | Should -BeExactly '{"Day":"2026-01-05","N":1}'
    }

    It 'is refused, by its path, if it is wrong' {
        Assert-Error { Get-RandomRecord 1 @{ In = @{ A = 'Guid'; B = 'Nromal' } } } UnknownDistribution "Column 'In.B'*"
        Assert-Error { Get-RandomRecord 1 @{ In = [ordered]@{ A = { $_.In.B }; B = 1 } } } InvalidColumn "*'In.A' reads 'B'*"
        Assert-Error { Get-RandomRecord 1 @{ In = @{ A = 'Guid' }; 'In.A' = 1 } } InvalidColumn '*twice*'
        $loop = @{}
        $loop.Self = $loop
        Assert-Error { Get-RandomRecord 1 $loop } LimitExceeded '*depth*'
    }
}

Describe 'A block that ends in @(...)' {
    It 'gives an array of any length: <Block>' -ForEach @(
        @{ Block = { @(1, 2 | Select-Object -First ($RowNumber - 1)) }; Json = '[]', '[1]', '[1,2]' }
        @{ Block = { if ($RowNumber -eq 1) { $null } elseif ($RowNumber -eq 2) { @() } else { return @('a') } }; Json = 'null', '[]', '["a"]' }
        @{ Block = { switch ($RowNumber) { 1 { @(7); break } default { @(, (1, 2)) } } }; Json = '[7]', '[[1,2]]', '[[1,2]]' }
        @{ Block = { @(5)[0] }; Json = '5', '5', '5' }
    ) {
        Get-Both 3 @{ A = $Block } | Should -BeExactly $Json.ForEach{ "{`"A`":$_}" }
    }

    It 'does so in a large table too' {
        $file = Export-RandomRecord TestDrive:/large.jsonl 2100 @{ A = { @($RowNumber) } } -PassThru
        [IO.File]::ReadAllLines($file.FullName)[-1] | Should -BeExactly '{"A":[2100]}'
    }
}

Describe 'An object that a block changes and returns again' {
    It 'is written as it was in each row' {
        $state = @{ N = 0 }
        Export-RandomRecord TestDrive:/state.jsonl 2 @{ A = { $state.N = $RowNumber; $state } }
        Get-Content TestDrive:/state.jsonl | Should -Be '{"A":{"N":1}}', '{"A":{"N":2}}'
    }
}

Describe '-ExcludeProperty' {
    It 'leaves the other columns as they were, with <Name>' -ForEach @(
        @{ Name = 'a formula'; Block = { $_.Help1 + $_.Help2 } }
        @{ Name = 'the row before'; Block = { if ($PreviousRow) { $PreviousRow.Help1 } else { 0 } } }
        @{ Name = 'a block that changes its row'; Block = { $_.Id += $_.Help1; 1 } }
    ) {
        $columns = [ordered]@{ Help1 = 1..99; Id = 'Sequence'; Help2 = 'Poisson(3)'; Out = $Block }
        $whole = Get-RandomRecord 4 $columns -Seed 1 | Select-Object Id, Out
        Get-Both 4 $columns @{ ExcludeProperty = 'help*' } | Should -BeExactly (Get-Json $whole)
    }

    It 'drops piped properties too' {
        $row = [pscustomobject]@{ Id = 1; Secret = 5 } | Add-RandomProperty @{ X = 2; Y = { $_.X * $_.Secret } } -ExcludeProperty Secret, X
        Get-Json $row | Should -BeExactly '{"Id":1,"Y":10}'
    }

    It 'refuses a name that fits no column, and all the columns' {
        Assert-Error { Get-RandomRecord 0 @{ A = 1; Helper = 2 } -ExcludeProperty Hleper } PropertyNotFound "*Helper*'Hleper'*"
        Assert-Error { 1 | Add-RandomProperty @{ A = 1 } -ExcludeProperty 'B[' } PropertyNotFound
        Assert-Error { Get-RandomRecord 0 @{ A = 1 } -ExcludeProperty * } InvalidColumn '*leave a column*'
    }
}
