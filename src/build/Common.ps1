# Paths and process helpers that the tasks of build.ps1 share.
Set-StrictMode -Version 3.0

[string] $Root = Convert-Path -LiteralPath "$PSScriptRoot/../.."
[string] $Out = Join-Path $Root 'out'
[string] $ModulePath = Join-Path $Out 'VariatePS'

function Invoke-Program([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments
    if ($LASTEXITCODE -ne 0) {
        throw "'$Program $Arguments' failed with exit code $LASTEXITCODE."
    }
}

function Build-Project([string] $Path, [string[]] $Options = @()) {
    # The compiler's output is of use only when it fails.
    [string[]] $output = dotnet build "$Root/$Path" --configuration Release --verbosity quiet @Options
    if ($LASTEXITCODE -ne 0) {
        $output | Select-Object -Unique | Write-Host
        throw "$Path does not build."
    }
}

# The command line that starts this same PowerShell again. As a .NET tool it has no executable of its own.
function Get-ShellCommand {
    [string] $process = [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension($process) -eq 'dotnet') {
        return $process, (Join-Path $PSHOME 'pwsh.dll')
    }
    return , @($process)
}

# A loaded assembly cannot be unloaded, so whatever imports the module runs in a child process.
function Invoke-Script([string] $Path, [string[]] $Arguments = @(), [string[]] $Shell = (Get-ShellCommand)) {
    [string[]] $line = @($Shell | Select-Object -Skip 1) + '-NoProfile', '-NonInteractive', '-File', $Path + $Arguments
    Invoke-Program $Shell[0] $line
}

function Remove-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force -ProgressAction SilentlyContinue
    }
}

function Reset-Folder([string] $Path) {
    Remove-Folder $Path
    $null = [IO.Directory]::CreateDirectory($Path)
}
