# The seeds are fixed, and no statistical check would fail for right code on more than 1 seed in 1,000.
Describe '-Correlation on columns with repeated values' {
    BeforeAll { $columns = [ordered] @{ Load = 'Uniform'; Slow = $false, $true } }

    # The mean rank of the true half is 1/2 + rho / sqrt(12), with a standard error under 0.006 here.
    It 'is reached in <Name>' -ForEach @(
        @{ Name = 'Get-RandomRecord'; Call = { Get-RandomRecord 4000 $columns @asked } }
        @{ Name = 'Add-RandomProperty'; Call = { 1..4000 | Add-RandomProperty $columns @asked } }
        @{ Name = 'Export-RandomRecord'; Call = { Export-RandomRecord TestDrive:/e.csv 4000 $columns @asked; Import-Csv TestDrive:/e.csv } }
    ) {
        $asked = @{ Correlation = @{ 'Load,Slow' = 0.8 }; Seed = 1; WarningAction = 'Stop' }
        $slow = (& $Call).Where{ "$($_.Slow)" -eq 'True' }
        Assert-Close ($slow.Load | Measure-Sample).Mean (0.5 + 0.8 / [Math]::Sqrt(12)) -Absolute 0.02
    }

    It 'is reached for two rare events in a simulation' {
        $model = @{ A = 'Bernoulli(0.05)'; B = 'Bernoulli(0.05)'; Both = { $_.A * $_.B } }
        $both = Measure-Simulation 1e5 $model -Correlation @{ 'A,B' = 0.7 } -Seed 1
        Assert-Count (1e5 * $both.Mean) (1e5 * (0.05 * 0.05 + 0.7 * 0.05 * 0.95))
    }

    It 'says what range is possible, and takes its end' {
        $call = { param($Value) Get-RandomRecord 1 $columns -Correlation @{ 'Load,Slow' = $Value } }
        Assert-Error { & $call 0.9 } InvalidCorrelation "*'Load,Slow' must be from -0.87 to 0.87*it is 0.9."
        & $call -0.87 | Should -Not -BeNullOrEmpty
    }

    It 'refuses correlations that contradict each other only because of the repeats' {
        $call = { Get-RandomRecord 0 @{ A = 0, 1; B = 0, 1; C = 0, 1 } -Correlation @{ 'A,B' = 0.6; 'A,C' = 0.6 } }
        Assert-Error $call InvalidCorrelation '*contradict*repeated values*'
    }

    It 'refuses a plain hashtable of picks that have no size, and its keys' {
        $levels = @{ Low = 5; Medium = 3; High = 2 }
        foreach ($picks in $levels, $levels.Keys) {
            Assert-Error { Get-RandomRecord 0 @{ A = 'Exp'; B = $picks } -Correlation @{ 'A,B' = 0.5 } } InvalidCorrelation "*'B'*ordered]*"
        }
    }

    It 'takes a plain hashtable of picks that have a size, or that are not correlated' {
        $table = @{ A = 'Exp'; B = @{ '2 GB' = 1; '512 MB' = 1 }; C = @{ $true = 1; $false = 1 }; D = @{ x = 1; y = 1 }; E = { $_.A } }
        (Measure-Simulation 64 $table -Correlation @{ 'A,B' = 0.3; 'A,C' = 0.3 } -Design Sobol).Count | Should -Be 64
    }
}
