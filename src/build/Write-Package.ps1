# Packing loads the module's assemblies, so it has a process of its own.
param([string] $ModulePath, [string] $Destination)

Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

Write-Host "Packed $((Compress-PSResource -Path $ModulePath -DestinationPath $Destination -PassThru).FullName)"
