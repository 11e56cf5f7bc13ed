BeforeDiscovery { $reference = Get-Reference statistics }

BeforeAll {
    $PSDefaultParameterValues = @{ 'Test-*:WarningAction' = 'SilentlyContinue' }
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"
}

Describe 'Agreement with R' {
    It '<call>' -ForEach $reference.tests {
        $result = & ([scriptblock]::Create($call))
        $result.Tests.Name | Should -Be $tests.name
        Assert-Close $result.Tests.Statistic $tests.statistic 1e-9 1e-12
        for ($i = 0; $i -lt $tests.Count; $i++) {
            # R cuts Kolmogorov's limiting series short where p is above 0.27, and takes its exact p as one minus the CDF.
            $isLimit = $tests[$i].name -eq 'KolmogorovSmirnov' -and $tests[$i].p -gt 0.27 -and ($result.Count -ge 100 -or $call -like '*states*')
            Assert-Close $result.Tests[$i].PValue $tests[$i].p 1e-8 ($isLimit ? 4e-5 : 1e-13)
            $result.Tests[$i].DF | Should -Be $tests[$i].df
        }
        Assert-Close $result.PValue ([Math]::Min(1.0, $tests.Count * ($result.Tests.PValue | Measure-Object -Minimum).Minimum))
    }

    It 'gives infinite values their place in the Kolmogorov-Smirnov test' {
        $result = [double]::NegativeInfinity, 0, 1, [double]::PositiveInfinity | Test-Distribution 'Cauchy(0, 1)'
        Assert-Close ($result.Tests[0].Statistic, $result.Tests[0].PValue) (0.25, 0.90625)
        $result.Tests[1].PValue | Should -Be 0
    }
}

Describe 'The verdict' {
    It 'compares the overall p-value with Alpha, and is a bool with -Quiet' {
        $x = Get-RUnif 200 -Seed 1
        $p = (Test-Uniformity $x).PValue
        Test-Uniformity $x -Alpha ($p * 0.99) -Quiet | Should -BeExactly $true
        Test-Uniformity $x -Alpha ($p * 1.01) -Quiet | Should -BeOfType bool
        (Test-Uniformity $x -Alpha ($p * 1.01)).Passed | Should -BeFalse
        (Test-Uniformity $x).Count | Should -Be 200
    }

    It 'fails data with one impossible value: <Reason>' -ForEach @(
        @{ Call = { (Get-RUnif 500 -Seed 1) + 1.25 | Test-Uniformity -Min 0 -Max 1 }; Reason = '1.25 is outside the range from 0 to 1' }
        @{ Call = { 0.5, 'Inf' | Test-Uniformity -Min 0 -Max 1 }; Reason = 'Inf is outside' }
        @{ Call = { (Get-RInt 600 1 6 -Seed 1) + 7 | Test-Uniformity -Min 1 -Max 6 }; Reason = '7 is outside' }
        @{ Call = { ('a', 'b') * 50 + 'c' | Test-Uniformity -Category a, b }; Reason = "'c' is not among" }
        @{ Call = { (Get-RExp 500 -Seed 1) + -0.1 | Test-Distribution 'Exponential(1)' }; Reason = '-0.1 is outside' }
        @{ Call = { (Get-RPois 500 4 -Seed 1) + 2.5 | Test-Distribution 'Poisson(4)' }; Reason = '2.5 is impossible under Poisson(4)' }
        @{ Call = { (Get-RPois 500 4 -Seed 1) + 900 | Test-Distribution 'Poisson(4)' }; Reason = '900 is all but impossible under Poisson(4)' }
        @{ Call = { 1..20 | Test-Distribution (New-Distribution -Data (2..20)) }; Reason = 'To compare two samples, use -Reference' }
        @{ Call = { ('a', 'b') * 50 + 'z' | Test-Distribution (New-Distribution -Value a, b, z -Weight 1, 1, 0) }; Reason = "'z' is not among" }
    ) {
        $result = & $Call
        $result.Passed | Should -BeFalse
        $result.PValue | Should -Be 0
        $result.Reason | Should -BeLike "*$Reason*"
        $result | Out-String -Width 200 | Should -BeLike "*Reason*$Reason*"
    }

    It 'warns: <Warning>' -ForEach @(
        @{ Call = { Get-RUnif 9 -Seed 1 | Test-Uniformity @args }; Warning = 'ChiSquare test was left out' }
        @{ Call = { Get-RInt 20 1 6 -Seed 1 | Test-Uniformity @args }; Warning = 'call for 30 or more values' }
        @{ Call = { Get-RUnif 39 -Seed 1 | Test-Independence @args }; Warning = 'SerialPairs test was left out: it needs 40' }
        @{ Call = { (Get-RUnif 99 -Seed 1) + 'Inf' | Test-Independence @args }; Warning = 'LjungBox test was left out' }
        @{ Call = { (Get-RUnif 99 -Seed 1) + 1e6 + 1e6 | Test-Independence @args }; Warning = 'extreme values dominate' }
        @{ Call = { Get-RNorm 500 -Seed 1 | Test-Distribution 'Normal(0, 1)' { [Math]::Round($_) } @args }; Warning = 'data were rounded' }
    ) {
        $output = & $Call -WarningAction Continue 3>&1
        $output.Count | Should -Be 2
        $output[0].Message | Should -BeLike "*$Warning*"
        $output[1] | Should -BeOfType VariatePS.TestResult
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { @() | Test-Uniformity }; Id = 'InsufficientData'; Text = 'there are none' }
        @{ Call = { Test-Independence }; Id = 'InsufficientData'; Text = 'there are none' }
        @{ Call = { 0.5 | Test-Uniformity -Quiet }; Id = 'InsufficientData'; Text = '4 or more*only 1' }
        @{ Call = { 0.5 | Test-Distribution 'Normal(0, 1)' }; Id = 'InsufficientData'; Text = 'only 1' }
        @{ Call = { 1, 2, 3 | Test-Uniformity }; Id = 'InsufficientData'; Text = '10 or more' }
        @{ Call = { @(3) * 50 | Test-Uniformity }; Id = 'InsufficientData'; Text = 'every one is 3*-Min' }
        @{ Call = { @('a') * 50 | Test-Uniformity }; Id = 'InsufficientData'; Text = '-Category' }
        @{ Call = { $states | Test-Uniformity State }; Id = 'InsufficientData'; Text = "'Alabama' and each occurs once" }
        @{ Call = { @(3) * 50 | Test-Independence }; Id = 'InsufficientData'; Text = 'every one is 3' }
        @{ Call = { @(0) * 50 | Test-Distribution 'Bernoulli(0.01)' }; Id = 'InsufficientData'; Text = '50 values are too few' }
        @{ Call = { 1..9 | Test-Distribution -Reference 1, 2 }; Id = 'InsufficientData'; Text = 'Reference' }
        @{ Call = { 1..9 | Test-Distribution -Reference 1, 2, x, 4 }; Id = 'InvalidNumber'; Text = 'Reference: Row 3' }
        @{ Call = { Get-RUnif 50 2 6 -Seed 1 | Test-Uniformity }; Id = 'DataOutOfRange'; Text = '-Min and -Max' }
        @{ Call = { Get-RUnif 50 2 6 -Seed 1 | Test-Uniformity -Min 2 }; Id = 'DataOutOfRange'; Text = 'Max is not given' }
        @{ Call = { 1..20 | Test-Uniformity -Min 2 -Max 2 }; Id = 'InvalidParameter'; Text = 'above Min' }
        @{ Call = { 1..20 | Test-Uniformity -Max Inf }; Id = 'InvalidParameter'; Text = 'finite' }
        @{ Call = { 1..20 | Test-Uniformity -Alpha 5 }; Id = 'InvalidParameter'; Text = 'Alpha' }
        @{ Call = { 1..20 | Test-Uniformity -Min 1 -Category a, b }; Id = 'ConflictingParameters'; Text = 'Min and Category' }
        @{ Call = { 'a' | Test-Uniformity -Category a, b, a }; Id = 'InvalidParameter'; Text = "repeats 'a'" }
        @{ Call = { 1..20 | Test-Independence -MaxLag 20 }; Id = 'InvalidParameter'; Text = 'from 1 to 19' }
        @{ Call = { Get-RInt 100 1000000000000000000 1000000000000000005 | Test-Uniformity }; Id = 'LimitExceeded'; Text = 'Subtract' }
        @{ Call = { Get-RInt 100 1e18 1000000000000001000 | Test-Distribution 'Integer(1e18, 1000000000000001000)' }; Id = 'LimitExceeded'; Text = 'Subtract' }
        @{ Call = { 1..20 | Test-Distribution (New-Distribution -Mean 0, 0 -Sigma (1, 0), (0, 1)) }; Id = 'UnsupportedDistribution'; Text = 'single numbers' }
    ) {
        Assert-Error $Call $Id "*$Text*"
    }
}

# Each sample that should pass has a fixed seed and a false-alarm rate of 0.001.
Describe 'Good data and bad' {
    It 'passes <_>' -ForEach @(
        { Test-Uniformity (Get-RUnif 1e6 -AsArray -Seed 1) @args }
        { Test-Uniformity (Get-RUnif 1e4 -1.7e308 1.7e308 -AsArray -Seed 1) -Min -1.7e308 -Max 1.7e308 @args }
        { Test-Uniformity (Get-RInt 1e4 ([long]::MinValue) ([long]::MaxValue) -AsArray -Seed 1 -Engine Fast) @args }
        { Test-Uniformity (Get-RInt 1e4 1 1e12 -AsArray -Seed 1) @args }
        { Get-RUnif 1000 -Seed 1 | Sort-Object | Test-Uniformity @args }
        { Test-Distribution 'Gamma(0.001)' (Get-RGamma 1e4 0.001 -AsArray -Seed 1) @args }
        { Test-Distribution 'Beta(4e-6, 1.2e-3)' (Get-RBeta 1e4 4e-6 1.2e-3 -AsArray -Seed 1 -Engine Fast) @args }
        { Test-Distribution 'Poisson(1e9)' (Get-RPois 1e4 1e9 -AsArray -Seed 1 -Engine Fast) @args }
        { @(5) * 20 | Test-Distribution 'Normal(5, 0)' @args }
        { $law = New-Distribution -Density { 3 * (6 - $_) * (6 - $_) / 124 } -Min 1 -Max 5; Get-Variate 1000 $law -Seed 1 | Test-Distribution $law @args }
        { $law = New-Distribution -Mixture 'Poisson(2)', 'Normal(1, 1)'; Test-Distribution $law (Get-Variate 1e4 $law -AsArray -Seed 1) @args }
        { Get-RExp 1e4 -Method Inversion -Seed 2021 | Test-Distribution -Reference (Get-RExp 1e4 -Seed 2022) @args }
    ) {
        & $_ -Alpha 0.001 -Quiet | Should -BeTrue
    }

    It 'fails <_>' -ForEach @(
        { Test-Distribution 'Normal(0, 1)' (Get-RNorm 1e6 -Method SumOfUniforms -AsArray -Seed 1 -Engine Fast) @args }
        { 1..6 | Get-Sample 6000 -Replace -Weight 1, 1, 1, 1, 1, 1.3 -Seed 1 | Test-Uniformity @args }
        { Get-RUnif 100 -Seed 1 | Sort-Object | Test-Independence @args }
        { $x = 1; 1..2000 | ForEach-Object { ($x = (37 * $x + 1) % 256) / 256 } | Test-Independence @args }
        { (0, 1) * 50 | Test-Independence @args }
        { (@(0) * 49 + 1) * 400 | Test-Independence -MaxLag 50 @args }
        { @(0.5) * 20 | Test-Uniformity @args }
        { @(3) * 50 | Test-Uniformity -Min 1 -Max 6 @args }
        { Test-Distribution 'Poisson(4)' (Get-RNbinom 1e4 20 -Mu 4 -AsArray -Seed 1) @args }
        {
            $drawn, $claimed = (3, 7), (2, 8) | ForEach-Object { New-Distribution -Mixture 'Integer(0, 0)', 'Exponential(1)' -Weight $_ }
            Get-Variate 1000 $drawn -Seed 1 | Test-Distribution $claimed @args
        }
    ) {
        & $_ -Alpha 0.001 -Quiet | Should -BeFalse
    }
}
