# Worked examples, hard cases and errors of the continuous families. Their values come from R 4.2 or a closed form.
BeforeAll {
    function Get-Share([double[]] $Values, [double] $Limit) {
        [Array]::Sort($Values)
        (-bnot [Array]::BinarySearch($Values, $Limit)) / $Values.Length
    }
}

Describe 'Worked examples' {
    It '<Call>' -ForEach @(
        @{ Call = 'Get-RUnif 5 2 6'; Expected = 3.805069, 5.135119, 4.838729, 3.526977, 4.545295 }
        @{ Call = 'Get-RExp 5 2 -Method Inversion'; Expected = 0.3000720, 0.7657289, 0.6183896, 0.2404265, 0.5057456 }
        @{ Call = 'Get-RExp 3 2'; Expected = 0.5925307, 0.6100621, 0.1363238 }
        @{ Call = 'Get-RNorm 3 1 2'; Expected = 0.7550800, 2.1049133, 1.6972990 }
        @{ Call = 'Get-RNorm 2 -Method BoxMuller'; Expected = 0.2657416, -1.2331958 }
        @{ Call = 'Get-RNorm 2 -Method SumOfUniforms'; Expected = 1.2344279, 0.8751287 }
        @{ Call = 'Get-RChisq 3 6 -Method SumOfExponentials'; Expected = 2.764521, 3.539612, 3.942717 }
    ) {
        Assert-Close (& ([scriptblock]::Create("$Call -Seed 2021"))) $Expected -Absolute 5e-7
    }

    It 'makes gamma and beta from sums of -log u' {
        $waits = (Get-RUnif 5 -Seed 2021).ForEach{ -[Math]::Log($_) }
        $two = $waits[0] + $waits[1]
        Assert-Close (Get-RGamma 1 2 -Scale 7 -Method SumOfExponentials -Seed 2021) (7 * $two)
        Assert-Close (Get-RBeta 1 2 3 -Method SumOfExponentials -Seed 2021) ($two / ($waits | Measure-Object -Sum).Sum)
    }

    It 'makes t as a normal with variance v / y' {
        $generator = New-RandomGenerator -Seed 2021
        $expected = 1..4 | ForEach-Object { Get-RNorm -SD ([Math]::Sqrt(5 / (Get-RChisq -DF 5 -Generator $generator))) -Generator $generator }
        Assert-Close (Get-RT 4 5 -Method Mixture -Seed 2021) $expected
    }

    It 'keeps a sum of twelve uniforms within 6, and a large sample of them is not normal' {
        $sums = Get-RNorm 2e6 -Method SumOfUniforms -Seed 2021 -Engine Fast -AsArray
        [Linq.Enumerable]::Max($sums) | Should -BeLessThan 6
        [Linq.Enumerable]::Min($sums) | Should -BeGreaterThan -6
        Test-Distribution -InputObject $sums -Distribution 'Normal(0, 1)' -Alpha 0.001 -Quiet | Should -BeFalse
    }

    It 'has the CDF of the triangle on 0..2' {
        Assert-Close (0.5, 1, 1.5 | Get-Probability 'Triangle(0, 2, mode=1)') 0.125, 0.5, 0.875
        Get-RTriangle 5 0 2 -Seed 1 | Should -Be (Get-RTriangle 5 0 2 1 -Seed 1)
    }

    It 'has the CDF 1 - exp(-(r x)^b) for a Weibull given by its rate' {
        Assert-Close (Get-Probability 'Weibull(shape=1.5, rate=2)' 0.7) (1 - [Math]::Exp(-[Math]::Pow(2 * 0.7, 1.5)))
    }
}

Describe 'Hard cases' {
    It 'has the quantile of <Distribution> at <P>' -ForEach @(
        @{ Distribution = 'Gamma(0.1)'; P = 1e-6; Expected = 6.073048362e-61 }
        @{ Distribution = 'F(1, 1)'; P = 0.99; Expected = 4052.180695 }
        @{ Distribution = 't(1)'; P = 0.9999; Expected = 3183.098757 }
        @{ Distribution = 't(1)'; P = 1e-300; Expected = -1e300 / [Math]::PI }
        @{ Distribution = 'Triangle(0, 1, 0)'; P = 1e-100; Expected = 5e-101 }
    ) {
        Assert-Close (Get-Quantile $Distribution $P) $Expected -Relative 1e-9
    }

    It 'has the normal upper tail at 30' {
        Assert-Close (Get-Probability 'Normal(0, 1)' 30 -UpperTail) 4.906713927e-198 -Relative 1e-9
    }

    It 'has the Cauchy tail at a distance beyond the largest double' {
        Assert-Close (Get-Probability 'Cauchy(1e308, 1e300)' -1e308) (5e-9 / [Math]::PI)
    }

    Context 'on <_>' -ForEach 'R', 'Fast', 'Secure' {
        BeforeAll { $options = if ($_ -eq 'Secure') { @{ Engine = $_ } } else { @{ Engine = $_; Seed = 1 } } }

        # The tolerances are 7 standard errors: a false alarm less than once in 1e10.
        It 'draws Beta(4e-6, 1.2e-3) with its mean, and never NaN' {
            Assert-Close ([Linq.Enumerable]::Average((Get-RBeta 5e5 4e-6 1.2e-3 @options -AsArray))) 0.0033223 -Absolute 5.7e-4
        }

        It 'draws finite values from a range wider than the largest double' {
            foreach ($values in (Get-RUnif 1e4 -1.7e308 1.7e308 @options -AsArray), (Get-RTriangle 1e4 -1.7e308 1.7e308 @options -AsArray)) {
                [Linq.Enumerable]::Min($values) | Should -BeGreaterThan -1.7e308
                [Linq.Enumerable]::Max($values) | Should -BeLessThan 1.7e308
                Assert-Close (Get-Share $values 0) 0.5 -Absolute 0.035
            }
        }
    }

    It '<Call> is the constant <Value>, and uses no random numbers' -ForEach @(
        @{ Call = 'Get-RUnif 2 3 3'; Value = 3 }
        @{ Call = 'Get-RNorm 2 3 0'; Value = 3 }
        @{ Call = 'Get-RExp 2 -Scale 0'; Value = 0 }
        @{ Call = 'Get-RGamma 2 0'; Value = 0 }
        @{ Call = 'Get-RGamma 2 3 -Scale 0'; Value = 0 }
        @{ Call = 'Get-RChisq 2 0'; Value = 0 }
        @{ Call = 'Get-RBeta 2 0 3'; Value = 0 }
        @{ Call = 'Get-RBeta 2 3 0'; Value = 1 }
        @{ Call = 'Get-RF 2 Inf Inf'; Value = 1 }
        @{ Call = 'Get-RCauchy 2 3 0'; Value = 3 }
        @{ Call = 'Get-RLogis 2 3 0'; Value = 3 }
        @{ Call = 'Get-RLnorm 2 0 0'; Value = 1 }
        @{ Call = 'Get-RWeibull 2 3 0'; Value = 0 }
        @{ Call = 'Get-RTriangle 2 3 3'; Value = 3 }
    ) {
        $generator = New-RandomGenerator -Seed 1
        & ([scriptblock]::Create("$Call -Generator `$generator")) | Should -Be $Value, $Value
        Get-RUnif -Generator $generator | Should -Be (Get-RUnif -Seed 1)
    }

    It 'stops a long sum of exponentials on Ctrl+C' {
        Assert-Stoppable 'Get-RGamma 1e5 1e7 -Method SumOfExponentials -AsArray'
    }
}

Describe 'Errors' {
    It '<Call> is <Id>' -ForEach @(
        @{ Call = 'Get-RUnif 1 2 1'; Id = 'InvalidParameter'; Message = 'Max must be at least Min (2), but it is 1.' }
        @{ Call = 'Get-RNorm 1 Inf'; Id = 'InvalidParameter'; Message = 'Mean must be a finite number, but it is Inf.' }
        @{ Call = 'Get-RExp 1 0'; Id = 'InvalidParameter'; Message = 'Rate must be * above 0, but it is 0.' }
        @{ Call = 'Get-RExp 1 1e-305'; Id = 'LimitExceeded'; Message = 'Rate must be at least 1e-300 *' }
        @{ Call = 'Get-RGamma 1 -1'; Id = 'InvalidParameter'; Message = 'Shape must be *0 or more, but it is -1.' }
        @{ Call = 'Get-RGamma 1 2 -Rate 1 -Scale 1'; Id = 'ConflictingParameters'; Message = 'Rate and Scale *' }
        @{ Call = 'Get-RGamma 1 1e200 -Scale 1e200'; Id = 'LimitExceeded'; Message = 'Shape must be at most *' }
        @{ Call = 'Get-RGamma 1 2.5 -Method SumOfExponentials'; Id = 'InvalidParameter'; Message = 'Shape must be a whole number *2.5.' }
        @{ Call = 'Get-RGamma 1 2e7 -Method SumOfExponentials'; Id = 'LimitExceeded'; Message = '*20000000 steps*' }
        @{ Call = 'Get-RChisq 1 5 -Method SumOfExponentials'; Id = 'InvalidParameter'; Message = 'DF must be an even number *5.' }
        @{ Call = 'Get-RBeta 1 0 0'; Id = 'InvalidParameter'; Message = 'Shape2 must be above 0 when Shape1 is 0*' }
        @{ Call = 'Get-RBeta 1 1e-310 1'; Id = 'LimitExceeded'; Message = 'Shape1 must be at least 1e-300 *' }
        @{ Call = 'Get-RBeta 1 2 0.5 -Method SumOfExponentials'; Id = 'InvalidParameter'; Message = 'Shape2 must be a whole number *' }
        @{ Call = 'Get-RBeta 1 6e6 6e6 -Method SumOfExponentials'; Id = 'LimitExceeded'; Message = '*12000000 steps*' }
        @{ Call = 'Get-RT 1 0'; Id = 'InvalidParameter'; Message = 'DF must be above 0, but it is 0.' }
        @{ Call = 'Get-RF 1 1 -2'; Id = 'InvalidParameter'; Message = 'DF2 must be above 0, but it is -2.' }
        @{ Call = 'Get-RCauchy 1 0 -1'; Id = 'InvalidParameter'; Message = 'Scale must be *-1.' }
        @{ Call = 'Get-RLogis 1 0 1e308'; Id = 'LimitExceeded'; Message = 'Scale must be at most *' }
        @{ Call = 'Get-RLnorm 1 -MeanLog 50000'; Id = 'LimitExceeded'; Message = 'MeanLog must be at most 709 *' }
        @{ Call = 'Get-RWeibull 1 0'; Id = 'InvalidParameter'; Message = 'Shape must be * above 0, but it is 0.' }
        @{ Call = 'Get-RTriangle 1 0 1 2'; Id = 'InvalidParameter'; Message = 'Mode must be from 0 to 1, but it is 2. The mode comes last*' }
        @{ Call = 'Get-RPareto 1 2 0'; Id = 'InvalidParameter'; Message = 'Scale must be * above 0, but it is 0.' }
        @{ Call = "Get-Variate 1 'gama(2)'"; Id = 'ParameterArgumentTransformationError'; Message = '*Did you mean Gamma(*' }
    ) {
        Assert-Error ([scriptblock]::Create($Call)) $Id $Message
    }
}

Describe 'Names and pipeline input' {
    It 'reads <R> as <Ours>' -ForEach @(
        @{ R = 'unif(max=3)'; Ours = 'Get-RUnif 3 0 3' }
        @{ R = 'norm(sd=2)'; Ours = 'Get-RNorm 3 0 2' }
        @{ R = 'exp(mean=4)'; Ours = 'Get-RExp 3 0.25' }
        @{ R = 'gamma(scale=4, shape=2)'; Ours = 'Get-RGamma 3 2 0.25' }
        @{ R = 'chisq(df=3)'; Ours = 'Get-RChisq 3 3' }
        @{ R = 'beta(shape2=2, shape1=3)'; Ours = 'Get-RBeta 3 3 2' }
        @{ R = 't(df=3)'; Ours = 'Get-RT 3 3' }
        @{ R = 'f(df2=4, df1=3)'; Ours = 'Get-RF 3 3 4' }
        @{ R = 'cauchy'; Ours = 'Get-RCauchy 3' }
        @{ R = 'logis(location=0, scale=1)'; Ours = 'Get-RLogis 3' }
        @{ R = 'lnorm(meanlog=0, sdlog=1)'; Ours = 'Get-RLnorm 3' }
        @{ R = 'weibull(shape=2, scale=1)'; Ours = 'Get-RWeibull 3 2' }
        @{ R = 'triangular(0, 1, 0.5)'; Ours = 'Get-RTriangle 3' }
        @{ R = 'pareto(2, 1)'; Ours = 'Get-RPareto 3 2' }
    ) {
        Get-Variate 3 $R -Seed 1 | Should -Be (& ([scriptblock]::Create("$Ours -Seed 1")))
    }

    It 'takes the rate of an exponential by value' {
        $generator = New-RandomGenerator -Seed 1
        2, 50 | Get-RExp -Seed 1 | Should -Be (Get-RExp 1 2 -Generator $generator), (Get-RExp 1 50 -Generator $generator)
    }

    It 'does not carry a parameter over from one piped object to the next' {
        $generator = New-RandomGenerator -Seed 1
        [pscustomobject]@{ Shape = 2; Scale = 3 }, [pscustomobject]@{ Shape = 2; Rate = 5 } | Get-RGamma -Seed 1 |
            Should -Be (Get-RGamma 1 2 -Scale 3 -Generator $generator), (Get-RGamma 1 2 5 -Generator $generator)
    }
}
