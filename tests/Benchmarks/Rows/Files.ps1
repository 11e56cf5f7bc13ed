# Questions about a request log of six columns, each beside Polars, scanning lazily, and DuckDB. A target holds for both.
$columns = "([ordered] @{
    Time = 'Arrivals(2026-01-05, 16)'; Server = 'web1', 'web2', 'web3', 'web4'
    Path = '/', '/login', '/search', '/cart', '/api/orders', '/api/items', '/static/app.js'
    Status = [ordered] @{ '200' = 94; '302' = 2; '404' = 3; '500' = 1 }
    Bytes = 'LogNormal(8, 1) round 0'; Ms = 'LogNormal(4, 0.6) round 1' }) -Seed 1 -Engine Fast"

function Get-Row([string] $Name, [string] $Work, [double] $Target, [string] $Polars, [string] $DuckDB) {
    $file, $count = $Work -like '*.jsonl*' ? 'log.jsonl', 5e6 : 'log.csv', 1e7
    @{
        Name    = $Name; Work = $Work
        Prepare = "if (-not (Test-Path $file)) { Export-RandomRecord $file $count $columns }"
        Peers   = @(
            @{ Name = 'Polars'; Setup = 'import polars as pl'; Python = $Polars; Target = $Target }
            @{ Name = 'DuckDB'; Setup = 'import duckdb; duckdb.sql("set enable_progress_bar = false")'; Python = $DuckDB; Target = $Target }
        )
    }
}

function Get-Query([string] $Sql) { "duckdb.execute('''$Sql ''').fetchall()" }

$scan = "pl.scan_csv('log.csv')"
$p95 = "pl.col('Ms').quantile(0.95, 'linear')"
$measure = 'Measure-Sample -Path log.csv'

Get-Row 'P95 by server' "$measure Ms -GroupBy Server -Percentile 95" 1.5 `
    "$scan.group_by('Server').agg($p95).collect()" `
    (Get-Query "select Server, quantile_cont(Ms, 0.95) from 'log.csv' group by all")
Get-Row 'P95 by server for each hour' "$measure Ms -GroupBy Server -Every 1h -Percentile 95" 1.5 `
    "pl.scan_csv('log.csv', try_parse_dates=True).group_by('Server', pl.col('Time').dt.truncate('1h')).agg($p95).collect()" `
    (Get-Query "select Server, date_trunc('hour', Time), quantile_cont(Ms, 0.95) from 'log.csv' group by all")
Get-Row 'The share of errors by server' "$measure { `$_.Status -ge 500 } -GroupBy Server" 1 `
    "$scan.group_by('Server').agg((pl.col('Status') >= 500).mean()).collect()" `
    (Get-Query "select Server, avg((Status >= 500)::int) from 'log.csv' group by all")
Get-Row 'P95 where the status is 200' "$measure Ms -Where { `$_.Status -eq 200 } -Percentile 95" 1 `
    "$scan.filter(pl.col('Status') == 200).select($p95).collect()" `
    (Get-Query "select quantile_cont(Ms, 0.95) from 'log.csv' where Status = 200")
Get-Row 'P95 by server, from 5e6 JSON lines' 'Measure-Sample -Path log.jsonl Ms -GroupBy Server -Percentile 95' 0.75 `
    "pl.scan_ndjson('log.jsonl').group_by('Server').agg($p95).collect()" `
    (Get-Query "select Server, quantile_cont(Ms, 0.95) from 'log.jsonl' group by all")

foreach ($seed in '', ' -Seed 1') {
    Get-Row "Pick 1,000 rows$($seed ? ', with a seed' : '')" "Get-Sample 1000 -Path log.csv$seed" ($seed ? 0.5 : 1) `
        "pl.read_csv('log.csv').sample(1000)" `
        (Get-Query "select * from 'log.csv' using sample reservoir(1000 rows)")
}

Get-Row 'Split 80 to 20 into two files' "Split-Sample ([ordered] @{ a = 80; b = 20 }) -Path log.csv -Destination 'ours-{Name}.csv'" 2 `
    "rows = pl.read_csv('log.csv'); first = pl.Series(rng.permutation(rows.height) < 0.8 * rows.height)
rows.filter(first).write_csv('peer-a.csv'); rows.filter(~first).write_csv('peer-b.csv')" `
    ((Get-Query "create table rows as select *, row_number() over (order by random()) <= 8e6 as first from 'log.csv'"),
    (Get-Query "copy (select * exclude first from rows where first) to 'peer-a.csv'"),
    (Get-Query "copy (select * exclude first from rows where not first) to 'peer-b.csv'") -join "`n")
Get-Row 'Replace one column, from file to file' "Add-RandomProperty -Path log.csv -Destination ours.csv @{ Bytes = 'Integer(100, 9999)' } -Force" 1.25 `
    "$scan.with_columns(Bytes=pl.Series(rng.integers(100, 10000, 10**7))).sink_csv('peer.csv')" `
    (Get-Query "copy (select * replace ((100 + random() * 9899)::int as Bytes) from 'log.csv') to 'peer.csv'")

$learn = 'Get-RandomRecord 10 -Like small.csv'
@{
    Name    = 'Learn from 1e6 rows, for -Like'; Work = $learn
    Prepare = "Export-RandomRecord small.csv 1e6 $columns -Force"
    Peers   = $env:VARIATEPS_BASELINE ? @{ Name = 'Baseline'; Module = $env:VARIATEPS_BASELINE; Work = $learn; Target = 1 }
    : @{ Name = 'Import-Csv alone'; Work = 'Import-Csv small.csv' }
}
