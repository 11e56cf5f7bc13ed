# Runs one folder of Pester files against one built module. It writes the counts for build.ps1, or else fails if a test does.
param([string] $PesterPath, [string] $ModulePath, [string] $Folder = 'Module', [string] $Filter, [string] $CountsPath)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $PesterPath, $ModulePath, "$PSScriptRoot/Module/TestKit.psm1"

$notForThisHost = @(
    if ($PSVersionTable.PSEdition -ne 'Core') { 'PowerShell7' }
    if ([Environment]::OSVersion.Platform -eq 'Win32NT') { 'Unix' }
    if ($env:WINECONFIGDIR) { 'NotWine' }
    if (-not (Test-Path -LiteralPath /proc/self)) { 'Linux' }
)

$counts = @{ Passed = 0; Failed = 0 }
$files = Get-ChildItem -LiteralPath "$PSScriptRoot/$Folder" -Filter *.Tests.ps1 | Where-Object Name -Like "*$Filter*"
if ($files) {
    $result = Invoke-Pester -Path $files.FullName -ExcludeTagFilter $notForThisHost -PassThru
    $counts.Passed = $result.PassedCount
    $counts.Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
}

if (-not $CountsPath) { exit [int] ($counts.Failed -gt 0 -or $counts.Passed -eq 0) }
$counts | ConvertTo-Json | Set-Content -LiteralPath $CountsPath
exit 0
