BeforeAll {
    Push-Location $TestDrive
    Set-Content teams.csv 'Id,Code,Seats,Founded,Price,Active', '1,007,2,2020-02-28,1.50,True', '2,010,0,2021-01-01,2.00,False', '3,123,3,2022-12-31,,False'
    function Get-Line($Rows) { @($Rows | ForEach-Object { $_.PSObject.Properties.Value -join '|' }) }
}

AfterAll { Pop-Location }

Describe '-Parent' {
    It 'gives blocks typed cells, from <Source>, <How>' -ForEach @(
        foreach ($source in 'a file', 'Import-Csv') { 'invoked', 'compiled' | ForEach-Object { @{ Source = $source; How = $_ } } }
    ) {
        $teams = if ($Source -eq 'a file') { 'teams.csv' } else { Import-Csv teams.csv }
        $rows = Get-RandomRecord -Parent $teams -PerParent { $Parent.Seats } -Verbose:($How -eq 'compiled') ([ordered]@{
                N     = { $RowNumber }
                Team  = { $Parent.Id + 10 }
                Code  = { $Parent.Code }
                Next  = { $Parent.Founded.AddDays($_.N).Day }
                Twice = { $Parent.Price * 2 }
                Text  = { "at $($Parent.Price)" }
                Off   = { $team = $Parent; -not $team.Active }
            }) 4> $null
        Get-Line $rows | Should -BeExactly '1|11|007|29|3|at 1.50|False', '2|11|007|1|3|at 1.50|False',
        '3|13|123|3||at |True', '4|13|123|4||at |True', '5|13|123|5||at |True'
    }

    It 'hands a whole parent to a function, and takes bare values and .NET objects' {
        function Get-Size($Team) { $Team.Seats + 1 }
        (Get-RandomRecord -Parent teams.csv @{ A = { Get-Size $Parent } }).A | Should -Be 3, 1, 4
        (Get-RandomRecord -Parent 'web1', 'web2' -PerParent 2 @{ A = { "$Parent-$RowNumber" } }).A | Should -Be 'web1-1', 'web1-2', 'web2-3', 'web2-4'
        (Get-RandomRecord -Parent ([version] '1.2'), ([version] '3.4') @{ A = { $Parent.Minor } }).A | Should -Be 2, 4
    }

    It 'draws all the counts first, and then the rows' {
        $generator = New-RandomGenerator 5
        $counts = Get-RPois 40 3 -Generator $generator
        $rows = Get-RandomRecord -Parent (0..39) -PerParent 'Poisson(3)' @{ Of = { $Parent }; X = 'Normal' } -Seed 5
        $rows.Of | Should -Be @(0..39 | ForEach-Object { @($_) * $counts[$_] })
        $rows.X | Should -Be (Get-RNorm $rows.Count -Generator $generator)
    }

    It 'follows a file of many blocks, into a file that replaces it' {
        Export-RandomRecord many.csv 3e4 ([ordered]@{ Id = 'Sequence'; Pad = @('x' * 40) })
        Export-RandomRecord many.csv -Parent many.csv -PerParent { $Parent.Id % 3 } @{ Of = { $Parent.Id } } -Force
        $expected = foreach ($id in 1..30000) { @($id) * ($id % 3) }
        [IO.File]::ReadAllText("$TestDrive/many.csv").Equals("Of`n$($expected -join "`n")`n") | Should -BeTrue
    }

    It 'gives the same rows as objects, in a file and in a table' {
        $call = @{ Parent = 'teams.csv'; PerParent = @{ 1 = 1; 4 = 1 }; Seed = 2; Column = [ordered]@{ Of = { $Parent.Id }; X = 1..99 } }
        $lines = Get-Line (Get-RandomRecord @call)
        Get-Line (Import-Csv (Export-RandomRecord same.csv @call -PassThru)) | Should -Be $lines
        (Get-RandomRecord @call -AsDataTable).Rows.ForEach{ $_.ItemArray -join '|' } | Should -Be $lines
    }

    It 'works with -Like, which still takes a count without it' {
        $real = Get-RandomRecord 30 @{ Amount = 'Exp(0.1) round 2' } -Seed 1
        $rows = Get-RandomRecord -Like $real -Parent teams.csv -PerParent 2 @{ Of = { $Parent.Id } }
        $rows[0].PSObject.Properties.Name | Should -Be 'Amount', 'Of'
        $rows.Of | Should -Be 1, 1, 2, 2, 3, 3
        Get-RandomRecord 4 -Like $real | Should -HaveCount 4
    }

    It 'may be empty, and leaves a variable of that name alone when it is not given' {
        Get-RandomRecord -Parent @() -PerParent 'Poisson(3)' @{ A = { $Parent.Id } } | Should -BeNullOrEmpty
        $Parent = 7
        (Get-RandomRecord 1 @{ A = { $Parent } }).A | Should -Be 7
    }

    It 'needs columns' {
        Assert-Error { Get-RandomRecord -Parent teams.csv } InvalidColumn 'Column must be*'
    }

    It 'refuses, before any row, <Message>' -ForEach @(
        @{ Options = @{ Column = @{ A = { $Parent.Seets } } }; Id = 'PropertyNotFound'; Message = "*'Seets'*Seats*" }
        @{ Options = @{ PerParent = { $Parent.Seets } }; Id = 'PropertyNotFound'; Message = "*PerParent*'Seets'*" }
        @{ Options = @{ PerParent = 'Normal(3, 1)' }; Id = 'InvalidParameter'; Message = 'PerParent must give a whole number*parent 1*' }
        @{ Options = @{ PerParent = { 1 - $Parent.Id } }; Id = 'InvalidParameter'; Message = '*parent 2 it gives -1.' }
        @{ Options = @{ Column = @{ A = { $Parent } } }; Id = 'MissingParameter'; Message = '*as in $Parent.Name*' }
        @{ Options = @{ PerParent = 'Poison(3)' }; Id = 'UnknownDistribution'; Message = "*PerParent': There is no*Poisson*" }
        @{ Options = @{ PerParent = -1 }; Id = 'InvalidParameter'; Message = 'PerParent*-1*' }
        @{ Options = @{ PerParent = 1e15 }; Id = 'LimitExceeded'; Message = '*child rows*' }
        @{ Options = @{ Parent = 'none.csv' }; Id = 'FileNotFound'; Message = 'Parent*none.csv*' }
    ) {
        $call = @{ Parent = 'teams.csv'; Column = @{ A = { throw 'ran' } } }
        $Options.GetEnumerator() | ForEach-Object { $call[$_.Key] = $_.Value }
        Assert-Error { Get-RandomRecord @call } $Id $Message
    }
}
