# No .NET method is called here, since Constrained Language Mode forbids that.
Set-StrictMode -Version 3.0

# PowerShell 7.4 and later get the build with vector instructions; older shells get the portable one.
if ([Environment]::Version.Major -ge 8) {
    # A copy may lack the files precompiled for this system, or the whole build. Test-Path would slow every import.
    foreach ($folder in "net8.0/$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)", 'net8.0') {
        if (Import-Module -Name "$PSScriptRoot/$folder/VariatePS.dll" -PassThru -ErrorAction Ignore) { return }
    }
}

# Windows PowerShell reads the manifest's .NET version, but does not enforce it. Release 461808 is 4.7.2.
if ([Environment]::Version.Major -eq 4) {
    [object] $framework = Get-ItemProperty -LiteralPath 'HKLM:\SOFTWARE\Microsoft\NET Framework Setup\NDP\v4\Full'
    if ($framework.Release -lt 461808) {
        Write-Error -ErrorId UnsupportedFramework -Category NotInstalled -ErrorAction Stop -Message (
            "VariatePS needs .NET Framework 4.7.2 or later, but this computer has $($framework.Version). " +
            'Install .NET Framework 4.8, or use PowerShell 7.')
    }
}

Import-Module -Name "$PSScriptRoot/netstandard2.0/VariatePS.dll"
