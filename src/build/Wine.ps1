# Runs the Pester suite on the Windows build of PowerShell, under Wine.
Set-StrictMode -Version 3.0

# Not in out, where a search for modules would follow Wine's link to the root of the disk.
[string] $WineFolder = Join-Path ([Environment]::GetFolderPath('LocalApplicationData', 'Create')) 'VariatePS.Wine'

# Lays the runtime's packages out as an installation of .NET.
function Install-WindowsRuntime([string] $Destination) {
    [string] $version = '10.0.12'
    foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
        [string] $inPackage = "$framework.Runtime.win-x64/$version/runtimes/win-x64".ToLowerInvariant()
        [string] $files = Get-PackagePath 'tests/Wine/WindowsRuntime.proj' $inPackage
        Reset-Folder "$Destination/shared/$framework/$version"
        Get-ChildItem -LiteralPath "$files/native", "$files/lib/net10.0" -File |
            Copy-Item -Destination "$Destination/shared/$framework/$version"
    }
    Reset-Folder "$Destination/host/fxr/$version"
    Copy-Item "$Destination/shared/Microsoft.NETCore.App/$version/hostfxr.dll" "$Destination/host/fxr/$version"
}

function Invoke-Wine([string[]] $Arguments) {
    [string] $log = Join-Path $WineFolder 'output.txt'
    [string] $line = $Arguments.ForEach{ "'$($_.Replace("'", "'\''"))'" } -join ' '

    # PowerShell prints nothing without a terminal, and Wine's services would hold a pipe open.
    sh -c 'script -qec "$1" /dev/null > "$2" 2>&1 < /dev/null' sh "stty cols 200; wine $line" $log
    [int] $exitCode = $LASTEXITCODE
    (Get-Content -LiteralPath $log) -replace '\e\[[\d;?]*[A-Za-z]' | Write-Host
    if ($exitCode -ne 0) { throw "'wine $line' failed with exit code $exitCode." }
}

function Invoke-WineTest([string] $Filter) {
    if (-not (Get-Command wine -ErrorAction Ignore)) {
        throw 'This task needs Wine. On Debian, install wine and wine64.'
    }
    Add-PrecompiledBuild win-x64 windows x64
    $env:WINEPREFIX = "$WineFolder/prefix"
    $env:WINEDEBUG = '-all'
    $env:WINEDLLOVERRIDES = 'mscoree=;mshtml='
    if (-not (Test-Path -LiteralPath $env:WINEPREFIX)) {
        Install-WindowsRuntime "$WineFolder/dotnet"
        Invoke-Wine wineboot, -i
        Invoke-Wine winecfg, -v, win10
    }

    # Without mscoree, Wine refuses to load managed libraries.
    $env:WINEDLLOVERRIDES = 'mshtml='
    [string] $pester = Get-PackagePath 'tests/Core' 'pester/6.2.0/tools/Pester.psd1'
    [string] $counts = "$WineFolder/counts.json"
    $env:DOTNET_ROOT = $env:DOTNET_ROOT_X64 = "Z:$WineFolder/dotnet"
    $env:DOTNET_EnableWriteXorExecute = '0'
    Invoke-Wine @(
        "$PSHOME/../win/pwsh.exe", '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
        '-File', "Z:$Root/tests/Invoke-Suite.ps1", "Z:$pester", "Z:$ModulePath", 'Module', "*$Filter", "Z:$counts"
    )
    Complete-Test (Get-Content -LiteralPath $counts -Raw | ConvertFrom-Json)
}
