# The long runs that stay out of the test command.
Set-StrictMode -Version 3.0

function Invoke-Benchmark([string] $Table, [string] $Filter) {
    Build-Project 'tests/Benchmarks'
    Invoke-Script "$Root/tests/Benchmarks/Measure-$Table.ps1" @([regex]::Escape($Filter))
}

function Invoke-StreamTrial([string] $Filter) {
    Build-Project 'tests/Streams'
    foreach ($trial in 'ziggurats', 'one-stream', 'neighbouring-streams', 'neighbouring-seeds' -like "*$Filter*") {
        Write-Host "`n$trial"
        Invoke-Program dotnet "$Out/artifacts/bin/VariatePS.Streams/release/VariatePS.Streams.dll", $trial
    }
}
