BeforeDiscovery { $sequences = (Get-Reference engines).sequences }

Describe 'Set-RandomSeed' {
    AfterEach { Clear-RandomSeed }

    It 'gives R''s values across a mixed sequence of calls for seed <seed>' -ForEach $sequences {
        Set-RandomSeed $seed
        $drawn = @(
            Get-RUnif 3 2 6; Get-RNorm 3 1 2; Get-RExp 3 2; Get-RInt 3 -5 20; 1..10 | Get-Sample 4; Get-RNorm 2 5 0
            (Get-RNorm 700 -AsArray)[-2, -1]; (Get-RExp 2000)[-2, -1]; (Get-RExp 2000 | Measure-Object -Sum).Sum; Get-RUnif
        )
        Assert-Close $drawn $values
    }

    It 'is not disturbed by a call with its own seed, by Secure, or by Get-Random' {
        Set-RandomSeed 5
        $first = Get-RUnif
        $null = (Get-RUnif 3 -Seed 9), (Get-RUnif -Engine Secure), (Get-Random)
        $first, (Get-RUnif) | Should -Be (Get-RUnif 2 -Seed 5)
    }

    It 'leaves Get-Random alone' {
        $values = 1, 2 | ForEach-Object { Set-RandomSeed 5; "$(Get-Random -Maximum 1e9) $(Get-Random -Maximum 1e9)" }
        $values[0] | Should -Not -Be $values[1]
    }

    It 'governs the other engine too' {
        Set-RandomSeed 5
        (Get-RUnif -Engine Fast), (Get-RUnif -Engine Fast) | Should -Be (Get-RUnif 2 -Seed 5 -Engine Fast)
    }

    It 'takes a stream' {
        Set-RandomSeed 5 -Stream 2
        Get-RNorm 3 | Should -Be (Get-RNorm 3 -Seed 5 -Stream 2)
    }

    It 'advances only as far as the pipeline reads' {
        Set-RandomSeed 5
        @(Get-RUnif 1e6 | Select-Object -First 2) + (Get-RUnif) | Should -Be (Get-RUnif 3 -Seed 5)
    }

    It 'governs an array that is large enough to be split over cores' {
        Set-RandomSeed 5
        $values = Get-RLnorm 6e5 -Engine Fast -AsArray
        $values[0..2] | Should -Be (Get-RLnorm 3 -Seed 5 -Engine Fast)
    }

    It 'is undone by Clear-RandomSeed' {
        $values = 1, 2 | ForEach-Object { Set-RandomSeed 5; Clear-RandomSeed; Get-RUnif }
        $values[0] | Should -Not -Be $values[1]
    }

    It 'is not shared with another runspace' {
        Set-RandomSeed 5
        $shell = New-Shell
        $other = $shell.AddScript('Get-RUnif; Set-RandomSeed 6').Invoke()[0]
        $shell.Dispose()
        $other | Should -Not -Be (Get-RUnif -Seed 5)
        Get-RUnif | Should -Be (Get-RUnif -Seed 5)
    }
}

Describe 'Seeds and generators' {
    It 'choose R with a seed, and Fast with a stream or no seed' {
        (New-RandomGenerator 1), (New-RandomGenerator 1 -Stream 0), (New-RandomGenerator) | ForEach-Object Engine | Should -Be 'R', 'Fast', 'Fast'
    }

    It 'leave later unseeded calls random' {
        $values = 1, 2 | ForEach-Object { $null = Get-RUnif -Seed 1; Get-RUnif }
        $values[0] | Should -Not -Be $values[1]
    }

    It 'fill all of a large unseeded array on <_>' -ForEach 'Fast', 'Secure' {
        # Two of these are equal by chance once in 25,000 runs, and five such pairs never.
        $values = Get-RUnif 600001 1 2 -Engine $_ -AsArray
        [Linq.Enumerable]::Min($values) | Should -BeGreaterOrEqual 1
        [Collections.Generic.HashSet[double]]::new($values).Count | Should -BeGreaterThan ($values.Length - 5)
    }

    It 'make stream 0 the seed''s own Fast sequence, and reach any stream' {
        Get-RUnif 3 -Seed 1 -Stream 0 | Should -Be (Get-RUnif 3 -Seed 1 -Engine Fast)
        @(0, 1, [long]::MaxValue | ForEach-Object { Get-RUnif -Seed 1 -Stream $_ } | Sort-Object -Unique).Count | Should -Be 3
    }

    It 'keep half a Box-Muller pair for the next call' {
        $generator = New-RandomGenerator 3
        1..3 | ForEach-Object { Get-RNorm -Method BoxMuller -Generator $generator } | Should -Be (Get-RNorm 3 -Method BoxMuller -Seed 3)
    }

    It 'give parallel threads each value of a shared <_> generator exactly once' -Tag PowerShell7 -ForEach 'R', 'Fast' {
        $generator = New-RandomGenerator 8 -Engine $_
        $module = Get-ModulePath
        [double[]] $shared = 1..4 | ForEach-Object -Parallel {
            Import-Module $using:module
            Get-RUnif 10000 -Generator $using:generator
            (Get-RUnif 10000 -Generator $using:generator -AsArray).GetEnumerator()
        }
        $alone = Get-RUnif 80000 -Seed 8 -Engine $_ -AsArray
        [Array]::Sort($shared); [Array]::Sort($alone)
        [Linq.Enumerable]::SequenceEqual($shared, $alone) | Should -BeTrue
    }

    It 'of one pipeline may have different seeds or streams' {
        $others = & {
            Get-RGamma 5 2 -Seed 1 | Get-RPois -Seed 2
            Get-RGamma 5 2 -Seed 1 -Stream 0 | Get-RPois -Seed 1 -Stream 1
            Get-RGamma 5 2 -Seed 1 | Write-Output
            1..5 | Get-Sample -Seed 1
        } 3>&1
        $others.Count | Should -Be 20
    }

    It 'refuse <Call>' -ForEach @(
        @{ Call = { Get-RUnif 0 -Engine Secure -Seed 1 }; Id = 'ConflictingParameters'; Message = 'Seed*Secure*1.' }
        @{ Call = { Set-RandomSeed 1 -Engine Secure }; Id = 'ConflictingParameters'; Message = 'Seed*Secure*1.' }
        @{ Call = { Get-RUnif -Stream 1 }; Id = 'ConflictingParameters'; Message = 'Stream 1 needs a Seed*' }
        @{ Call = { Get-RUnif -Seed 1 -Stream 1 -Engine R }; Id = 'ConflictingParameters'; Message = 'Engine must be Fast*R.' }
        @{ Call = { Get-RUnif -Seed 1 -Generator (New-RandomGenerator) }; Id = 'ConflictingParameters'; Message = 'Generator and Seed*' }
        @{ Call = { Get-RUnif -Engine R -Generator (New-RandomGenerator) }; Id = 'ConflictingParameters'; Message = 'Engine*Fast*R.' }
        @{ Call = { Get-RUnif -Seed 1 -Stream -1 }; Id = 'InvalidParameter'; Message = 'Stream*-1.' }
        @{ Call = { Get-RUnif -Seed 3e9 }; Id = 'InvalidParameter'; Message = 'Seed*-Engine Fast*3000000000.' }
        @{ Call = { Get-RUnif -Seed $null }; Id = 'ParameterArgumentTransformationError'; Message = "*'Seed'*null." }
    ) {
        Assert-Error $Call $Id $Message
    }
}
