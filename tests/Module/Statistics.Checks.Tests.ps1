BeforeDiscovery { $reference = Get-Reference statistics }

BeforeAll {
    $WarningPreference = 'Stop'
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
            $allowed = if ($isLimit) { 4e-5 } else { 1e-13 }
            Assert-Close $result.Tests[$i].PValue $tests[$i].p 1e-8 $allowed
            $result.Tests[$i].DF | Should -Be $tests[$i].df
        }
        $bonferroni = [Math]::Min(1.0, $tests.Count * ($result.Tests.PValue | Measure-Object -Minimum).Minimum)
        if ($bonferroni -gt 0.1 -or -not ($tests.df -gt 0)) { Assert-Close $result.PValue $bonferroni }
        else { $result.PValue | Should -BeGreaterOrEqual $bonferroni }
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

    It 'notes with -Verbose: <Note>' -ForEach @(
        @{ Call = { Get-RUnif 9 -Seed 1 | Test-Uniformity @args }; Note = 'ChiSquare test was left out' }
        @{ Call = { Get-RInt 20 1 6 -Seed 1 | Test-Uniformity @args }; Note = 'call for 30 or more values' }
        @{ Call = { Get-RUnif 39 -Seed 1 | Test-Independence @args }; Note = 'SerialPairs test was left out: it needs 40' }
        @{ Call = { (Get-RUnif 99 -Seed 1) + 'Inf' | Test-Independence @args }; Note = 'LjungBox test was left out' }
        @{ Call = { (Get-RUnif 99 -Seed 1) + 1e6 + 1e6 | Test-Independence @args }; Note = 'extreme values dominate' }
    ) {
        $output = & $Call -Verbose 4>&1
        $output[-2].Message | Should -BeLike "*$Note*"
        $output[-1] | Should -BeOfType VariatePS.TestResult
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
        @{ Call = { 1..40 | ForEach-Object { "k${_}a" } | Test-Distribution -Reference (1..40).ForEach{ "k${_}b" } }; Id = 'InsufficientData'; Text = 'no value in common' }
        @{ Call = { (1..40).ForEach{ "k${_}a" } + 'x' | Test-Distribution -Reference ((1..40).ForEach{ "k${_}b" } + 'x') }; Id = 'InsufficientData'; Text = '80 of the 82 values occur only once' }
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

Describe 'A bare name' {
    It 'means the family: <Name>' -ForEach @(
        @{ Name = 'Normal'; Family = 'Normal'; Data = Get-RNorm 200 170 10 -Seed 1 }
        @{ Name = 'exp()'; Family = 'Exponential'; Data = Get-RExp 50 -Scale 40 -Seed 1 }
        @{ Name = 'gamma'; Family = 'Gamma'; Data = Get-RGamma 50 3 -Seed 1 }
    ) {
        $result = $Data | Test-Distribution $Name
        $result.Passed, $result.PValue | Should -Be $true, ($Data | Test-Distribution -Family $Family).PValue
        "$($result.Distribution)" | Should -BeLike "$Family(*"
    }
}

Describe 'Rounded data' {
    It 'pass against their distribution, and fail against another' {
        $values = Get-Variate 1000 'Normal(20, 3) round 0' -Seed 1
        $result = $values | Test-Distribution 'Normal(20, 3)'
        $result.Passed, $result.Hypothesis | Should -Be $true, 'Normal(20, 3), rounded to 1'
        $values | Test-Distribution 'Normal(21, 3)' -Quiet | Should -BeFalse
    }

    It 'pass as uniform' {
        Get-Variate 2000 'Uniform(0, 1) round 1' -Seed 1 | Test-Uniformity -Quiet | Should -BeTrue
    }

    It 'are not two values, nor one that lies over half a step outside' {
        (0, 1) * 50 | Test-Distribution 'Uniform(0, 1)' -Quiet | Should -BeFalse
        (-1..9 | Test-Distribution 'Uniform(0, 9)').Reason | Should -BeLike '*-1 is outside*'
    }
}

Describe 'Two samples of a few different numbers' {
    It 'fail by chi-square for three times the 500s' {
        $result = @(200) * 1900 + @(404) * 40 + @(500) * 60 | Test-Distribution -Reference (@(200) * 1940 + @(404) * 40 + @(500) * 20)
        $result.Passed, $result.Tests.Name | Should -Be $false, 'ChiSquare'
        Assert-Close ($result.Tests.Statistic, $result.Tests.PValue) (Get-Reference association).statusCodes 1e-9
    }

    It 'get both tests when there are some dozens' {
        (1..40) * 5 | Test-Distribution -Reference ((1..40) * 6) | ForEach-Object { $_.Tests.Name } | Should -Be 'KolmogorovSmirnov', 'ChiSquare'
    }
}

Describe 'Money as text' {
    It 'is compared by size, and the result names its unit' {
        $result = (10..49).ForEach{ "`$$_" } | Test-Distribution -Reference (10..49).ForEach{ "`$${_}00" }
        $result.Tests.Name | Should -Be 'KolmogorovSmirnov'
        $result.Passed | Should -BeFalse
        $result | Out-String | Should -Match 'Unit.*\$'
    }
}

Describe 'Pooling' {
    It 'does not hide <Case>' -ForEach @(
        @{ Case = 'samples with no value in common'; Row = 'UnpooledChiSquare'
            Call = { (1..40).ForEach{ "k${_}a" } * 3 | Test-Distribution -Reference ((1..40).ForEach{ "k${_}b" } * 3) } }
        @{ Case = 'differences among many values that occur once'; Row = 'UnpooledChiSquare'
            Call = {
                $a, $b = 'a', 'b' | ForEach-Object { $side = $_; , ((1..20).ForEach{ "k$_$side" } * 2 + (1..500).ForEach{ "id$_$side" }) }
                $a | Test-Distribution -Reference $b
            } }
        @{ Case = 'data that use every fifth category of a table'; Row = 'UnpooledChiSquare'
            Call = { (1..8).ForEach{ "k$(5 * $_)" } * 5 | Test-Distribution (New-Distribution -Value (1..40).ForEach{ "k$_" }) } }
        @{ Case = 'a count far out in the upper tail'; Row = 'SingleValue'; Call = { (Get-RPois 50 3 -Seed 1) + 25 | Test-Distribution 'Poisson(3)' } }
        @{ Case = 'a count far out in the lower tail'; Row = 'SingleValue'; Call = { (Get-RPois 50 90 -Seed 1) + 25 | Test-Distribution 'Poisson(90)' } }
        @{ Case = 'a few values that repeat over a wide range'; Row = 'SingleValue'; Call = { (125, 375, 625, 875) * 5 | Test-Uniformity -Min 1 -Max 1000 } }
    ) {
        $result = & $Call
        $result.Tests.Name | Should -Be 'ChiSquare', $Row
        $result.Tests[0].PValue | Should -BeGreaterThan 0.05
        $result.PValue | Should -BeLessThan 0.01
    }

    It 'bounds the chance of a far value by the count times its tail, three ways' {
        $result = (Get-RGeom 49 0.5 -Seed 1) + 30 | Test-Distribution 'Geometric(0.5)'
        Assert-Close ($result.Tests[1].Statistic, $result.Tests[1].PValue) (30, (3 * 50 * [Math]::Pow(0.5, 30)))
        Assert-Close $result.PValue (10 * $result.Tests[1].PValue)
    }
}

Describe 'Ten values' {
    It 'get a verdict of <Passed> from <Call>' -ForEach @(
        @{ Call = { Test-Uniformity 12, 950, 333, 47, 801, 620, 275, 508, 199, 731 }; Passed = $true }
        @{ Call = { 1..10 | Test-Uniformity -Min 1 -Max 999 }; Passed = $false }
        @{ Call = { Get-RPois 10 3 -Seed 1 | Test-Distribution 'Poisson(3)' }; Passed = $true }
        @{ Call = { Get-RPois 10 9 -Seed 1 | Test-Distribution 'Poisson(3)' }; Passed = $false }
        @{ Call = { 'aaaabbbccc'.ToCharArray() | Test-Distribution (New-Distribution -Value a, b, c) }; Passed = $true }
        @{ Call = { 'aaaaaaaaab'.ToCharArray() | Test-Distribution (New-Distribution -Value a, b, c) }; Passed = $false }
        @{ Call = { 'aaabbbccdd'.ToCharArray() | Test-Distribution -Reference 'aaabbbccdd'.ToCharArray() }; Passed = $true }
        @{ Call = { 'aaaaaabbbb'.ToCharArray() | Test-Distribution -Reference 'ccccccdddd'.ToCharArray() }; Passed = $false }
    ) {
        (& $Call).Passed | Should -Be $Passed
    }
}

Describe 'A simulated verdict' {
    It 'is the same on every call, and leaves the session generator alone' {
        $rolls = 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4, 5
        try {
            Set-RandomSeed 1
            $first, $second = 1, 2 | ForEach-Object { Test-Uniformity $rolls -Min 1 -Max 6 }
            Get-RUnif | Should -Be (Get-RUnif -Seed 1)
        }
        finally { Clear-RandomSeed }
        $first.PValue | Should -BeGreaterThan $first.Tests[0].PValue
        $second.PValue | Should -Be $first.PValue
    }

    It 'is shown as a bound, and an exact one is not' {
        $result = @(3) * 50 | Test-Uniformity -Min 1 -Max 6
        $result | Out-String | Should -Match 'PValue.*: \S*< \d'
        "$result" | Should -BeLike 'Failed (p < *'
        (@(0) * 50 | Test-Uniformity -Min 0 -Max 1).PValueIsBound | Should -BeFalse
    }

    It 'is refused where Alpha is too small for it to fail' {
        Assert-Error { @(3) * 50 | Test-Uniformity -Min 1 -Max 6 -Alpha 1e-200 } InvalidParameter 'Alpha 1e-200 is too small*'
        Assert-Error { 101..120 | Test-Distribution Exponential -Alpha 1e-200 } InvalidParameter 'Alpha 1e-200 is too small*'
    }

    It 'still fails plainly bad data at an Alpha below what its trials can show' {
        @(3) * 50 | Test-Uniformity -Min 1 -Max 6 -Alpha 1e-9 -Quiet | Should -BeFalse
    }
}

Describe 'A result elsewhere' {
    BeforeAll { $result = Get-RNorm 50 -Seed 1 | Test-Distribution 'Normal(0, 1)' }

    It 'keeps its tests through the serializer of jobs' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($result, 1))
        $copy.Tests.Name | Should -Be 'KolmogorovSmirnov', 'AndersonDarling'
        Assert-Close $copy.Tests.PValue $result.Tests.PValue
    }

    It 'exports its tests as text to CSV, and as objects to JSON' {
        $row = $result | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv
        $row.PSObject.Properties.Name | Should -Be 'Passed', 'PValue', 'Count', 'Tests', 'Alpha', 'Hypothesis', 'Reason', 'PValueIsBound', 'Missing'
        $row.Tests | Should -Be 'KolmogorovSmirnov (p = 0.2974) AndersonDarling (p = 0.2101)'
        ($result | ConvertTo-Json | ConvertFrom-Json).Tests[1].Name | Should -Be 'AndersonDarling'
        $result.Tests -is [VariatePS.TestOutcome[]] | Should -BeTrue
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
        { $distribution = New-Distribution -Density { 3 * (6 - $_) * (6 - $_) / 124 } -Min 1 -Max 5; Get-Variate 1000 $distribution -Seed 1 | Test-Distribution $distribution @args }
        { $distribution = New-Distribution -Mixture 'Poisson(2)', 'Normal(1, 1)'; Test-Distribution $distribution (Get-Variate 1e4 $distribution -AsArray -Seed 1) @args }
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
