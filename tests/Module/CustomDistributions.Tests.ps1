BeforeAll {
    $reference = Get-Reference custom
    $bell = { [math]::Exp(-$_ * $_ / 2) }
    $slope = { 3 * [math]::Pow(6 - $_, 2) / 124 }
}

Describe 'The inverse transform' {
    It 'gives the worked draws of x^4 from -<Form>' -ForEach @(
        @{ Form = 'Density'; Block = { 4 * $_ * $_ * $_ } }
        @{ Form = 'Cdf'; Block = { param($x) [math]::Pow($x, 4) } }
        @{ Form = 'Quantile'; Block = { [math]::Pow($args[0], 1 / 4) } }
    ) {
        $given = @{ $Form = $Block }
        Assert-Close (New-Distribution @given -Min 0 -Max 1 | Get-Variate 3 -Seed 2021) 0.8196123, 0.9409109, 0.9178379 -Absolute 5e-8
    }

    It 'gives the worked draws and moments of 3(6-x)^2/124 from -<Form>' -ForEach @(
        @{ Form = 'Density'; Block = { 3 * [math]::Pow(6 - $_, 2) / 124 } }
        @{ Form = 'Cdf'; Block = { ([math]::Pow($_ - 6, 3) + 125) / 124 } }
        @{ Form = 'Quantile'; Block = { 6 - [math]::Pow(125 - 124 * $_, 1 / 3) } }
    ) {
        $given = @{ $Form = $Block }
        $d = New-Distribution @given -Min 1 -Max 5
        Assert-Close (Get-Variate 3 $d -Seed 2021) 1.897585, 2.970248, 2.667796 -Absolute 5e-7
        Assert-Close (Get-Variate 3 $d -Seed 2021 -Method Inversion -AsArray) 1.897585, 2.970248, 2.667796 -Absolute 5e-7
        Assert-Close $d.Mean, $d.Min, $d.Max, $d.Density(2) (69 / 31), 1, 5, (48 / 124) 1e-9
        Assert-Close $d.SD 0.9335910 -Absolute 5e-8
    }

    It 'takes a density in two pieces' {
        $d = New-Distribution -Density { if ($_ -le 1) { $_ } else { 2 - $_ } } -Min 0 -Max 2
        Assert-Close (0.3, 1, 1.5 | Get-Probability $d) 0.045, 0.5, 0.875
        Assert-Close (Get-Variate 20 $d -Seed 1) (Get-RTriangle 20 0 2 1 -Method Inversion -Seed 1) 1e-9
    }

    It 'gives the same draws when the density is scaled' {
        $plain = New-Distribution -Density { [math]::Exp(-[math]::Pow(($_ - 936) / 622, 2) / 2) } -Min -2100 -Max 3900
        $scaled = New-Distribution -Density { 0.0001 * [math]::Exp(-[math]::Pow(($_ - 936) / 622, 2) / 2) } -Min -2100 -Max 3900
        Assert-Close (Get-Variate 200 $scaled -Seed 1) (Get-Variate 200 $plain -Seed 1) -Absolute 1e-9
    }

    It 'keeps the digits of small tail probabilities' {
        Assert-Close (3, 6, 8 | Get-Probability (New-Distribution -Density $bell) -UpperTail) $reference.normalTails 1e-8
    }

    It 'finds the ends of a quantile formula' {
        $cauchy = New-Distribution -Quantile { [math]::Tan([math]::PI * ($_ - 0.5)) }
        $root = New-Distribution -Quantile { 2 + [math]::Sqrt($_) }
        Assert-Close $cauchy.Min, $cauchy.Max, $root.Min, $root.Max '-Inf', 'Inf', 2, 3
    }

    It 'has the density of a quantile formula at its ends, in a gap and far out' {
        Assert-Close (2, 2.25, 3 | Get-Density (New-Distribution -Quantile { 2 + $_ * (3 - $_) / 2 })) (2 / 3), (1 / [math]::Sqrt(1.75)), 2 1e-8
        Assert-Close (0.2, 1, 1.5 | Get-Density (New-Distribution -Quantile { if ($_ -lt 0.3) { $_ } else { $_ + 1 } })) 1, 0, 1 1e-8
        Assert-Close (New-Distribution -Quantile { - [math]::Log(1 - $_) }).Density(12) ([math]::Exp(-12)) 1e-6
    }

    It 'captures variables when it is made' {
        $rate = 2
        $d = New-Distribution -Density { [math]::Exp(-$rate * $_) } -Min 0
        $rate = 50
        Assert-Close $d.Density(1) (2 * [math]::Exp(-2))
    }
}

Describe 'Finding the mass' {
    It 'finds a far mode that the block names, without a warning' {
        $far = 123456.7
        $d = New-Distribution -Density { [math]::Exp(-$_ * $_) + [math]::Exp(-[math]::Pow($_ + 3 * $far, 2)) } -WarningVariable warned
        Assert-Close $d.Cdf(-1000) 0.5 1e-9
        $warned | Should -BeNullOrEmpty
    }

    It 'finds a narrow stretch between two numbers of the block' {
        Assert-Close (New-Distribution -Density { if ($_ -gt 5000.11 -and $_ -lt 5000.12) { 1 } else { 0 } }).Mean 5000.115
    }

    It 'says what to pass when it finds nothing, and then finds it' {
        $hidden = { [math]::Exp(-[math]::Pow($_ - [math]::Exp(17), 2)) }
        Assert-Error { New-Distribution -Density $hidden } NoProbability '*pass -Center*'
        Assert-Close (New-Distribution -Density $hidden -Center 24154950).Mean ([math]::Exp(17))
    }

    It 'warns when it found a peak by luck' {
        $null = New-Distribution -Density { [math]::Exp(-$_ * $_) + [math]::Exp(-[math]::Pow($_ - [math]::Exp(7.1), 2)) } -WarningVariable warned 3>$null
        "$warned" | Should -BeLike '*peak near x = 121*-Center*'
    }

    It 'warns when doubles are too coarse for the promise' {
        $d = New-Distribution -Density { [math]::Pow(1 - $_, -0.9) } -Min 0 -Max 1 -WarningVariable warned 3>$null
        "$warned" | Should -BeLike '*two neighbouring doubles*'
        Assert-Close $d.InversionError, $d.Mean ([math]::Pow(2, -5.3)), (1 / 1.1) 1e-9
    }
}

Describe 'Accept-reject' {
    It 'gives the worked draws' {
        $d = New-Distribution -Density $slope -Min 1 -Max 5 -Bound (75 / 124)
        Assert-Close (Get-Variate 3 $d -Seed 2021) 1.109068, 2.569975, 1.131104 -Absolute 5e-7
        Assert-Close $d.AcceptanceRate 0.413333 -Absolute 5e-7
        $d.InversionError | Should -BeNullOrEmpty
        Assert-Close (Get-Variate 3 $d -Seed 2021 -Method Inversion) 1.897585, 2.970248, 2.667796 -Absolute 5e-7
    }

    It 'finds the bound of a beta, at any scale' {
        $beta = New-Distribution 'Beta(2.7, 6.3)'
        $d = New-Distribution -Density { $beta.Density($_) } -Min 0 -Max 1 -Method Rejection
        $scaled = New-Distribution -Density { [math]::Pow($_, 1.7) * [math]::Pow(1 - $_, 5.3) } -Min 0 -Max 1 -Method Rejection
        $d.Bound | Should -BeGreaterThan 2.669744
        Assert-Close $d.Bound, $d.AcceptanceRate, $scaled.AcceptanceRate 2.669744, 0.37457, 0.37457 1e-5
        Get-Variate 50 $scaled -Seed 2021 | Should -Be (Get-Variate 50 $d -Seed 2021)
    }

    It 'finds the bound of a normal over a Cauchy' {
        $d = New-Distribution -Density { [math]::Exp(-$_ * $_ / 2) / [math]::Sqrt(2 * [math]::PI) } -Proposal 'Cauchy(0, 1)'
        Assert-Close $d.Bound, $d.AcceptanceRate 1.520347, (1 / 1.520347) 1e-6
    }
}

Describe 'Tables, data and mass functions' {
    It 'inverts the worked table' {
        $d = New-Distribution -Value -1, 2.5, 4 -Weight .6, .3, .1
        $d.Quantile(0.63), $d.Quantile(0.6), $d.Quantile(0.9) | Should -Be 2.5, -1, 2.5
        Get-Variate 8 $d -Method Inversion -Seed 2021 | Should -Be @(-1, 2.5, 2.5, -1, 2.5, 2.5, 2.5, -1)
    }

    It "draws as R's sample does" {
        New-Distribution -Value -1, 2.5, 4 -Weight .1, .6, .3 | Get-Variate 12 -Seed 2021 | Should -Be $reference.weightedTable
        New-Distribution -Value '007', b, c | Get-Variate 12 -Seed 2021 | Should -BeExactly $reference.evenTable
        New-Distribution -Data $reference.observed | Get-Variate 12 -Seed 2021 | Should -Be $reference.resampled
    }

    It 'returns the very values given' {
        $row = @{ Id = 1 }
        [object]::ReferenceEquals((New-Distribution -Value $row, $null -Weight 1, 0 | Get-Variate), $row) | Should -BeTrue
        New-Distribution -Value -1, 2.5 -Weight 1, 0 | Get-Variate | Should -BeOfType int
        New-Distribution -Value '-05', '-06' | Get-Variate | Should -BeOfType string
        New-Distribution -Value 1.5d, 2.5d | Get-Variate | Should -BeOfType decimal
        (New-Distribution -Value 1, 2.5 | Get-Variate 2 -AsArray).GetType() | Should -Be ([double[]])
    }

    It 'is not changed by a change to its input' {
        $values, $weights = [double[]] (1, 2), [double[]] (1, 0)
        $table, $data = (New-Distribution -Value $values -Weight $weights), (New-Distribution -Data $values)
        $values[0], $weights[1] = 100, 1e9
        (Get-Variate 1 $table), $data.Max | Should -Be 1, 2
    }

    It "has R's quantiles of data, from rows of text with one missing" {
        $rows = $reference.observed + 'NA' | ForEach-Object { [pscustomobject]@{ Id = 'a'; Ms = "$_".Replace('.', ',') } }
        $steps = $rows | New-Distribution -Property Ms -WarningAction Stop
        Assert-Close (0.1, 0.3, 0.5, 0.9 | Get-Quantile $steps) $reference.stepQuantiles
        Assert-Close (0.1, 0.3, 0.4, 0.9 | Get-Quantile ($reference.observed | New-Distribution -Interpolate)) $reference.interpolatedQuantiles
    }

    It 'sums a mass function whose factorial overflows' {
        $d = New-Distribution -Min 0 -Mass { $f = 1.0; for ($i = 2; $i -le $_; $i++) { $f *= $i }; [math]::Pow(20, $_) / $f }
        Assert-Close (10, 20, 35 | Get-Density $d) $reference.poissonMasses
        Get-Variate 1 $d | Should -BeOfType int
    }

    It 'takes the values and weights of a dictionary' {
        $d = New-Distribution -Value @{ 200 = 3; 500 = 1 }
        $d.Mean, $d.Density(500) | Should -Be 275, 0.25
        New-Distribution -Value @{ GET = 0; POST = 1 } | Get-Variate | Should -Be POST
        New-Distribution -Value @(@{ GET = 1 }) | Get-Variate | Should -BeOfType hashtable
    }

    It 'sums a mass function across its gaps: <Mass>' -ForEach @(
        @{ Mass = { if ($_ % 4096) { 0 } else { 1 } }; Max = 4MB; Mean = 2048 * 1025 }
        @{ Mass = { if ($_ % 4096) { 0 } else { 1 } }; Max = 1TB; Mean = 2048 * (1TB / 4096 + 1) }
        @{ Mass = { $_ % 2 }; Max = 3e6; Mean = 1.5e6 }
        @{ Mass = { if ($_ -le 10 -or $_ -gt 2e6) { 1 } else { 0 } }; Max = 3e6; Mean = (55 + 2500000.5e6) / 1000010 }
        @{ Mass = { if ($_ -le 10 -or $_ -gt 2e7) { 1 } else { 0 } }; Max = 3e7; Mean = (55 + 25000000.5e7) / 10000010 }

        # Twice zeta(1.5) / zeta(2.5).
        @{ Mass = { if ($_ % 2) { 0 } else { [math]::Pow($_, -2.5) } }; Max = 'Inf'; Mean = 2 * 2.612375348685488 / 1.341487257250917 }
    ) {
        Assert-Close (New-Distribution -Mass $Mass -Min 1 -Max $Max).Mean $Mean 1e-9
    }

    It 'finds a second mode of a mass function' {
        Assert-Close (New-Distribution -Mass { if ($_ -eq 3 -or $_ -eq 900000) { 1 } else { 0 } } -Min 0).Mean 450001.5
    }
}

Describe 'Data from a file' {
    BeforeAll {
        $file = Join-Path $TestDrive 'times.csv'
        'Server,Ms', 'a,12', 'b,48', 'a,15.5', 'b,21' | Set-Content -LiteralPath $file
    }

    It 'give the draws of the same rows piped in' {
        $expected = Import-Csv $file | New-Distribution -Property Ms -Interpolate -Max 40 | Get-Variate 9 -Seed 1
        foreach ($name in 'Path', 'DataPath', 'LiteralPath') {
            $given = @{ $name = $file }
            New-Distribution @given -Property Ms -Interpolate -Max 40 | Get-Variate 9 -Seed 1 | Should -Be $expected
        }
        (New-Distribution -Path $file -Property { 2 * $_.Ms }).Mean | Should -Be 48.25
    }

    It 'are read from several files, as the options say' {
        'a!1,5' | Set-Content (Join-Path $TestDrive 'part1.txt')
        'b!2,500' | Set-Content (Join-Path $TestDrive 'part2.txt')
        $options = @{ Delimiter = '!'; Header = 'Name', 'Size'; Encoding = 'ascii'; Culture = 'de-DE' }
        (New-Distribution -Path (Join-Path $TestDrive 'part?.txt') -Property Size @options).Mean | Should -Be 2
    }

    It 'are refused when the file is missing, or data are piped too' {
        Assert-Error { New-Distribution -Path (Join-Path $TestDrive 'none.csv') } FileNotFound
        Assert-Error { 1, 2 | New-Distribution -Path $file -Property Ms } ConflictingParameters '*piped*'
    }

    It 'name -Path when a file is given as -Data' {
        Assert-Error { New-Distribution -Data times.csv.gz } InvalidNumber "*'times.csv.gz'*-Path*"
    }

}

Describe 'A formula whose divisor overflows' {
    It 'is refused where that cuts the tail: <Call>' -ForEach @(
        @{ At = '12707.3*-Max.'; Call = { New-Distribution -Density $cut -Min 0 } }
        @{ At = '12707.3*'; Call = { New-Distribution -Density $cut -Min 0 -Max 1e5 } }
        @{ At = '12707.3*'; Call = { New-Distribution -Density $cut -Min 0 -Proposal Cauchy } }
        @{ At = '12707,*'; Call = { New-Distribution -Mass $cut -Min 0 -Max 1e5 } }
        @{ At = '-12707.3*-Min.'; Call = { New-Distribution -Density { [math]::Pow(-$_, 49) / [math]::Pow(1 - 100 * $_, 50.5) } -Max 0 } }
        @{ At = '7.869*e-5*'; Call = { New-Distribution -Density { [math]::Pow($_, -51) / [math]::Pow(1 + 100 / $_, 50.5) } -Min 0 } }
        @{ At = '25589.6*'; Call = { New-Distribution -Density { [math]::Pow($_, 49) * [math]::Pow(1 + 100 * $_, -50.5) } -Min 0 } }
        @{ At = '423576,*'; Call = { New-Distribution -Mass { [math]::Pow($_, 49) / [math]::Pow(1 + 3 * $_, 50.5) } -Min 0 } }
    ) {
        $cut = { [math]::Pow($_, 49) / [math]::Pow(1 + 100 * $_, 50.5) }
        Assert-Error $Call InvalidFunction "* is cut off at x = $At"
    }

    It 'is refused where that happens beyond the scan' {
        $cut = { [math]::Pow($_, 19) / [math]::Pow(1 + 100 * $_, 20.5) }
        Assert-Error { New-Distribution -Density $cut -Min 0 } InvalidFunction '*overflows*logarithms*'
    }

    It 'is refused where only the variance suffers' {
        $cut = { [math]::Pow($_, 29) / [math]::Pow(1 + $_, 32) }
        Assert-Error { New-Distribution -Density $cut -Min 0 } InvalidFunction 'Density is cut off at x = 42949672*logarithms*'
    }

    It 'is right in logarithms, as the message advises' {
        $d = New-Distribution -Density { [math]::Exp(49 * [math]::Log($_) - 50.5 * [math]::Log(1 + 100 * $_)) } -Min 0
        Assert-Close $d.Quantile(0.99), $d.Mean 6334.11, 'Inf' 1e-6
    }

    It 'is told from an end that was meant: <Density>' -ForEach @(
        @{ End = 100; Density = { [math]::Pow($_, 120) * [math]::Exp(-$_) * ($_ -lt 100) } }
        @{ End = [math]::Sqrt(2); Density = { if ($_ * $_ -lt 2) { 1e-200 } else { 0 } } }
    ) {
        $d = New-Distribution -Density $Density -Min 0 -WarningAction Stop
        Assert-Close $d.Quantile(1 - 1e-12) $End 1e-9
    }
}

Describe 'New-Distribution refuses' {
    It '<Call>' -ForEach @(
        @{ Id = 'InvalidFunction'; Text = '*at x = 3.1* it is -0.00*'; Call = { New-Distribution -Density { [math]::Sin($_) } -Min 0 -Max 4 } }
        @{ Id = 'InvalidFunction'; Text = '*at x = -* it is NaN*'; Call = { New-Distribution -Density { [math]::Sqrt($_) } -Min -1 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*toward x = 0: at x = *'; Call = { New-Distribution -Density { 1 / $_ } -Min 0 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*toward x = 0.3: at x = *'; Call = { New-Distribution -Density { 1 / [math]::Abs($_ - 0.3) } -Min 0 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*falls too slowly*at x = *'; Call = { New-Distribution -Density { 1 / [math]::Sqrt(1 + $_ * $_) } } }
        @{ Id = 'InvalidFunction'; Text = '*at x = -710 it is Inf*'; Call = { New-Distribution -Density { [math]::Exp(-$_) } } }
        @{ Id = 'InvalidFunction'; Text = '*same at each call*'; Call = { New-Distribution -Density { Get-RUnif } -Min 0 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*x = *broken*'; Call = { New-Distribution -Density { throw 'broken' } } }
        @{ Id = 'InvalidFunction'; Text = '*x = *'; Call = { New-Distribution -Density { if ($_ -lt 0.5) { 1 } } -Min 0 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*x = *high*'; Call = { New-Distribution -Cdf { 'high' } } }
        @{ Id = 'InvalidFunction'; Text = '*x = *'; Call = { New-Distribution -Mass { 1, 2 } -Min 0 } }
        @{ Id = 'InvalidFunction'; Text = '*never fall*at x = 2 and 0.14* at x = 3*'; Call = { New-Distribution -Cdf { [math]::Sin($_) } -Min 0 -Max 3 } }
        @{ Id = 'InvalidFunction'; Text = '*never fall*'; Call = { New-Distribution -Cdf { $_ + 0.02 * [math]::Sin(20 * [math]::PI * $_) } -Min 0 -Max 1 } }
        @{ Id = 'InvalidFunction'; Text = '*from 0 to 1, but at x = 2 it is 4*'; Call = { New-Distribution -Cdf { $_ * $_ } -Min 0 } }
        @{ Id = 'InvalidFunction'; Text = '*1 in the limit*it is 0.5*'; Call = { New-Distribution -Cdf { 0.5 - 0.5 * [math]::Exp(-$_) } -Min 0 } }
        @{ Id = 'InvalidFunction'; Text = '*never fall*1 - u*'; Call = { New-Distribution -Quantile { - [math]::Log($_) } } }
        @{ Id = 'InvalidFunction'; Text = '*at u = * it is NaN*'; Call = { New-Distribution -Quantile { [math]::Sqrt($_ - 0.5) } } }
        @{ Id = 'InvalidFunction'; Text = '*at x = 6 it is -1*'; Call = { New-Distribution -Mass { 5 - $_ } -Min 0 -Max 10 } }
        @{ Id = 'InvalidFunction'; Text = '*finite total*'; Call = { New-Distribution -Mass { 1 / $_ } -Min 1 } }
        @{ Id = 'NoProbability'; Text = '*is 0*from 0 to 1*'; Call = { New-Distribution -Density { 0 } -Min 0 -Max 1 } }
        @{ Id = 'NoProbability'; Text = '*holds none of Exponential*'; Call = { New-Distribution Exponential -Max -1 } }
        @{ Id = 'NoProbability'; Text = '*holds none*'; Call = { New-Distribution Normal -Min 1 -Max 1 } }
        @{ Id = 'NoProbability'; Text = '*holds none*'; Call = { New-Distribution 'Poisson(3)' -Min 2.2 -Max 2.8 } }
        @{ Id = 'NoProbability'; Text = '*holds none*'; Call = { New-Distribution -Mixture 'Uniform(0, 1)', 'Uniform(2, 3)' -Min 1.2 -Max 1.8 } }
        @{ Id = 'NotConverged'; Text = '*too few digits*-Density*'; Call = { New-Distribution -Cdf { 1 - [math]::Exp(-$_) } -Min 25 } }
        @{ Id = 'InvalidBound'; Text = '*it is 0.6, and at x = 1*0.6048*'; Call = { New-Distribution -Density $slope -Min 1 -Max 5 -Bound 0.6 } }
        @{ Id = 'InvalidBound'; Text = '*without one: at x = *'; Call = { New-Distribution -Density { 1 / (1 + $_ * $_) } -Proposal Normal } }
        @{ Id = 'InvalidBound'; Text = '*without one: at x = *'; Call = { New-Distribution -Density $bell -Proposal 'Normal(0, 0.999)' -Bound 1000 } }
        @{ Id = 'InvalidBound'; Text = '*at x = -* it is Inf*'; Call = { New-Distribution -Density $bell -Proposal Exponential } }
        @{ Id = 'InvalidBound'; Text = '*without one*'; Call = { New-Distribution -Density { 1 / [math]::Sqrt($_) } -Min 0 -Max 1 -Method Rejection } }
        @{ Id = 'LimitExceeded'; Text = '*acceptance rate must be at least 1e-6*'; Call = { New-Distribution -Density $slope -Min 1 -Max 5 -Bound 1e6 } }
        @{ Id = 'LimitExceeded'; Text = '*largest count*'; Call = { New-Distribution -Mass { [math]::Pow($_, -1.1) } -Min 1 } }
        @{ Id = 'MissingParameter'; Text = '*-Proposal*'; Call = { New-Distribution -Density $bell -Method Rejection } }
        @{ Id = 'NotConverged'; Text = '*gaps of no fixed size*'; Call = { New-Distribution -Mass { if ([math]::Sqrt($_) % 1) { 0 } else { 1 / $_ } } -Min 1 } }
        @{ Id = 'NotConverged'; Text = '*gaps of no fixed size*'; Call = { New-Distribution -Mass { if ($_ -lt 1e6) { $_ % 2 } else { 1 } } -Min 1 -Max 1e9 } }
        @{ Id = 'MissingParameter'; Text = '*-Min*'; Call = { New-Distribution -Mass { 1 } -Max 5 } }
        @{ Id = 'ConflictingParameters'; Text = '*-Bound*'; Call = { New-Distribution -Density $bell -Method Inversion -Bound 1 } }
        @{ Id = 'UnsupportedDistribution'; Text = 'Proposal must be*'; Call = { New-Distribution -Density $bell -Proposal 'Poisson(3)' } }
        @{ Id = 'UnsupportedDistribution'; Text = '*single numbers*'; Call = { New-Distribution -Value a, b -Min 0 } }
        @{ Id = 'InvalidParameter'; Text = 'Max must be at least Min (2)*'; Call = { New-Distribution Normal -Min 2 -Max 1 } }
        @{ Id = 'InvalidParameter'; Text = 'Center must be from 0 to 1*'; Call = { New-Distribution -Density $bell -Min 0 -Max 1 -Center 5 } }
        @{ Id = 'InvalidParameter'; Text = '*Mixture*it is 5*'; Call = { New-Distribution -Mixture Normal, 5 } }
        @{ Id = 'InvalidParameter'; Text = 'Value must be*'; Call = { New-Distribution -Value @() } }
        @{ Id = 'InvalidWeight'; Text = '*2 items*'; Call = { New-Distribution -Value 1, 2 -Weight 1 } }
        @{ Id = 'InvalidWeight'; Text = '*all are 0*'; Call = { New-Distribution -Mixture Normal, Cauchy -Weight 0, 0 } }
        @{ Id = 'InsufficientData'; Text = '*it has 0*'; Call = { @() | New-Distribution } }
        @{ Id = 'InsufficientData'; Text = '*two numbers*'; Call = { 5 | New-Distribution -Interpolate } }
        @{ Id = 'InvalidData'; Text = '*it is Inf*'; Call = { 1, 'Inf' | New-Distribution } }
    ) {
        Assert-Error $Call $Id $Text
    }
}

Describe 'A distribution object' {
    It 'is drawn from in other runspaces, even if its density had to be invoked' -Tag PowerShell7 {
        $d = New-Distribution -Density { Write-Output ($_ * $_) } -Min 0 -Max 1
        $path = Get-ModulePath
        $drawn = 1, 2 | ForEach-Object -Parallel { Import-Module $using:path; Get-Variate 1 $using:d -Seed $_ }
        $drawn | Sort-Object | Should -Be (1, 2 | ForEach-Object { Get-Variate 1 $d -Seed $_ } | Sort-Object)
    }

    It 'stops its set-up on Ctrl+C' {
        Assert-Stoppable 'New-Distribution -Density { Start-Sleep -Milliseconds 50; 1 } -Min 0 -Max 1'
    }

    It 'shows only what applies to <Call>' -ForEach @(
        @{ Labels = 'Distribution Mean SD Min Max'; Call = { New-Distribution Normal } }
        @{ Labels = 'Distribution Mean SD Min Max InversionError'; Call = { New-Distribution -Density $bell } }
        @{ Labels = 'Distribution Mean SD Min Max Bound AcceptanceRate'; Call = { New-Distribution -Density $bell -Proposal Cauchy } }
        @{ Labels = 'Distribution Dimension Rank Mean SD'; Call = { New-Distribution -Sigma (1, 0), (0, 1) } }
        @{ Labels = 'Distribution'; Call = { New-Distribution -Value a, b } }
    ) {
        $lines = (& $Call | Out-String -Stream) -replace '\e\[[\d;]*m' -match '^\w+ *: \S'
        ($lines -replace ' *:.*') -join ' ' | Should -Be $Labels
    }
}
