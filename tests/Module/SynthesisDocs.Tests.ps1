# Runs the code of docs/making-data.md. The seeds are fixed, and no statistical check
# would fail for right code on more than 1 seed in 1,000.
BeforeAll { Push-Location $TestDrive }

AfterAll {
    Pop-Location
    Clear-RandomSeed
}

Describe 'The page on making data' {
    It 'writes an hour of requests with the distributions and the correlation asked for' {
        Set-RandomSeed 1
        & (Get-PageCode making-data 'An hour of requests')
        $rows = Import-Csv requests.csv
        $rows[0].PSObject.Properties.Name | Should -Be 'Time', 'Gap', 'Server', 'Status', 'Cpu', 'Latency', 'Slow'
        Assert-Count $rows.Count 7200

        $test = @{ InputObject = $rows; Alpha = 0.001; Quiet = $true }
        Test-Distribution 'Beta(2, 5)' -Property Cpu @test | Should -BeTrue
        Test-Distribution 'LogNormal(4, 0.6)' -Property Latency @test | Should -BeTrue
        Test-Distribution 'LogNormal(4.05, 0.6)' -Property Latency @test | Should -BeFalse
        Test-Distribution (New-Distribution -Value 200, 404, 500 -Weight 97, 2, 1) -Property Status @test | Should -BeTrue
        Test-Distribution 'Exp(2)' -Property { ([timespan] $_.Gap).TotalSeconds } @test | Should -BeTrue
        Test-Uniformity -Property Server @test | Should -BeTrue
        Test-Uniformity -Property Status @test | Should -BeFalse
        $rows.Where{ ($_.Slow -eq 'True') -ne ([double] $_.Latency -gt 200) } | Should -BeNullOrEmpty

        [double[]] $cpu, [double[]] $latency, [int[]] $cpuRanks = $rows.Cpu, $rows.Latency, (1..$rows.Count)
        [Array]::Sort([Array] $cpu, [Array] $latency)
        [Array]::Sort([Array] $latency, [Array] $cpuRanks)
        $squares, $n = 0.0, [double] $rows.Count
        for ($i = 0; $i -lt $n; $i++) { $squares += ($cpuRanks[$i] - $i - 1) * ($cpuRanks[$i] - $i - 1) }
        Assert-Close (1 - 6 * $squares / ($n * ($n * $n - 1))) 0.7 -Absolute (4 * 1.1 * (1 - 0.7 * 0.7) / [Math]::Sqrt($n))
    }

    It 'makes nested rows, child rows and tables' {
        $rows = & (Get-PageCode making-data 'Computed columns')
        $rows[0].PSObject.Properties.Name | Should -Be 'Retired', 'Address', 'Roles'
        $rows[0].Address.Label | Should -BeExactly $rows[0].Address.City.ToUpper()
        $rows.Where{ $_.Roles -isnot [array] } | Should -BeNullOrEmpty

        $members = . (Get-PageCode making-data 'Rows that belong to other rows')
        $members.Team | Select-Object -Unique | Should -Be 1, 2, 3
        $members.Where{ $_.Joined -lt $teams[$_.Team - 1].Founded } | Should -BeNullOrEmpty
        & (Get-PageCode making-data 'Tables for a database') | Should -Be '10000 rows', '10000 rows', '5000 rows'
    }

    It 'makes a series with memory' {
        $cpu = (& (Get-PageCode making-data 'A series with memory')).Cpu
        $steps = 1..1439 | ForEach-Object { $cpu[$_] - 0.9 * $cpu[$_ - 1] }
        Assert-Close $steps (Get-RNorm 1439 4 2 -Seed 1) -Absolute 1e-12
    }

    It 'reads columns from files' {
        $rows = & (Get-PageCode making-data 'Columns from a file')
        $rows[0].PSObject.Properties.Name | Should -Be 'Plan', 'Region', 'Logins'
        $rows[5..9].Active | Should -Be $rows[5..9].Logins.ForEach{ $_ -gt 0 }
    }

    It 'makes office hours busier' {
        Set-RandomSeed 1
        $office, $other = (& (Get-PageCode making-data 'A rate that changes')).Where({ $_.Hour -ge 9 -and $_.Hour -lt 17 }, 'Split')
        Assert-Count $office.Count (7 * 8 * 30)
        Assert-Count $other.Count (7 * 16 * 2)
    }

    It 'makes the same shards in a loop, on threads and in jobs' -Tag PowerShell7 {
        $searched = $env:PSModulePath
        try {
            $env:PSModulePath = (Split-Path (Split-Path (Get-ModulePath))) + [IO.Path]::PathSeparator + $searched
            . (Get-PageCode making-data Shards)
        }
        finally { $env:PSModulePath = $searched }

        $loop, $threads, $jobs = $inLoop, $onThreads, $inJobs | ForEach-Object { ($_.Id + $_.Status + $_.Latency) -join ',' }
        $inLoop.Id -join ',' | Should -Be (1..2000 -join ',')
        $inLoop[0].Latency | Should -Not -Be $inLoop[1000].Latency
        $threads, $jobs | Should -Be $loop, $loop
    }
}
