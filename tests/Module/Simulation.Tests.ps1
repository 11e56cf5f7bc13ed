# Statistical allowances are at least five standard errors, so right code fails less than once in 100,000 runs.
BeforeAll {
    $project = [ordered] @{
        Build = 'Pert(2, 5, 12)'; Test = 'LogNormal(1, 0.6)'; Team = 'a', 'b'
        Days = { $_.Build + $_.Test }; Late = { $_.Days -gt 14 }; Bugs = { Get-RPois 1 $_.Test }
    }
    $figures = 'Count', 'Mean', 'SD', 'Variance', 'Skewness', 'Kurtosis', 'Min', 'Q1', 'Median', 'Q3', 'Max', 'P5', 'P95', 'P99'
}

Describe 'Measure-Simulation' {
    It 'gives the figures of the rows of Get-RandomRecord: <_> trials' -ForEach 200, 12000 {
        $call = @{ Count = $_; Column = $project; Seed = 3; Correlation = @{ 'Build,Test' = 0.4 } }
        $rows = Get-RandomRecord @call
        $results = Measure-Simulation @call -Percentile 99, 95, 99
        $results.Name | Should -Be 'Days', 'Late', 'Bugs'
        foreach ($result in $results) {
            $expected = Measure-Sample ([double[]] $rows.($result.Name)) -Percentile 5, 95, 99
            Assert-Close $figures.ForEach{ $result.$_ } $figures.ForEach{ $expected.$_ } -Relative 1e-11
            Assert-Close $result.StandardError ($expected.SD / [Math]::Sqrt($call.Count))
        }
    }

    It 'selects the percentiles that a full sort gives' {
        $result = Measure-Simulation 2e5 @{ X = 'Normal(0, 1)'; Y = { $_.X } } -Seed 1 -Percentile 99
        $expected = Measure-Sample (Get-RNorm 2e5 -Seed 1 -AsArray) -Percentile 5, 95, 99
        Assert-Close $figures.ForEach{ $result.$_ } $figures.ForEach{ $expected.$_ } -Relative 1e-9
    }

    It 'makes every trial once, each with draws of its own, when it has no seed' {
        $model = [ordered] @{
            A = 'LogNormal(0, 0.5)'; B = 'Poisson(3)'; C = 1, 3; U = 'Uniform(0, 1)'
            Row = { $RowNumber }; Product = { $_.A * $_.B * $_.C }; Same = { $_.U }
        }
        $row, $product, $same = Measure-Simulation 600001 $model
        $row.Min, $row.Median, $row.Max | Should -Be 1, 300001, 600001
        Assert-Close $row.Mean 300001
        Assert-Close $product.Mean (6 * [Math]::Exp(0.125)) -Absolute (5 * $product.StandardError)
        Get-Density $same.Distribution $same.Min, $same.Median, $same.Max | Should -Be (@(1 / 600001) * 3)
    }

    It 'keeps correlations, picks and draws in blocks under <_>' -ForEach 'Sobol', 'LatinHypercube' {
        $model = [ordered] @{
            Fixed = 2; Free = 'Exp(1)'; X = 'Normal(0, 1)'; Plan = @{ free = 3; paid = 1 }; Y = 'Normal(0, 1)'
            Tag = New-Distribution -Value 'a', 'b'
            Both = { $_.X * $_.Y }; Paid = { $_.Plan -eq 'paid' }; Drawn = { Get-RNorm 1 ($_.Fixed * $_.Free) 1 }
        }
        $call = @{ Count = 4096; Column = $model; Design = $_; Seed = 1; Correlation = @{ 'Y,X' = -0.6 } }
        $both, $paid, $drawn = Measure-Simulation @call
        Assert-Close $both.Mean (-2 * [Math]::Sin([Math]::PI / 10)) -Absolute 0.09
        $paid.Mean, $paid.StandardError | Should -Be 0.25, 0
        Assert-Close $drawn.Mean 2 -Absolute 0.08
        $drawn.StandardError | Should -BeLessThan ($drawn.SD / 64)
        (Measure-Simulation @call)[0].Mean | Should -Be $both.Mean
    }

    It 'runs fewer trials than a design has parts: <_>' -ForEach 'Sobol', 'LatinHypercube' {
        $result = Measure-Simulation 5 @{ X = 'Normal(0, 1)'; Y = { $_.X } } -Design $_ -Seed 1
        Assert-Close $result.StandardError ($result.SD / [Math]::Sqrt(5))
    }

    It 'can be stopped' {
        Assert-Stoppable 'Measure-Simulation 1e7 @{ X = { Start-Sleep -Milliseconds 1; 1 } }'
    }
}

Describe 'The drivers of a simulation' {
    It 'are Spearman''s correlations, with ties and blanks' {
        # With ranks 1 to 6 against 1.5, 1.5, 3.5, 3.5, 5.5, 5.5, it is sqrt(16 / 17.5).
        $model = [ordered] @{
            Step = { $null = Get-RUnif; $RowNumber }
            Pair = { if ($RowNumber -le 6) { -[Math]::Ceiling($RowNumber / 2) } }
        }
        $step, $pair = Measure-Simulation 9 $model
        $step.Drivers.Count | Should -Be 0
        Assert-Close $pair.Drivers.Correlation (-[Math]::Sqrt(16 / 17.5))
    }

    It 'come strongest first, without constants' {
        $model = @{ A = 'Normal(0, 1)'; B = 'Normal(0, 2)'; Idle = 'Exp(1)'; K = 5; Y = { $_.A - $_.B + $_.K } }
        $result = Measure-Simulation 2e4 $model -Seed 1
        $result.Drivers.Name | Should -Be 'B', 'A', 'Idle'
        $expected = (-2, 1, 0).ForEach{ 6 / [Math]::PI * [Math]::Asin($_ / [Math]::Sqrt(5) / 2) }
        Assert-Close $result.Drivers.Correlation $expected -Absolute 0.05
        $result.Statement | Should -BeLike '*What matters most: B (lowers it), then A (raises it).'
    }

    It 'include one that raises the result at both its ends' {
        $model = @{ Offset = 'Normal(0, 1)'; Noise = 'Normal(0, 0.1)'; Miss = { [Math]::Abs($_.Offset) + $_.Noise } }
        $result = Measure-Simulation 1e4 $model -Seed 1
        $result.Statement | Should -BeLike '*What matters most: Offset (both ways), then Noise (raises it).'
        Assert-Close $result.Drivers[0].Correlation 0 -Absolute 0.07
    }

    It 'include a rare, large loss, which ranks alone would hide: <Cause>' -ForEach @(
        @{ Cause = 'Bernoulli(0.002)'; Cost = { $_.Base + 1e5 * $_.Event } }
        @{ Cause = 'Uniform'; Cost = { if ($_.Event -lt 0.01) { $_.Base + 1e5 } else { $_.Base } } }
    ) {
        $result = Measure-Simulation 1e4 @{ Base = 'Normal(100, 10)'; Event = $Cause; Idle = 'Bernoulli(0.01)'; Cost = $Cost } -Seed 1
        $result.Statement | Should -BeLike '*What matters most:*Event*'
        $result.Statement | Should -Not -BeLike '*Idle*'
    }

    It 'leave out a block that draws after the result' {
        $first, $null = Measure-Simulation 100 ([ordered] @{ X = 'Exp(1)'; First = { $_.X }; Later = { Get-RNorm 1 $_.First } }) -Seed 1
        $first.Drivers.Name | Should -Be 'X'
    }

    # Chance alone puts a tenth of the variance between 100 texts in 1,000 trials, give or take 0.014.
    It 'do not take many texts for a cause' {
        $result = Measure-Simulation 1000 @{ Site = (1..100).ForEach{ "site $_" }; X = 'Exp(1)'; Y = { $_.X } } -Seed 1
        $result.Statement | Should -BeLike '*What matters most: X (raises it).'
    }

    It 'include text in any order' {
        $result = Measure-Simulation -Column @{ Site = 'a', 'b', 'c'; Id = 'Guid'; Far = { $_.Site -eq 'b' } } -Seed 1
        $result.Drivers.ToString() | Should -Be 'Site 1.00'
    }
}

Describe 'The result of a simulation' {
    BeforeAll { $tens = Measure-Simulation 100 @{ X = { [Math]::Ceiling((101 - $RowNumber) / 10) } } }

    It 'has the distribution of its values' {
        Assert-Close (Get-Probability $tens.Distribution 0, 3, 3.5) (0, 0.3, 0.3)
        Assert-Close (Get-Probability $tens 3 -UpperTail) 0.7
        Assert-Close (Get-Probability $tens.Distribution -Min 2 -Max 4) 0.3
        Get-Quantile $tens.Distribution 0.3, 0.301, 0.7, 1 | Should -Be 3, 4, 7, 10
        Get-Quantile $tens.Distribution 0.3, 0.299 -UpperTail | Should -Be 7, 8
        Assert-Close $tens.Distribution.Variance 8.25
        Assert-Close (New-Distribution $tens.Distribution -Min 2 -Max 4.5).Mean 3
        $expected = (Get-RInt 20 1 100 -Seed 1).ForEach{ [Math]::Ceiling($_ / 10) }
        $tens | Get-Variate 20 -Seed 1 | Should -Be $expected
    }

    It 'exports flat, under any culture' {
        $csv = Invoke-InCulture de-DE {
            Measure-Simulation 1000 @{ A = 'Uniform(0, 1)'; Y = { -$_.A } } -Percentile 99.9 -Seed 1 |
                ConvertTo-Csv -NoTypeInformation
        }
        $row = $csv | ConvertFrom-Csv
        $row.Drivers, $row.Distribution | Should -Be 'A -1.00', 'Simulated(Y, 1000 values)'
        $row.Statement | Should -BeLike 'Typically -0.*'
        $row.'P99.9' | Should -Not -BeNullOrEmpty
    }

    It 'keeps what was asked for in a table' {
        Measure-Simulation 101 @{ X = { $RowNumber } } -Percentile 99 | Format-Table | Out-String -Width 100 |
            Should -Match 'X +51 +2.9 +6 +51 +96 P99 = 100'
    }

    It 'says <Words>' -ForEach @(
        @{ Block = { $RowNumber % 4 -eq 0 }; Words = 'The chance is 25%, give or take 2.7 points.' }
        @{ Block = { $RowNumber -le 3 }; Words = 'True in 3 of 1,000 trials. Run more trials*' }
        @{ Block = { $false }; Words = 'True in 0 of 1,000 trials. The chance of true is very likely below 0.3%.' }
        @{ Block = { 7 }; Words = '7 in every trial.' }
        @{ Block = { $null }; Words = 'Blank in all 1,000 trials.' }
        @{ Block = { 1 / $RowNumber }; Words = '*The average, 0.00749, rests on a few trials*' }
        @{ Block = { $RowNumber }; Words = 'Typically 50?, and from 51 to 950 in 9*is 50?, give or take 18.' }
        @{ Block = { 1 + $RowNumber * 1e-12 }; Words = 'Typically 1.0000000005*, and from 1.000000000051 to 1.00000000095 in*give or take 1.8E-11.' }
        @{ Block = { if ($RowNumber -le 3) { $RowNumber } }; Words = 'From 1 to 3 in 3 trials. The average*' }
        @{ Block = { if ($RowNumber -gt 900) { 1 } }; Words = '*leaves out the blanks: 900 of 1,000 trials.' }
        @{ Block = { [timespan]::FromMinutes(2) }; Words = '120 s in every trial.' }
        @{ Block = { if ($PreviousRow) { $PreviousRow.X + 1 } else { 0 } }; Words = '*no margin of error is known.' }
    ) {
        (Measure-Simulation 1000 @{ X = $Block }).Statement | Should -BeLike $Words
    }

    It 'says when a percentile lies beyond nearly all the trials' {
        (Measure-Simulation 1000 @{ X = { $RowNumber } } -Percentile 99, 99.99, 0.5).Statement |
            Should -BeLike '*in 99% of trials. At most * in 99.99% of trials, but too few*in 0.5% of trials, but too few*'
    }

    It 'gives a chance a margin when every part of a design agrees' {
        $result = Measure-Simulation 1024 @{ X = 'Uniform(0, 1)'; Y = { $_.X -lt 0.2501 } } -Design Sobol -Seed 1
        $result.StandardError | Should -Be 0
        $result.Statement | Should -BeLike 'The chance is 25%, give or take 0.29 points.*'
    }

    # R's t.test(1:20) gives 10.5, give or take 2.77.
    It 'widens the margin of a few trials as Student does' {
        (Measure-Simulation 20 @{ X = { $RowNumber } }).Statement | Should -BeLike '*10.5, give or take 2.8.'
    }

    It 'leaves out blanks' {
        $result = Measure-Simulation 3000 @{ X = { if ($RowNumber % 3 -eq 0) { $RowNumber } } }
        $result.Count, $result.Blanks, $result.Min, $result.Mean | Should -Be 1000, 2000, 3, 1501.5
    }

    It 'is not given for text, with a warning unless a block reads that' {
        $model = [ordered] @{ Used = { 'a' }; Idle = { 'b' }; Chance = { $_.Used -eq 'a' } }
        (Measure-Simulation 10 $model -WarningVariable warnings 3>$null).Name | Should -Be 'Chance'
        "$warnings" | Should -BeLike "Column 'Idle' has no result*-eq 'b'*"
        $warnings.Count | Should -Be 1
    }

    It 'is refused: <Message>' -ForEach @(
        @{ Id = 'InvalidData'; Message = "*'Y'*NaN in trial 1, where X = -1.*"; Call = @{ Column = @{ X = -1; Y = { [Math]::Sqrt($_.X) } } } }
        @{ Id = 'InvalidData'; Message = '*-Inf in trial 7.*'; Call = @{ Count = 9; Column = @{ Y = { [Math]::Log([Math]::Abs($RowNumber - 7)) } } } }
        @{ Id = 'InvalidData'; Message = "*trial 5 it gives 'n/a'*"; Call = @{ Column = @{ Y = { if ($RowNumber -lt 5) { 1 } else { 'n/a' } } } } }
        @{ Id = 'InvalidData'; Message = '*both time spans and*'; Call = @{ Count = 2; Column = @{ Y = { (0, 1, [timespan]::Zero)[$RowNumber] } } } }
        @{ Id = 'InvalidColumn'; Message = '*must have a script block*'; Call = @{ Column = @{ X = 'Exp(1)' } } }
        @{ Id = 'InvalidColumn'; Message = '*has no result*'; Call = @{ Column = @{ X = { 'a' } } } }
        @{ Id = 'InvalidParameter'; Message = 'Count must be 2 or more*'; Call = @{ Count = 1; Column = @{ X = { 1 } } } }
        @{ Id = 'InvalidParameter'; Message = 'Percentile must*'; Call = @{ Percentile = 101; Column = @{ X = { 1 } } } }
        @{ Id = 'LimitExceeded'; Message = '*fit in memory*'; Call = @{ Count = 1e12; Column = @{ X = { 1 } } } }
        @{ Id = 'ConflictingParameters'; Message = '*reads $PreviousRow*'; Call = @{ Design = 'Sobol'; Column = @{ X = { $PreviousRow.X } } } }
    ) {
        Assert-Error { Measure-Simulation @Call } $Id $Message
    }

    It 'is refused beyond the dimensions of Sobol' {
        $model = @{ Y = { 1 } }
        1..1025 | ForEach-Object { $model["X$_"] = 0, 1 }
        Assert-Error { Measure-Simulation 2 $model -Design Sobol } LimitExceeded '*at most 1024*'
    }
}

Describe 'The page on simulation' {
    BeforeAll {
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/simulation.md" -Raw
        $code = [regex]::Matches($page, '(?ms)^```\w+(.*?)^```') | ForEach-Object { $_.Groups[1].Value }
    }

    It 'shows what the project estimate prints' {
        $printed = & ([scriptblock]::Create($code[0])) | Out-String -Width 120
        $printed.Trim() -replace '\s+', ' ' | Should -Be ($code[1].Trim() -replace '\s+', ' ')
    }

    It 'estimates capacity as the closed form does' {
        $rate, $seconds = ([Math]::Log(1.75) / 1.644854), ([Math]::Log(3) / 1.644854)
        $sdLog = [Math]::Sqrt($rate * $rate + $seconds * $seconds + 4 * [Math]::Sin([Math]::PI / 12) * $rate * $seconds)
        $exact = New-Distribution ([string]::Format([cultureinfo]::InvariantCulture, 'LogNormal({0}, {1})', [Math]::Log(20), $sdLog))
        Assert-Close (& ([scriptblock]::Create($code[2]))) ($exact.Quantile(0.99), (1 - $exact.Cdf(100))) -Relative 0.03
    }
}
