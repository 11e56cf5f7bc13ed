# Prints the speed table as Markdown: nanoseconds a value in the best run, with the best first (cold) run in brackets.
# On a shared machine other work comes and goes, and only ever adds time. So the sides take turns, and each keeps its best.
param([string] $Filter)

$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/Timing.ps1"

$Turns = 3
$Starts = 21

function Format-Figure([double] $Value) { $Value.ToString($Value -lt 10 ? '0.00' : $Value -lt 100 ? '0.0' : '0') }

function Format-Ratio([double] $Ratio, $Target, [switch] $AtMost) {
    $missed = $Target -and ($AtMost ? $Ratio -gt $Target : $Ratio -lt $Target)
    $aim = $Target ? ", target $($AtMost ? 'within ' : '')${Target}x$($missed ? ' **missed**' : '')" : ''
    "$(Format-Figure $Ratio)x$aim"
}

function Get-Least([double[]] $Values) { ($Values | Measure-Object -Minimum).Minimum }

# A cost for each side, with no Best where its language or package is not installed.
function Measure-InTurns([hashtable[]] $Sides, [int] $Count) {
    $costs = $Sides.ForEach{ @{ All = @(); Cold = @() } }
    foreach ($turn in 1..$Turns) {
        foreach ($i in 0..($Sides.Count - 1)) {
            $nanoseconds = @(Measure-Side $Sides[$i] $Count).ForEach{ 1e9 * $_ / $Count }
            $costs[$i].All += $nanoseconds
            $costs[$i].Cold += @($nanoseconds | Select-Object -First 1)
        }
    }
    foreach ($cost in $costs.Where{ $_.All }) {
        $cost.Best = Get-Least $cost.All
        $cost.Text = "$(Format-Figure $cost.Best) ($(Format-Figure (Get-Least $cost.Cold)))"
    }
    $costs
}

function Measure-Row([hashtable] $Row) {
    $costs = Measure-InTurns (@($Row) + $Row.Peers + ($Row.Limit ? @{ Work = $Row.Limit } : @())) $Row.Count
    $ours = $costs[0]
    $limit = if ($Row.Limit) { $costs[-1].Text + ($Row.Within ? ": $(Format-Ratio ($ours.Best / $costs[-1].Best) $Row.Within -AtMost)" : '') }
    $peers = foreach ($i in 1..$Row.Peers.Count) {
        $peer, $cost = $Row.Peers[$i - 1], $costs[$i]
        $cost.Best ? "$($peer.Name) $($cost.Text): $(Format-Ratio ($cost.Best / $ours.Best) $peer.Times)" : "$($peer.Name) is not installed"
    }
    "| $($Row.Name) | $($ours.Text) | $limit | $($peers -join '; ') |"
}

function Measure-StartUp {
    $program, $arguments = Get-ShellCommand
    $commands = "Import-Module '$ModulePath'; Get-RNorm", '0.5', 'Get-Random'
    $times = @(), @(), @()
    foreach ($start in 1..$Starts) {
        foreach ($i in 0..2) {
            $times[$i] += (Measure-Command { Invoke-Program $program (@($arguments) + '-NoProfile', '-Command', $commands[$i] -ne $null) }).TotalMilliseconds
        }
    }
    $ours, $bare, $peer = $times.ForEach{ Get-Least $_ }
    "| Start, import, draw one (ms) | $(Format-Figure $ours) | $(Format-Figure $bare): $(Format-Ratio ($ours / $bare) 1.4 -AtMost) | Get-Random $(Format-Figure $peer): $(Format-Ratio ($peer / $ours)) |"
}

'| Work | Ours | Limit | Peer, and how many times faster we are |'
'|---|--:|---|---|'
& "$PSScriptRoot/Speed.ps1" | Where-Object Name -Match $Filter | ForEach-Object { Measure-Row $_ }
if ('Start' -match $Filter) { Measure-StartUp }
