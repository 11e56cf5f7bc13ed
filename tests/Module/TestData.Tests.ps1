# Kinds of test data and the modifiers. The seeds are fixed, and no statistical check would fail for right code
# on more than 1 seed in 1,000.
BeforeAll {
    function Get-Cells([int] $Count, [string] $Text) {
        Get-RandomRecord $Count @{ V = $Text } -Seed 1 | ForEach-Object { $_.V }
    }

    function Get-PageCode([string] $Heading) {
        $text = Get-Content -LiteralPath "$PSScriptRoot/../../docs/test-data.md" -Raw
        $found = $text -match "(?ms)^#+ $([regex]::Escape($Heading))\r?$.*?^``````powershell(.*?)^``````"
        if (-not $found) { throw "There is no code under '$Heading'." }
        [scriptblock]::Create('$WarningPreference = "Stop"' + $Matches[1])
    }

    function Get-DistinctCount($Values) { [Collections.Generic.HashSet[string]]::new([string[]] $Values).Count }

    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Whole tables' {
    It 'makes test users' {
        $users = & (Get-PageCode 'Test users')
        $types = $users[0].PSObject.Properties | ForEach-Object { $_.Value.GetType().Name }
        $types | Should -Be 'Guid', 'String', 'String', 'DateTime', 'Int32', 'String'
        Get-DistinctCount $users.Mail | Should -Be 500
        $users.Where{ $_.Salary % 100 } | Should -BeNullOrEmpty
        $users.Where{ $_.Mail -notlike (($_.Name -replace "'" -replace ' ', '.') + '*@*') } | Should -BeNullOrEmpty
        Assert-Count $users.Where{ $null -eq $_.Phone }.Count 50
        Test-Distribution 'LogNormal(11, 0.4)' -InputObject $users.Salary -Alpha 0.001 -Quiet | Should -BeTrue
    }

    It 'makes orders that refer to them' {
        $users = Get-RandomRecord 50 @{ Id = 'Guid'; Name = 'Name' } -Seed 1
        $orders = Get-RandomRecord 2000 -Seed 2 ([ordered]@{
            Order  = 'Sequence(10001)'
            User   = $users.Id
            Placed = 'Arrivals(2026-01-05, 40, Hour) round Second'
            Item   = 'Pattern(AA-9999)'
            Total  = 'LogNormal(P50=40, P95=200) round 2'
        })
        $orders[0, -1].Order | Should -Be 10001, 12000
        Get-DistinctCount ($orders.User + $users.Id) | Should -Be 50
        Assert-Count (($orders[-1].Placed - [datetime] '2026-01-05').TotalHours * 40) 2000
    }

    It 'writes a request log' {
        Export-RandomRecord requests.csv 1e5 -Seed 1 ([ordered]@{
            Time    = 'Arrivals(2026-01-05T00:00Z, 120, Minute) round 3'
            Client  = 'IPv4(10.0.0.0/16)'
            Server  = 'web1', 'web2'
            Status  = @{ 200 = 97; 404 = 2; 500 = 1 }
            Latency = { if ($_.Server -eq 'web1') { Get-RLnorm 1 4 0.5 } else { Get-RLnorm 1 5 0.5 } }
        })
        (Get-Content requests.csv -TotalCount 2)[1] | Should -Match '^2026-01-05T00:00:0\d(\.\d{1,3})?Z,10\.0\.[\d.]+,web'
        $servers = Measure-Sample -Path requests.csv -Property Latency -GroupBy Server | Sort-Object Server
        Assert-Close $servers.Median ([Math]::Exp(4), [Math]::Exp(5)) -Relative 0.012
    }

    It 'gives a row two people of one locale' {
        $rows = & (Get-PageCode 'People')
        $german = [ordered] @{ N = 'Name(de)'; M = 'Email(de)'; C = 'City(de)'; B = 'Name(de, 2)'; BM = 'Email(de, 2)' }
        $same = Get-RandomRecord 5 $german -Seed 1
        $rows.City + $rows.Manager + $rows.ManagerMail | Should -Be ($same.C + $same.B + $same.BM)
        $rows.Where{ $_.Name -eq $_.Manager } | Should -BeNullOrEmpty
    }
}

Describe 'Kinds' {
    It 'counts with <Text>' -ForEach @(
        @{ Text = 'Sequence'; Expected = 1, 2, 3, 4 }
        @{ Text = 'sequence(1000, -5)'; Expected = 1000, 995, 990, 985 }
        @{ Text = 'Sequence(Step=0.1, 0)'; Expected = 0.0, 0.1, 0.2, 0.3 }
        @{ Text = 'Sequence(9007199254740993)'; Expected = 0..3 | ForEach-Object { 9007199254740993 + $_ } }
        @{ Text = 'Sequence(008)'; Expected = '008', '009', '010', '011' }
        @{ Text = 'Sequence(01, 40)'; Expected = '01', '41', '81', '121' }
        @{ Text = 'Sequence(-25, 20) round -1'; Expected = -30, -10, 20, 40 }
        @{ Text = 'Sequence(-0.375, 0.25) round 2'; Expected = -0.38, -0.13, 0.13, 0.38 }
        @{ Text = 'Sequence(2024-02-28)'; Expected = [datetime[]] ('2024-02-28', '2024-02-29', '2024-03-01', '2024-03-02') }
        @{ Text = 'Sequence(2026-01-05 9:00, 40, Minute) round Hour'; Expected = 9, 9, 10, 11 | ForEach-Object { [datetime] "2026-01-05 ${_}:00" } }
    ) {
        $cells = Get-Cells 4 $Text
        $cells | Should -Be $Expected
        $cells[0] | Should -BeOfType $Expected[0].GetType()
    }

    It 'draws every day of a range equally often, both ends included' {
        $days = Get-Variate 900 'Date(2024-02-28, 2024-03-01)' -Seed 1 | ForEach-Object { $_.ToString('MMdd') }
        $days | Sort-Object -Unique | Should -Be '0228', '0229', '0301'
        Test-Uniformity -InputObject ($days -replace '^', 'd') -Alpha 0.001 -Quiet | Should -BeTrue
    }

    It 'draws moments evenly, in UTC where they have a zone' {
        $times = Get-Variate 1000 'DateTime(2026-01-05T11:00+02:00, 2026-01-05T17:00Z)' -Seed 1 -AsArray
        $times[0].Kind | Should -Be 'Utc'
        Test-Distribution 'Uniform(9, 17)' -InputObject $times.TimeOfDay.TotalHours -Alpha 0.001 -Quiet | Should -BeTrue
        (Get-Variate 1 'DateTime(2026-01-05, 2026-01-06)').Kind | Should -Be 'Unspecified'
    }

    It 'never gives the end of a range of moments' {
        $times = Get-Variate 60 'DateTime(2026-01-05T09:00, 2026-01-05T09:00:00.002)' -Seed 1
        $times.Millisecond | Sort-Object -Unique | Should -Be 0, 1
    }

    It 'writes a time of day for <Text> just if it can have one' -ForEach @(
        @{ Text = 'Sequence(2026-01-05)'; Second = '2026-01-06' }
        @{ Text = 'Sequence(2026-01-05, 6, Hour)'; Second = '2026-01-05T06:00:00' }
        @{ Text = 'Sequence(2026-01-05, 90, Minute) round Hour'; Second = '2026-01-05T01:00:00' }
        @{ Text = 'Sequence(2026-01-05, 30, Hour) round Day'; Second = '2026-01-06' }
    ) {
        Export-RandomRecord times.csv 2 @{ V = $Text } -Force
        (Get-Content times.csv)[2] | Should -Be $Second
    }

    It 'gives the arrivals of Get-ArrivalTime, and keeps their rate among blanks' {
        $expected = Get-ArrivalTime 20 120 Minute -Start '2026-01-05T00:00:00Z' -Seed 1
        (Get-Cells 20 'Arrivals(2026-01-05T00:00:00Z, 120, Minute)').Ticks | Should -Be $expected.Ticks
        $times = Get-Cells 1000 'Arrivals(2026-01-05, 1) null 50%' | Where-Object { $_ }
        Assert-Count $times[-1].TimeOfDay.TotalSeconds 1000
    }

    It 'fills a pattern, and keeps what is escaped or has no meaning' {
        $texts = Get-Variate 400 'Pattern( (Aa), [9x] round \A\\=)' -Seed 1
        $texts -cnotmatch '^ \([A-Z][a-z]\), \[\d[0-9a-f]\] round A\\=$' | Should -BeNullOrEmpty
        2, 3, 8, 9 | ForEach-Object { $at = $_; Get-DistinctCount $texts.ForEach{ $_[$at] } } | Should -Be 26, 26, 10, 16
    }

    It 'reads <_> as any other argument' -ForEach 'Pattern(Text=AA-99)', "Pattern('AA-99')", 'Pattern(text = "AA-99")' {
        Get-Variate 3 $_ -Seed 1 | Should -Be (Get-Variate 3 'Pattern(AA-99)' -Seed 1)
    }

    It 'keeps quotes that are escaped, and a modifier''s name, in a pattern' {
        Get-Variate 1 'Pattern(\"9\")' | Should -Match '^"\d"$'
        Get-Variate 1 'Pattern(1st round (9))' | Should -Match '^1st round \(\d\)$'
    }

    It 'takes Address for a street' {
        Get-Variate 3 Address -Seed 1 | Should -Be (Get-Variate 3 Street -Seed 1)
    }

    It 'gives the hosts of networks' {
        $hosts = Get-Variate 5 'IPv4(10.1.2.7/30, 255.255.255.254/31, 0.0.0.0/32) unique' -Seed 1 | Sort-Object
        $hosts | Should -Be '0.0.0.0', '10.1.2.5', '10.1.2.6', '255.255.255.254', '255.255.255.255'
    }

    It 'describes one person in a row, in the locale that any column names' {
        $columns = @{ A = 'Email'; F = 'FirstName'; L = 'LastName'; N = 'Name null 50%'; U = 'UserName(ru)' }
        $rows = Get-RandomRecord 50 $columns -Seed 1
        $rows.F -match '[a-z]' | Should -BeNullOrEmpty
        $rows.Where{ $_.N -and $_.N -cne "$($_.F) $($_.L)" } | Should -BeNullOrEmpty
        $rows.Where{ ($_.A -replace '^(.).*\.(.*)@.*', '$1$2') -notlike "$($_.U)*" } | Should -BeNullOrEmpty
        Get-DistinctCount $rows.A | Should -BeGreaterThan 45
    }

    It 'gives a second person a locale of their own' {
        $columns = [ordered] @{ Own = 'Name(de)'; Boss = 'Name(ru, Boss)'; First = 'FirstName(Person=Boss)' }
        $rows = Get-RandomRecord 10 $columns -Seed 1
        $rows.Where{ $_.Boss -notlike "$($_.First) *" -or $_.Own -notmatch '[a-z]' } | Should -BeNullOrEmpty
    }

    It 'refuses two columns with the same name of one person' {
        Assert-Error { Get-RandomRecord 1 @{ Boss = 'Name'; User = 'Name' } } InvalidColumn "*'User'*'Boss'*Name(Person=2)*"
        $row = Get-RandomRecord 1 @{ Home = 'Phone'; Work = 'Phone' } -Seed 1
        $row.Home | Should -Not -Be $row.Work
    }
}

Describe 'Modifiers' {
    It 'rounds the very draws of the distribution' {
        $exact = Get-Variate 200 'Normal(0, 300) on [-500, Inf]' -Seed 1
        $rounded = Get-Variate 200 'Normal(0, 300) on [-500, Inf] round 2' -Seed 1 -AsArray
        Assert-Close $rounded $exact.ForEach{ [double] [Math]::Round([decimal] $_, 2) } -Relative 0
        $hundreds = Get-Cells 200 'Normal(0, 300) on [-500, Inf] ROUND -2'
        Assert-Close $hundreds $exact.ForEach{ 100 * [Math]::Round($_ / 100) } -Relative 0
    }

    It 'keeps doubles where whole numbers would not hold the values, and has no negative zero' {
        Get-Variate 1 'Uniform(1e30, 2e30) round 0' | Should -BeGreaterOrEqual 1e30
        [BitConverter]::DoubleToInt64Bits((Get-Variate 1 'Uniform(-0.01, -0.001) round 1')) | Should -Be 0
    }

    It 'gives blanks to Get-Variate and to blocks, compiled or not' {
        Assert-Count (Get-Variate 1000 'Poisson(3) null 0.2' -AsArray -Seed 1).Where{ $null -eq $_ }.Count 200
        $columns = [ordered] @{ X = 'Normal null 30 %'; Blank = { $null -eq $_.X } }
        foreach ($count in 200, 2000) {
            $rows = Get-RandomRecord $count $columns -Seed 1
            $rows.Where{ $_.Blank -ne ($null -eq $_.X) } | Should -BeNullOrEmpty
            Assert-Count $rows.Where{ $_.Blank }.Count (0.3 * $count)
        }
    }

    It 'uses all <Size> values of <Text>, and then fails' -ForEach @(
        @{ Text = 'Integer(1, 300)'; Size = 300 }
        @{ Text = 'Uniform(0, 1) round 1'; Size = 11 }
        @{ Text = 'Date(2024-01-01, 2024-12-31)'; Size = 366 }
        @{ Text = 'Pattern(9x)'; Size = 160 }
        @{ Text = 'IPv4'; Size = 762 }
        @{ Text = 'Name(ja)'; Size = 420 }
        @{ Text = 'Phone(sv)'; Size = 400 }
    ) {
        Get-DistinctCount (Get-Variate $Size "$Text unique" -AsArray -Seed 1) | Should -Be $Size
        $message = "Column 'V', row $($Size + 1): *has given $Size different values*"
        Assert-Error { Export-RandomRecord out.csv 1000 @{ V = "$Text unique" } -Seed 1 } NotEnoughValues $message
    }

    It 'spends no unique value on a blank' {
        $rows = Get-RandomRecord 150 @{ A = 'Integer(1, 30) unique null 90%'; B = 'FirstName(ja) null 95% unique' } -Seed 1
        $names = @($rows.B | Where-Object { $_ })
        Get-DistinctCount $names | Should -Be $names.Count
    }

    It 'starts unique afresh in each call, and warns where that makes it useless' {
        $dice = New-Distribution 'Integer(1, 6) unique'
        $dice, $dice | Get-Variate 6 | Measure-Object -Sum | ForEach-Object Sum | Should -Be 42
        $null = Get-Variate 1 $dice -WarningVariable said 3>$null
        "$said" | Should -BeLike '*does nothing for a single value*'
    }

    It 'correlates dates with rounded numbers among blanks' {
        $columns = @{ Day = 'Date(2026-01-01, 2026-12-31)'; Share = 'Uniform(0, 1) round 3 null 20%' }
        $rows = (Get-RandomRecord 2000 $columns -Correlation @{ 'Day,Share' = -0.7 } -Seed 1).Where{ $null -ne $_.Share }
        Assert-Count (2000 - $rows.Count) 400

        # Both columns are uniform, so their values are their ranks.
        $products = $rows.ForEach{ 12 * (($_.Day.DayOfYear - 0.5) / 365 - 0.5) * ($_.Share - 0.5) }
        Assert-Close ($products | Measure-Object -Average).Average -0.7 -Absolute 0.1
    }
}

Describe 'One seed' {
    BeforeAll {
        $json = '{ "Id": "Guid", "N": "Sequence(1.5)", "Name": "NAME(TR)", "Mail": "EMAIL UNIQUE", "User": "UserName(ru)",
            "Firm": "Company(id)", "Street": "Street(it)", "City": "City", "Phone": "Phone null 10%", "Ip": "IPV4",
            "Day": "Date(2015-01-01, 2025-12-31)", "At": "DateTime(2026-03-29T00:00+01:00, 2026-03-30T00:00Z)",
            "Next": "Arrivals(2026-03-29T01:00, 0.5, MINUTE)", "Code": "Pattern(Aa9x)", "Pay": "LogNormal(11, 0.4) round 2" }'
        Set-Content columns.json $json
        ConvertFrom-Json $json | Export-RandomRecord here.csv 300 -Seed 1
    }

    It 'gives a file the rows that objects have' {
        $written = Import-Csv here.csv -Encoding UTF8
        $rows = ConvertFrom-Json $json | Get-RandomRecord 300 -Seed 1
        foreach ($name in 'Id', 'Name', 'Mail', 'User', 'Firm', 'Street', 'City', 'Phone', 'Ip', 'Code', 'Pay') {
            $written.$name -join '|' | Should -BeExactly ($rows.$name -join '|')
        }
        $written[-1].Day | Should -Be $rows[-1].Day.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
    }

    It 'gives the same file in a new process under tr-TR and de-DE, which loads Bogus only for people' {
        $script = {
            param($Module, $Folder)
            [cultureinfo]::CurrentCulture = 'tr-TR'
            Import-Module $Module
            $null = Get-RandomRecord 1 @{ A = 'Guid'; B = 'Normal round 2' }
            @([AppDomain]::CurrentDomain.GetAssemblies() -match '^Bogus,').Count
            foreach ($culture in 'tr-TR', 'de-DE') {
                [cultureinfo]::CurrentCulture = $culture
                Get-Content "$Folder/columns.json" -Raw | ConvertFrom-Json |
                    Export-RandomRecord "$Folder/$culture.csv" 300 -Seed 1
            }
        }
        $zone = $env:TZ
        try {
            $env:TZ = 'Europe/Berlin'
            Start-Job $script -ArgumentList (Get-ModulePath), "$TestDrive" | Receive-Job -Wait -AutoRemoveJob | Should -Be 0
        }
        finally { $env:TZ = $zone }
        (Get-FileHash tr-TR.csv, de-DE.csv).Hash | Should -Be (@((Get-FileHash here.csv).Hash) * 2)
    }
}

Describe 'Bad test data' {
    It 'refuses the column <Text>' -ForEach @(
        @{ Text = 'Emial'; Id = 'UnknownDistribution'; Says = 'Did you mean Email?' }
        @{ Text = 'Dtae(2020-01-01, 2021-01-01)'; Id = 'UnknownDistribution'; Says = 'Did you mean Date(Start, End)?' }
        @{ Text = 'Email uniqe'; Id = 'InvalidDistributionText'; Says = 'Did you mean unique?' }
        @{ Text = 'Sequence(9223372036854775807)'; Id = 'LimitExceeded'; Says = 'row 2' }
        @{ Text = 'Arrivals(9999-12-31, 1e-9)'; Id = 'LimitExceeded'; Says = '9999' }
        @{ Text = 'Poisson(0.001) unique'; Id = 'NotEnoughValues'; Says = 'too rare' }
    ) {
        Assert-Error { Get-Cells 9 $Text } $Id "Column 'V'*$Says*"
    }

    It 'advises an array only for what could be fixed text' {
        foreach ($text in 'Email uniqe', 'Guid round 2', 'Normal(0, 1) round') {
            ({ Get-Cells 1 $text } | Should -Throw -PassThru).Exception.Message | Should -Not -BeLike '*in an array*'
        }
        Assert-Error { Get-Cells 1 'Phone support' } InvalidDistributionText '*in an array*'
    }

    It 'says what to do with JSON, a path or rows in place of columns' {
        Assert-Error { '{ "A": "Name" }' | Get-RandomRecord } InvalidColumn '*ConvertFrom-Json*'
        Assert-Error { Get-RandomRecord 5 real.csv } InvalidColumn '*-Like*'
        Assert-Error { Get-RandomRecord 5 ('A', '1', '2' | ConvertFrom-Csv) } InvalidColumn '*-Like*'
    }

    It 'refuses to correlate <_>' -ForEach @(
        'Guid', 'Name', 'Sequence', 'Normal unique', 'Date(2026-01-05, 2026-01-05)', 'Normal round -3', 'Normal null 100%'
    ) {
        Assert-Error { Get-RandomRecord 1 @{ A = $_; B = 'Normal' } -Correlation @{ 'A,B' = 0.5 } } InvalidCorrelation "*'A'*"
    }

    It 'refuses what has no meaning outside a table, or no probabilities' {
        Assert-Error { Get-Variate 3 Sequence } UnsupportedDistribution '*Get-RandomRecord*'
        Assert-Error { Get-Variate 3 (New-Distribution -Mixture 'Guid', 'Email unique') } UnsupportedDistribution
        Assert-Error { Get-Variate 3 Guid -Method Inversion } UnsupportedMethod
        Assert-Error { Get-Quantile 'Normal round 2' 0.5 } UnsupportedDistribution '*only for drawing*'
    }
}

Describe 'Completing test data' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-Variate 3 Dat'; Expected = "'Date()'", "'DateTime()'" }
        @{ Line = 'Get-Variate 3 mail'; Expected = 'Email' }
        @{ Line = "Get-Variate 3 'name(de-"; Expected = "'Name(de-DE)'", "'Name(de-AT)'", "'Name(de-CH)'" }
        @{ Line = "Get-Variate 3 'Normal(0, 1) ro"; Expected = "'Normal(0, 1) round'" }
        @{ Line = 'Get-Quantile P'; Expected = "'Pareto()'", "'Pert()'", "'Poisson()'" }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
