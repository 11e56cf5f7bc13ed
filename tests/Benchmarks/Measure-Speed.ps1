# Prints the speed table as Markdown: nanoseconds a value, the median of five runs, with our first (cold) run beside it.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

function Format-Figure([double] $Value) { $Value.ToString($Value -lt 10 ? '0.00' : $Value -lt 100 ? '0.0' : '0') }

function Format-Ratio([double] $Ratio, $Target, [switch] $AtMost) {
    $missed = $Target -and ($AtMost ? $Ratio -gt $Target : $Ratio -lt $Target)
    $aim = $Target ? " (target $($AtMost ? 'within ' : '')${Target}x$($missed ? ', **missed**' : ''))" : ''
    "$(Format-Figure $Ratio)x$aim"
}

# Rows that share a limit or a peer measure it once.
$measured = @{}
function Get-PeerCost([hashtable] $Peer, [int] $Count) {
    $key = "$($Peer.Work)$($Peer.Python)$($Peer.R)"
    $measured[$key] ??= Measure-Peer $Peer $Count
    if ($measured[$key]) { 1e9 * (Get-Median $measured[$key]) / $Count }
}

function Measure-Row([hashtable] $Row) {
    $seconds = (Measure-PowerShell $Row.Setup $Row.Work).Seconds
    $ours = 1e9 * (Get-Median $seconds) / $Row.Count
    $limit = if ($Row.Limit) {
        $cost = Get-PeerCost @{ Work = $Row.Limit } $Row.Count
        (Format-Figure $cost) + ($Row.Within ? ": $(Format-Ratio ($ours / $cost) $Row.Within -AtMost)" : '')
    }
    $peers = foreach ($peer in $Row.Peers) {
        $cost = Get-PeerCost $peer $Row.Count
        $cost ? "$($peer.Name) $(Format-Figure $cost): $(Format-Ratio ($cost / $ours) $peer.Times)" : "$($peer.Name) is not installed"
    }
    "| $($Row.Name) | $(Format-Figure $ours) | $(Format-Figure (1e9 * $seconds[0] / $Row.Count)) | $limit | $($peers -join '; ') |"
}

function Measure-StartUp {
    $program, $arguments = Get-ShellCommand
    $commands = '0.5', "Import-Module '$ModulePath'; Get-RNorm"
    $times = @(), @()
    foreach ($run in 1..11) {
        foreach ($i in 0, 1) {
            $times[$i] += (Measure-Command { Invoke-Program $program (@($arguments) + '-NoProfile', '-Command', $commands[$i] -ne $null) }).TotalMilliseconds
        }
    }
    $bare, $ours = (Get-Median $times[0]), (Get-Median $times[1])
    "| Start, import, draw one (ms) | $(Format-Figure $ours) | | $(Format-Figure $bare): $(Format-Ratio ($ours / $bare) 1.4 -AtMost) | |"
}

'| Work | Ours | First run | Limit | Peer, and how many times faster we are |'
'|---|--:|--:|---|---|'
& "$PSScriptRoot/Speed.ps1" | Where-Object Name -Match $Filter | ForEach-Object { Measure-Row $_ }
if ('Start' -match $Filter) { Measure-StartUp }
