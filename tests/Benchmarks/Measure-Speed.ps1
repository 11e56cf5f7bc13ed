# Prints the speed table as Markdown: nanoseconds a value, the best of several runs, with the first (cold) run in brackets.
# On a shared machine other work only ever adds time, so the best run varies far less than the median does.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

function Format-Figure([double] $Value) { $Value.ToString($Value -lt 10 ? '0.00' : $Value -lt 100 ? '0.0' : '0') }

function Format-Ratio([double] $Ratio, $Target, [switch] $AtMost) {
    $missed = $Target -and ($AtMost ? $Ratio -gt $Target : $Ratio -lt $Target)
    $aim = $Target ? ", target $($AtMost ? 'within ' : '')${Target}x$($missed ? ' **missed**' : '')" : ''
    "$(Format-Figure $Ratio)x$aim"
}

function Get-Cost([double[]] $Seconds, [int] $Count) {
    $best = 1e9 * (Get-Least $Seconds) / $Count
    @{ Best = $best; Text = "$(Format-Figure $best) ($(Format-Figure (1e9 * $Seconds[0] / $Count)))" }
}

# Rows that share a limit or a peer measure it once.
$measured = @{}
function Get-PeerCost([hashtable] $Peer, [int] $Count) {
    $key = "$($Peer.Setup)$($Peer.Work)$($Peer.Python)$($Peer.R)"
    $measured[$key] ??= Measure-Peer $Peer $Count
    if ($measured[$key]) { Get-Cost $measured[$key] $Count }
}

function Measure-Row([hashtable] $Row) {
    $ours = Get-Cost (Measure-PowerShell $Row.Setup $Row.Work).Seconds $Row.Count
    $limit = if ($Row.Limit) {
        $cost = Get-PeerCost @{ Work = $Row.Limit } $Row.Count
        $cost.Text + ($Row.Within ? ": $(Format-Ratio ($ours.Best / $cost.Best) $Row.Within -AtMost)" : '')
    }
    $peers = foreach ($peer in $Row.Peers) {
        $cost = Get-PeerCost $peer $Row.Count
        $cost ? "$($peer.Name) $($cost.Text): $(Format-Ratio ($cost.Best / $ours.Best) $peer.Times)" : "$($peer.Name) is not installed"
    }
    "| $($Row.Name) | $($ours.Text) | $limit | $($peers -join '; ') |"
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
    $bare, $ours = (Get-Least $times[0]), (Get-Least $times[1])
    "| Start, import, draw one (ms) | $(Format-Figure $ours) | $(Format-Figure $bare): $(Format-Ratio ($ours / $bare) 1.4 -AtMost) | |"
}

'| Work | Ours | Limit | Peer, and how many times faster we are |'
'|---|--:|---|---|'
& "$PSScriptRoot/Speed.ps1" | Where-Object Name -Match $Filter | ForEach-Object { Measure-Row $_ }
if ('Start' -match $Filter) { Measure-StartUp }
