Describe 'Get-RMvNorm' {
    BeforeAll {
        $sigma = (4, 1.2), (1.2, 1)
        function Get-Cell([Parameter(ValueFromPipeline)] $Row) {
            process { if ($Row -is [array]) { $Row } else { $Row.PSObject.Properties.Value } }
        }
        $expected = Get-RMvNorm 4 (1, 2) $sigma -Seed 1 | Get-Cell
    }

    It 'gives the worked example' {
        $rows = Get-RMvNorm 2 -Mean 1, 2 -Sigma $sigma -Seed 2021
        $rows[0].PSObject.Properties.Name | Should -Be 'X1', 'X2'
        Assert-Close ($rows | Get-Cell) (0.7550800, 2.368489, 1.697299, 2.496895) -Relative 5e-7
    }

    It 'equals R in <Mean.Count> dimensions, and leaves the generator where R does' -ForEach (Get-Reference multivariate).draws {
        $generator = New-RandomGenerator 2021
        Assert-Close (Get-RMvNorm 3 $_.mean $_.sigma -Generator $generator | Get-Cell) ($draws | Get-Cell)
        Assert-Close (Get-RUnif -Generator $generator) $after
    }

    It 'gives the same values piped, as an array and in pieces on <_>' -ForEach 'R', 'Fast' {
        $piped = Get-RMvNorm 20 (1, 2) $sigma -Seed 5 -Engine $_ | Get-Cell
        $array = Get-RMvNorm 20 (1, 2) $sigma -Seed 5 -Engine $_ -AsArray
        $array.GetType() | Should -Be ([double[][]])
        $array | Get-Cell | Should -Be $piped
        $generator = New-RandomGenerator 5 -Engine $_
        7, 13 | ForEach-Object { Get-RMvNorm $_ (1, 2) $sigma -Generator $generator } | Get-Cell | Should -Be $piped
    }

    It 'names the components, also in an array' {
        (Get-RMvNorm -Sigma $sigma -Name Height, Weight | ConvertTo-Csv -NoTypeInformation)[0] | Should -Be '"Height","Weight"'
        (Get-RMvNorm 4 (1, 2) $sigma -Name A, B -AsArray -Seed 1)[1].A | Should -Be $expected[2]
        (Get-RMvNorm 4 (1, 2) $sigma -AsObject -AsArray -Seed 1)[1].X2 | Should -Be $expected[3]
    }

    It 'equals Get-Variate on the same distribution, whose density and boxes can be asked for' {
        $distribution = New-Distribution -Mean 1, 2 -Sigma $sigma
        Get-Variate 4 $distribution -Seed 1 | Get-Cell | Should -Be $expected
        (Get-Variate 1 $distribution -Name A, B -Seed 1).B | Should -Be $expected[1]
        (Get-Variate 4 $distribution -AsArray -Seed 1)[3][1] | Should -Be $expected[7]
        Assert-Close (Get-Density $distribution 1, 2) (1 / (2 * [Math]::PI * 1.6))
    }

    It 'gives the boxes of the worked example' {
        $standard = New-Distribution -Mean 0, 0, 0 -Sigma (1, 0, 0), (0, 1, 0), (0, 0, 1)
        Assert-Close (Get-Probability $standard -Min 1, 2, 3 -Max 10, 11, 12) 4.87236e-6 -Relative 1e-6
        $linked = New-Distribution -Mean 0, 0, 0 -Sigma (1, 0.5, 0.5), (0.5, 1, 0.5), (0.5, 0.5, 1)
        Assert-Close (Get-Probability $linked -Min 0, 0, 0 -Max Inf, Inf, Inf) 0.25 -Relative 1e-9
    }

    It 'reads the covariance as a grid, as text, from CSV and from the pipeline' {
        $grid = [double[, ]]::new(2, 2)
        $grid[0, 0] = 4; $grid[0, 1] = $grid[1, 0] = 1.2; $grid[1, 1] = 1
        foreach ($form in $grid, (('4', '1,200'), ('1,2', ' 1')), ('a,b', '4,1.2', '1.2,1' | ConvertFrom-Csv)) {
            Get-RMvNorm 4 (1, 2) -Covariance $form -Seed 1 | Get-Cell | Should -Be $expected
        }
        '{ "Mean": [1, 2], "Sigma": [[4, 1.2], [1.2, 1]] }' | ConvertFrom-Json | Get-RMvNorm 4 -Seed 1 | Get-Cell | Should -Be $expected
        (Get-RMvNorm 3 -Sigma 4 -Seed 1).X1 | Should -Be (Get-RNorm 3 0 2 -Seed 1)
    }

    It 'keeps draws from a 10 x 10 matrix of rank 5 in its subspace' {
        # Components 6 to 10 are 0.3 times components 1 to 5.
        $scale = @(1) * 5 + @(0.3) * 5
        $singular = foreach ($i in 0..9) {
            , @(foreach ($j in 0..9) { [Math]::Pow(0.7, [Math]::Abs($i % 5 - $j % 5)) * $scale[$i] * $scale[$j] })
        }
        foreach ($row in (Get-RMvNorm 5 -Sigma $singular -Seed 1 -AsArray)) {
            $row | Should -Not -Contain 0
            Assert-Close $row[5..9] $row[0..4].ForEach{ 0.3 * $_ } -Absolute 1e-14
        }
    }

    It 'gives the mean where the variance is 0' {
        (Get-RMvNorm 2 (7, 0) (0, 0), (0, 1) -Engine Secure).X1 | Should -Be 7, 7
    }

    It 'accepts asymmetry at rounding level' {
        Get-RMvNorm 4 (1, 2) (4, 1.2), (1.2000000000000004, 1) -Seed 1 | Get-Cell | Should -Be $expected
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Get-RMvNorm -Sigma (0.8, 0.2), (0.1, 1.4) }; Id = 'InvalidCovariance'; Message = '*symmetric*row 1, column 2 is 0.2 and row 2, column 1 is 0.1*' }
        @{ Call = { Get-RMvNorm -Sigma (0.3, 0.5), (0.5, 0.4) }; Id = 'InvalidCovariance'; Message = '*positive semidefinite*row 1, column 2 is 0.5*' }
        @{ Call = { Get-RMvNorm -Sigma (1, 0.9, 0.9), (0.9, 1, 0), (0.9, 0, 1) }; Id = 'InvalidCovariance'; Message = '*contradict*' }
        @{ Call = { Get-RMvNorm -Sigma (0, 1e-9), (1e-9, 1) }; Id = 'InvalidCovariance'; Message = '*positive semidefinite*' }
        @{ Call = { Get-RMvNorm -Sigma (1, 0), (0, -1) }; Id = 'InvalidCovariance'; Message = '*row 2, column 2 is -1*' }
        @{ Call = { Get-RMvNorm -Sigma (1, 'Inf'), ('Inf', 1) }; Id = 'InvalidCovariance'; Message = '*finite*Inf*' }
        @{ Call = { Get-RMvNorm -Sigma 1, 0, 0, 1 }; Id = 'InvalidCovariance'; Message = '*square*4 rows*' }
        @{ Call = { Get-RMvNorm -Sigma (1, ''), (0, 1) }; Id = 'ParameterArgumentTransformationError'; Message = '*Sigma*Item 2 must be a number*' }
        @{ Call = { Get-RMvNorm 1 (1, 2, 3) $sigma }; Id = 'InvalidParameter'; Message = 'Mean must be a list of 2*' }
        @{ Call = { Get-RMvNorm 1 (1, 'Inf') $sigma }; Id = 'InvalidParameter'; Message = 'Item 2 of Mean*' }
        @{ Call = { Get-RMvNorm -Sigma $sigma -Name A }; Id = 'InvalidParameter'; Message = 'Name must be a list of 2*' }
        @{ Call = { Get-RMvNorm -Sigma $sigma -Name A, a }; Id = 'InvalidParameter'; Message = "*'a' is there twice*" }
        @{ Call = { Get-RMvNorm -Sigma $sigma -Name A, psobject }; Id = 'InvalidParameter'; Message = '*reserved*' }
        @{ Call = { Get-RMvNorm 1e12 -Sigma $sigma -AsArray }; Id = 'LimitExceeded'; Message = '*memory*' }
        @{ Call = { Get-Variate 1 'Normal' -Name A }; Id = 'ConflictingParameters'; Message = '*vectors*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}
