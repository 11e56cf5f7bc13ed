# The distributions of counts as users meet them. Each bound on a sample statistic is 4 standard errors, a false-alarm rate of 6e-5.

BeforeAll {
    function Assert-Mean([long[]] $Draws, [double] $Mean, [double] $Variance) {
        Assert-Close ([Linq.Enumerable]::Average([double[]] $Draws)) $Mean -Absolute (4 * [Math]::Sqrt($Variance / $Draws.Count))
    }

    # For distributions that are close to normal.
    function Assert-Variance([long[]] $Draws, [long] $Mean, [double] $Variance) {
        $sum = 0.0
        foreach ($draw in $Draws) { $sum += [Math]::Pow($draw - $Mean, 2) }
        Assert-Close ($sum / $Draws.Count) $Variance -Relative (4 * [Math]::Sqrt(2 / $Draws.Count))
    }
}

Describe 'Worked examples' {
    It 'tosses the coins of R' {
        Get-RBernoulli 5 0.5 -Seed 2021 | Should -Be 0, 1, 1, 0, 1
        Get-RBernoulli 5 -Seed 2021 -Method Inversion | Should -Be 0, 1, 1, 0, 1
    }

    It 'gives a share of ones of <_>' -ForEach 0.02, 0.3, 0.9 {
        foreach ($engine in 'R', 'Fast') {
            Assert-Mean (Get-RBernoulli 1e5 $_ -Seed 1 -Engine $engine -AsArray) $_ ($_ * (1 - $_))
        }
    }

    It 'has the CDF of Binomial(10, 0.3)' {
        Assert-Close (0..4 | Get-Probability 'Binomial(10, 0.3)') 0.02824752, 0.1493083, 0.3827828, 0.6496107, 0.8497317 -Relative 5e-7
    }

    It 'draws Binomial(25, 0.2) by <_>' -ForEach 'Default', 'Inversion', 'SumOfBernoullis' {
        $draws = Get-RBinom 2e4 25 0.2 -Method $_ -Seed 2021 -AsArray
        Assert-Mean $draws 5 4
        Assert-Variance $draws 5 4
    }

    It 'has Poisson(100) between 70 and 130, and ModeSearch draws beyond' {
        Assert-Close (Get-Probability 'Poisson(100)' -Min 70 -Max 130) 0.9976323 -Relative 1e-7
        $outside = foreach ($draw in (Get-RPois 1e5 100 -Method ModeSearch -Seed 2021 -AsArray)) { [long] ($draw -lt 70 -or $draw -gt 130) }
        Assert-Mean $outside 0.0023677 0.0023621
    }

    It 'counts the gaps that fit, for a mean of 10 and not 11' {
        Assert-Mean (Get-RPois 2e4 10 -Method PoissonProcess -Seed 2021 -AsArray) 10 10
    }

    It 'makes a negative binomial from a Poisson of a gamma' {
        $generator = New-RandomGenerator -Seed 2021
        $piped = Get-RGamma 5e3 6 -Rate (0.3 / 0.7) -Generator $generator | Get-RPois -Generator $generator
        Assert-Mean $piped 14 (14 / 0.3)
        $generator = New-RandomGenerator -Seed 2021
        $piped = Get-RGamma 50 6 -Rate (0.3 / 0.7) -Generator $generator | Get-RPois -Generator $generator
        $piped | Should -Be (Get-RNbinom 50 6 0.3 -Method Mixture -Seed 2021)
    }
}

Describe 'Hard cases on <_>' -ForEach 'R', 'Fast' {
    BeforeAll { $options = @{ Engine = $_; Seed = 1; AsArray = $true } }

    It 'gives the constant' {
        Get-RPois 2 0 @options | ForEach-Object { $_ } | Should -Be 0, 0
        foreach ($text in 'binom(0, 0.3)', 'binom(7, 0)', 'bern(0)', 'geom(1)', 'nbinom(0, 0.3)', 'nbinom(3, 1)', 'nbinom(3, mu=0)', 'hyper(0, 0, 0)', 'hyper(0, 5, 3)') {
            (Get-Variate 2 $text @options) -join ' ' | Should -Be '0 0' -Because $text
        }
        foreach ($text in 'binom(1, 1)', 'bern(1)', 'hyper(1, 4, 5)', 'hyper(4, 0, 1)', 'Zipf(1)', 'Zipf(100, 1e300)') {
            (Get-Variate 2 $text @options) -join ' ' | Should -Be '1 1' -Because $text
        }
    }

    It 'draws Geometric(1e-17) without wrapping around' {
        $draws = Get-RGeom 1e4 1e-17 @options
        [Linq.Enumerable]::Min($draws) | Should -BeGreaterThan 0
        Assert-Mean $draws 1e17 1e34
    }

    It 'does not lose a probability below the rounding of 1 - Prob' {
        Assert-Mean (Get-RBinom 2e4 9e15 5e-17 @options) 0.45 0.45

        # 20 ones are expected, and the chance of a count outside 4..41 is 2e-5.
        [Linq.Enumerable]::Sum((Get-RBinom 8e6 5e10 5e-17 @options)) | Should -BeIn (4..41)
    }

    It 'has the variance of Binomial(2e9, 0.5), Poisson(1e15) and Hypergeometric(50, 50, 49)' {
        Assert-Variance (Get-RBinom 2e4 2e9 0.5 @options) 1e9 5e8
        Assert-Variance (Get-RPois 2e4 1e15 @options) 1e15 1e15
        $draws = Get-RHyper 2e4 50 50 49 @options
        Assert-Mean $draws 24.5 6.310606
        Assert-Variance $draws 24 (6.310606 + 0.25)
    }
}

Describe 'Distributions' {
    It 'has the far tail of Poisson(1e6)' {
        Assert-Close (Get-Probability 'Poisson(1e6)' 995000) 2.814820384e-7 -Relative 1e-9
    }
}

Describe 'Parameters' {
    It 'refuses <Call>' -ForEach @(
        @{ Call = { Get-RPois 1 1e306 }; Id = 'LimitExceeded'; Message = 'Lambda must be at most 9e15*1e306.' }
        @{ Call = { Get-RPois 1 Inf }; Id = 'InvalidParameter'; Message = 'Lambda must be a finite number*Inf.' }
        @{ Call = { Get-RPois 1 -1 }; Id = 'InvalidParameter'; Message = 'Lambda*0 or more*-1.' }
        @{ Call = { Get-RGeom 1 1e-20 }; Id = 'LimitExceeded'; Message = 'Prob must be at least 1e-17*1e-20.' }
        @{ Call = { Get-RGeom 1 0 }; Id = 'InvalidParameter'; Message = 'Prob must be above 0*' }
        @{ Call = { Get-RBernoulli 1 1.5 }; Id = 'InvalidParameter'; Message = 'Prob must be from 0 to 1*1.5.' }
        @{ Call = { Get-RBinom 1 -3 0.5 }; Id = 'InvalidParameter'; Message = 'Size must be 0 or more*' }
        @{ Call = { Get-RBinom 1 9000000000000001 0.5 }; Id = 'LimitExceeded'; Message = 'Size must be at most 9e15*9000000000000001.' }
        @{ Call = { Get-RNbinom 1 5 }; Id = 'MissingParameter'; Message = '*Prob or for Mu*' }
        @{ Call = { Get-RNbinom 1 5 0.5 -Mu 3 }; Id = 'ConflictingParameters'; Message = 'Prob and Mu*' }
        @{ Call = { Get-RNbinom 1 Inf 0.5 }; Id = 'InvalidParameter'; Message = 'Size*Inf.' }
        @{ Call = { Get-RNbinom 1 1e10 1e-10 }; Id = 'LimitExceeded'; Message = 'The mean*1e17*' }
        @{ Call = { Get-RNbinom 1 1e-10 -Mu 1e10 }; Id = 'LimitExceeded'; Message = 'Mu / Size*1e17*' }
        @{ Call = { Get-RHyper 1 3 4 8 }; Id = 'InvalidParameter'; Message = 'Draws must be at most Successes + Failures (7)*8.' }
        @{ Call = { Get-RZipf 1 0 }; Id = 'InvalidParameter'; Message = 'Size must be 1 or more*' }
        @{ Call = { Get-RZipf 1 5 -1 }; Id = 'InvalidParameter'; Message = 'Exponent*0 or more*' }
        @{ Call = { Get-RPois 1 2e7 -Method PoissonProcess }; Id = 'LimitExceeded'; Message = '*PoissonProcess*steps*' }
        @{ Call = { Get-RPois 1 1e15 -Method ModeSearch }; Id = 'LimitExceeded'; Message = '*ModeSearch*steps*' }
        @{ Call = { Get-RBinom 1 2e7 0.5 -Method SumOfBernoullis }; Id = 'LimitExceeded'; Message = '*SumOfBernoullis*steps*' }
        @{ Call = { Get-RMultinom 1 5 0, 0 }; Id = 'InvalidWeight'; Message = 'Prob*all are 0.' }
        @{ Call = { Get-RMultinom 1 5 1, -1 }; Id = 'InvalidWeight'; Message = 'Prob of item 2*-1.' }
        @{ Call = { Get-RMultinom 1 5 1, 1 -Name A }; Id = 'InvalidParameter'; Message = 'Name*2 names*' }
    ) {
        Assert-Error $Call $Id $Message
    }

    It 'takes Lambda and Prob by value, as numbers or as text' {
        0, '0' | Get-RPois 2 | Should -Be 0, 0, 0, 0
        1, '0', 1.0 | Get-RBernoulli | Should -Be 1, 0, 1
    }

    It 'takes parameters by property name, and forgets them for the next object' {
        [pscustomobject] @{ Lambda = '0'; Other = 5 } | Get-RPois | Should -Be 0
        [pscustomobject] @{ Size = '7'; Prob = '1' } | Get-RBinom | Should -Be 7
        [pscustomobject] @{ Prob = 1 } | Get-RGeom | Should -Be 0
        [pscustomobject] @{ Size = 3; Prob = 1 }, [pscustomobject] @{ Size = 3; Mu = 0 } | Get-RNbinom | Should -Be 0, 0
        [pscustomobject] @{ Successes = 3; Failures = 2; Draws = 5 } | Get-RHyper | Should -Be 3
        [pscustomobject] @{ Size = 9; Exponent = 500 } | Get-RZipf | Should -Be 1
        ([pscustomobject] @{ Size = 4; Prob = 0, 1 } | Get-RMultinom).X2 | Should -Be 4
    }

    It 'gives Int32 where a count fits, and Int64 beyond' {
        Get-RPois 1 5 | Should -BeOfType [int]
        Get-RPois 1 1e12 | Should -BeOfType [long]
    }

    It 'stops a slow method on Ctrl+C' {
        Assert-Stoppable 'Get-RPois 1e6 1e7 -Method PoissonProcess -AsArray'
    }
}

Describe 'Get-RMultinom' {
    It 'gives the values of R, as named objects and as rows' {
        $expected = (Get-Reference counts).statusCodes
        Get-RMultinom 3 1000 0.95, 0.04, 0.01 -Name OK, NotFound, Error -Seed 1 | ForEach-Object { $_.OK, $_.NotFound, $_.Error } | Should -Be $expected
        $rows = Get-RMultinom 3 1000 0.95, 0.04, 0.01 -Seed 1 -AsArray
        $rows.GetType() | Should -Be ([long[][]])
        $rows[0] + $rows[1] + $rows[2] | Should -Be $expected
    }

    It 'shares out <Size> trials on <Engine>, with none for a weight of 0' -ForEach @(
        foreach ($engine in 'R', 'Fast', 'Secure') { foreach ($size in 0, 5, 9000000000000000) { @{ Engine = $engine; Size = $size } } }
    ) {
        $row = Get-RMultinom 1 $Size 0, 1e308, 1.5e308, 0 -Engine $Engine
        $row.X1, ($row.X2 + $row.X3), $row.X4 | Should -Be 0, $Size, 0
    }
}
