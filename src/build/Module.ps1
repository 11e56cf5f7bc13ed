# Assembles the module in out/VariatePS, and delivers it.
Set-StrictMode -Version 3.0

function Build-Module {
    Build-Project 'src/VariatePS'

    Reset-Folder $ModulePath
    foreach ($file in 'module/VariatePS.psd1', 'module/VariatePS.psm1', 'module/ThirdPartyNotices.txt', 'LICENSE') {
        Copy-Item -LiteralPath "$Root/$file" -Destination $ModulePath
    }
    foreach ($target in 'net8.0', 'netstandard2.0') {
        [string] $built = "$Out/artifacts/bin/VariatePS/release_$target"
        Reset-Folder "$ModulePath/$target/private"
        Copy-Item -LiteralPath "$built/VariatePS.dll", "$built/VariatePS.Core.dll" -Destination "$ModulePath/$target"
        Get-ChildItem -LiteralPath $built -Filter *.dll |
            Where-Object Name -NotLike 'VariatePS*' |
            Copy-Item -Destination "$ModulePath/$target/private"
    }

    Merge-FormatView -Destination "$ModulePath/VariatePS.Format.ps1xml"
    Copy-Item -LiteralPath "$Root/module/en-US" -Destination $ModulePath -Recurse
    [string] $help = "$ModulePath/en-US/VariatePS.dll-Help.xml"
    Invoke-Script "$PSScriptRoot/Write-Help.ps1" "$Out/artifacts/bin/VariatePS/release_net8.0", $help
    Write-Host "Built $ModulePath"
}

# On Windows, PowerShell 7 and Windows PowerShell each have their own.
function Get-UserModuleFolder {
    if ($IsWindows) {
        [string] $documents = [Environment]::GetFolderPath('MyDocuments')
        return "$documents/PowerShell/Modules", "$documents/WindowsPowerShell/Modules"
    }
    [string] $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share"
    Join-Path $data 'powershell/Modules'
}

function Install-BuiltModule([string] $Destination) {
    [string] $version = (Import-PowerShellDataFile -LiteralPath "$ModulePath/VariatePS.psd1").ModuleVersion
    [string] $folder = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
    [string] $target = Join-Path $folder 'VariatePS' $version

    # A move fails whole, where a delete would stop halfway at a file that another shell has loaded.
    Reset-Folder "$target.new"
    Get-ChildItem -LiteralPath $ModulePath | Copy-Item -Destination "$target.new" -Recurse
    Remove-Folder "$target.old"
    if (Test-Path -LiteralPath $target) { [IO.Directory]::Move($target, "$target.old") }
    [IO.Directory]::Move("$target.new", $target)
    Remove-Folder "$target.old"
    Write-Host "Installed $target"
}

function Write-Package {
    Get-ChildItem -LiteralPath $Out -Filter '*.nupkg' | Remove-Item
    Invoke-Script "$PSScriptRoot/Write-Package.ps1" $ModulePath, $Out
}

function Write-Reference {
    [string] $pages = Join-Path $Root 'docs/reference'
    Reset-Folder $pages
    Invoke-Script "$PSScriptRoot/Write-Reference.ps1" $ModulePath, $pages
    Write-Host "Wrote $pages"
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
