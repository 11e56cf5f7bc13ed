# Runs one side of a row once, in a new process of its own language, in a scratch folder. Imports and set-up are not timed.
. "$PSScriptRoot/../../src/build/Common.ps1"
Set-StrictMode -Off

$Scratch = Join-Path $Out 'benchmark'

function Invoke-InScratch([scriptblock] $Action) {
    Reset-Folder $Scratch
    Push-Location -LiteralPath $Scratch
    try { & $Action }
    finally {
        Pop-Location
        Remove-Folder $Scratch
    }
}

function Measure-PowerShell([string] $Setup, [string] $Work, [string] $Module = $ModulePath) {
    $limits = "$Out/artifacts/bin/VariatePS.Benchmarks/release/VariatePS.Benchmarks.dll"
    [double[]] $numbers = -split (Invoke-Script "$PSScriptRoot/Measure-Work.ps1" $Module, $limits, $Setup, $Work)
    @{ Seconds = $numbers[0]; PeakBytes = $numbers[1] }
}

# Nothing, if the language or one of its packages is not installed.
function Invoke-Peer([string] $Program, [string[]] $Arguments) {
    foreach ($command in Get-Command $Program -CommandType Application -ErrorAction Ignore) {
        $output = & $command @Arguments 2>$null
        if ($LASTEXITCODE -eq 0) { return [double] $output }
    }
}

# Seconds. A peer that is too slow to do the whole job does a part, and has a Scale to make up for it.
function Measure-Side([hashtable] $Side) {
    $seconds = if ($Side.Module) {
        # An older build may lack what the row calls.
        try { (Measure-PowerShell $Side.Setup $Side.Work $Side.Module 2>$null).Seconds } catch { $null }
    }
    elseif ($Side.Work) {
        (Measure-PowerShell $Side.Setup $Side.Work).Seconds
    }
    elseif ($Side.Python) {
        $start = 'import numpy as np, time', 'rng = np.random.default_rng(1)', $Side.Setup, 'start = time.perf_counter()'
        Invoke-Peer python3 '-c', ($start + $Side.Python + 'print(time.perf_counter() - start)' -join "`n")
    }
    else {
        $start = ($Side.Setup ?? 'invisible()'), 'invisible(gc())', 'start <- as.numeric(Sys.time())'
        Invoke-Peer Rscript '-e', ($start + "result <- $($Side.R)" + 'cat(as.numeric(Sys.time()) - start)' -join '; ')
    }

    # Each run writes a new file, and leaves nothing for the disk to catch up on during the next.
    Remove-Item ours*.csv, peer*.csv -ErrorAction Ignore
    if ($seconds) { $seconds * ($Side.Scale ?? 1) }
}
