# The seeds are fixed. How often right code fails a fitted test is counted in the core's tests.
BeforeAll {
    $timings = Get-RLnorm 150 4 0.6 -Seed 1 -AsArray
    $fit, $second = Find-Distribution $timings -Family Weibull, lnorm, LogNormal

    function Get-Warning([scriptblock] $Action) { @(& $Action 3>&1).Where{ $_ -is [Management.Automation.WarningRecord] }.Message }
}

Describe 'Find-Distribution' {
    It 'gives the closed form, and ranks by AIC' {
        $logs = $timings | Measure-Sample { [Math]::Log($_) }
        $sd = $logs.SD * [Math]::Sqrt(149 / 150)
        $logLikelihood = -150 * ($logs.Mean + [Math]::Log($sd) + 0.5 * [Math]::Log(2 * [Math]::PI) + 0.5)
        Assert-Close (Get-Quantile $fit 0.5) ([Math]::Exp($logs.Mean))
        Assert-Close ($fit.LogLikelihood, $fit.AIC) ($logLikelihood, (4 - 2 * $logLikelihood))
        $fit.Family, $fit.Verdict, $fit.Test, $fit.Count | Should -Be 'LogNormal', 'Fits best', 'ShapiroWilk', 150
        $second.Family, $second.Verdict, $second.Test | Should -Be 'Weibull', 'Does not fit', 'AndersonDarling'
        $second.AIC | Should -BeGreaterThan $fit.AIC
    }

    It 'charges for a parameter, and says which fits are as good' {
        $shares = (1..200).ForEach{ ($_ - 0.5) / 200 }
        $fits = Get-Quantile 'Exponential(1)' $shares | Find-Distribution -Family Gamma, Exponential
        $fits.Family + $fits.Verdict | Should -Be 'Exponential', 'Gamma', 'Fits best', 'Fits as well'
        (Get-Quantile 'Normal(0, 1)' $shares | Find-Distribution -Family Logistic, Normal).Verdict | Should -Be 'Fits best', 'Fits less well'
    }

    It 'does not put Uniform first for a few normal values, although its AIC is lower' {
        $fits = Get-Quantile 'Normal(100, 10)' (1..20).ForEach{ $_ / 21 } | Find-Distribution -Family Uniform, Normal
        $fits.Family | Should -Be Normal, Uniform
        $fits[1].AIC | Should -BeLessThan $fits[0].AIC
    }

    It 'takes no values with a unit for counts' {
        $fits = (Get-RPois 100 4 -Seed 1).ForEach{ "$_ ms" } | Find-Distribution 3> $null
        $fits.Distribution.IsDiscrete | Should -Not -Contain $true
    }

    It 'fits counts as counts' {
        $fits = Get-RNbinom 300 2 -Mu 6 -Seed 1 | Find-Distribution
        $fits[0].Family, $fits[0].Data | Should -Be 'NegativeBinomial', '300 counts'
        $fits.Distribution.IsDiscrete | Should -Not -Contain $false
    }

    It 'takes a fair die for one, and falling ranks for Zipf''s' {
        $die = (1..6) * 20 + 1, 2 | Find-Distribution
        $die[0].ShortForm | Should -Be 'Integer(1, 6)'
        (Get-Variate 120 'Zipf(6, 1)' -Seed 1 | Find-Distribution)[0].Family | Should -Be Zipf
    }

    It 'recovers timings that were rounded to whole milliseconds, zeros and all' {
        $rounded = (Get-RLnorm 3000 0.5 1 -Seed 1).ForEach{ "$([Math]::Round($_)) ms" }
        $best = Find-Distribution -InputObject $rounded -Family Gamma, LogNormal -WarningAction Stop | Select-Object -First 1
        $best.Family, $best.Unit, $best.Data | Should -Be 'LogNormal', 'ms', '3,000 values, rounded to 1 ms'
        Assert-Close (Get-Quantile $best 0.5, 0.8413) ([Math]::Exp(0.5), [Math]::Exp(1.5)) -Relative 0.09
    }

    It 'fits a family whose chance of the smallest values underflows' {
        $sizes = @(0) + (Get-Variate 20000 'LogNormal(12, 2) round 0' -Seed 1 -AsArray)
        Assert-Close (Find-Distribution $sizes -Family InverseGaussian 3> $null).Distribution.Mean (Measure-Sample $sizes).Mean -Relative 0.01
    }

    It 'gives the same answer again, and leaves the generator alone' {
        try {
            Set-RandomSeed 5
            (Find-Distribution $timings -Family Gamma 3> $null).PValue | Should -Be (Test-Distribution -Family Gamma $timings).PValue
            Get-RUnif | Should -Be (Get-RUnif -Seed 5)
        }
        finally { Clear-RandomSeed }
    }

    It 'warns: <Warning>' -ForEach @(
        @{ Call = { (Get-RNorm 99 -Seed 1) + (Get-RNorm 99 20 -Seed 2) | Find-Distribution -Family Normal, Uniform }; Warning = 'No family passed*New-Distribution -Data*' }
        @{ Call = { 3.1, 4.7, 2.2, 9.5, 5.1 | Find-Distribution -Family Normal }; Warning = 'With only 5 values*' }
        @{ Call = { @(0) + (Get-RExp 25 -Seed 1) | Find-Distribution }; Warning = 'Not ranked: LogNormal, Gamma*Zeros make up 1 of the 26*' }
        @{ Call = { @(0) + (Get-RLnorm 200 4 0.5 -Seed 1) | Find-Distribution { [Math]::Round($_, 2) } }; Warning = 'The zeros lie far below*Zeros make up 1 of the 201*' }
        @{ Call = { Get-RNorm 30 -Seed 1 | Find-Distribution -Family Normal, Poisson }; Warning = 'Not ranked: Poisson can give only whole*' }
        @{ Call = { Get-RBeta 50 1 0.3 -Seed 1 | Find-Distribution -Family Beta, GEV }; Warning = 'Not ranked: GEV did not converge*' }
    ) {
        Get-Warning $Call | Should -BeLike $Warning
    }

    It 'refuses: <Message>' -ForEach @(
        @{ Call = { 7, 7, 7, 7, 7 | Find-Distribution }; Id = 'InsufficientData'; Message = '*every one is 7*' }
        @{ Call = { 0.3, 0.3, 0.3, (0.1 + 0.2), (0.7 - 0.4) | Find-Distribution }; Id = 'InsufficientData'; Message = '*every one is 0.3.' }
        @{ Call = { 1, 2, 3 | Find-Distribution }; Id = 'InsufficientData'; Message = '*5 or more values*' }
        @{ Call = { 1, 2, 3, 4, [double]::PositiveInfinity | Find-Distribution }; Id = 'DataOutOfRange'; Message = '*from 1 to Inf*' }
        @{ Call = { -1..5 | Find-Distribution -Family Gamma }; Id = 'DataOutOfRange'; Message = 'Gamma can give only*-1.' }
        @{ Call = { 1, 1, 2, 2, 2 | Find-Distribution -Family Gamma }; Id = 'InsufficientData'; Message = '*3 or more different*' }
        @{ Call = { Get-RBeta 50 1 0.3 -Seed 1 | Find-Distribution -Family GEV }; Id = 'NotConverged'; Message = 'GEV did not*' }
        @{ Call = { 1..9 | Find-Distribution -Family Gama }; Id = 'UnknownDistribution'; Message = '*Did you mean Gamma*' }
        @{ Call = { 1..9 | Find-Distribution -Family 'Normal(0, 1)' }; Id = 'InvalidParameter'; Message = '*without parameters*' }
        @{ Call = { 1..9 | Find-Distribution -Family hyper }; Id = 'UnsupportedDistribution'; Message = '*cannot be fitted*' }
    ) {
        Assert-Error $Call $Id $Message
    }

    It 'completes -Family on <_>' -ForEach 'Find-Distribution', 'Test-Distribution' {
        $line = "$_ -Family logn"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'LogNormal'
    }
}

Describe 'A fit' {
    It 'stands for its distribution, also as a copy' {
        $expected = Get-Variate 3 $fit.Distribution -Seed 1
        $withUnit = $timings.ForEach{ $_.ToString('R', [cultureinfo]::InvariantCulture) + ' ms' } | Find-Distribution -Family LogNormal
        $fit | Export-Clixml "$TestDrive/fit.xml"
        $asFromJob = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($withUnit, 1))
        foreach ($form in $fit, $withUnit, (Import-Clixml "$TestDrive/fit.xml"), $asFromJob) {
            Assert-Close ($form | Get-Variate 3 -Seed 1) $expected
            Assert-Close (Get-RandomRecord 3 @{ X = $form } -Seed 1).X $expected
            Assert-Close (New-Distribution -Mixture $form, $form).Mean $fit.Distribution.Mean
            Test-Distribution $form $timings -Quiet | Should -BeTrue
            $form | Out-String | Should -BeLike '*150 values*LogNormal(4.0*Fits best*'
        }
    }

    It 'exports as flat properties, and draws again from them' {
        $row = $fit | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv
        $row.PSObject.Properties.Name[0..4] | Should -Be 'Distribution', 'AIC', 'LogLikelihood', 'PValue', 'Passed'
        $row | Get-Variate 3 -Seed 1 | Should -Be ($fit | Get-Variate 3 -Seed 1)
    }

    It 'keeps in its short form the digits that matter' {
        $fit.ShortForm | Should -Match '^LogNormal\(4\.\d{1,3}, 0\.\d{1,4}\)$'
        $far = Get-RNorm 50 1e9 1 -Seed 1 | Find-Distribution -Family Normal
        Assert-Close (Get-Quantile $far.ShortForm 0.9) (Get-Quantile $far 0.9) -Absolute 0.01
    }
}

Describe 'Test-Distribution -Family' {
    It 'gives the p-value of shapiro.test' {
        $reference = Get-Reference fitting
        $volume = $reference.samples.Where{ $_.name -eq 'volume' }[0]['values']
        foreach ($row in $reference.shapiroOfData.Where{ $_.sample -eq 'volume' }) {
            $result = Test-Distribution -Family $row.family -InputObject $volume
            Assert-Close $result.PValue $row.pValue -Relative 1e-7
            "$($result.Distribution)" | Should -BeLike "$($row.family)(*"
        }
    }

    It 'simulates above 5,000 values' {
        (Test-Distribution -Family Normal (Get-RNorm 5000 -Seed 1 -AsArray)).Tests.Name | Should -Be 'ShapiroWilk'
        (Test-Distribution -Family Normal (Get-RNorm 5001 -Seed 1 -AsArray)).Tests.Name | Should -Be 'AndersonDarling'
    }

    It 'does not take rounding for a wrong shape' {
        $result = Get-RNorm 1000 10 1 -Seed 1 | Test-Distribution -Family Normal { [Math]::Round($_) } -Alpha 0.01
        $result.Tests[0].PValue | Should -BeLessThan 1e-10
        $result.Passed | Should -BeTrue
    }

    It 'fails data that the family cannot give' {
        $result = 1, 2, 3, 4, 4.5 | Test-Distribution -Family Poisson
        $result.Passed, $result.PValue | Should -Be $false, 0
        $result.Reason | Should -BeLike '*whole numbers*4.5*'
    }
}

Describe 'The page on fitting' {
    It 'runs with no warning, and gives what it says' {
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/fitting.md" -Raw
        $blocks = [regex]::Matches($page, '(?ms)^```powershell(.*?)^```') | ForEach-Object { [scriptblock]::Create($_.Groups[1].Value) }
        $blocks.Count | Should -Be 3
        $WarningPreference = 'Stop'
        Push-Location $TestDrive
        try {
            & $blocks[0] | Test-Distribution 'LogNormal(4, 0.6)' -Alpha 0.001 -Quiet | Should -BeTrue
            $p99, $rows = . $blocks[1]
        }
        finally { Pop-Location }

        $page.Contains($fit.ShortForm) | Should -BeTrue
        Assert-Close $p99 ([Math]::Exp(4 + 0.6 * 2.326348)) -Relative 0.1
        $rows.Count | Should -Be 100
        & $blocks[2] | Should -Be $false, $true
    }
}
