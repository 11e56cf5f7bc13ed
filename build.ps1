<#
.SYNOPSIS
Builds, checks and installs VariatePS.

.DESCRIPTION
Build          writes the module to out/VariatePS. Every other task but Lint and Streams starts with it.
Test           runs the core tests and the Pester suite.
Install        copies the module to where PowerShell finds it for this user. On Windows, that is for both editions.
Package        writes a nupkg to out/.
Lint           checks formatting, analyzer rules, nullable types and scripts.
Compatibility  runs the Pester suite on PowerShell 7.4, the portable build and without vectors, then tests installing.
Mono           runs the portable core and its libraries under Mono, against the pinned values.
Wine           runs the Pester suite on the Windows build of PowerShell, under Wine.
Docs           writes docs/reference from the help.
Benchmark      prints the speed table, beside the peers that are installed.
Scale          prints time and peak memory at 1e6 and 1e7 values.
Streams        tests the ziggurats on 1e9 draws, and the Fast engine with dieharder. It takes over an hour.

.PARAMETER Task
What to do. The default is Build.

.PARAMETER Filter
Runs only the test files and classes, benchmark rows or stream trials whose names contain this text.

.PARAMETER Destination
For Install, a module folder other than the user's.

.EXAMPLE
dotnet dnx PowerShell -- ./build.ps1 Test
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [ValidateSet(
        'Build', 'Test', 'Install', 'Package', 'Lint', 'Compatibility', 'Mono', 'Wine', 'Docs',
        'Benchmark', 'Scale', 'Streams')]
    [string] $Task = 'Build',

    [string] $Filter = '',

    [string] $Destination
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

foreach ($part in 'Common', 'Module', 'Tests', 'Wine', 'NewerShell', 'Lint', 'Measurements') {
    . "$PSScriptRoot/src/build/$part.ps1"
}

if ($Task -notin 'Lint', 'Streams') {
    Build-Module
}

switch ($Task) {
    'Test' { Invoke-Test $Filter }
    'Install' { ($Destination ? $Destination : (Get-UserModuleFolder)) | ForEach-Object { Install-BuiltModule $_ } }
    'Package' { Write-Package }
    'Lint' { Invoke-Lint }
    'Compatibility' { Invoke-CompatibilityTest $Filter }
    'Mono' { Invoke-MonoTest }
    'Wine' { Invoke-WineTest $Filter }
    'Docs' { Write-Reference }
    'Benchmark' { Invoke-Benchmark 'Speed' $Filter }
    'Scale' { Invoke-Benchmark 'Scale' $Filter }
    'Streams' { Invoke-StreamTrial $Filter }
}
