BeforeDiscovery { $designs = Get-Reference sample-designs }

BeforeAll {
    $reference = Get-Reference sample-designs
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"

    # Items 'a1', 'a2'... in groups a, b, c... of the given sizes.
    function Get-Lettered([int[]] $Size) {
        for ($group = 0; $group -lt $Size.Count; $group++) {
            foreach ($number in 1..$Size[$group]) { "$([char] (97 + $group))$number" }
        }
    }

    function Get-Tally { ($input | Group-Object { $_[0] } | Sort-Object Name | ForEach-Object { "$($_.Name)$($_.Count)" }) -join ' ' }

    $byLetter = @{ GroupBy = { $_[0] } }
}

Describe 'A systematic sample equals that of R''s sampling package' {
    It 'with weights, where <name>' -ForEach $designs.weighted {
        $generator = New-RandomGenerator $seed
        1..$weight.Count | Get-Sample $size -Weight $weight -Method Systematic -Generator $generator | Should -Be $picks
        Assert-Close (Get-RUnif -Generator $generator) $after
    }

    It 'without weights, for <name>' -ForEach $designs.even {
        1..$weight.Count | Get-Sample $size -Method Systematic -Seed $seed | Should -Be $picks
        Get-Sample $size -PopulationSize $weight.Count -Method Systematic -Seed $seed | Should -Be $picks
    }

    It 'group by group' {
        $picked = $states | Get-Sample 3 -GroupBy Region -WeightProperty Population -Method Systematic -Seed 7
        $picked.State | Should -Be $reference.groupedStates
    }
}

Describe 'Get-Sample on <_>' -ForEach 'R', 'Fast' {
    BeforeAll { $seeded = @{ Engine = $_; Seed = 11 } }

    It 'steps evenly through the largest population' {
        $picks = Get-Sample 7 -PopulationSize ([long]::MaxValue) -Method Systematic @seeded
        1..6 | ForEach-Object { $picks[$_] - $picks[$_ - 1] } | Sort-Object -Unique | Should -Be 1317624576693539401
    }

    It 'gives all that there is with -UpTo' {
        1..3 | Get-Sample 5 -UpTo @seeded | Sort-Object | Should -Be 1, 2, 3
        1..3 | Get-Sample 5 -UpTo -Weight 1, 0, 1 @seeded | Sort-Object | Should -Be 1, 3
        Get-Sample 5 -PopulationSize 2 -UpTo -KeepOrder @seeded | Should -Be 1, 2
        @(@() | Get-Sample 5 -UpTo @seeded).Count | Should -Be 0
        Get-Lettered 9, 2 | Get-Sample 5 -UpTo @byLetter @seeded | Get-Tally | Should -Be 'a5 b2'
        Get-Lettered 2, 1 | Get-Sample 5 -UpTo -Weight 1, 1, 0 @byLetter @seeded | Get-Tally | Should -Be 'a2'
        1..99 | Get-Sample 5 -UpTo @seeded | Should -Be (1..99 | Get-Sample 5 @seeded)
    }

    It 'shares <Options> among groups of <Sizes> as <Tally>' -ForEach @(
        @{ Sizes = 50, 30, 20; Options = { @{ Count = 10 } }; Tally = 'a5 b3 c2' }
        @{ Sizes = 50, 30, 20; Options = { @{ Fraction = '10%' } }; Tally = 'a5 b3 c2' }
        @{ Sizes = 40, 30, 20, 2; Options = { @{ Count = 10; MinPerGroup = 1 } }; Tally = 'a4 b3 c2 d1' }
        @{ Sizes = 70, 21, 5, 4; Options = { @{ Count = 10; MinPerGroup = 2 } }; Tally = 'a4 b2 c2 d2' }
        @{ Sizes = 30, 1; Options = { @{ Count = 9; MinPerGroup = 3; UpTo = $true } }; Tally = 'a8 b1' }
        @{ Sizes = 3, 1; Options = { @{ Count = 9; UpTo = $true } }; Tally = 'a3 b1' }
        @{ Sizes = 3, 1; Options = { @{ Count = 20; Replace = $true } }; Tally = 'a15 b5' }
        @{ Sizes = 60, 30, 10; Options = { @{ Count = 10; Method = 'Systematic' } }; Tally = 'a6 b3 c1' }
    ) {
        $given = & $Options
        Get-Lettered $Sizes | Get-Sample -Allocation Proportional @given @byLetter @seeded | Get-Tally | Should -Be $Tally
    }

    It 'raises a fraction to -MinPerGroup' {
        Get-Lettered 60, 3 | Get-Sample -Fraction 0.1 -MinPerGroup 2 @byLetter @seeded | Get-Tally | Should -Be 'a6 b2'
        @(1..5 | Get-Sample -Fraction 0.01 -MinPerGroup 1 @seeded).Count | Should -Be 1
    }

    It 'gives the same picks in the order of the input with -KeepOrder' {
        $forms = @{ Count = 9 }, @{ Fraction = 0.2 }, @{ Count = 90; Replace = $true }, @{ Count = 9; Weight = 1..60 },
        @{ Count = 3; GroupBy = { $_ % 3 } }, @{ Count = 3; GroupBy = { $_ % 3 }; Method = 'Systematic' }
        foreach ($form in $forms) {
            $expected = "$(60..1 | Get-Sample @form @seeded | Sort-Object -Descending)"
            "$(60..1 | Get-Sample @form @seeded -KeepOrder)" | Should -Be $expected
            "$(Get-Sample -InputObject (60..1) @form @seeded -KeepOrder)" | Should -Be $expected
        }
        $expected = Get-Sample 9 -PopulationSize 1e12 @seeded | Sort-Object
        Get-Sample 9 -PopulationSize 1e12 -KeepOrder @seeded | Should -Be $expected
    }
}

Describe 'Rounding a fraction' {
    It 'warns when it leaves nothing' {
        $output = @(1..9 | Get-Sample -Fraction 0.05 3>&1)
        $output.Count | Should -Be 1
        "$output" | Should -BeLike '*rounds to none*-MinPerGroup 1*'
    }

    It 'gives a small group its chance' {
        $staff = @('Support') * 97 + @('Legal') * 3
        $picks = 1..100 | ForEach-Object { Get-Sample 10 $staff -GroupBy Length -Allocation Proportional -Seed $_ }
        $picks.Count | Should -Be 1000
        Assert-Count ($picks -eq 'Legal').Count 30
    }

    It 'refuses a group that its weights may leave short, whatever the draw' {
        foreach ($seed in 1..8) {
            Assert-Error { 1..20 | Get-Sample -Fraction 0.1 -GroupBy { $_ -eq 1 } -WeightProperty { $_ - 1 } -Seed $seed } InvalidWeight '*all are 0*'
        }
    }

    It 'gives exactly <Count>, and no warning, for <Call>' -ForEach @(
        @{ Call = { 1..1000 | Get-Sample -Fraction 0.1 -GroupBy { $_ % 200 } }; Count = 100 }
        @{ Call = { 1..500 | Get-Sample -Fraction 0.05 -GroupBy { $_ % 60 } }; Count = 25 }
        @{ Call = { 1..40 | Get-Sample -Fraction 0.5 -GroupBy { $_ } }; Count = 20 }
        @{ Call = { 1..20 | Get-Sample -Fraction 0.05 -GroupBy { $_ % 4 } }; Count = 1 }
        @{ Call = { 1..7 | Get-Sample -Fraction 2.5 -Replace -GroupBy { $_ % 4 } }; Count = 18 }
        @{ Call = { 1..500 | Get-Sample -Fraction 0.05 -GroupBy { $_ % 60 } -Allocation Proportional }; Count = 25 }
        @{ Call = { 1..500 | Get-Sample -Fraction 0.05 -GroupBy { $_ % 60 } -MinPerGroup 1 }; Count = 60 }
        @{ Call = { $states | Get-Sample -Fraction 0.3 -GroupBy Region }; Count = 15 }
        @{ Call = { 1..6 | Get-Sample -Fraction 0.5 -GroupBy { $_ % 2 } }; Count = 3 }
        @{ Call = { 1..9 | Get-Sample -Fraction 0 }; Count = 0 }
        @{ Call = { @() | Get-Sample -Fraction 0.5 }; Count = 0 }
    ) {
        @(& $Call 3>&1).Count | Should -Be $Count
    }
}

Describe 'With -Verbose, Get-Sample' {
    BeforeAll {
        function Get-Record([scriptblock] $Call) {
            $said, $picks = @(& $Call 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
            @{ Text = $said -join "`n"; Picks = @($picks) }
        }
    }

    It 'gives the population, the method and each group''s size' {
        $text = (Get-Record { Get-Lettered 60, 30, 10 | Get-Sample 10 @byLetter -Allocation Proportional -Seed 5 -Verbose }).Text
        $text | Should -BeLike "*Seed: 5.*-Engine R*Population: 100 items, in 3 groups*simple random sample without replacement, of 10 picks*'b': 3 of 30*"
    }

    It 'gives a seed that repeats a draw that had none, on <_>' -ForEach 'R', 'Fast' {
        $engine = $_
        $record = Get-Record { $VerbosePreference = 'Continue'; 1..1000 | Get-Sample 9 -Engine $engine }
        $record.Text -match "-Seed (\d+) -Engine $engine" | Should -BeTrue
        1..1000 | Get-Sample 9 -Seed $Matches[1] -Engine $engine | Should -Be $record.Picks
    }

    It 'leaves a seeded generator''s picks as they are, and claims no seed for Secure' {
        $record = Get-Record { 1..1000 | Get-Sample 9 -Generator (New-RandomGenerator 4) -Verbose }
        $record.Picks | Should -Be (1..1000 | Get-Sample 9 -Seed 4)
        $record.Text | Should -BeLike 'Seed: 4, of a generator that other calls share*'
        (Get-Record { 1..9 | Get-Sample 2 -Engine Secure -Verbose }).Text | Should -BeLike 'Seed: none*'
    }

    It 'gives a start and an interval from which the picks follow' {
        $record = Get-Record { 1..103 | Get-Sample 8 -Method Systematic -Seed 2 -Verbose }
        $record.Text -match 'Start: ([\d.]+)\. Interval: 12.875\.' | Should -BeTrue
        0..7 | ForEach-Object { [math]::Floor([double] $Matches[1] + 12.875 * $_) + 1 } | Should -Be $record.Picks
    }

    It 'gives them in money, with the items that are certain' {
        $record = Get-Record { @(1..20) + 500 | Get-Sample 4 -WeightProperty { $_ } -Method Systematic -Seed 2 -Verbose }
        $record.Text -match '(?s)total weight 710\..*Start: ([\d.]+)\. Interval: 70\..*certain: 1\.' | Should -BeTrue
        $points = 0..2 | ForEach-Object { [double] $Matches[1] + 70 * $_ }
        $expected = foreach ($point in $points) { (1..20).Where({ $_ * ($_ + 1) / 2 -gt $point }, 'First') }
        $record.Picks | Should -Be ($expected + 500)
    }
}

Describe 'Get-Sample' {

    It 'refuses <Call>' -ForEach @(
        @{ Call = { 1..3 | Get-Sample 4 }; Id = 'SampleTooLarge'; Message = '*-UpTo*' }
        @{ Call = { Get-Lettered 9, 1 | Get-Sample 5 @byLetter }; Id = 'SampleTooLarge'; Message = '*add -Allocation Proportional.' }
        @{ Call = { 1..3 | Get-Sample -Fraction 5 }; Id = 'SampleTooLarge'; Message = "*'5%'*" }
        @{ Call = { 1..3 | Get-Sample 1 -Method Systematic -Replace }; Id = 'ConflictingParameters'; Message = '*Replace*Systematic*' }
        @{ Call = { 1..3 | Get-Sample 1 -Allocation Proportional }; Id = 'MissingParameter'; Message = '*-GroupBy*' }
        @{ Call = { 1..3 | Get-Sample 1 -GroupBy { $_ } -MinPerGroup 1 }; Id = 'MissingParameter'; Message = '*-Allocation*' }
        @{ Call = { 1..3 | Get-Sample -Fraction 1 -MinPerGroup -1 }; Id = 'InvalidParameter'; Message = 'MinPerGroup*-1*' }
        @{ Call = { 1..3 | Get-Sample 4 -GroupBy { $_ } -Allocation Proportional }; Id = 'SampleTooLarge'; Message = '*at most 3*' }
        @{ Call = { 1..9 | Get-Sample 2 -GroupBy { $_ % 3 } -Allocation Proportional -MinPerGroup 1 }; Id = 'ConflictingParameters'; Message = '*at least 3*3 groups*2*' }
        @{ Call = { Get-Lettered 9, 1 | Get-Sample 5 @byLetter -Allocation Proportional -MinPerGroup 2 }; Id = 'SampleTooLarge'; Message = "MinPerGroup*'b'*-UpTo*" }
        @{ Call = { 1..3 | Get-Sample 1e12 -Replace -KeepOrder }; Id = 'LimitExceeded'; Message = '*memory*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}
