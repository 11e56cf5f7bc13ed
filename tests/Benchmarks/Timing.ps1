# Runs one piece of work in a fresh process of its own language, and returns the seconds of each run.
. "$PSScriptRoot/../../src/build/Common.ps1"
Set-StrictMode -Off

$Runs = 4

# .NET reuses a freed array's memory. This lets R and Python do the same, so that later runs compare like with like.
$env:MALLOC_MMAP_MAX_ = 0
$env:MALLOC_TRIM_THRESHOLD_ = 4GB

function Measure-PowerShell([string] $Setup, [string] $Work, [int] $Repeat = $Runs) {
    $limits = "$Out/artifacts/bin/VariatePS.Benchmarks/release/VariatePS.Benchmarks.dll"
    [double[]] $numbers = -split (Invoke-Script "$PSScriptRoot/Measure-Work.ps1" $ModulePath, $limits, $Setup, $Work, $Repeat)
    @{ Seconds = $numbers[0..($Repeat - 1)]; PeakBytes = $numbers[-1] }
}

# Nothing, if the language or the package is not installed.
function Invoke-Peer([string] $Program, [string[]] $Arguments) {
    foreach ($command in Get-Command $Program -CommandType Application -ErrorAction Ignore) {
        $output = & $command @Arguments 2>$null
        if ($LASTEXITCODE -eq 0) { return [double[]] (-split $output) }
    }
}

function Measure-Side([hashtable] $Side, [int] $Count) {
    if ($Side.Work) {
        (Measure-PowerShell $Side.Setup $Side.Work).Seconds
    }
    elseif ($Side.Python) {
        Invoke-Peer python3 '-c', "import numpy, timeit`n$($Side.Setup)`nn = $Count`nrng = numpy.random.default_rng(1)`nprint(*timeit.repeat(lambda: $($Side.Python), number=1, repeat=$Runs))"
    }
    else {
        Invoke-Peer Rscript '-e', "n <- $Count; $($Side.Setup ?? 'invisible()'); cat(replicate($Runs, { gc(); start <- Sys.time(); $($Side.R); as.numeric(Sys.time()) - as.numeric(start) }))"
    }
}
