BeforeDiscovery { $cases = (Get-Reference sample).cases }

BeforeAll {
    $reference = Get-Reference sample
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"
}

Describe 'Get-Sample equals R' {
    It 'for <name>' -ForEach $cases {
        $options = @{ Count = $size; Replace = $replace }
        if ($weight) { $options.Weight = $weight }
        $generator = New-RandomGenerator $seed
        (Get-Sample -PopulationSize $n -Generator $generator @options) -join ' ' | Should -Be ([long[]] $picks -join ' ')
        Assert-Close (Get-RUnif -Generator $generator) $after
        if ($n -le 1e5) {
            (1..$n | Get-Sample -Seed $seed @options) -join ' ' | Should -Be ($picks -join ' ')
        }
    }

    It 'when repeats must be redrawn' {
        (Get-Sample 30000 -PopulationSize 2e7 -Seed 1 -AsArray)[-3..-1] | Should -Be $reference.redrawn
    }

    It 'on the worked examples' {
        1..10 | Get-Sample 3 -Seed 2021 | Should -Be 7, 6, 9
        1..5 | Get-Sample 8 -Replace -Weight .4, .1, .2, .05, .25 -Seed 2021 | Should -Be 5, 3, 3, 1, 5, 3, 5, 1
    }

    It 'from one CSV file to another, by a weight column' {
        $states | Get-Sample 20 -WeightProperty population -Seed 7 | Export-Csv "$TestDrive/picked.csv" -NoTypeInformation
        $picked = Import-Csv "$TestDrive/picked.csv"
        $picked.State | Should -Be $reference.weightedStates
        $picked[0].PSObject.Properties.Name | Should -Be $states[0].PSObject.Properties.Name
    }

    It 'group by group' {
        ($states | Get-Sample 2 -GroupBy Region -Seed 7).State | Should -Be $reference.groupedStates
    }
}

Describe 'Get-Sample on <_>' -ForEach 'R', 'Fast' {
    BeforeAll { $seeded = @{ Engine = $_; Seed = 11 } }

    It 'gives the same picks piped, passed and as an array' {
        $forms = @{}, @{ Count = 7 }, @{ Count = 7; Replace = $true }, @{ Fraction = 0.1 }, @{ Count = 7; Weight = 1..300 },
        @{ Count = 7; Weight = 1..300; Replace = $true }, @{ Count = 2; GroupBy = { $_ % 3 } }
        foreach ($form in $forms) {
            $piped = 1..300 | Get-Sample @form @seeded
            "$(Get-Sample -InputObject (1..300) @form @seeded)" | Should -Be "$piped"
            "$(Get-Sample -InputObject ([Collections.Generic.Queue[int]] [int[]] (1..300)) @form @seeded -AsArray)" | Should -Be "$piped"
        }
    }

    It 'returns the very objects, whatever they are' {
        $items = 'a', '', $null, (1, 2), @{ Key = 1 }, [pscustomobject] @{ Name = 'x' }
        foreach ($picks in ($items | Get-Sample 6 @seeded -AsArray), (Get-Sample 6 $items @seeded -AsArray), @($items | Get-Sample @seeded)) {
            $picks.Count | Should -Be 6
            foreach ($item in $items) { $picks.Where{ [object]::Equals($_, $item) }.Count | Should -Be 1 }
        }
    }

    It 'takes the rows of a passed DataTable and the items of an enumerator, as the pipeline does' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('Id', [int])
        foreach ($id in 1..100) { $null = $table.Rows.Add($id) }
        foreach ($form in @{ Fraction = 0.1 }, @{ Count = 10; WeightProperty = 'Id' }) {
            $piped = ($table | Get-Sample @form @seeded).Id
            $piped.Count | Should -Be 10
            foreach ($passed in $table, $table.DefaultView, $table.Rows.GetEnumerator()) {
                (Get-Sample -InputObject $passed @form @seeded).Id | Should -Be $piped
            }
        }
        (Get-Sample 2 @{ A = 1; B = 2 }.GetEnumerator() @seeded).Key | Sort-Object | Should -Be 'A', 'B'
        (Split-Sample 80, 20 $table @seeded).ForEach('Count') | Should -Be 80, 20
    }

    It 'keeps the properties that PowerShell attached to an item' {
        (Get-Content "$PSScriptRoot/../reference/states.csv" | Get-Sample 1 @seeded).PSChildName | Should -Be 'states.csv'
    }

    It 'never reads an item as a range, nor text as letters' {
        11 | Get-Sample 5 -Replace @seeded | Should -Be 11, 11, 11, 11, 11
        Get-Sample 2 'word' -Replace @seeded | Should -Be 'word', 'word'
    }

    It 'refuses more than there are, and names -Replace' {
        Assert-Error { 1..10 | Get-Sample 20 @seeded } SampleTooLarge '*at most 10*20*-Replace*'
        Assert-Error { 1..10 | Get-Sample 20 -Replace:$false @seeded } SampleTooLarge
        Assert-Error { 1..3 | Get-Sample 3 -Weight 1, 0, 1 @seeded } SampleTooLarge '*weight above 0*'
        Assert-Error { @() | Get-Sample 1 -Replace @seeded } SampleTooLarge '*no items*'
    }

    It 'names the group that is too small, before any output' {
        $written = [Collections.Generic.List[object]]::new()
        Assert-Error { $states | Get-Sample 10 -GroupBy Region @seeded | ForEach-Object { $written.Add($_) } } SampleTooLarge "*'Northeast'*"
        $written.Count | Should -Be 0
    }

    It 'rounds a fraction of each group' {
        $picked = $states | Get-Sample -Fraction 0.5 -GroupBy Region @seeded | Group-Object Region -AsHashTable -AsString
        $picked.South.Count, ($picked.Northeast.Count + $picked.West.Count) | Should -Be 8, 11
        $picked.Northeast.Count | Should -BeIn 4, 5
        (1..100 | Get-Sample -Fraction 0.285 @seeded).Count | Should -Be 29
    }

    It 'keeps apart groups whose keys would read the same when joined' {
        (@{ A = 'a, b'; B = 'c' }, @{ A = 'a'; B = 'b, c' }, @{ A = 'a'; B = 'b, c' } | Get-Sample 1 -GroupBy A, B @seeded).A | Should -Be 'a, b', 'a'
    }

    It 'needs -Culture when the points in the weights may mark thousands' {
        $rows = 990..1020 | ForEach-Object { @{ N = $_; W = $_.ToString('N0', [cultureinfo] 'de-DE') } }
        Assert-Error { $rows | Get-Sample 1 -WeightProperty W @seeded } AmbiguousNumber '*-Culture*'
        ($rows | Get-Sample 9 -WeightProperty W -Culture de-DE @seeded).N | Should -Be ($rows | Get-Sample 9 -WeightProperty N @seeded).N
    }

    It 'gives nothing for a count of 0 or no items' {
        @(1..5 | Get-Sample 0 @seeded).Count | Should -Be 0
        @(@() | Get-Sample @seeded).Count | Should -Be 0
        (1..5 | Get-Sample 0 -AsArray @seeded).Length | Should -Be 0
    }

    It 'picks from a huge population, and streams a huge count' {
        $picks = Get-Sample 100 -PopulationSize 1e12 @seeded
        @($picks | Sort-Object -Unique).Count | Should -Be 100
        ($picks | Measure-Object -Maximum).Maximum | Should -BeGreaterThan 5e11
        Get-Sample 1 -PopulationSize 10 @seeded | Should -BeOfType int
        @(1..3 | Get-Sample 1e12 -Replace @seeded | Select-Object -First 3).Count | Should -Be 3
    }

    It 'takes weights from a script block, a dictionary, or text with decimal commas' {
        $expected = 0..2 | Get-Sample 2 -Weight 1.234, 0.5, 2 @seeded
        0..2 | Get-Sample 2 -WeightProperty { (1.234, 0.5, 2)[$_] } @seeded | Should -Be $expected
        (@{ Id = 0; W = '1,234' }, @{ Id = 1; W = '0,5' }, @{ Id = 2; W = ' 2' } | Get-Sample 2 -WeightProperty w @seeded).Id | Should -Be $expected
    }

    It 'copes with weights whose sum overflows' {
        1..3 | Get-Sample 2 -Weight 1.7e308, 0, 1.7e308 @seeded | Sort-Object | Should -Be 1, 3
        1..3 | Get-Sample 40 -Replace -Weight 1.7e308, 0, 1.7e308 @seeded | Sort-Object -Unique | Should -Be 1, 3
    }
}

Describe 'Get-Sample refuses' {
    It '<Call>' -ForEach @(
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, $null, 1 }; Id = 'ParameterArgumentTransformationError'; Message = "*'Weight'*Item 2*null*" }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, ([double]::NaN), 1 }; Id = 'ParameterArgumentTransformationError'; Message = '*Item 2*NaN*' }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, -2, 1 }; Id = 'InvalidWeight'; Message = '*item 2*-2*' }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, 'Inf', 1 }; Id = 'InvalidWeight'; Message = '*item 2*Inf*' }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 0, 0, 0 }; Id = 'InvalidWeight'; Message = '*all are 0*' }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, 2 }; Id = 'InvalidWeight'; Message = '*3 items*has 2*' }
        @{ Call = { 1..3 | Get-Sample 1 -Weight 1, 2, 3, 4 }; Id = 'InvalidWeight'; Message = '*3 items*has 4*' }
        @{ Call = { @{ W = 1 }, @{ W = '' } | Get-Sample 1 -WeightProperty W }; Id = 'InvalidWeight'; Message = '*blank*row 2*' }
        @{ Call = { @{ W = 0 }, @{ W = 0 } | Get-Sample 1 -WeightProperty W }; Id = 'InvalidWeight'; Message = '*all are 0*' }
        @{ Call = { @{ W = '1,234' }, @{ W = '5' } | Get-Sample 1 -WeightProperty W }; Id = 'AmbiguousNumber'; Message = '*-Culture*' }
        @{ Call = { $states | Get-Sample 1 -WeightProperty Popluation }; Id = 'PropertyNotFound'; Message = '*State, Region, Population*' }
        @{ Call = { 1..3 | Get-Sample 1 -Fraction 0.5 }; Id = 'ConflictingParameters'; Message = '*Count*Fraction*' }
        @{ Call = { 1..3 | Get-Sample -Fraction 1.5 }; Id = 'SampleTooLarge'; Message = '*-Replace*1.5*' }
        @{ Call = { 1..3 | Get-Sample 1 -PopulationSize 5 }; Id = 'ConflictingParameters'; Message = '*PopulationSize*' }
        @{ Call = { Get-Sample -PopulationSize 1e12 }; Id = 'LimitExceeded'; Message = '*memory*' }
        @{ Call = { Get-Sample 3 }; Id = 'MissingParameter'; Message = '*-InputObject*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}

Describe 'Groups' {
    It 'are <Groups> for <Keys>' -ForEach @(
        @{ Groups = 2; Keys = { [math]::Round(-0.3), [math]::Round(0.3), 1.0 } }
        @{ Groups = 2; Keys = { 1e15, (1e15 + 1), 1000000000000001 } }
        @{ Groups = 2; Keys = { 0.3, (0.1 + 0.2) } }
        @{ Groups = 2; Keys = { [single] 16777215, [single] 16777216, 16777216 } }
        @{ Groups = 2; Keys = { 9007199254740993, 9007199254740992, 9007199254740992.0 } }
        @{ Groups = 1; Keys = { 7, 7.0, '7', 7.00d, [byte] 7 } }
        @{ Groups = 1; Keys = { 0.1, [single] 0.1, 0.10d, '0.1' } }
        @{ Groups = 2; Keys = { 0.1d, 0.1000000000000000000001d } }
        @{ Groups = 1; Keys = { 'web', 'WEB', 'web ' } }
        @{ Groups = 1; Keys = { $null, '', [DBNull]::Value } }
        @{ Groups = 1; Keys = { $true, 'true' } }
        @{ Groups = 2; Keys = { [datetime]::new(5), [datetime]::new(5, 'Local'), [datetime]::new(6) } }
        @{ Groups = 2; Keys = { '2026-01-01T10:00Z', '2026-01-01T11:00+01:00', '2026-01-01T10:00:00.5Z' | ForEach-Object { [datetimeoffset] $_ } } }
        @{ Groups = 2; Keys = { ('a b', 'c'), ('a', 'b c'), ('a', 'b c') } }
        @{ Groups = 2; Keys = { @{ A = 1; B = 2 }, [ordered] @{ B = 2; A = 1 }, @{ A = 2; B = 2 } } }
        @{ Groups = 2; Keys = { [pscustomobject] @{ A = 1e15 }, [pscustomobject] @{ A = 1e15 + 1 } } }
        @{ Groups = 2; Keys = { 'a', 'a', 'b' | ForEach-Object { [ComponentModel.DescriptionAttribute]::new($_) } } }
    ) {
        @((& $Keys).ForEach{ @{ Key = $_ } } | Get-Sample 1 -GroupBy Key).Count | Should -Be $Groups
    }

    It 'may have a key that holds itself' {
        $key = @{}
        $key.Self = $key
        @(1, 2 | Get-Sample 1 -GroupBy { $key }).Count | Should -Be 1
    }
}

Describe 'A folder among files' {
    It 'is an error that names -File, in <_>' -ForEach @(
        { Get-Sample 1 $items -WeightProperty Length }
        { Split-Sample 1, 1 $items -Key Length }
    ) {
        $items = Get-Item "$PSScriptRoot/Sample.Tests.ps1", $PSScriptRoot
        Assert-Error $_ PropertyNotFound '*-File*'
    }
}

Describe 'Ctrl+C' {
    It 'stops a long sample' { Assert-Stoppable 'while ($true) { $null = Get-Sample -PopulationSize 5e7 -AsArray }' }
}
