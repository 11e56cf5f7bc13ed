# Times one piece of PowerShell in this fresh process. Prints the seconds of each run, then the growth of peak memory in bytes.
param([string] $ModulePath, [string] $LimitsPath, [string] $Setup, [string] $Work, [int] $Runs)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $ModulePath, $LimitsPath
. ([scriptblock]::Create($Setup))
$timed = [scriptblock]::Create("`$clock = [Diagnostics.Stopwatch]::StartNew(); $Work; `$clock.Elapsed.TotalSeconds")

$before = (Get-Process -Id $PID).WorkingSet64
$seconds = foreach ($run in 1..$Runs) {
    [GC]::Collect()
    & $timed
}
"$seconds $((Get-Process -Id $PID).PeakWorkingSet64 - $before)"
