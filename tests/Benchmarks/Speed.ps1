# The speed table. Each row has our work, the limit that PowerShell sets, and peers, with the ratio that we aim at.
# Times is how many times faster than the peer; Within is how many times the limit's cost.

function Get-PipelineRow([string] $Name, [string] $Command) {
    @{
        Name = "Pipeline: $Name"; Count = 1e6; Work = "`$null = $Command 1e6"; Limit = '$null = Get-Constant 1e6'; Within = 1.25
        Peers = @(@{ Name = 'Get-Random'; Work = '$null = Get-Random -Count 1e6 -Minimum 0.0 -Maximum 1.0'; Times = 4 })
    }
}

Get-PipelineRow uniform Get-RUnif
Get-PipelineRow normal Get-RNorm
Get-PipelineRow exponential Get-RExp

@{
    Name = 'One value a call'; Count = 1e5; Work = 'foreach ($i in 1..1e5) { $null = Get-RNorm }'; Limit = 'foreach ($i in 1..1e5) { $null = Get-Constant }'
    Peers = @(@{ Name = 'Get-Random'; Work = 'foreach ($i in 1..1e5) { $null = Get-Random }'; Times = 1 })
}

$laws = @(
    @{ Name = 'uniform'; Call = 'Get-RUnif 1e7'; NumPy = 'random(n)'; Fast = 3; Dqrng = 'dqrunif(n)'; R = 'runif(n)'; OnR = 1.5 }
    @{ Name = 'normal'; Call = 'Get-RNorm 1e7'; NumPy = 'standard_normal(n)'; Fast = 4; Dqrng = 'dqrnorm(n)'; OverDqrng = 2; R = 'rnorm(n)'; OnR = 1.5 }
    @{ Name = 'exponential'; Call = 'Get-RExp 1e7'; NumPy = 'standard_exponential(n)'; Fast = 2; R = 'rexp(n)'; OnR = 1.5 }
    @{ Name = 'gamma(2.5)'; Call = 'Get-RGamma 1e7 2.5'; NumPy = 'standard_gamma(2.5, n)'; Fast = 3; R = 'rgamma(n, 2.5)'; OnR = 1.1 }
    @{ Name = 'beta(2.7, 6.3)'; Call = 'Get-RBeta 1e7 2.7 6.3'; NumPy = 'beta(2.7, 6.3, n)'; Fast = 3; R = 'rbeta(n, 2.7, 6.3)'; OnR = 1.1 }
    @{ Name = 't(5)'; Call = 'Get-RT 1e7 5'; NumPy = 'standard_t(5, n)'; Fast = 3; R = 'rt(n, 5)'; OnR = 1.1 }
    @{ Name = 'Poisson(100)'; Call = 'Get-RPois 1e7 100'; NumPy = 'poisson(100, n)'; Fast = 8; R = 'rpois(n, 100)'; OnR = 1.1 }
    @{ Name = 'binomial(25, 0.2)'; Call = 'Get-RBinom 1e7 25 0.2'; NumPy = 'binomial(25, 0.2, n)'; Fast = 8; R = 'rbinom(n, 25, 0.2)'; OnR = 1.1 }
)
foreach ($law in $laws) {
    @{
        Name = "Fast array: $($law.Name)"; Count = 1e7; Work = "`$null = $($law.Call) -AsArray"; Limit = '$null = Get-FilledArray 1e7'
        Peers = @(
            @{ Name = 'NumPy'; Python = "rng.$($law.NumPy)"; Times = $law.Fast }
            if ($law.Dqrng) { @{ Name = 'dqrng'; R = "dqrng::$($law.Dqrng)"; Times = $law.OverDqrng } }
        )
    }
}
foreach ($law in $laws) {
    @{ Name = "R array: $($law.Name)"; Count = 1e7; Work = "`$null = $($law.Call) -AsArray -Seed 1"; Peers = @(@{ Name = 'R'; R = $law.R; Times = $law.OnR }) }
}

@{
    Name = 'Custom density, with set-up'; Count = 1e7
    Work = '$null = Get-Variate 1e7 (New-Distribution -Density { 3 * (6 - $_) * (6 - $_) / 124 } -Min 1 -Max 5) -AsArray'
    Peers = @(@{
            Name = 'SciPy'; Times = 3; Setup = 'from scipy.stats.sampling import NumericalInversePolynomial as Inverse'
            Python = "Inverse(type('Law', (), {'pdf': lambda self, x: 3 * (6 - x) * (6 - x) / 124})(), domain=(1, 5), center=2, random_state=rng).rvs(n)"
        })
}
foreach ($formula in ([ordered] @{ 'polynomial' = '$u * $u * (3 - 2 * $u)'; 'with Pow' = '6 - [math]::Pow(125 - 124 * $u, 1 / 3)' }).GetEnumerator()) {
    $setup = "`$block = { param(`$u) $($formula.Value) }; `$law = New-Distribution -Quantile `$block; `$uniforms = Get-RUnif 1e6 -AsArray"
    @{
        Name = "Script block each draw: $($formula.Key)"; Count = 1e6; Setup = $setup; Work = '$null = Get-Variate 1e6 $law -AsArray'
        Peers = @(@{ Name = 'Invoking it'; Times = 50; Setup = $setup; Work = 'foreach ($u in $uniforms) { $null = $block.InvokeReturnAsIs($u) }' })
    }
}
@{
    Name = '10 of 1e6 piped items'; Count = 1e6; Work = '$null = 1..1e6 | Get-Sample 10'; Limit = '1..1e6 | Skip-Input'
    Peers = @(@{ Name = 'Get-Random'; Work = '$null = 1..1e6 | Get-Random -Count 10'; Times = 2 })
}
@{
    Name = 'Shuffle of a 1e6 array'; Count = 1e6; Setup = '$items = 1..1e6'; Work = '$null = Get-Sample -InputObject $items'
    Peers = @(@{ Name = 'Get-Random'; Setup = '$items = 1..1e6'; Work = '$null = Get-Random -InputObject $items -Shuffle'; Times = 4 })
}
@{
    Name = 'Rows of 5 columns'; Count = 5e4; Limit = '$null = Get-ConstantRow 5e4'
    Work = '$null = Get-RandomRecord 5e4 ([ordered] @{ A = "Integer(1, 100)"; B = "Uniform(0, 1)"; C = "a", "b", "c"; D = "Normal(0, 1)"; E = @{ 200 = 97; 500 = 3 } })'
    Peers = @(@{
            Name = 'Get-Random'; Times = 10
            Work = '$null = foreach ($i in 1..5e4) { [pscustomobject] @{ A = Get-Random -Minimum 1 -Maximum 101; B = Get-Random -Maximum 1.0
                C = Get-Random "a", "b", "c"; D = Get-Random -Maximum 1.0; E = if ((Get-Random -Maximum 100) -lt 97) { 200 } else { 500 } } }'
        })
}
@{
    Name = 'Test-Uniformity, 1e6 array'; Count = 1e6; Setup = '$data = Get-RUnif 1e6 -AsArray'; Work = '$null = Test-Uniformity -InputObject $data'
    Peers = @(@{ Name = 'ks.test'; Setup = 'x <- runif(n)'; R = "suppressWarnings(ks.test(x, 'punif'))"; Times = 1 })
}
