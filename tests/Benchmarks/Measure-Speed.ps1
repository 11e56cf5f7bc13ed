# Prints the speed tables as Markdown. Each figure is the median first call in a new process, and the sides take turns.
# A row is our Work, with its Setup, and Peers. A peer's Target is how many times as fast as it we mean to be.
# With VARIATEPS_BASELINE set to another build's folder, that build is a further peer in the rows that it can run.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

$Turns = 5
$Starts = 15

function Format-Figure([double] $Value) { $Value.ToString($Value -lt 10 ? '0.00' : $Value -lt 100 ? '0.0' : '0') }

function Get-Median([double[]] $Values) { if ($Values) { ($Values | Sort-Object)[($Values.Count - 1) / 2] } }

# Milliseconds for each side, or null where it cannot run.
function Measure-InTurns([object[]] $Sides, [int] $Count, [scriptblock] $Measure) {
    $times = $Sides.ForEach{ , [Collections.Generic.List[double]]::new() }
    foreach ($turn in 1..$Count) {
        for ($i = 0; $i -lt $Sides.Count; $i++) {
            foreach ($seconds in & $Measure $Sides[$i]) { $times[$i].Add(1000 * $seconds) }
        }
    }
    foreach ($side in $times) { , (Get-Median $side) }
}

function Write-Row([string] $Name, [double[]] $Times, [hashtable[]] $Peers) {
    for ($i = 0; $i -lt $Peers.Count; $i++) {
        $peer, $time = $Peers[$i], $Times[$i + 1]
        $ours = $i -eq 0 ? "$Name | $(Format-Figure $Times[0])" : '|'
        $ratio = $time / $Times[0]
        $target = $peer.Target ? "$($peer.Target)$($ratio -lt $peer.Target ? ' **missed**' : '')" : ''
        $time ? "| $ours | $($peer.Name) | $(Format-Figure $time) | $(Format-Figure $ratio) | $target |" : "| $ours | $($peer.Name) did not run | | | |"
    }
}

function Write-Table([string] $Topic, [hashtable[]] $Rows) {
    "`n$Topic`n`n| Job | Ours, ms | Beside | Its ms | Times as fast | Target |`n|---|--:|---|--:|--:|--:|"
    $logRatios = @()
    foreach ($row in $Rows) {
        $peers = @($row.Peers)
        if ($env:VARIATEPS_BASELINE -and $Topic -notin 'Files', 'Jobs') {
            $peers += @{ Name = 'Baseline'; Module = $env:VARIATEPS_BASELINE; Setup = $row.Setup; Work = $row.Work }
        }
        if ($row.Prepare) { $null = Measure-PowerShell '' $row.Prepare }
        [double[]] $times = Measure-InTurns (@($row) + $peers) $Turns ${function:Measure-Side}
        Write-Row $row.Name $times $peers
        if ($peers[0].Name -eq 'NumPy' -and $times[1]) { $logRatios += [Math]::Log($times[1] / $times[0]) }
    }
    if ($Topic -eq 'Arrays' -and $logRatios) {
        "| Geometric mean | | NumPy | | $(Format-Figure ([Math]::Exp(($logRatios | Measure-Object -Average).Average))) | 3 |"
    }
}

function Write-StartUp {
    $program, $arguments = Get-ShellCommand
    $sides = @(
        @{ Command = "Import-Module '$ModulePath'; Get-RNorm" }
        @{ Name = 'An empty shell'; Command = '0.5' }
        @{ Name = 'Get-Random'; Command = 'Get-Random' }
        if ($env:VARIATEPS_BASELINE) { @{ Name = 'Baseline'; Command = "Import-Module '$env:VARIATEPS_BASELINE'; Get-RNorm" } }
    )
    $times = Measure-InTurns $sides $Starts {
        param($Side)
        (Measure-Command { Invoke-Program $program (@($arguments) + '-NoProfile', '-Command', $Side.Command -ne $null) }).TotalSeconds
    }
    Write-Row 'Start, import, draw one' $times ($sides | Select-Object -Skip 1)
}

Invoke-InScratch {
    foreach ($topic in 'Files', 'Jobs', 'Arrays', 'Seeded', 'Pipeline') {
        $rows = & "$PSScriptRoot/Rows/$topic.ps1" | Where-Object { "${topic}: $($_.Name)" -match $Filter }
        if ($rows) { Write-Table $topic $rows }
    }
    if ('Pipeline: Start' -match $Filter) { Write-StartUp }
}
