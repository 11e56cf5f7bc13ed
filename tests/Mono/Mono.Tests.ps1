# Mono shares most of its class library with .NET Framework, so it is the nearest thing to Windows PowerShell's runtime
# that runs on Linux. "build.ps1 Mono" builds the program and names it in MONO_PROGRAM.
BeforeDiscovery {
    Import-Module "$PSScriptRoot/../promises/Promises.psm1", "$PSScriptRoot/MonoJobs.psm1"
    $all = Get-PinnedCall
    $pinned = foreach ($case in $all) {
        $job = ConvertTo-Job $case.Call
        if ($job) { @{ Key = $case.Key; Job = $job + @{ PinSeed = $case.Seed; PinEngine = $case.Engine } } }
    }
}

BeforeAll {
    Copy-Item -LiteralPath "$(Split-Path (Get-ModulePath))/netstandard2.0" -Destination $TestDrive -Recurse
    $program = (Copy-Item -LiteralPath $env:MONO_PROGRAM -Destination "$TestDrive/netstandard2.0" -PassThru).FullName
    $loaded = [Collections.Generic.List[string]]::new()

    function Invoke-Job([hashtable] $Job) {
        $loaded.AddRange([string[]] (Invoke-Mono $program $Job))
        Receive-Mono $Job
    }

    function Read-Text([string] $Path) { if ($Path -like '*.gz') { gzip -dc $Path } else { Get-Content $Path } }
}

Describe 'Under Mono, the pinned values' -ForEach @{ Pinned = $pinned; Total = $all.Count } {
    BeforeAll { $null = Invoke-Mono $program $Pinned.Job }
    AfterAll { Write-Host "Mono ran $($Pinned.Count) of the $Total pins." }

    It 'are as released: <Key>' -ForEach $Pinned {
        $output = Receive-Mono $Job
        $values = $output[0..($output.Count - 2)]
        if ($Job.AsArray) { $values = $values -as $values[0].GetType().MakeArrayType() }
        Assert-Pin (ConvertTo-Pin $values -Next $output[-1]) $Key
    }
}

Describe 'Under Mono, as under PowerShell 7,' {
    BeforeAll {
        $columns = [ordered] @{
            Cpu = 'Beta(2, 5)'; Wait = 'LogNormal(0, 30)'; Calls = 'Poisson(3)'; Pay = 'Gamma(9) round 2 null 5%'
            Id = 'Guid'; Name = 'Name(de)'; Mail = 'Email(de) unique'; Day = 'Date(2015-01-01, 2025-12-31)'
        }
        $seeded = @{ Count = 10000; Seed = 1 }
    }

    It 'a table is written to <_>' -ForEach 'table.csv', 'table.jsonl', 'table.csv.gz' {
        $null = New-Item "$TestDrive/mono-$_" -Value 'An old file.'
        Export-RandomRecord "$TestDrive/$_" -Column $columns -Correlation @{ 'Cpu,Calls' = 0.7 } @seeded
        $table = @{ Names = $columns.Keys; Texts = $columns.Values; Pair = 'Cpu,Calls'; Correlation = 0.7 }
        Invoke-Job ($seeded + $table + @{ Work = 'Export'; Path = "$TestDrive/mono-$_" })

        $expected = Read-Text "$TestDrive/$_"
        $expected.Count | Should -BeGreaterOrEqual $seeded.Count
        Compare-Object $expected (Read-Text "$TestDrive/mono-$_") -CaseSensitive -SyncWindow 0 | Should -BeNullOrEmpty
    }

    It 'a report is drawn, with every kind of plot' {
        $text = 'Normal(170, 10)'
        Get-Variate 500 $text -Seed 1 | Export-SamplePlot "$TestDrive/report.html" -Distribution $text
        $report = Invoke-Job @{ Work = 'Plot'; Distribution = $text; Count = 500; Seed = 1 }
        $report | Should -BeExactly (Get-Content "$TestDrive/report.html" -Raw)
    }

    It 'families are fitted and ranked' {
        $text = 'Gamma(3)'
        $fits = Get-Variate 40 $text -Seed 1 | Find-Distribution -Alpha 0.05
        $output = Invoke-Job @{ Work = 'Fit'; Distribution = $text; Count = 40; Seed = 1; Alpha = 0.05 }
        $families, $likelihoods = $output.Where({ $_ -is [string] }, 'Split')
        $families | Should -Be $fits.Family
        Assert-Close $likelihoods $fits.LogLikelihood -Relative 1e-9
    }

    It 'every cell is read from <_>' -ForEach 'notes.csv', 'notes.csv.gz', 'notes.jsonl' {
        $notes = 'plain', 'a, b', 'say "hi"', "two`nlines", "caf$([char] 0xE9)"
        $table = [ordered] @{ Note = $notes; Number = 'LogNormal(0, 30)' }
        Export-RandomRecord "$TestDrive/$_" -Column $table @seeded

        $cells = Invoke-Job @{ Work = 'Read'; Path = "$TestDrive/$_" }
        $expected = (Get-RandomRecord -Column $table @seeded).ForEach{ $_.Note, $_.Number }
        $cells.Count | Should -Be $expected.Count
        (0..($cells.Count - 1)).Where{ $cells[$_] -cne $expected[$_] } | Should -BeNullOrEmpty
    }

    It 'gzip files that were joined are read whole, and one that was cut off is refused' {
        sh -c "cd '$TestDrive'; (seq 1 3 | gzip; seq 4 6 | gzip) > joined.gz; head -c -8 joined.gz > cut.gz"
        Invoke-Job @{ Work = 'Read'; Path = "$TestDrive/joined.gz" } | Should -Be (1..6)
        { Invoke-Job @{ Work = 'Read'; Path = "$TestDrive/cut.gz" } } | Should -Throw '*Cannot read*cut.gz*'
    }

    It 'every private library was loaded for these, from its folder' {
        (Get-ChildItem "$TestDrive/netstandard2.0/private").FullName | Should -BeIn $loaded
    }
}
