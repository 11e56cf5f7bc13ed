Set-StrictMode -Version 3.0

# PowerShell 7.4 and later get the build with vector instructions; older shells get the portable one.
[string] $assembly = [IO.Path]::Combine($PSScriptRoot, 'net8.0', 'VariatePS.dll')
if ([Environment]::Version.Major -lt 8 -or -not [IO.File]::Exists($assembly)) {
    $assembly = [IO.Path]::Combine($PSScriptRoot, 'netstandard2.0', 'VariatePS.dll')
}

Import-Module -Name $assembly
