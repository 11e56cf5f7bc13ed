# Whole jobs, each beside what a user would otherwise leave PowerShell for.
$columns = "Id = { `$RowNumber }; Server = 'web1', 'web2', 'web3'; Status = @{ 200 = 97; 404 = 2; 500 = 1 }
    Cpu = 'Beta(2, 5)'; Latency = 'LogNormal(4, 0.6)'; Slow = { `$_.Latency -gt 200 }"
$polars = 'import polars as pl'

function Get-WritingPeer([string] $Count, [double] $Target) {
    @{
        Name = 'NumPy and Polars'; Setup = $polars; Target = $Target
        Python = "n = int($Count)
pl.DataFrame({
    'Id': np.arange(1, n + 1),
    'Server': pl.Series(['web1', 'web2', 'web3']).gather(rng.integers(0, 3, n)),
    'Status': rng.choice([200, 404, 500], n, p=[0.97, 0.02, 0.01]),
    'Cpu': rng.beta(2, 5, n),
    'Latency': rng.lognormal(4, 0.6, n),
}).with_columns(Slow=pl.col('Latency') > 200).write_csv('peer.csv')"
    }
}

$write = "Export-RandomRecord ours.csv 1e7 ([ordered] @{ $columns })"
@{ Name = 'Write 1e6 rows of six columns'; Work = $write -replace '1e7', '1e6'; Peers = Get-WritingPeer 1e6 0.67 }
@{ Name = 'Write 1e7 rows of six columns'; Work = $write; Peers = Get-WritingPeer 1e7 1.25 }
@{ Name = 'Write them with R''s numbers (`-Seed`)'; Work = "$write -Seed 1"; Peers = Get-WritingPeer 1e7 0 }
@{
    Name  = 'Write them with a column that draws'
    Work  = "Export-RandomRecord ours.csv 1e7 ([ordered] @{ $columns; Load = { Get-RNorm 1 (100 * `$_.Cpu) 5 } })"
    Peers = @{ Name = 'Ours without it'; Work = $write; Target = 0.5 }
}
@{
    Name  = 'Write 1e6 test users'
    Work  = "Export-RandomRecord ours.csv 1e6 -Seed 1 ([ordered] @{ Id = 'Guid'; Name = 'Name'; Mail = 'Email unique'
        Hired = 'Date(2015-01-01, 2025-12-31)'; Salary = 'LogNormal(11, 0.4) round -2'; Phone = 'Phone null 10%' })"
    Peers = @{
        Name = 'Faker'; Target = 20; Scale = 100; Setup = 'import csv, datetime, faker, random; fake = faker.Faker()'
        Python = "first, last = datetime.date(2015, 1, 1), datetime.date(2025, 12, 31)
with open('peer.csv', 'w', newline='') as file:
    csv.writer(file).writerows(
        (fake.uuid4(), fake.name(), fake.unique.email(), fake.date_between(first, last),
         round(random.lognormvariate(11, 0.4), -2), fake.phone_number() if random.random() > 0.1 else None)
        for _ in range(10**4))"
    }
}

@{
    Name  = '1e7 Poisson counts with gamma means'; Work = 'Get-RPois -Lambda (Get-RGamma 1e7 5 -Scale 4 -AsArray) -AsArray'
    Peers = @{ Name = 'NumPy'; Python = 'rng.poisson(rng.gamma(5, 4, 10**7))'; Target = 1.5 }
}
@{
    Name  = 'P99 of a product, from 1e7 trials'
    Work  = "Measure-Simulation 1e7 ([ordered] @{ A = 'LogNormal(1, 0.5)'; B = 'LogNormal(2, 0.3)'; C = { `$_.A * `$_.B } }) -Percentile 99"
    Peers = @{ Name = 'NumPy'; Python = 'np.percentile(rng.lognormal(1, 0.5, 10**7) * rng.lognormal(2, 0.3, 10**7), 99)'; Target = 1 }
}
$quantiles = [ordered] @{ 'Normal(0, 1)' = 'qnorm(p)'; 'Gamma(2.5)' = 'qgamma(p, 2.5)'; 'Beta(2.7, 6.3)' = 'qbeta(p, 2.7, 6.3)'; 'T(5)' = 'qt(p, 5)' }
foreach ($family in $quantiles.Keys) {
    $count = $family -like 'Normal*' ? '1e7' : '1e6'
    @{
        Name  = "$count quantiles of $family"; Setup = "`$p = Get-RUnif $count -AsArray"; Work = "Get-Quantile '$family' `$p -AsArray"
        Peers = @{ Name = 'R'; Setup = "p <- runif($count)"; R = $quantiles[$family]; Target = 1 }
    }
}
@{
    Name  = 'Bootstrap a median of 2,000, 1e4 times'; Setup = '$data = Get-RLnorm 2000 -AsArray'
    Work  = 'Get-ConfidenceInterval -InputObject $data -Statistic Median -Method Bootstrap -Replicate 1e4'
    Peers = @{
        Name   = 'SciPy'; Setup = 'from scipy.stats import bootstrap; data = rng.lognormal(0, 1, 2000)'; Target = 5
        Python = 'bootstrap((data,), np.median, n_resamples=10**4, rng=rng)'
    }
}
@{
    Name  = 'Fit three families to 1e5 values'; Setup = '$data = Get-RGamma 1e5 2.5 -Scale 3 -AsArray'
    Work  = 'Find-Distribution -InputObject $data -Family Gamma, Weibull, LogNormal'
    Peers = @{
        Name = 'fitdistrplus'; Setup = 'suppressMessages(library(fitdistrplus)); x <- rgamma(1e5, 2.5, scale = 3)'; Target = 5
        R    = "lapply(c('gamma', 'weibull', 'lnorm'), function(family) fitdist(x, family))"
    }
}
@{
    Name  = 'An interval for the mean of 1e7 values'; Setup = '$data = Get-RLnorm 1e7 -AsArray'
    Work  = 'Get-ConfidenceInterval -InputObject $data'
    Peers = @{ Name = 'Ours for 1e6, ten times'; Setup = '$data = Get-RLnorm 1e6 -AsArray'; Scale = 10; Target = 0.8; Work = 'Get-ConfidenceInterval -InputObject $data' }
}
