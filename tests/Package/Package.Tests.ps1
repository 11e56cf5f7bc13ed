# Every check runs in a new shell, outside the checkout, with a home folder of its own (HOME, so not on Windows).
BeforeAll {
    . "$PSScriptRoot/../../src/build/Common.ps1"

    function Invoke-Elsewhere([string] $Place, [string] $Script) {
        if ($IsWindows) { throw 'These tests would install into your own modules folder on Windows.' }
        $null = New-Item -ItemType Directory "$TestDrive/$Place" -Force
        Set-Content "$TestDrive/script.ps1" "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; Set-Location '$TestDrive/$Place'; $Script"
        $before = $env:DOTNET_CLI_HOME, $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath
        try {
            # The build keeps the real home's NuGet settings and packages.
            $env:DOTNET_CLI_HOME ??= $env:HOME
            $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = "$TestDrive/$Place", $null, $null
            Invoke-Script "$TestDrive/script.ps1"
        }
        finally { $env:DOTNET_CLI_HOME, $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = $before }
    }

    function Assert-Autoloads([string] $Place) {
        $output = Invoke-Elsewhere $Place {
            "$(1..10 | Get-Sample 3 -Seed 2021)"
            (Get-Module VariatePS).ModuleBase
            Get-RNorm 500 -Seed 1 | Export-SamplePlot report.html -Distribution 'Normal(0, 1)'
            (Get-Help Get-RNorm).Synopsis
            (Get-Help about_VariatePS | Out-String) -match 'SEEDS AND ENGINES'
        }
        $output[0] | Should -Be '7 6 9'
        $output[1] | Should -BeLike "$TestDrive/$Place/*"
        $output[2..3] | Should -Be 'Draws from the normal distribution.', 'True'
        "$TestDrive/$Place/report.html" | Should -FileContentMatch '<svg'
    }
}

Describe 'The package' {
    It 'holds both builds, help and notices, and none of PowerShell''s own assemblies' {
        $zip = [IO.Compression.ZipFile]::OpenRead((Get-ChildItem -LiteralPath $Out -Filter 'VariatePS.*.nupkg').FullName)
        try { $entries = $zip.Entries.FullName } finally { $zip.Dispose() }
        'LICENSE', 'ThirdPartyNotices.txt', 'en-US/VariatePS.dll-Help.xml', 'net8.0/VariatePS.dll', 'netstandard2.0/VariatePS.dll' | Should -BeIn $entries
        'net8.0/win-x64/VariatePS.dll', 'net8.0/win-x64/VariatePS.Core.dll' | Should -BeIn $entries
        $entries -like '*System.*.dll' | Should -BeNullOrEmpty
    }

    It 'autoloads after Install-PSResource from a local repository' {
        Invoke-Elsewhere package "Register-PSResourceRepository Local -Uri '$Out' -Trusted; Install-PSResource VariatePS -Repository Local"
        Assert-Autoloads package
    }

    It 'autoloads after build.ps1 Install in a fresh clone' {
        # A repository of the files as they are now, so that uncommitted work is tested too.
        $origin = '-C', $Root, "--git-dir=$TestDrive/origin", "--work-tree=$Root", '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'
        Invoke-Program git 'init', '--quiet', '--bare', "$TestDrive/origin"
        Invoke-Program git ($origin + 'add', '--all')
        Invoke-Program git ($origin + 'commit', '--quiet', '--no-gpg-sign', '--message=Source')
        Invoke-Program git 'clone', '--quiet', "file://$TestDrive/origin", "$TestDrive/checkout"
        Invoke-Elsewhere clone "& '$TestDrive/checkout/build.ps1' Install"
        Remove-Folder "$TestDrive/checkout"
        Assert-Autoloads clone
    }
}

Describe 'Beside Math.NET 4.15' {
    It 'each has its own version: <Order>' -ForEach @(
        @{ Order = 'Other', 'Import', 'Use' }
        @{ Order = 'Import', 'Other', 'Use' }
        @{ Order = 'Import', 'Use', 'Other', 'Import', 'Use' }
    ) {
        $steps = @{
            Other  = "Import-Module '$env:OTHER_MATHNET'; `$null = [MathNet.Numerics.SpecialFunctions]::Erf(1)"
            Import = "Import-Module '$ModulePath' -Force"
            Use    = '$p = Get-Probability "Normal(0, 1)" 1; $null = Get-RNorm 50 | Export-SamplePlot plot.svg'
        }
        $report = {
            $p
            [MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.Major
            "$([AppDomain]::CurrentDomain.GetAssemblies().GetName().Where{ $_.Name -eq 'MathNet.Numerics' }.Version.Major | Sort-Object)"
        }
        $output = Invoke-Elsewhere shared "$($steps[$Order] -join '; '); $report"
        Assert-Close ([double] $output[0]) 0.8413447460685429
        $output[1..2] | Should -Be '4', '4 5'
    }
}
