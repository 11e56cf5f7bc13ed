Describe 'Density, probability and quantile' {
    It 'take numbers passed, piped, as text and in a Value property' {
        $expected = 1, 2 | ForEach-Object { 1 - [math]::Exp(-$_ / 2) }
        Assert-Close (Get-Probability 'exp(0.5)' 1, 2) $expected
        Assert-Close ('1', '2,0' | Get-Probability 'exp(0.5)') $expected
        Assert-Close (1, 2 | ForEach-Object { [pscustomobject] @{ Value = "$_" } } | Get-Probability 'exp(0.5)') $expected
        Assert-Close ($expected | Get-Quantile 'exp(0.5)') 1, 2
        Assert-Close (-1, 0, 2 | Get-Density 'exp(0.5)') 0, 0.5, (0.5 / [math]::E)
    }

    It 'keep their digits in the upper tail' {
        Assert-Close (Get-Probability exp 500 -UpperTail) ([math]::Exp(-500))
        Assert-Close (Get-Quantile exp 1e-200 -UpperTail) (200 * [math]::Log(10))
        Assert-Close (Get-Probability exp -Min 500 -Max 501) ([math]::Exp(-500) - [math]::Exp(-501))
    }

    It 'include both ends of a range, and let either be open' {
        Assert-Close (Get-Probability 'int(1, 6)' -Min 2 -Max 4) 0.5
        Assert-Close (Get-Probability 'int(1, 6)' -Min 2.5) (4 / 6)
        Assert-Close (Get-Probability 'int(1, 6)' -Max 2) (2 / 6)
    }

    It 'answer at the ends of the support' {
        Assert-Close (Get-Quantile norm 0, 1) '-Inf', 'Inf'
        Assert-Close (Get-Probability norm '-Inf', 'Inf') 0, 1
        Get-Quantile 'pois(3)' 0.5 | Should -BeOfType int
        Assert-Close (Get-Quantile 'pois(3)' 1) 'Inf'
    }

    It 'work on a multivariate normal' {
        $distribution = New-Distribution -Mean 0, 0 -Sigma (1, 0.5), (0.5, 1)
        Assert-Close (Get-Density $distribution 0, 0) (1 / (2 * [math]::PI * [math]::Sqrt(0.75)))
        Assert-Close ((Get-Probability $distribution -Min 0, 0), (Get-Probability $distribution 0, 0), (Get-Probability $distribution 0, 0 -UpperTail)) (1 / 3), (1 / 3), (1 / 3) -Relative 1e-9
        Assert-Error { Get-Quantile $distribution 0.5 } UnsupportedDistribution
    }

    It 'refuse <Call>' -ForEach @(
        @{ Call = { Get-Quantile norm 95 }; Id = 'InvalidParameter'; Message = 'P must be from 0 to 1, but it is 95.' }
        @{ Call = { Get-Probability norm -Min 2 -Max 1 }; Id = 'InvalidParameter'; Message = 'Max must be at least Min*' }
        @{ Call = { Get-Probability norm -Min 1, 2 }; Id = 'InvalidParameter'; Message = 'Min must be one number*' }
        @{ Call = { Get-Density 'Nromal(0, 1)' 1 }; Id = 'ParameterArgumentTransformationError'; Message = '*Did you mean Normal(*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}

Describe '-AsArray' {
    It 'gives the single results of <Command> as one array, passed or piped' -ForEach @(
        @{ Command = 'Get-Density'; Extra = @{} }
        @{ Command = 'Get-Probability'; Extra = @{} }
        @{ Command = 'Get-Probability'; Extra = @{ UpperTail = $true } }
        @{ Command = 'Get-Quantile'; Extra = @{} }
        @{ Command = 'Get-Quantile'; Extra = @{ UpperTail = $true } }
    ) {
        $numbers = 0, 0.01, 0.5, 0.9, 1
        foreach ($text in 'Normal(1, 2)', 'Gamma(3)') {
            $passed = & $Command $text $numbers @Extra -AsArray
            $piped = $numbers | & $Command $text @Extra -AsArray
            $passed.GetType(), $piped.GetType() | Should -Be ([double[]]), ([double[]])
            Assert-Close ($passed + $piped) (($numbers + $numbers) | & $Command $text @Extra) -Relative 0
        }
    }

    It 'leaves its input as it was' {
        $p = [double[]] (0.25, 0.5)
        $null = Get-Quantile Normal $p -AsArray
        $p | Should -Be 0.25, 0.5
    }

    It 'gives counts the type of an array of draws, unless one is infinite' {
        $counts = Get-Quantile 'Poisson(3)' 0.1, 0.5 -AsArray
        $counts.GetType() | Should -Be (Get-RPois 2 3 -AsArray).GetType()
        $counts | Should -Be 1, 3
        Assert-Close (Get-Quantile 'Poisson(3)' 0.5, 1 -AsArray) 3, 'Inf'
    }

    It 'gives an array for no input, a range and vectors' {
        (@() | Get-Quantile Normal -AsArray).GetType() | Should -Be ([double[]])
        (Get-Probability Normal -Min 0 -AsArray).GetType() | Should -Be ([double[]])
        $normal = New-Distribution -Sigma (1, 0), (0, 1)
        Assert-Close ((0, 0), (0, 'Inf') | Get-Probability $normal -AsArray) 0.25, 0.5
    }

    It 'stops at a bad probability, since the rest would not line up' {
        { 0.5, 95, 0.1 | Get-Quantile Normal -AsArray -ErrorAction Continue } | Should -Throw '*but it is 95.'
    }

    It 'keeps a block that is invoked on its own thread, behind <Make>' -ForEach @(
        @{ Make = { New-Distribution -Quantile $block } }
        @{ Make = { New-Distribution -Mixture (New-Distribution -Density $block -Min 0 -Max 1), Normal -Min 0.1 } }
    ) {
        # Only the first value of each core's share calls the block.
        $block = { Write-Output $_ }
        $d = & $Make
        $x = [double[]] (@(0.5) + @(-1) * 2047) * 16
        (Get-Density $d $x -AsArray)[-2048] | Should -Be $d.Density(0.5)
    }
}

Describe 'A named distribution' {
    It 'still works in a job, truncated or not' {
        $distributions = (New-Distribution 'gamma(2.5, scale=3)'), (New-Distribution norm -Min 1)
        $drawn = Start-Job { param($module, $distributions) Import-Module $module; $distributions | Get-Variate 2 -Seed 1 } -ArgumentList (Get-ModulePath), $distributions |
            Receive-Job -Wait -AutoRemoveJob
        Assert-Close $drawn ($distributions | Get-Variate 2 -Seed 1) -Relative 0
    }

    It 'completes from <Line>' -ForEach @(
        @{ Line = 'Get-Variate 5 poi'; Names = 'Poisson' }
        @{ Line = "Get-Quantile 'nb"; Names = 'NegativeBinomial' }
        @{ Line = 'New-Distribution log'; Names = 'Logistic', 'LogLogistic', 'LogNormal', 'LogUniform' }
        @{ Line = 'Test-Distribution -Distribution we'; Names = 'Weibull' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.ListItemText | Should -Be $Names
    }
}
