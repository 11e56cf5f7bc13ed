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

    [string] $system = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
    [string] $os = $IsWindows ? 'windows' : $IsMacOS ? 'osx' : 'linux'
    Add-PrecompiledBuild $system $os ([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)

    Merge-FormatView -Destination "$ModulePath/VariatePS.Format.ps1xml"
    Copy-Item -LiteralPath "$Root/module/en-US" -Destination $ModulePath -Recurse
    [string] $help = "$ModulePath/en-US/VariatePS.dll-Help.xml"
    Invoke-Script "$PSScriptRoot/Write-Help.ps1" "$Out/artifacts/bin/VariatePS/release_net8.0", $help
    Write-Host "Built $ModulePath"
}

# Compiling to machine code now spares each first call the JIT. Such files load only on the system they were made for.
# The SDK's own ReadyToRun for net8.0 writes a format that .NET 10 ignores.
function Add-PrecompiledBuild([string] $System, [string] $OS, [string] $Architecture) {
    [string] $plain = "$ModulePath/net8.0"
    [string] $project = "$PSScriptRoot/Crossgen.proj"
    [string] $other = $System -eq [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier ? '' : $System
    try {
        $null = Invoke-Program dotnet 'restore', $project, "-p:OtherSystem=$other", '--verbosity', 'quiet'
        [string[]] $query = 'msbuild', $project, "-p:OtherSystem=$other", '-getProperty:NuGetPackageRoot,Crossgen,Framework'
        [psobject] $paths = (Invoke-Program dotnet $query | ConvertFrom-Json).Properties
        [string] $framework = [IO.Path]::Combine($paths.NuGetPackageRoot, $paths.Framework)
        Reset-Folder "$plain/$System"
        foreach ($file in 'VariatePS.dll', 'VariatePS.Core.dll') {
            $null = Invoke-Program (Join-Path $paths.NuGetPackageRoot $paths.Crossgen) @(
                "$plain/$file", '--out', "$plain/$System/$file", '--optimize'
                '--targetos', $OS, '--targetarch', $Architecture.ToLowerInvariant()
                $framework, $plain, "$plain/private" | ForEach-Object { "-r:$_/*.dll" }
                "-r:$([psobject].Assembly.Location)"
            )
        }
    }
    catch {
        Remove-Folder "$plain/$System"
        Write-Warning "The module is not precompiled for $System, so first calls there will be slower. $_"
    }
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
    Add-PrecompiledBuild win-x64 windows x64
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
