# Records the built module's seeded values and surface. A line that this changes or removes is a broken promise.
#Requires -Version 7.4
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../out/VariatePS", "$PSScriptRoot/Promises.psm1"

$pins = foreach ($case in Get-PinnedCall) {
    "$(ConvertTo-Json $case.Key): $(Get-Pin $case.Call $case.Engine | ConvertTo-Json -Compress)"
}
Set-Content -LiteralPath "$PSScriptRoot/values.json" "{`n$($pins -join ",`n")`n}"
Set-Content -LiteralPath "$PSScriptRoot/surface.txt" (Get-Surface)
