# Runs one folder of Pester files against one built module, and writes the counts for build.ps1.
param([string] $PesterPath, [string] $ModulePath, [string] $Folder, [string] $Filter, [string] $CountsPath)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $PesterPath, $ModulePath, "$PSScriptRoot/Module/TestKit.psm1"

$counts = @{ Passed = 0; Failed = 0 }
$files = Get-ChildItem -LiteralPath "$PSScriptRoot/$Folder" -Filter *.Tests.ps1 | Where-Object Name -Like "*$Filter*"
if ($files) {
    $result = Invoke-Pester -Path $files.FullName -PassThru
    $counts.Passed = $result.PassedCount
    $counts.Failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
}
$counts | ConvertTo-Json | Set-Content -LiteralPath $CountsPath
exit 0
