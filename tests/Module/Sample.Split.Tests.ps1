BeforeAll {
    $reference = Get-Reference sample-designs
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"
    $servers = 1..400 | ForEach-Object { "web$_" }
}

Describe 'Split-Sample' {
    It 'gives the training set of R''s sample, and the rest, in the order of the input' {
        $train, $test = 1..50 | Split-Sample 80, 20 -Seed 1
        $train.Group | Should -Be $reference.train
        $test.Group | Should -Be (1..50).Where{ $_ -notin $reference.train }
        (Split-Sample 80, 20 (1..50) -Seed 1)[0].Group | Should -Be $reference.train
    }

    It 'splits <Count> items by <Share> into <Parts>' -ForEach @(
        @{ Count = 10; Share = { 47, 29, 18, 6 }; Parts = '1 (5) 2 (3) 3 (2) 4 (0)' }
        @{ Count = 20; Share = { 0.7, 0.15, 0.15 }; Parts = '1 (14) 2 (3) 3 (3)' }
        @{ Count = 9; Share = { '33%', '33%', '33%' }; Parts = '1 (3) 2 (3) 3 (3)' }
        @{ Count = 10; Share = { [ordered] @{ Train = '80%'; Test = '20%' } }; Parts = 'Train (8) Test (2)' }
        @{ Count = 10; Share = { 'Wed', 'Mon' }; Parts = 'Wed (5) Mon (5)' }
        @{ Count = 4; Share = { '22:00', '2026-01-05' }; Parts = '22:00 (2) 2026-01-05 (2)' }
        @{ Count = 4; Share = { [DayOfWeek[]] (1, 2) }; Parts = 'Monday (2) Tuesday (2)' }
        @{ Count = 4; Share = { '3', '1' }; Parts = '1 (3) 2 (1)' }
        @{ Count = 10; Share = { '{ "B": 0, "A": 1 }' | ConvertFrom-Json }; Parts = 'B (0) A (10)' }
    ) {
        $split = 1..$Count | Split-Sample (& $Share) -WarningAction SilentlyContinue
        "$split" | Should -Be $Parts
        $split.Group | Sort-Object | Should -Be (1..$Count)
    }

    It 'warns of a part that gets nothing, unless a server asks for its own part' {
        "$((1..8 | Split-Sample ([ordered] @{ Canary = 5; Rest = 95 }) 3>&1)[0])" | Should -BeLike "Part 'Canary' got none of the 8 items*"
        "$((1..8 | Split-Sample 1e-9, 1 -Key { $_ } 3>&1)[0])" | Should -BeLike '*another -Salt.'
        'web1' | Split-Sample 5, 95 -Key { $_ } 3>&1 | Should -HaveCount 2
        1..8 | Split-Sample 0, 1 3>&1 | Should -HaveCount 2
    }

    It 'gives every part, even with no items' { "$(@() | Split-Sample 1, 1)" | Should -Be '1 (0) 2 (0)' }

    It 'keeps the very objects' {
        $items = 'a', $null, (1, 2), @{ Key = 1 }
        $all = ($items | Split-Sample 1, 0)[0].Group
        0..3 | ForEach-Object { [object]::Equals($all[$_], $items[$_]) } | Should -Be $true, $true, $true, $true
    }

    It 'balances each group, and keeps the sizes exact' {
        $train, $test = $states | Split-Sample 80, 20 -GroupBy Region -Seed 1
        $train.Count, $test.Count | Should -Be 40, 10
        foreach ($region in $states | Group-Object Region) {
            $inTest = $test.Group.Where{ $_.Region -eq $region.Name }.Count
            [Math]::Abs($inTest - $region.Count / 5) | Should -BeLessThan 1
        }
        "$(1..60 | Split-Sample 80, 20 -GroupBy { $_ })" | Should -Be '1 (48) 2 (12)'
        (1..100 | Split-Sample 4, 1 -GroupBy { $_ % 20 })[1].Group.ForEach{ $_ % 20 } | Sort-Object | Should -Be (0..19)
    }

    It 'shows as a table' {
        1..4 | Split-Sample ([ordered] @{ All = 1; None = 0 }) | Out-String -Width 80 |
            Should -Match '(?s)Name +Count Group.*All +4 \{1, 2, 3, 4\}'
    }
}

Describe 'Split-Sample -Key' {
    It 'gives the parts that sha256sum gives' {
        foreach ($salt in '', 'march') {
            $keys = $reference.keys.Where{ $_.salt -ceq $salt }
            $parts = Invoke-InCulture tr-TR { $keys | Split-Sample 35, 40, 25 -Key key -Salt $salt }
            $parts[0].Group.place | Should -Be $keys.Where{ $_.place -lt 0.35 }.place
            $parts[1].Group.place | Should -Be $keys.Where{ $_.place -ge 0.35 -and $_.place -lt 0.75 }.place
            $parts[2].Group.place | Should -Be $keys.Where{ $_.place -ge 0.75 }.place
        }
    }

    It 'keeps an item in its part as the list changes and the part grows' {
        $canaries = ($servers | Split-Sample 5, 95 -Key { $_ })[0].Group
        $fewer = $servers[299..100]
        ($fewer | Split-Sample 5, 95 -Key { $_ })[0].Group | Should -Be $fewer.Where{ $_ -in $canaries }
        $grown = ($servers | Split-Sample 20, 80 -Key { $_ })[0].Group
        $grown.Count | Should -BeGreaterThan $canaries.Count
        $grown.Where{ $_ -in $canaries } | Should -Be $canaries
    }

    It 'reads a number as its text' {
        $expected = (1..50 | Split-Sample 1, 1 -Key { "$_" })[0].Group
        (1..50 | Split-Sample 1, 1 -Key { [double] $_ })[0].Group | Should -Be $expected
    }

    It 'draws nothing' {
        try {
            Set-RandomSeed 1
            $null = $servers | Split-Sample 1, 1 -Key { $_ }
            Get-RUnif | Should -Be (Get-RUnif -Seed 1)
        }
        finally { Clear-RandomSeed }
    }

    It 'refuses to split a part again with the same salt, and does so with another' {
        $train, $test = 1..1000 | Split-Sample 80, 20 -Key { $_ }
        Assert-Error { $train.Group | Split-Sample 75, 25 -Key { $_ } } InvalidData '*between 0.* and 1.*-Salt*'
        Assert-Error { $test.Group | Split-Sample 1, 1 -Key { $_ } } InvalidData '*-Salt*'
        Assert-Count ($train.Group | Split-Sample 75, 25 -Key { $_ } -Salt again)[1].Count ($train.Count / 4)
    }

    It 'takes many items that have a few keys' {
        (1..900 | Split-Sample 1, 1 -Key { $_ % 3 } -WarningAction SilentlyContinue).Group.Count | Should -Be 900
    }
}

Describe 'Split-Sample refuses' {
    It '<Call>' -ForEach @(
        @{ Call = { 1..26 | Split-Sample (1..7) }; Id = 'InvalidParameter'; Message = '*7 equal parts*(@(1) ? 7)*' }
        @{ Call = { 1..3 | Split-Sample 80 }; Id = 'InvalidParameter'; Message = '*two or more*80, 20*' }
        @{ Call = { 1..3 | Split-Sample 0, 0 }; Id = 'InvalidWeight'; Message = '*all are 0*' }
        @{ Call = { 1..3 | Split-Sample ([ordered] @{ A = 1; B = -1 }) }; Id = 'InvalidParameter'; Message = "*'B'*-1*" }
        @{ Call = { 1..3 | Split-Sample @{ Train = 80; Test = 20 } }; Id = 'InvalidParameter'; Message = '*plain hashtable*ordered*' }
        @{ Call = { 1..3 | Split-Sample @{ Canary = 5; Broad = 95 } -Key { $_ } }; Id = 'InvalidParameter'; Message = '*ordered*' }
        @{ Call = { 1..3 | Split-Sample Train, 20 }; Id = 'InvalidNumber'; Message = "*'Train'*" }
        @{ Call = { 1..3 | Split-Sample train=80, test=20 }; Id = 'InvalidNumber'; Message = "*'train=80'*" }
        @{ Call = { 1..3 | Split-Sample Mon, Tue, mon }; Id = 'InvalidParameter'; Message = "*'mon' twice*" }
        @{ Call = { 'a', ' ' | Split-Sample 1, 1 -Key { $_ } }; Id = 'InvalidData'; Message = '*blank*row 2*-Where*' }
        @{ Call = { 1..3 | Split-Sample '5%', 95 }; Id = 'InvalidParameter'; Message = '*mixes*' }
        @{ Call = { 1..3 | Split-Sample '5%', '20%' }; Id = 'InvalidParameter'; Message = '*100*25*' }
        @{ Call = { 'web1' | Split-Sample 1, 1 -Key Name }; Id = 'PropertyNotFound'; Message = '*{ $_ }*' }
        @{ Call = { Split-Sample 1, 1 }; Id = 'MissingParameter'; Message = '*-Path*' }
        @{ Call = { 1..3 | Split-Sample 1, 1 -Salt x }; Id = 'MissingParameter'; Message = '*-Key*' }
        @{ Call = { 1..3 | Split-Sample 1, 1 -Key { $_ } -Seed 1 }; Id = 'ConflictingParameters'; Message = '*Seed*-Salt*' }
        @{ Call = { 1..3 | Split-Sample 1, 1 -Key { $_ } -GroupBy { $_ } }; Id = 'ConflictingParameters'; Message = '*GroupBy*' }
        @{ Call = { $states | Split-Sample 1, 1 -Key Name }; Id = 'PropertyNotFound'; Message = '*State, Region*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}
