# The tests and the linters.
Set-StrictMode -Version 3.0

[string] $Results = Join-Path $Out 'results'

function Invoke-CoreTest([string] $Filter) {
    dotnet test "$Root/tests/Core" --configuration Release --verbosity quiet --results-directory $Results `
        --logger 'trx;LogFileName=core.trx' --logger 'console;verbosity=minimal' --filter "FullyQualifiedName~$($Filter ? $Filter : 'VariatePS')" | Out-Host
    [int] $exitCode = $LASTEXITCODE
    [Xml.XmlElement] $counts = ([xml] (Get-Content -LiteralPath "$Results/core.trx" -Raw)).TestRun.ResultSummary.Counters

    # A crashed test host fails no test, but must fail the run.
    [pscustomobject] @{ Passed = [int] $counts.passed; Failed = [Math]::Max([int] $counts.failed, [int] ($exitCode -ne 0)) }
}

# NuGet fetches Pester when it restores the core tests.
function Get-PesterPath {
    [string] $packages = dotnet msbuild "$Root/tests/Core" -getProperty:NuGetPackageRoot
    Join-Path $packages 'pester/6.2.0/tools/Pester.psd1'
}

function Invoke-ModuleTest([string] $Filter, [string] $Module = $ModulePath, [string[]] $Shell = (Get-ShellCommand)) {
    [string] $counts = Join-Path $Results "$([guid]::NewGuid()).json"
    Invoke-Script "$Root/tests/Module/Invoke-Suite.ps1" (Get-PesterPath), $Module, $Filter, $counts -Shell $Shell | Out-Host
    Get-Content -LiteralPath $counts -Raw | ConvertFrom-Json
}

function Complete-Test([object[]] $Runs) {
    [int] $passed = ($Runs | Measure-Object Passed -Sum).Sum
    [int] $failed = ($Runs | Measure-Object Failed -Sum).Sum
    Write-Host "$passed passed, $failed failed"
    if ($failed -gt 0 -or $passed -eq 0) { exit 1 }
}

function Invoke-Test([string] $Filter) {
    Reset-Folder $Results
    Complete-Test (Invoke-CoreTest $Filter), (Invoke-ModuleTest $Filter)
}

function Invoke-Lint {
    Invoke-Program dotnet 'build', "$Root/VariatePS.sln", '-p:Lint=true', '--verbosity', 'quiet'
    Invoke-Program dotnet 'format', "$Root/VariatePS.sln", '--verify-no-changes', '--no-restore'
}
