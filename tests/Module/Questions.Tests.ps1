BeforeAll {
    function Save-Lines([string] $Name, [string[]] $Lines) {
        $path = Join-Path (Convert-Path TestDrive:) $Name
        [IO.File]::WriteAllLines($path, $Lines)
        $path
    }

    function Get-Text([string[]] $Names) {
        foreach ($row in $input) {
            $Names.ForEach{ $cell = $row.$_; if ($cell -is [datetime]) { $cell.ToString('MM-dd HH:mmK') } else { "$cell" } } -join ' '
        }
    }

    $requests = Save-Lines requests.csv @(
        'Time,Server,Status,Ms'
        '2026-01-05T11:59:59Z,web2,404,50.5'
        '2026-01-05T09:10:00Z,web1,200,92'
        '2026-01-05T09:40:00Z,web2,200,1000'
        '2026-01-05T10:05:00Z,web1,500,'
        '2026-01-05T10:20:00Z,web1,200,30'
    )
}

Describe 'A question about rows that are <_>' -ForEach 'in a file', 'piped', 'passed' {
    BeforeAll {
        $way = $_
        function Ask([string] $Path, [hashtable] $Question, [string] $Command = 'Measure-Sample', [char] $Delimiter = ',') {
            switch ($way) {
                'in a file' { & $Command -Path $Path @Question }
                'piped' { Import-Csv $Path -Delimiter $Delimiter -Encoding UTF8 | & $Command @Question }
                'passed' { & $Command -InputObject @(Import-Csv $Path -Delimiter $Delimiter -Encoding UTF8) @Question }
            }
        }
    }

    It 'compares numbers as numbers, and counts a blank as missing' {
        Ask $requests @{ Property = { $_.Ms -gt 200 }; WarningAction = 'Stop' } | Get-Text Count, Missing, Mean | Should -Be '4 1 0.25'
        Ask $requests @{ Property = { [double] $_.Ms } } | Get-Text Sum, Mean | Should -Be '1172.5 293.125'
    }

    It 'keeps only the rows that pass -Where, and reads no other' {
        Ask $requests @{ Property = 'Ms'; Where = { $_.Status -eq 200 } } | Get-Text Count, Missing, Sum | Should -Be '3 0 1122'
        $mixed = Save-Lines mixed.csv 'Metric,Value', 'disk,3 GB', 'wait,1 s', 'note,down', 'wait,500 ms'
        Ask $mixed @{ Property = 'Value'; Where = { $_.Metric -eq 'wait' } } | Get-Text Sum, Unit | Should -Be '1.5 s'
        Assert-Error { Ask $requests @{ Property = 'Ms'; Where = { $_.Status -gt 600 } } } InsufficientData 'None of the 5 rows*-Where*'
        Assert-Error { Ask $requests @{ Property = 'Ms'; Where = { $_.Stauts -gt 200 } } } PropertyNotFound "*'Status'*"
    }

    It 'groups by calculated properties, with the keys first' {
        $groups = Ask $requests @{ Property = 'Ms'; GroupBy = 'server', @{ n = 'Hour'; e = { $_.Time.Hour } } }
        $groups | Get-Text Server, Hour, Sum, Missing | Should -Be 'web2 11 50.5 0', 'web1 9 92 0', 'web2 9 1000 0', 'web1 10 30 1'
        $groups[0].PSObject.Properties.Name[0..2] | Should -BeExactly 'Server', 'Hour', 'Count'
        Assert-Error { Ask $requests @{ Property = 'Ms'; GroupBy = @{ Nam = 'x'; Exp = 'Ms'; Width = 3 } } } InvalidParameter '*calculated property*'
    }

    It 'gives a group with too little data a row that says so' {
        $groups = Ask $requests @{ Property = 'Ms'; GroupBy = 'Status' }
        $groups | Get-Text Status, Count, Missing | Should -Be '404 1 0', '200 3 0', '500 0 1'
        $groups[2].Note | Should -Be 'The group has no values.'
        $groups[2].PSObject.Properties.Name | Should -Be $groups[0].PSObject.Properties.Name
    }

    It 'cuts time into stretches, oldest first' {
        Ask $requests @{ Property = 'Ms'; Every = '1h'; GroupBy = 'Server' } | Get-Text Time, Server, Sum |
            Should -Be '01-05 09:00Z web2 1000', '01-05 09:00Z web1 92', '01-05 10:00Z web1 30', '01-05 11:00Z web2 50.5'
    }

    It 'cuts times with an offset by UTC, and others by their clock, when the clocks go back' {
        $autumn = Save-Lines autumn.csv 'Zoned,Clock,V', '2026-10-25T02:30+02:00,2026-10-25 02:30,1', '2026-10-25T02:30+01:00,2026-10-25 02:30,2', ',,4'
        Ask $autumn @{ Property = 'V'; Every = '1h'; Time = 'Zoned' } | Get-Text Zoned, Sum | Should -Be '10-25 00:00Z 1', '10-25 01:00Z 2', ' 4'
        Ask $autumn @{ Property = 'V'; Every = '1h'; Time = 'Clock' } | Get-Text Clock, Sum | Should -Be '10-25 02:00 3', ' 4'
        Ask $autumn @{ Property = 'V'; Every = '1d'; Time = @{ n = 'Day'; e = { $_.Zoned.AddHours(-1) } } } | Get-Text Day, Sum |
            Should -Be '10-24 00:00Z 1', '10-25 00:00Z 2', ' 4'
        Assert-Error { Ask $autumn @{ Property = 'V'; Every = '1h' } } MissingParameter '*Zoned, Clock*-Time*'
        $mixed = Save-Lines zones.csv 'T,V', '2026-10-25T02:30Z,1', '2026-10-25T02:30,1'
        Assert-Error { Ask $mixed @{ Property = 'V'; Every = '1h' } } InvalidData '*UTC*'
    }

    It 'lets a later date settle the order, and refuses one that nothing settles' {
        $days = Save-Lines days.csv 'Day,V', '01/02/2026,1', '02/02/2026,2', '03/01/2026,4', '13/01/2026,8'
        Ask $days @{ Property = 'V'; Every = 'Month' } | Get-Text Day, Sum | Should -Be '01-01 00:00 12', '02-01 00:00 3'
        $open = Save-Lines open.csv 'Day,V', '01/02/2026,1'
        Assert-Error { Ask $open @{ Property = 'V'; Every = 'Month' } } AmbiguousDate "*'01/02/2026'*-Culture*"
        (Ask $open @{ Property = 'V'; GroupBy = @{ n = 'M'; e = { $_.Day.Month } }; Culture = 'en-GB' }).M | Should -Be 2
    }

    It 'gives counted rows the result of the rows written out' {
        $counted = Save-Lines counted.csv 'G,V,N', 'a,1.5,3', 'a,7,1', 'a,99,0', 'b,,2', 'b,4,2'
        $long = Save-Lines long.csv 'G,V', 'a,1.5', 'a,1.5', 'a,1.5', 'a,7', 'b,', 'b,', 'b,4', 'b,4'
        Ask $counted @{ Property = 'V'; GroupBy = 'G'; Frequency = 'N'; Percentile = 90 } | ConvertTo-Json |
            Should -Be (Ask $long @{ Property = 'V'; GroupBy = 'G'; Percentile = 90 } | ConvertTo-Json)
        Assert-Error { Ask $counted @{ Property = 'N'; Frequency = 'V' } } InvalidNumber "Frequency *whole number*'1.5'*"
    }

    It 'summarises every column of numbers' {
        Ask $requests @{ WarningAction = 'Stop' } | Get-Text Name, Sum | Should -Be 'Status 1504', 'Ms 1172.5'
    }

    It 'has one rule for groups and categories, in which NA is a word' {
        $cities = Save-Lines cities.csv 'City,V', 'Paris,1', '" paris ",2', "Orl$([char] 0xE9)ans,4", "ORLE$([char] 0x301)ANS,8", 'NA,16', 'NA,32'
        (Ask $cities @{ Property = 'V'; GroupBy = 'City' }).Sum | Should -Be 3, 12, 48
        Ask $cities @{ Property = 'City' } Get-Histogram | Get-Text Value, Count | Should -Be 'NA 2', "Orl$([char] 0xE9)ans 2", 'Paris 2'
        $late = Save-Lines late.csv 'Region,V', 'NA,1', 'EU,2'
        (Ask $late @{ Property = 'V'; GroupBy = @{ n = 'R'; e = { $_.Region } } }).R | Should -Be 'NA', 'EU'
    }

    It 'shows escape sequences as text' {
        $hostile = Save-Lines escape.csv 'G,V', "$([char] 27)[2J,1"
        (Ask $hostile @{ Property = 'V'; GroupBy = 'G' }).G | Should -BeExactly '\x1B[2J'
        (Ask $hostile @{ Property = 'G' } Get-Histogram).Value | Should -BeExactly '\x1B[2J'
        Assert-Error { Ask $hostile @{ Property = 'G' } } InvalidNumber '*\x1B*'
    }

    It 'keeps codes as text in a block' {
        $codes = Save-Lines codes.csv 'C,V', '10001,1', '00501,1', '09,1', '4111111111111111,1', '+4930123456,1', '10001,1'
        (Ask $codes @{ Property = 'V'; GroupBy = @{ n = 'K'; e = { $_.C } } }).K.ForEach{ $_ -is [string] } | Should -Be $false, $true, $false, $true, $true
    }

    It 'lets a later cell or another column settle the decimal mark' {
        $later = Save-Lines later.csv 'A;B', '1.234;x', '2,5;y'
        (Ask $later @{ Property = { $_.A + 1 } } -Delimiter ';').Sum | Should -Be 1238.5
        $beside = Save-Lines beside.csv 'A;B', '1,234;2,5', '2,345;3'
        Assert-Close (Ask $beside @{ Property = 'A' } -Delimiter ';').Sum 3.579
    }

    It 'leaves out a totals row' {
        $sales = Save-Lines sales.csv 'Region,Sales', 'Total,30', 'East,10', 'West,20'
        Ask $sales @{ Property = 'Sales'; GroupBy = 'Region'; WarningAction = 'SilentlyContinue' } | Get-Text Region, Sum | Should -Be 'East 10', 'West 20'
    }
}

Describe 'Points before three digits' {
    It 'are decimals in a file with commas, and ambiguous in one with semicolons' {
        Assert-Close (Measure-Sample -Path (Save-Lines a.csv 'A,B', '850,x', '1.006,y') A -WarningAction Stop).Sum 851.006
        $semicolons = Save-Lines b.csv 'A;B', '12.345;x', '45.678;y'
        Assert-Error { Measure-Sample -Path $semicolons A } AmbiguousNumber "Line 2 *'12.345'*-Culture*"
        (Measure-Sample -Path $semicolons A -Culture de-DE).Sum | Should -Be 58023
    }

    It 'are ambiguous after piped whole numbers that they would continue' {
        Assert-Error { '850', '1.006' | Measure-Sample { $_ * 1 } } AmbiguousNumber "*'1.006'*"
    }
}

Describe '-Every' {
    It 'takes <Every>' -ForEach @(
        @{ Every = { '30s' }; Start = '02-04 10:17' }
        @{ Every = { '15m' }; Start = '02-04 10:15' }
        @{ Every = { New-TimeSpan -Hours 6 }; Start = '02-04 06:00' }
        @{ Every = { 'week' }; Start = '02-02 00:00' }
        @{ Every = { 'Quarter' }; Start = '01-01 00:00' }
        @{ Every = { '1month' }; Start = '02-01 00:00' }
        @{ Every = { '2 Months' }; Start = '01-01 00:00' }
        @{ Every = { '5mo' }; Start = '11-01 00:00' }
        @{ Every = { '1y' }; Start = '01-01 00:00' }
    ) {
        [pscustomobject] @{ At = [datetime] '2026-02-04 10:17:20'; V = 1 } | Measure-Sample V -Every (& $Every) | Get-Text At | Should -Be $Start
    }

    It 'takes the literals that PowerShell reads as numbers, and no bare number' {
        (Measure-Sample -Path $requests Ms -Every 1d).Sum | Should -Be 1172.5
        @(Measure-Sample -Path $requests Ms -Every 30s).Count | Should -Be 5
        Assert-Error { Measure-Sample -Path $requests Ms -Every 60 } InvalidParameter "Every *30s*'60'*"
        Assert-Error { Measure-Sample -Path $requests Ms -Time Time } MissingParameter '*-Every*'
        Assert-Error { Measure-Sample -Path $requests Ms -Every 1h -Time Status } InvalidData '*line 2*404*'
    }

    It 'joins the date and time of a W3C log, which are in UTC' {
        $log = Save-Lines iis.log '#Fields: date time time-taken', '2026-01-05 23:59:59 1', '2026-01-06 00:00:00 2', '2026-01-06 00:59:00 4'
        foreach ($named in @{}, @{ Time = 'time' }, @{ Time = 'date' }) {
            Measure-Sample -Path $log time-taken -Every 1h @named | Get-Text time, Sum | Should -Be '01-05 23:00Z 1', '01-06 00:00Z 6'
        }
    }

    It 'finds the time inside JSON, and names a computed one Time' {
        $log = Save-Lines k6.jsonl '{"data":{"time":"2026-01-05T09:30:00+01:00","value":2}}'
        Measure-Sample -Path $log data.value -Every 1h | Get-Text data.time, Sum | Should -Be '01-05 08:00Z 2'
        Measure-Sample -Path $log data.value -Every 1h -Time { $_.data.time } | Get-Text Time | Should -Be '01-05 08:00Z'
    }

    It 'reads Unix times in seconds and in milliseconds' {
        foreach ($stamp in '1767605400', '1767605400123') {
            'At,V', "$stamp,1" | ConvertFrom-Csv | Measure-Sample V -Every 1h -Time At | Get-Text At | Should -Be '01-05 09:00Z'
        }
    }

    It 'reads a date that is written as digits' {
        'UsageDate,V', '20260105,1', '20260131,2', '20260201093000,4' | ConvertFrom-Csv | Measure-Sample V -Every Month | Get-Text UsageDate, Sum |
            Should -Be '01-01 00:00 3', '02-01 00:00 4'
        Assert-Error { 'At,V', '10010101,1' | ConvertFrom-Csv | Measure-Sample V -Every Month -Time At } InvalidData
    }

    It 'finds Unix times by themselves only under a name that says so' {
        $log = Save-Lines stamps.jsonl '{"ts":1767605400123,"bytes":1767609000,"time":18}'
        Measure-Sample -Path $log time -Every 1h | Get-Text ts, Sum | Should -Be '01-05 09:00Z 18'
        Assert-Error { 'Bytes,V', '1767605400,1' | ConvertFrom-Csv | Measure-Sample V -Every 1h } MissingParameter '*Unix times*-Time*'
    }
}

Describe 'A dotted path' {
    It 'reaches into JSON and objects, unless a column has that name' {
        $lines = '{"http":{"ms":1,"status":200},"a.b":5,"a":{"b":6}}', '{"note":"none"}', '{"http":{"ms":3,"status":500}}'
        $path = Save-Lines nested.jsonl $lines
        foreach ($source in @{ Path = $path }, @{ InputObject = @($lines | ForEach-Object { ConvertFrom-Json $_ }) }) {
            Measure-Sample @source -Property http.ms | Get-Text Sum, Missing | Should -Be '4 1'
            (Measure-Sample @source -Property a.b).Sum | Should -Be 5
            Assert-Error { Measure-Sample @source -Property { $_.http.stauts -ge 500 } } PropertyNotFound "*'http.status'*"
            Assert-Error { Measure-Sample @source -Property http.sm } PropertyNotFound "*'http.ms'*"
        }
    }
}

Describe 'Piped objects' {
    It 'are read as they come, though the sender changes them or its variables' {
        $row = @{}
        (1..3 | ForEach-Object { $row.V = $_; $row } | Measure-Sample V).Sum | Should -Be 6
        $list = [Text.StringBuilder]::new()
        (1..3 | ForEach-Object { $list.Append('x') } | Measure-Sample Length).Sum | Should -Be 6
    }

    It 'may be the output of Group-Object' {
        1, 1, 2, 5 | Group-Object | Measure-Sample -Frequency Count | Get-Text Count, Sum | Should -Be '4 9'
    }

    It 'are numbers if they have a unit, however few differ' {
        (1..20 | ForEach-Object { "${_}00 ms" } | Get-Histogram)[0].Unit | Should -Be 'ms'
    }

    It 'add up as on paper' {
        (Measure-Sample (@(0.1) * 1000)).Sum | Should -BeExactly 100
    }
}

Describe 'A file of many blocks' {
    BeforeAll {
        # The decimal mark and the order of the dates show only in the last row.
        $lines = [Collections.Generic.List[string]]::new()
        $lines.Add('A;B;Day;V;Pad')
        $once = foreach ($a in 1..30) { foreach ($b in 1..20) { "a$a;b$b;01/02/2026;1,00$($b % 10);$('x' * 60)" } }
        1..40 | ForEach-Object { $lines.AddRange([string[]] $once) }
        $lines.Add('a1;b1;13/03/2026;0,5;x')
        $large = Save-Lines large.csv $lines
    }

    It 'keeps 600 groups of two keys apart' {
        $groups = Measure-Sample -Path $large V -GroupBy A, B -Where { $_.V -gt 1 -or $_.V -eq 1 }
        $groups.Count | Should -Be 600
        $groups.Where{ $_.Count -ne 40 -or $_.Max -ne $_.Min } | Should -BeNullOrEmpty
        $groups[599] | Get-Text A, B, Max | Should -Be 'a30 b20 1'
    }

    It 'looks ahead for what settles its first rows' {
        Measure-Sample -Path $large V -Every Month | Get-Text Day, Count, Max | Should -Be '02-01 00:00 24000 1.009', '03-01 00:00 1 0.5'
    }

    It 'runs an invoked block once for each row' {
        $seen = [Collections.Generic.List[int]]::new()
        (Measure-Sample -Path $large V -Where { $_.A -eq 'a1' } -GroupBy { $seen.Add(1) }).Count | Should -Be 801
        $seen.Count | Should -Be 801
    }
}

Describe 'A reference' {
    BeforeAll {
        $before = Save-Lines before.csv 'Page;Ms', 'c;0,003 s', 'a;0,001 s', 'b;0,002 s', 'd;0,004 s'
        $after = 'Page;Ms', 'a;2 ms', 'B;4 ms', 'c;6 ms', 'e;1 ms' | ConvertFrom-Csv -Delimiter ';'
    }

    It 'is a file, filtered like the data and in their unit' {
        $result = $after | Compare-Sample $before Ms -Where { $_.Ms -lt 3.5 -or $_.Ms -gt 5 } -Delimiter ';'
        Assert-Close ($result.Value, $result.Reference) (3, 2)
    }

    It 'is paired by a key, and what has no partner is missing' {
        $result = $after | Compare-Sample $before Ms -Paired -Key Page
        Assert-Close ($result.Count, $result.Missing, $result.Difference) (3, 2, 2)
    }

    It 'is not paired by position if a column shows another order' {
        Assert-Error { $after | Compare-Sample $after[3..0] Ms -Paired } InvalidData "*-Key 'Page'*"
    }
}

Describe 'A word among the numbers of a column' {
    It 'is an error whose advice works as it stands' {
        $rows = 'Id,time-taken', '1,20', '2,timeout', '3,40' | ConvertFrom-Csv
        $message = try { $rows | Measure-Sample time-taken } catch { "$_" }
        $message -match '-Where \{(.*)\}' | Should -BeTrue
        ($rows | Measure-Sample time-taken -Where ([scriptblock]::Create($Matches[1]))).Mean | Should -Be 30
    }
}

Describe 'Times as people type them' {
    It 'take 1w for a week' {
        $rows = 'Time,Ms', '2026-01-04,1', '2026-01-05,2', '2026-01-11,4' | ConvertFrom-Csv
        ($rows | Measure-Sample Ms -Every 1w).Sum | Should -Be 1, 6
    }

    It 'name a culture that suits them, where the one given does not' {
        Assert-Error { 'Time,Ms', '27/03/2026,1' | ConvertFrom-Csv | Measure-Sample Ms -Every 1d -Culture en-US } InvalidData '*en-GB has the day first*'
    }
}
