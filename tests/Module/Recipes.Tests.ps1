# Runs docs/recipes.md. The seeds are fixed, and no statistical check would fail for right code on more than 1 seed in 1,000.
BeforeAll {
    function Invoke-Recipe([string] $Heading) {
        $WarningPreference = 'Stop'
        & (Get-PageCode recipes $Heading)
    }

    Push-Location $TestDrive
    Invoke-Recipe 'Test users'
    Invoke-Recipe 'Orders that refer to them'
    Invoke-Recipe 'A request log, written straight to a file'
    $users, $orders = (Import-Csv users.csv), (Import-Csv orders.csv)

    # The 95th percentile of LogNormal(4, 0.6).
    $p95 = [Math]::Exp(4 + 0.6 * 1.644854)
}

AfterAll {
    Pop-Location
    Clear-RandomSeed
}

Describe 'The recipe for' {
    It 'test users gives each an address of their own, and a round salary' {
        @($users.Mail | Sort-Object -Unique) | Should -HaveCount 500
        $users.Where{ $_.Salary % 100 -or $_.Hired -notmatch '^20(1[5-9]|2[0-5])-\d\d-\d\d$' } | Should -BeNullOrEmpty
        Assert-Count $users.Where{ -not $_.Phone }.Count 50
    }

    It 'orders refers only to users, in order of time' {
        $orders.Order | Should -Be (10001..12000)
        ($orders.User | Sort-Object -Unique).Where{ $_ -notin $users.Id } | Should -BeNullOrEmpty
        $times = $orders.Placed.ForEach{ [datetime] $_ }
        ($times | Sort-Object).Ticks -join ',' | Should -Be ($times.Ticks -join ',')
        Assert-Count $orders.Where{ [double] $_.Amount -gt 400 }.Count 100
    }

    It 'customers gives each about three orders, none older than the customer' {
        Invoke-Recipe 'Customers and their orders, for a database'
        $customers, $purchases = (Import-Csv customers.csv), (Import-Csv purchases.csv)
        $customers.Id | Should -Be (1..200)
        Assert-Count $customers.Where{ -not $_.Phone }.Count 40
        $customers.Active | Sort-Object -Unique | Should -BeExactly 'False', 'True'
        $purchases[0].PSObject.Properties.Name | Should -Be 'Id', 'Customer', 'Placed', 'Amount'
        Assert-Count $purchases.Count 600
        $purchases.Where{ [int] $_.Customer -lt 1 -or [int] $_.Customer -gt 200 } | Should -BeNullOrEmpty
        $days = $purchases.ForEach{ ([datetime] $_.Placed - [datetime] $customers[$_.Customer - 1].Joined).TotalDays }
        $days.Where{ $_ -lt 0 -or $_ -gt 365 } | Should -BeNullOrEmpty
    }

    It 'latency is higher on the old server' {
        $old, $others = (Invoke-Recipe 'Latency that depends on the server').Where({ $_.Server -eq 'old' }, 'Split')
        Test-Distribution 'LogNormal(5, 0.6)' $old.Latency -Alpha 0.0005 -Quiet | Should -BeTrue
        Test-Distribution 'LogNormal(4, 0.6)' $others.Latency -Alpha 0.0005 -Quiet | Should -BeTrue
    }

    It 'a CPU series keeps nine tenths of each value' {
        $cpu = (Invoke-Recipe 'A CPU series with memory').Cpu
        Assert-Close (1..1439).ForEach{ $cpu[$_] - 0.9 * $cpu[$_ - 1] } (Get-RNorm 1439 4 2 -Seed 4) -Absolute 1e-12
    }

    It 'data like last week''s has its shape' {
        $rows = Invoke-Recipe 'Data like last week''s'
        $rows[0].PSObject.Properties.Name | Should -Be 'Order', 'User', 'Placed', 'Amount'
        Test-Distribution -InputObject $rows.Amount -Reference $orders.Amount -Alpha 0.001 -Quiet | Should -BeTrue
    }

    It 'an audit takes 25, from each department in proportion' {
        $picked = Invoke-Recipe 'An audit in proportion to department size'
        @($picked.Id | Sort-Object -Unique) | Should -HaveCount 25
        @($picked.Department -eq 'Legal') | Should -HaveCount 1
        $others = $users.Where{ $_.Department -ne 'Legal' }
        foreach ($department in $others | Group-Object Department) {
            Assert-Close @($picked.Department -eq $department.Name).Count (24 * $department.Count / $others.Count) -Absolute 1
        }
    }

    It 'a monetary-unit sample takes every order that is worth a whole step' {
        $picked = Invoke-Recipe 'A monetary-unit sample'
        $step = ($orders | Measure-Object Amount -Sum).Sum / 60
        $picked | Should -HaveCount 60
        $orders.Where{ [double] $_.Amount -ge $step -and $_.Order -notin $picked.Order } | Should -BeNullOrEmpty
        ($picked | Measure-Object Amount -Average).Average | Should -BeGreaterThan (2 * ($orders | Measure-Object Amount -Average).Average)
    }

    It 'a sample from a workbook has five of its large amounts, and says how to repeat it' {
        Copy-Item "$PSScriptRoot/../reference/formats/table-libreoffice.xlsx" costs.xlsx
        "$(Invoke-Recipe 'A sample from a workbook' 4>&1)" -match '(?s)-Seed (\d+) -Engine Fast.*Population: 7 rows' | Should -BeTrue
        $large = (Import-Csv "$PSScriptRoot/../reference/formats/table.csv").Where{ [double] $_.Amount -gt 100 }
        (Import-Csv audit.csv).Zip | Should -Be ($large | Get-Sample 5 -Seed $Matches[1] -Engine Fast).Zip
    }

    It 'patch nights spreads every department over the nights' {
        Invoke-Recipe 'Patch nights in a CSV file'
        $rows = Import-Csv nights.csv
        "$($rows.Id)" | Should -Be "$($users.Id)"
        foreach ($department in $rows | Group-Object Department) {
            foreach ($night in 'Mon', 'Tue', 'Wed') { Assert-Close @($department.Group.Night -eq $night).Count ($department.Count / 3) -Absolute 1.5 }
        }
    }

    It 'a canary is the servers whose hash is in the first twentieth' {
        $sha = [Security.Cryptography.SHA256]::Create()
        $expected = (1..200).ForEach{ "web$_" }.Where{
            $bytes = $sha.ComputeHash([Text.Encoding]::UTF8.GetBytes("march:$_"))
            (65536 * $bytes[0] + 256 * $bytes[1] + $bytes[2]) / 16777216 -lt 0.05
        }
        (Invoke-Recipe 'A canary that stays put')[0].Group | Should -Be $expected
    }

    It 'a train and test split writes two files that share no row' {
        Invoke-Recipe 'A train and test split'
        Import-Csv test.csv | Should -HaveCount 100
        @((Import-Csv train.csv, test.csv).Id | Sort-Object -Unique) | Should -HaveCount 500
    }

    # The allowances from here on are four standard errors.
    It 'P95 by server agrees with the closed form' {
        $rows = Invoke-Recipe 'P95 by server from a web log'
        $rows.Server | Sort-Object | Should -Be 'web1', 'web2', 'web3'
        Assert-Close $rows.P95 ($p95, $p95, $p95) -Relative 0.063
    }

    It 'P95 by hour gives the hours in order, each with about two requests a second' {
        $hours = Invoke-Recipe 'P95 by hour from a web log'
        $hours.ForEach{ $_.Time.ToString('u') } | Should -Be '2026-01-05 00:00:00Z', '2026-01-05 01:00:00Z', '2026-01-05 02:00:00Z'
        Assert-Count $hours[0].Count (0.97 * 7200)
        Assert-Close $hours.P95 ($p95, $p95, $p95) -Relative 0.07
    }

    It 'the error rate is the share of rows that failed' {
        $rates = Invoke-Recipe 'The error rate by server'
        $rates | Should -HaveCount 3
        foreach ($rate in $rates) {
            Assert-Count $rate.Sum ($rate.Count / 100)
            Assert-Close $rate.Mean ($rate.Sum / $rate.Count)
        }
    }

    It 'space by extension adds up the files of each kind' {
        $space = Invoke-Recipe 'Space by file extension'
        $kinds = Get-ChildItem -Recurse -File | Group-Object Extension
        $space.Sum | Should -Be ($kinds.ForEach{ ($_.Group | Measure-Object Length -Sum).Sum } | Sort-Object -Descending)
    }

    It 'an interval for P95 is as wide as theory says' {
        $interval = Invoke-Recipe 'How sure a P95 is'
        Assert-Close $interval.Estimate $p95 -Relative 0.036
        Assert-Close ($interval.Upper - $interval.Lower) (2 * 1.96 * 0.009 * $p95) -Relative 0.4
    }

    It 'a load model draws from the distribution that made the log' {
        Invoke-Recipe 'A load model from last week''s log' | Test-Distribution 'LogNormal(4, 0.6)' -Alpha 0.001 -Quiet | Should -BeTrue
    }

    It 'before and after finds the slower endpoint that the pooled median hides, and the gate stops it' {
        $ping, $search = Invoke-Recipe 'Before and after, by endpoint' | Sort-Object Endpoint
        $ping.Verdict, $search.Verdict | Should -Be Same, Higher
        Assert-Close $search.Change (3 / 7) -Absolute 0.09
        (Compare-Sample -Path after.csv -Reference before.csv Ms -Statistic Median).Change | Should -BeLessThan -0.85

        # Pester cannot nest these, so here they just run their blocks.
        function Describe($Name, $Block) { & $Block }
        function It($Name, $Block) { & $Block }
        { Invoke-Recipe 'A performance gate in Pester' } | Should -Throw '*/search: The median is higher*'
        Copy-Item before.csv after.csv
        Invoke-Recipe 'A performance gate in Pester'
    }

    It 'an audit bounds the rate where one error or none has a chance of 5%, under the tolerable one' {
        $p = (Invoke-Recipe 'An audit, from its plan to its bound').Upper
        Assert-Close ([Math]::Pow(1 - $p, 92) * (1 + 92 * $p)) 0.05 -Relative 1e-9
        $p | Should -BeLessThan 0.05
    }

    It 'a project estimate has the sum of the two means' {
        $days, $late = Invoke-Recipe 'A project estimate'
        $sdLog = [Math]::Log(8) / (2 * 1.644854)
        Assert-Close $days.Mean (34 / 6 + [Math]::Sqrt(8) * [Math]::Exp($sdLog * $sdLog / 2)) -Absolute 0.04
        Assert-Close $late.Mean (Get-Probability $days.Distribution 14 -Upper) -Relative 1e-9
    }

    It 'capacity agrees with the closed form, LogNormal(3, 0.5)' {
        $estimate = Invoke-Recipe 'A capacity estimate'
        Assert-Close $estimate.Mean ([Math]::Exp(3.125)) -Relative 0.007
        Assert-Close $estimate.P99 ([Math]::Exp(3 + 0.5 * 2.326348)) -Relative 0.024
    }

    It 'retry jitter waits evenly up to a doubling ceiling, and gives up in the end' {
        . (Get-PageCode recipes 'Retry jitter')
        Set-RandomSeed 1
        $waits = [Collections.Generic.List[double]]::new()
        Set-Item function:Start-Sleep { param($Milliseconds) $waits.Add($Milliseconds) }
        { Invoke-WithRetry { throw 'down' } } | Should -Throw 'down'
        Assert-Close $waits (Get-RUnif 5 -Seed 1 | ForEach-Object -Begin { $i = 0 } -Process { $_ * (500, 1000, 2000, 4000, 4000)[$i++] })

        $waits.Clear()
        Invoke-WithRetry { if ($waits.Count -lt 2) { throw 'down' } 'up' } | Should -Be 'up'
        $waits.Count | Should -Be 2
    }
}
