Describe 'In Constrained Language Mode' {
    It 'the module imports, draws, uses its libraries and shows its results' {
        $state = [initialsessionstate]::CreateDefault()
        $state.LanguageMode = 'ConstrainedLanguage'
        $shell = [powershell]::Create($state)
        $output = $shell.AddScript("Import-Module '$(Get-ModulePath)'; " + {
                $ExecutionContext.SessionState.LanguageMode
                "$(1..10 | Get-Sample 3 -Seed 2021)"
                Get-RNorm 100 -Seed 1 | Test-Distribution 'Normal(0, 1)' -Quiet
                1, 2, 2, 2, 2 | Get-Histogram | Out-String -Width 100
                Get-RandomRecord 2 @{ Twice = { 2 * $RowNumber } } | ForEach-Object Twice
            }).Invoke()

        $shell.Streams.Error.ReadAll() | Should -BeNullOrEmpty
        $output[0..2] | Should -Be 'ConstrainedLanguage', '7 6 9', $true
        $output[3] | Should -Match "2 +4 +0.8"
        $output[4..5] | Should -Be 2, 4
        $shell.Dispose()
    }
}

Describe 'On .NET Framework' {
    # The loader as it is, but for the version of the runtime, the registry and the import, which are played here.
    It 'release <Release> gives <Outcome>' -ForEach @(
        @{ Release = 461310; Version = '4.7.02558'; Outcome = 'UnsupportedFramework*needs .NET Framework 4.7.2*has 4.7.02558*' }
        @{ Release = 461808; Version = '4.7.03056'; Outcome = '*/netstandard2.0/VariatePS.dll' }
    ) {
        function Get-ItemProperty { @{ Release = $Release; Version = $Version } }
        function Import-Module($Name) { $Name }
        $loader = (Get-Content -LiteralPath ((Get-ModulePath) -replace 'psd1$', 'psm1') -Raw).Replace('[Environment]::Version.Major', '4')
        $result = try { & ([scriptblock]::Create($loader)) } catch { "$($_.FullyQualifiedErrorId) $_" }
        $result | Should -BeLike $Outcome
    }
}

Describe 'The progress bar' {
    It 'is completed when <Case>' -ForEach @(
        @{ Case = 'a later command has enough'; Script = 'Get-RNorm 1e9 | Wait-Once | Select-Object -First 400' }
        @{ Case = 'a later command fails'; Script = 'Get-RNorm 1e9 | Wait-Once | ForEach-Object { if (++$seen -gt 400) { throw "Stop." } }' }
        @{ Case = 'the cmdlet fails'; Script = 'Get-RandomRecord 1e9 @{ A = { if ($RowNumber -gt 400) { throw "Stop." } } } | Wait-Once' }
    ) {
        $shell = New-Shell
        $null = $shell.AddScript('filter Wait-Once { if (++$count -eq 100) { Start-Sleep -Milliseconds 1050 }; $_ }' + "`ntry { $Script } catch { }").Invoke()

        $records = $shell.Streams.Progress.ReadAll().Where{ $_.Activity -like 'Get-R*' }
        $records.RecordType | Select-Object -Unique | Should -Be 'Processing', 'Completed'
        $shell.Dispose()
    }
}

Describe 'The loader of libraries' {
    BeforeAll {
        $core = [VariatePS.Distribution].Assembly
        $mathNet = $core.GetReferencedAssemblies().Where{ $_.Name -eq 'MathNet.Numerics' }[0].FullName

        # Asks as the runtime would. .NET Framework names no requester for a module's assemblies.
        function Request-Library([string] $Name, [Reflection.Assembly] $Requester) {
            $loader = (Get-Command Get-Variate).ImplementingType.Assembly.GetType('VariatePS.Commands.Hosting.PrivateLibraries')
            $loader.GetMethod('Resolve', [Reflection.BindingFlags] 'Static, NonPublic').Invoke($null, @($null, [ResolveEventArgs]::new($Name, $Requester)))
        }
    }

    It 'gives every library that the core names when no requester is named' {
        $shipped = (Get-ChildItem -LiteralPath ($core.Location -replace '(?<=[\\/](net8|netstandard2)\.0)([\\/][^\\/]+){1,2}$', '/private')).BaseName
        $needed = $core.GetReferencedAssemblies().Where{ $_.Name -in $shipped }
        $needed.Name | Should -Contain 'OxyPlot'
        foreach ($library in $needed) { (Request-Library $library.FullName $null).FullName | Should -Be $library.FullName }
    }

    It 'gives one copy, whether or not the requester is named' {
        [object]::ReferenceEquals((Request-Library $mathNet $null), (Request-Library $mathNet $core)) | Should -BeTrue
    }

    It 'leaves another version, and another module''s request, to others' {
        Request-Library ($mathNet -replace 'Version=[\d.]+', 'Version=4.15.0.0') $null | Should -BeNullOrEmpty
        Request-Library $mathNet ([psobject].Assembly) | Should -BeNullOrEmpty
    }
}
