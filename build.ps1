<#
.SYNOPSIS
Builds, checks and installs VariatePS.

.DESCRIPTION
Build      writes the module to out/VariatePS.
Test       builds, then runs the core tests and the Pester suite.
Lint       checks formatting, analyzer rules and scripts.

.PARAMETER Task
What to do. The default is Build.

.PARAMETER Filter
For Test, runs only the Pester files and core tests whose names contain this text.

.EXAMPLE
dotnet dnx PowerShell -- ./build.ps1 Test
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint')]
    [string] $Task = 'Build',

    [string] $Filter = ''
)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

. "$PSScriptRoot/src/build/Common.ps1"
. "$PSScriptRoot/src/build/Module.ps1"
. "$PSScriptRoot/src/build/Checks.ps1"

switch ($Task) {
    'Build' { Build-Module }
    'Test' { Build-Module; Invoke-Test -Filter $Filter }
    'Lint' { Invoke-Lint }
}
