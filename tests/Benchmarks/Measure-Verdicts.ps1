<#
.SYNOPSIS
Measures the verdicts on real timings: false alarms on unchanged code, and the time to find a 10% slowdown.
It takes about a minute.
.PARAMETER Busy
Keeps another core busy meanwhile.
.PARAMETER Runs
How many times Compare-Script judges each piece of unchanged code.
#>
param([string] $Module = "$PSScriptRoot/../../out/VariatePS", [switch] $Busy, [int] $Runs = 15)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Module

# Each takes a size, so that a tenth more of it is a known slowdown.
$workloads = [ordered] @{
    Loop = 'foreach ($n in 1..{0}) {{ $square = $n * $n }}', 1000
    Pipeline = '1..{0} | ForEach-Object {{ $_ * 2 }} | Sort-Object -Descending', 300
    Text = '("a,b,c,d;" * {0}) -split ";" -replace "b", "x" -join "|"', 1000
}

function Get-Block([string] $Name, [double] $Scale = 1) {
    $text, $size = $workloads[$Name]
    [scriptblock]::Create($text -f [int] ($Scale * $size))
}

function Get-AlarmPercent($Results) {
    [Math]::Round(100 * @($Results.Where{ $_.Verdict -in 'Higher', 'Lower' }).Count / $Results.Count, 1)
}

# Cuts one long series of timings into stretches, and compares each with the one before, with no tolerance.
function Measure-SampleAlarm([string] $Name) {
    $block = Get-Block $Name
    $watch = [Diagnostics.Stopwatch]::StartNew()
    while ($watch.Elapsed.TotalSeconds -lt 1) { $null = & $block }
    [double[]] $times = foreach ($run in 1..6000) { $watch.Restart(); $null = & $block; $watch.Elapsed.TotalMilliseconds }
    foreach ($count in 30, 100, 200) {
        $stretches = foreach ($i in 0..($times.Count / $count - 1)) { , [double[]] $times[($i * $count)..(($i + 1) * $count - 1)] }
        $row = [ordered] @{ Workload = $Name; Timings = $count; Comparisons = $stretches.Count - 1 }
        foreach ($column in 'Mean', 'Median', 'P95', 'Median, -Independent') {
            $options = @{ Statistic = $column -replace ',.*'; Independent = $column -like '*Independent' }
            $row[$column] = if ($column -ne 'P95' -or $count -ge 72) {
                Get-AlarmPercent @(1..$row.Comparisons | ForEach-Object { Compare-Sample $stretches[$_ - 1] $stretches[$_] @options })
            }
        }
        [pscustomobject] $row
    }
}

function Measure-ScriptVerdict([string] $Name) {
    $unchanged = @(foreach ($run in 1..$Runs) { Compare-Script (Get-Block $Name) (Get-Block $Name) -MaxTime 3s })
    $slowed = @(foreach ($run in 1..4) {
            $watch = [Diagnostics.Stopwatch]::StartNew()
            $result = Compare-Script (Get-Block $Name) (Get-Block $Name 1.1)
            [pscustomobject] @{ Verdict = $result.Verdict; Ratio = $result.Ratio; Seconds = $watch.Elapsed.TotalSeconds }
        })
    [pscustomobject] @{
        Workload = $Name
        'False alarms, %' = Get-AlarmPercent $unchanged
        Same = "$(@($unchanged.Verdict -eq 'Same').Count) of $Runs"
        'Slowdown found' = "$(@($slowed.Verdict -eq 'Higher').Count) of $($slowed.Count)"
        Ratio = [Math]::Round(($slowed | Measure-Sample Ratio).Median, 3)
        Seconds = [Math]::Round(($slowed | Measure-Sample Seconds).Median, 1)
    }
}

$load = [powershell]::Create().AddScript('while ($true) { $null = 1..1000 | Sort-Object -Descending }')
try {
    if ($Busy) { $null = $load.BeginInvoke() }
    'Compare-Sample: the percent of false alarms on unchanged code'
    $workloads.Keys | ForEach-Object { Measure-SampleAlarm $_ } | Format-Table -AutoSize
    'Compare-Script: unchanged code, and a tenth more work'
    $workloads.Keys | ForEach-Object { Measure-ScriptVerdict $_ } | Format-Table -AutoSize
}
finally { $load.Dispose() }
