# Prints, as Markdown, the time and the growth of peak memory of one cold run at 1e6 and at 1e7 values.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

$jobs = [ordered] @{
    'Streaming'                       = 'Get-RNorm $n | Skip-Input'
    'Streaming rows'                  = 'Get-RandomRecord $n ([ordered] @{ A = "Normal(0, 1)"; B = "a", "b" }) | Skip-Input'
    'One array'                       = 'Get-RNorm $n -AsArray'
    'Get-Sample 10, piped'            = 'Get-RNorm $n | Get-Sample 10'
    'Get-Sample 10, piped, R engine'  = 'Get-RNorm $n | Get-Sample 10 -Seed 1'
    'Get-Sample, shuffle'             = 'Get-Sample -PopulationSize $n -AsArray'
    'Get-Sample, weighted, R engine'  = 'Get-Sample ($n / 10) -PopulationSize $n -Weight $data -Seed 1 -AsArray'
    'Measure-Sample, piped'           = 'Get-RNorm $n | Measure-Sample'
    'Measure-Sample'                  = 'Measure-Sample -InputObject $data'
    'Get-Histogram'                   = 'Get-Histogram -InputObject $data'
    'Get-Autocorrelation'             = 'Get-Autocorrelation -InputObject $data'
    'Test-Uniformity'                 = 'Test-Uniformity -InputObject $data'
    'Test-Distribution'               = 'Test-Distribution "Beta(1, 1)" -InputObject $data'
    'Test-Independence'               = 'Test-Independence -InputObject $data'
    'Export-SamplePlot, SVG overview' = 'Export-SamplePlot "$folder/plot.svg" -Kind Overview -InputObject $data'
    'Export-SamplePlot, HTML report'  = 'Export-SamplePlot "$folder/report.html" -Distribution "Uniform(0, 1)" -InputObject $data'
}

Reset-Folder "$Out/scale"
'| Work | Seconds, 1e6 | Seconds, 1e7 | MB, 1e6 | MB, 1e7 |'
'|---|--:|--:|--:|--:|'
foreach ($name in $jobs.Keys -match $Filter) {
    $small, $large = foreach ($n in 1e6, 1e7) {
        $data = $jobs[$name].Contains('$data') ? '$data = Get-RUnif $n -AsArray' : ''
        Measure-PowerShell "`$n = $n; `$folder = '$Out/scale'; $data" "`$null = $($jobs[$name])" -Repeat 1
    }
    '| {0} | {1:0.00} | {2:0.00} | {3:0} | {4:0} |' -f $name, $small.Seconds[0], $large.Seconds[0], ($small.PeakBytes / 1e6), ($large.PeakBytes / 1e6)
}
