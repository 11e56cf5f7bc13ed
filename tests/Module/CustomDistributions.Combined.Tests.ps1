BeforeAll {
    $reference = Get-Reference custom
}

Describe 'Truncation and mixtures' {
    It 'refuses a Min that cuts off a CDF only where a jump may have been meant' {
        Assert-Error { New-Distribution -Cdf { 1 - 0.7 * [math]::Exp(-$_) } -Min 0 } InvalidFunction 'Cdf is already 0.3* at Min (0)*return 0 below Min*truncate*'
        $jump = New-Distribution -Cdf { if ($_ -lt 0) { 0 } else { 1 - 0.7 * [math]::Exp(-$_) } } -Min 0 -WarningAction Stop
        $half = New-Distribution -Cdf { 1 / (1 + [math]::Exp(-$_)) } -Min 0 -WarningAction Stop
        $tail = New-Distribution (New-Distribution -Cdf { 1 - [math]::Exp(-$_) } -Min 0) -Min 1 -WarningAction Stop
        Assert-Close ($jump.Cdf(0), $half.Cdf(0), $tail.Mean) (0.3, 0, 2) 1e-9
    }

    It 'draws from the far tail <Min>..<Max> on the <Engine> engine' -ForEach @(
        @{ Min = 10; Max = 11; Mean = 10.098068; Engine = 'R' }
        @{ Min = -11; Max = -10; Mean = -10.098068; Engine = 'Fast' }
        @{ Min = 10; Max = 11; Mean = 10.098068; Engine = 'Secure' }
    ) {
        $d = New-Distribution Normal -Min $Min -Max $Max
        Assert-Close $d.Mean $Mean -Absolute 5e-7
        $drawn = Get-Variate 10000 $d -Engine $Engine | Measure-Object -Minimum -Maximum -Average
        $drawn.Minimum | Should -BeGreaterOrEqual $Min
        $drawn.Maximum | Should -BeLessOrEqual $Max

        # Ten standard errors: a false alarm is beyond all odds.
        Assert-Close $drawn.Average $Mean -Absolute 0.01
    }

    It "draws as R's qnorm(runif(n, pnorm(a), pnorm(b))) does" {
        Assert-Close (New-Distribution 'Normal(100, 25)' -Min 80 -Max 120 | Get-Variate 5 -Seed 2021) $reference.truncatedDraws
    }

    It 'includes both ends' {
        Assert-Close (New-Distribution 'Poisson(0.1)' -Min 0 -Max 10).Density(0) 0.904837 -Absolute 5e-7
        New-Distribution 'Poisson(5)' -Min 3 -Max 3 | Get-Variate 2 | Should -Be 3, 3
    }

    It 'leaves the constant <_> a constant' -ForEach 'Normal(0, 0)', 'Uniform(0, 0)', 'Poisson(0)', 'Binomial(0, 0.5)', 'Bernoulli(0)', 'Geometric(1)' {
        New-Distribution $_ -Min 0 -Max 5 | Get-Variate 2 | Should -Be 0, 0
    }

    It 'truncates a truncation, and writes text that reads back' {
        $d = New-Distribution (New-Distribution Normal -Min 10) -Min 0 -Max 11
        "$d" | Should -Be 'Normal(0, 1) on [10, 11]'
        (New-Distribution "$d").Mean | Should -Be $d.Mean
    }

    It 'mixes text and objects' {
        $d = New-Distribution -Mixture Normal, (New-Distribution -Density { [math]::Exp(-2 * $_) } -Min 0) -Weight 3, 7
        Assert-Close $d.Cdf(0.7), $d.Density(0.7), $d.Mean $reference.mixtureCdf, $reference.mixtureDensity, 0.35
    }

    It 'ignores a component of weight 0' {
        Assert-Close (New-Distribution -Mixture 'Normal(1, 0.01)', 'Normal(3.5, 0.01)' -Weight 0, 1).Quantile(0.4) 3.497466529 -Absolute 5e-10
        (New-Distribution -Mixture Cauchy, Normal -Weight 0, 1).Mean | Should -Be 0
    }

    It 'mixes objects with numbers, and vectors with vectors' {
        New-Distribution -Mixture (New-Distribution -Value 'n/a'), 'Integer(7, 7)' | Get-Variate 50 -Seed 1 | Sort-Object { "$_" } -Unique | Should -Be 7, 'n/a'
        $clusters = New-Distribution -Mixture (New-Distribution -Sigma (0, 0), (0, 0)), (New-Distribution -Mean 5, 6 -Sigma (0, 0), (0, 0))
        Get-Variate 50 $clusters -Seed 1 | ForEach-Object { "$($_.X1) $($_.X2)" } | Sort-Object -Unique | Should -Be '0 0', '5 6'
    }

    It 'nests mixtures 32 deep and no deeper' {
        $d = 'Uniform(0, 1)'
        1..32 | ForEach-Object { $d = New-Distribution -Mixture $d, 'Uniform(0, 1)' }
        Assert-Close $d.Quantile(0.25) 0.25
        Assert-Error { New-Distribution -Mixture $d, Normal } LimitExceeded '*at most 32*'
    }

    It 'refuses a mixture that doubles at each level before it would hang' {
        Assert-Error { $d = 'Normal'; 1..30 | ForEach-Object { $d = New-Distribution -Mixture $d, $d } } LimitExceeded '*number of distributions*'
    }
}

Describe 'A quantile between the parts of a mixture' {
    It 'is where the tails of <Parts> balance' -ForEach @(
        (Get-Reference custom).gaps
        @{ Parts = 'Normal(0, 1)', 'Normal(100, 1)'; Median = 50 }
        @{ Parts = 'Normal(0, 1)', 'Normal(3000, 2)'; Median = 1000 }
    ) {
        $d = New-Distribution -Mixture $Parts
        Assert-Close (Get-Quantile $d 0.5), (Get-Quantile $d 0.5 -UpperTail) $Median, $Median
    }

    It 'is the start of a gap that holds nothing' {
        (New-Distribution -Mixture 'Uniform(0, 1)', 'Uniform(2, 3)').Quantile(0.5) | Should -Be 1
        (New-Distribution -Mixture 'Integer(1, 2)', 'Integer(5, 6)').Quantile(0.5) | Should -Be 2
        (New-Distribution -Mixture 'Normal(0, 0)', 'Normal(100, 1)').Quantile(0.5) | Should -Be 0
    }

    It 'is found at a rounded sum of weights, within another mixture and within bounds' {
        $three = New-Distribution -Mixture 'Normal(-100, 1)', 'Normal(0, 1)', 'Normal(100, 1)' -Weight 0.1, 0.2, 0.2
        Assert-Close $three.Quantile(0.6), (Get-Quantile $three 0.4 -UpperTail) 50, 50
        Assert-Close (New-Distribution -Mixture $three, 'Normal(300, 1)').Quantile(0.3) 50
        Assert-Close (New-Distribution $three -Min -50).Quantile(0.5) 50
    }

    It 'leaves the middle for a probability just off the sum' {
        # The second part must supply 2^-40, which is 2^-39 of its own.
        $d = New-Distribution -Mixture 'Normal(0, 1)', 'Normal(100, 1)'
        Assert-Close $d.Quantile(0.5 + [math]::Pow(2, -40)) (Get-Quantile 'Normal(100, 1)' ([math]::Pow(2, -39)))
    }
}

Describe 'Bounds that are thousands of SDs out' {
    # At z SDs, a normal tail has a mean distance of 1 / z and a variance of 1 / z^2, to a relative 6 / z^2.
    It 'keep the tail of Normal(<Mean>, 1) from <Min> to <Max>' -ForEach @(
        @{ Mean = 1e6; Min = 0; Max = 1000; Edge = 1000 }
        @{ Mean = -1e6; Min = -1000; Max = 'Inf'; Edge = -1000 }
        @{ Mean = 1e8; Min = '-Inf'; Max = 0; Edge = 0 }
        @{ Mean = 1e20; Min = -5; Max = 0; Edge = 0 }
        @{ Mean = 0; Min = 1e9; Max = 'Inf'; Edge = 1e9 }
    ) {
        $d = New-Distribution "Normal($Mean, 1)" -Min $Min -Max $Max
        $distance = 1 / ($Edge - $Mean)
        Assert-Close $d.Mean, $d.Variance ($Edge + $distance), ($distance * $distance) 1e-10
        Assert-Close $d.Min, $d.Max $Min, $Max
    }

    It 'give draws from that tail on the <_> engine' -ForEach 'R', 'Fast' {
        $d = New-Distribution 'Normal(1e6, 1)' -Min 0 -Max 1000
        $expected = Get-RUnif 20 -Seed 1 -Engine $_ | ForEach-Object { 1000 + [math]::Log($_) / 999000 }
        Assert-Close (Get-Variate 20 $d -Seed 1 -Engine $_) $expected 1e-15
        Assert-Close $d.Mean, $d.Cdf(1000 - 1e-6) 999.999998998999, ([math]::Exp(-0.999)) 1e-7
    }

    It 'keep a geometric tail of counts' {
        # Each mass is 0.9 of the next.
        $d = New-Distribution 'Poisson(1e12)' -Max 9e11
        Assert-Close $d.Density(9e11), $d.Variance 0.1, 90 1e-7
    }
}
