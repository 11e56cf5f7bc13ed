# Assembles the module in out/VariatePS.
Set-StrictMode -Version 3.0

function Build-Module {
    Invoke-Program dotnet 'build', "$Root/src/VariatePS", '--configuration', 'Release', '--verbosity', 'quiet'

    Reset-Folder $ModulePath
    Copy-Item -LiteralPath "$Root/module/VariatePS.psd1", "$Root/module/VariatePS.psm1", "$Root/LICENSE" -Destination $ModulePath
    foreach ($target in 'net8.0', 'netstandard2.0') {
        [string] $built = "$Out/artifacts/bin/VariatePS/release_$target"
        Reset-Folder "$ModulePath/$target/private"
        Copy-Item -LiteralPath "$built/VariatePS.dll", "$built/VariatePS.Core.dll" -Destination "$ModulePath/$target"
        Copy-Item -LiteralPath "$built/MathNet.Numerics.dll", "$built/OxyPlot.dll" -Destination "$ModulePath/$target/private"
    }

    Merge-FormatView -Destination "$ModulePath/VariatePS.Format.ps1xml"
    Reset-Folder "$ModulePath/en-US"
    Invoke-Script "$PSScriptRoot/Write-Help.ps1" "$Out/artifacts/bin/VariatePS/release_net8.0", "$ModulePath/en-US/VariatePS.dll-Help.xml"
    Write-Host "Built $ModulePath"
}

# The views are written a topic a file, but one file imports faster than several.
function Merge-FormatView([string] $Destination) {
    [xml] $merged = '<Configuration><ViewDefinitions /></Configuration>'
    foreach ($file in Get-ChildItem -LiteralPath "$Root/module/Formats" | Sort-Object Name) {
        foreach ($view in ([xml] (Get-Content -LiteralPath $file.FullName -Raw)).SelectNodes('//View')) {
            $null = $merged.DocumentElement.FirstChild.AppendChild($merged.ImportNode($view, $true))
        }
    }
    $merged.Save($Destination)
}
