# Prints, as Markdown, the time and the growth of peak memory of one cold run at 1e6 and at 1e7 values.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

$columns = "([ordered] @{ Time = 'Arrivals(2026-01-05, 16)'; Server = 'web1', 'web2'
    Status = @{ 200 = 97; 500 = 3 }; Latency = 'LogNormal(4, 0.6) round 1' })"
$jobs = [ordered] @{
    'Streaming'                      = 'Get-RNorm $n | Skip-Input'
    'One array'                      = 'Get-RNorm $n -AsArray'
    'Export-RandomRecord'            = "Export-RandomRecord rows`$n.csv `$n $columns -Force"
    'Get-Sample 1000 -Path'          = 'Get-Sample 1000 -Path rows$n.csv'
    'Get-Sample 1000 -Path -Seed'    = 'Get-Sample 1000 -Path rows$n.csv -Seed 1'
    'Measure-Sample -Path -GroupBy'  = 'Measure-Sample -Path rows$n.csv -Property Latency -GroupBy Server'
    'Measure-Sample -Path -Every'    = 'Measure-Sample -Path rows$n.csv Latency -GroupBy Server -Every 1h'
    'Measure-Sample -Path, a block'  = 'Measure-Sample -Path rows$n.csv { $_.Status -ge 500 } -GroupBy Server'
    'Measure-Sample -Path -Where'    = 'Measure-Sample -Path rows$n.csv Latency -Where { $_.Status -eq 200 }'
    'Measure-Sample, JSON Lines'     = 'Measure-Sample -Path rows$n.jsonl Latency -GroupBy Server'
    'Split-Sample -Destination'      = 'Split-Sample ([ordered] @{ a = 80; b = 20 }) -Path rows$n.csv -Destination "{Name}.csv" -Force'
    'Add-RandomProperty, to a file'  = 'Add-RandomProperty @{ Status = 200, 404 } -Path rows$n.csv -Destination new.csv -Force'
    'Get-Sample 10, piped'           = 'Get-RNorm $n | Get-Sample 10'
    'Get-Sample 10, piped, R engine' = 'Get-RNorm $n | Get-Sample 10 -Seed 1'
    'Get-Sample, shuffle'            = 'Get-Sample -PopulationSize $n -AsArray'
    'Get-Sample, weighted, R engine' = 'Get-Sample ($n / 10) -PopulationSize $n -Weight $data -Seed 1 -AsArray'
    'Measure-Sample'                 = 'Measure-Sample -InputObject $data'
    'Get-Histogram'                  = 'Get-Histogram -InputObject $data'
    'Get-Autocorrelation'            = 'Get-Autocorrelation -InputObject $data'
    'Test-Uniformity'                = 'Test-Uniformity -InputObject $data'
    'Test-Distribution'              = 'Test-Distribution "Beta(1, 1)" -InputObject $data'
    'Test-Independence'              = 'Test-Independence -InputObject $data'
    'Export-SamplePlot, SVG'         = 'Export-SamplePlot plot.svg -Kind Overview -InputObject $data -Force'
    'Export-SamplePlot, HTML'        = 'Export-SamplePlot report.html -Distribution "Uniform(0, 1)" -InputObject $data -Force'
}

function Get-Setup([string] $Work, [double] $Count) {
    if ($Work -match '-Path rows\$n(\.\w+)' -and -not (Test-Path "rows$Count$($Matches[1])")) {
        $null = Measure-PowerShell '' "Export-RandomRecord rows$Count$($Matches[1]) $Count $columns"
    }
    "`$n = $Count; " + ($Work.Contains('$data') ? '$data = Get-RUnif $n -AsArray' : '')
}

'| Work | Seconds, 1e6 | Seconds, 1e7 | MB, 1e6 | MB, 1e7 |'
'|---|--:|--:|--:|--:|'
Invoke-InScratch {
    foreach ($name in $jobs.Keys -match $Filter) {
        $small, $large = foreach ($n in 1e6, 1e7) { Measure-PowerShell (Get-Setup $jobs[$name] $n) $jobs[$name] }
        '| {0} | {1:0.00} | {2:0.00} | {3:0} | {4:0} |' -f $name, $small.Seconds, $large.Seconds, ($small.PeakBytes / 1e6), ($large.PeakBytes / 1e6)
    }
}
