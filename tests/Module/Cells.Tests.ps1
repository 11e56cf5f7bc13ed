# What a script block sees of a row's cells. Each block runs as written, and behind a loop that does nothing, which only
# PowerShell itself can run.
BeforeAll {
    # Where this variable sets the zone, local times differ from UTC even on a build server.
    $zone, $env:TZ = $env:TZ, 'Asia/Tokyo'
    [TimeZoneInfo]::ClearCachedData()

    function New-File([string] $Name, [string[]] $Lines) {
        $path = Join-Path (Convert-Path TestDrive:) $Name
        [IO.File]::WriteAllLines($path, $Lines)
        $path
    }

    function Get-Invoked([string] $Source) { [scriptblock]::Create(($Source.Trim() -replace '^(param\(.*?\) )?', '$1while ($false) { }; ')) }

    $requests = New-File requests.csv 'Time,Server,Status,Ms', '2026-01-05T09:10:00Z,web1,200,92', '2026-01-05T09:40:00Z,web2,200,1000',
    '2026-01-05T10:05:00Z,web1,500,', '2026-01-05T10:20:00Z,web1,200,30', '2026-01-05T11:59:59Z,web2,404,50.5'
    $mixed = New-File mixed.csv 'Id,Time,End,Wait,Ok,Zip,Version,Price,Path,Ms,Took,Most',
    '1,2026-01-03T23:10:00Z,2026-01-03T23:10:30Z,00:00:30,True,00501,2.10,$30,/api/a,92,1.5 s,2 min',
    '2,2026-01-05T10:40:00+01:00,2026-01-05T09:45:00Z,00:05:00,False,00544,2.1,$4.50,/Img/b.png,0,900 ms,0',
    '4,,2026-01-06T00:00:00Z,,False,02134,3.0,$7,,,,1 min',
    '8,2026-02-01T12:00:00Z,,01:00:00,True,01001,2.9,,/api/c/d,-50.5,2 min,1 min'
    $json = New-File log.jsonl '{"id":1,"http":{"status":200,"path":"/a"},"event":{"kind":"hit"},"at":"2026-01-05T09:00:00Z","tags":["x","y"]}',
    '{"id":2,"http":{"status":503,"path":"/b"},"event":{"kind":"miss"},"at":"2026-01-05T10:00:00Z","tags":[],"error":{"code":7}}'
    $limit, $zip, $codes, $names, $column = 90, '00501', (200, 404), ('2.10', '3.0'), 'Ms'
    $since = [datetime]::new(2026, 1, 5, 9, 30, 0, [DateTimeKind]::Utc).ToLocalTime()
    $regions = @{ '00501' = 'NY'; '1' = 'one' }
}

AfterAll {
    $env:TZ = $zone
    [TimeZoneInfo]::ClearCachedData()
}

Describe 'A block on the rows of <Source>' -ForEach @(@{ Source = 'a file' }, @{ Source = 'Import-Csv' }) {
    BeforeAll {
        function Invoke-On([string] $Path, [string] $Command, [hashtable] $Arguments) {
            if ($Source -eq 'a file') { & $Command -Path $Path @Arguments } else { Import-Csv $Path | & $Command @Arguments }
        }
    }

    It 'compares numbers as numbers, and leaves out a blank' {
        foreach ($block in { $_.Ms -gt 200 }, (Get-Invoked '$_.Ms -gt 200')) {
            $share = Invoke-On $requests Measure-Sample @{ Property = $block }
            $share.Mean, $share.Count, $share.Missing | Should -Be 0.25, 4, 1
        }
    }

    It 'needs no cast, and is not misled by one' {
        (Invoke-On $requests Measure-Sample @{ Property = { [double] $_.Ms } }).Mean | Should -Be 293.125
        $german = New-File german.csv 'Name;Ms', 'a;1,5', 'b;2,25'
        $rows = if ($Source -eq 'a file') { Measure-Sample -Path $german { [double] $_.Ms } } else { Import-Csv $german -Delimiter ';' | Measure-Sample { [double] $_.Ms } }
        $rows.Mean | Should -Be 1.875
    }

    It 'groups by the hour' {
        $groups = Invoke-On $requests Measure-Sample @{ Property = 'Ms'; GroupBy = @{ Name = 'Hour'; Expression = { $_.Time.Hour } } }
        $groups.Hour | Should -Be 9, 10, 11
    }

    It 'adds to a number, and hands the cells back as they were' {
        $rows = Invoke-On $requests Add-RandomProperty @{ Column = @{ More = { $_.Ms + 1000 } } }
        $rows.More | Should -Be 1092, 2000, $null, 1030, 1050.5
        $rows[0].Ms, $rows[0].Time | Should -BeOfType string
    }

    It 'gives <Cells> for <Block>' -ForEach @(
        @{ Block = { $_.Price * 2 }; Cells = '60|9|14|' }
        @{ Block = { $_.Id.GetType().Name + $_.Time.Kind }; Cells = 'Int32Utc|Int32Utc||Int32Utc'; IsInvoked = $true }
        @{ Block = { $_.Time.Hour }; Cells = '23|9||12' }
        @{ Block = { $_.Time.DayOfWeek -in 'Saturday', 'Sunday' }; Cells = 'True|False||True' }
        @{ Block = { ($_.End - $_.Time).TotalSeconds }; Cells = '30|300||' }
        @{ Block = { $_.Time.AddDays(1).ToString('MM-dd') }; Cells = '01-04|01-06||02-02' }
        @{ Block = { $_.Time -ge '2026-01-05' -and '2026-02-01' -gt $_.Time }; Cells = 'False|True||False' }
        @{ Block = { [datetime] $_.Time -gt $since }; Cells = 'False|True||True' }
        @{ Block = { ($_.Time - $since).TotalMinutes -eq 10 }; Cells = 'False|True||False' }
        @{ Block = { $_.Time -eq '2026-01-05 09:40' }; Cells = 'False|True||False' }
        @{ Block = { @{ '2.10' = 'ten' }[$_.Version] }; Cells = 'ten|||'; IsInvoked = $true }
        @{ Block = { $_.Wait -gt '00:01:00' }; Cells = 'False|True||True' }
        @{ Block = { if ($_.Ok) { 'up' } else { 'down' } }; Cells = 'up|down|down|up' }
        @{ Block = { $_.Ok -eq 'False' }; Cells = 'False|True|True|False' }
        @{ Block = { $_.Zip }; Cells = '00501|00544|02134|01001' }
        @{ Block = { $_.Zip -eq $zip -or $_.Zip -gt 2000 }; Cells = 'True|False|True|False' }
        @{ Block = { $_.Version -eq '2.1' }; Cells = 'False|True|False|False' }
        @{ Block = { $_.Version -in $names }; Cells = 'True|False|True|False' }
        @{ Block = { [version] $_.Version -gt '2.9' }; Cells = 'True|False|True|False'; IsInvoked = $true }
        @{ Block = { "$($_.Version) is ""$($_.Version + 1)""" }; Cells = '2.10 is "3.1"|2.1 is "3.1"|3.0 is "4"|2.9 is "3.9"' }
        @{ Block = { $_.Price + '/' + [string] $_.Version + $_.Time.Length }; Cells = '$30/2.1020|$4.50/2.125|$7/3.00|/2.920' }
        @{ Block = { $_.Time -like '*+01:00' -or $_.Price -match '^\$3' }; Cells = 'True|True|False|False' }
        @{ Block = { $_.Id.PadLeft(3) + $_.Version.EndsWith('0') }; Cells = '  1True|  2False|  4True|  8False'; }
        @{ Block = { $text = $_.Version; $text.Replace('.', '') }; Cells = '210|21|30|29' }
        @{ Block = { ($_.Path -split '/')[1] + $_.Path.Split('/')[-1] + ($_.Version -replace '\.', '_') }; Cells = 'apia2_10|Imgb.png2_1|3_0|apid2_9' }
        @{ Block = { $_.Path -ne '/api/a' }; Cells = 'False|True|True|True' }
        @{ Block = { $regions[$_.Zip], $regions[$_.Id] -join '' }; Cells = 'NYone|||'; IsInvoked = $true }
        @{ Block = { [math]::Max($_.Id, 1.5) + [math]::Floor($_.Id / 4) }; Cells = '1.5|2|5|10' }
        @{ Block = { $_.$column -gt $limit }; Cells = 'True|False||False' }
        @{ Block = { param($row) $row['Ms'] - 1 }; Cells = '91|-1||-51.5' }
        @{ Block = { if ($null -eq $_.Ms) { 'none' } else { $_.Ms } }; Cells = '92|0|none|-50.5' }
        @{ Block = { if ($_.Ms -eq '') { 'none' } else { $_.Ms } }; Cells = '92|0|none|-50.5' }
        @{ Block = { $_.Ms -gt 50 -or [string]::IsNullOrEmpty($_.Ms) }; Cells = 'True|False|True|False' }
        @{ Block = { if ($_.Time) { $_.Time.Day } else { 0 } }; Cells = '3|5|0|1' }
        @{ Block = { if ($_.Id -eq 4) { 'skipped' } else { $_.Ms } }; Cells = '92|0|skipped|-50.5' }
        @{ Block = { try { $_.Ms + 1 } catch { 'caught' } }; Cells = '93|1||-49.5'; IsInvoked = $true }
        @{ Block = { if ($PreviousRow) { $_.Id - $PreviousRow.Id + $PreviousRow.Price } }; Cells = '|31|6.5|11' }
        @{ Block = { $_ | ForEach-Object { $_.Id + 1 } }; Cells = '2|3|5|9'; IsInvoked = $true }
    ) {
        foreach ($code in $Block, (Get-Invoked $Block)) {
            $output = Invoke-On $mixed Add-RandomProperty @{ Column = @{ X = $code }; Verbose = $true } 4>&1
            $notes, $rows = $output.Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
            $rows.ForEach{ "$($_.X)" } -join '|' | Should -BeExactly $Cells
            $rows[0].Id | Should -BeOfType string
            if ($code -eq $Block -and -not $_['IsInvoked']) { "$notes" | Should -BeLike '*was compiled*' }
        }
    }

    It 'is an error for <Block>' -ForEach @(
        @{ Block = { $_.Prise -gt 5 }; Id = 'PropertyNotFound'; Words = "reads 'Prise', which no row has. Did you mean 'Price'" }
        @{ Block = { $_.Time.Huor }; Id = 'PropertyNotFound'; Words = "Did you mean 'Time.Hour'" }
        @{ Block = { $_.Ms.Hour }; Id = 'PropertyNotFound'; Words = "92 in 'Ms' has no member 'Hour'" }
        @{ Block = { $_.Time.AddHour(1) }; Id = 'PropertyNotFound'; Words = "no member 'AddHour'. Did you mean 'AddHours'" }
        @{ Block = { $_.Path -gt 5 }; Id = 'InvalidFunction'; Words = "used as a number, but it is '/api/a'" }
        @{ Block = { $_.Wait -gt 5 }; Id = 'InvalidFunction'; Words = 'Take its .TotalSeconds' }
        @{ Block = { $_.Ms > 200 }; Id = 'InvalidFunction'; Words = 'would write a file*-gt' }
        @{ Block = { '200' -lt $_.Ms }; Id = 'InvalidFunction'; Words = 'compares by spelling' }
        @{ Block = { 1 / ($_.Id - 2) }; Id = 'InvalidFunction'; Words = 'failed ?n * [23]*divide by zero' }
        @{ Block = { $_.Ms -gt $limitt }; Id = 'InvalidFunction'; Words = 'reads $limitt, which is not defined' }
    ) {
        foreach ($code in $Block, (Get-Invoked $Block)) {
            Assert-Error { Invoke-On $mixed Measure-Sample @{ Property = 'Id'; GroupBy = $code } } $Id "*$Words*"
            Assert-Error { Invoke-On $mixed Add-RandomProperty @{ Column = @{ X = $code }; Verbose = $true } 4>$null } $Id "*$Words*"
        }
    }

    It 'has a size in its column''s unit, or in bytes beside a size of PowerShell''s' {
        $sizes = New-File sizes.csv 'Name,Size', 'a,1.5 GB', 'b,256 MB'
        $rows = Invoke-On $sizes Add-RandomProperty @{ Column = @{ A = { $_.Size }; B = { $_.Size / 1MB }; C = { $_.Size -gt 500mb }; D = { $_.Size * 1GB } } }
        $rows.A + $rows.B + $rows.C + $rows.D | Should -Be 1.5, 0.25, 1536, 256, $true, $false, 1.5GB, 256MB
    }

    It 'compares a size with a variable in <Block>' -ForEach @(
        @{ Block = { $_.Size -gt $small } }, @{ Block = { $_.Size -gt $whole } }, @{ Block = { $_.Size -gt $limits.Whole } }
        @{ Block = { $_.Size / $whole -gt 1 } }, @{ Block = { $_.Size + $_.Size -gt 2 * $whole } }, @{ Block = { $_.Size -gt 1.5 } }
        @{ Block = { ($_.Size * 1MB) -gt $odd } }, @{ Block = { $_.Size -gt ($small * 1MB) } }, @{ Block = { $_.Size * $odd -gt $odd } }
        @{ Block = { $_.Size * 1MB -gt 500KB } }
    ) {
        $small, $whole, $odd, $limits = 1, 1MB, 500KB, @{ Whole = 1MB }
        $sizes = New-File sizes.csv 'Name,Size', 'a,2 MB', 'b,0.25 MB'
        (Invoke-On $sizes Add-RandomProperty @{ Column = @{ X = $Block } }).X | Should -Be $true, $false
    }

    It 'does not guess the unit of a variable in <Block>' -ForEach @(
        @{ Block = { $_.Size -gt $odd } }, @{ Block = { $odd -eq $_.Size } }, @{ Block = { $_.Size -gt $list[1] } }
        @{ Block = { $size = $_.Size; $size -gt [long] $record.Most } }, @{ Block = { $_.Size -gt $script:oddSize } }
    ) {
        $odd, $list, $record, $script:oddSize = 500KB, (1, 1.1MB), [pscustomobject]@{ Most = 2KB }, 500KB
        $sizes = New-File sizes.csv 'Name,Size,Bytes', 'a,2 MB,2097152 B', 'b,256 KB,1 KB'
        Assert-Error { Invoke-On $sizes Measure-Sample @{ Property = $Block } } AmbiguousNumber '*$_.Size is in MB*($_.Size `* 1MB)*'
        (Invoke-On $sizes Measure-Sample @{ Property = { $_.Bytes -gt $odd } }).Sum | Should -Be 1
    }

    It 'does not join text that stands among numbers, unless it tests for it' {
        $timeouts = New-File timeouts.csv 'Name,Ms', 'a,5', 'b,7', 'c,timeout'
        Assert-Error { Invoke-On $timeouts Add-RandomProperty @{ Column = @{ X = { $_.Ms + 1000 } } } } InvalidFunction "*row 3*it is 'timeout'*"
        (Invoke-On $timeouts Measure-Sample @{ Property = { $_.Ms -eq 'timeout' -or $_.Ms -gt 6 } }).Sum | Should -Be 2
    }

    It 'hashes a key as it was written' {
        $parts = [ordered]@{ A = 1; B = 1; C = 1; D = 1; E = 1 }
        function Get-Part($Key) { (Invoke-On $mixed Split-Sample @{ Share = $parts; Key = $Key } | ForEach-Object { $_.ForEach{ $_.Id } -join '+' }) -join '|' }
        Get-Part { $_.Version } | Should -Be (Get-Part 'Version')
        Get-Part { $_.Id + $_.Version } | Should -Be (Get-Part { "$($_.Id)$($_.Version)" })
    }
}

Describe 'A block on JSON' {
    It 'gives <Ids> for <Block>' -ForEach @(
        @{ Block = { $_.http.status -ge 500 }; Ids = 2 }
        @{ Block = { $_.http.status -in $codes -and $_.http.status.StartsWith('2') }; Ids = 1 }
        @{ Block = { $_.event.kind -eq 'miss' }; Ids = 2 }
        @{ Block = { $_.at.Hour -lt 10 }; Ids = 1 }
        @{ Block = { $_.tags -contains 'x' -and $_.tags.Count -eq 2 }; Ids = 1 }
        @{ Block = { $_.error.code -lt 9 }; Ids = 2 }
        @{ Block = { -not $_.error }; Ids = 1 }
    ) {
        foreach ($code in $Block, (Get-Invoked $Block)) {
            (Measure-Sample -Path $json id -Where $code).Sum | Should -Be $Ids
            (Get-Sample -Path $json | Measure-Sample id -Where $code).Sum | Should -Be $Ids
        }
    }

    It 'is an error for a misspelt inner name' {
        Assert-Error { Measure-Sample -Path $json { $_.http.stauts -ge 500 } } PropertyNotFound "*'http.stauts'*Did you mean 'http.status'*"
    }
}

Describe 'The page on script blocks' {
    It 'gives what it says' {
        $share = & (Get-PageCode script-blocks 'Blocks on rows')
        $share.Mean, $share.Count, $share.Missing | Should -Be 0.5, 2, 1
    }
}

Describe 'A block on other objects' {
    It 'sees a .NET object as it is, with its text as text' {
        $files = '9', '10', '007' | ForEach-Object { New-Item (Join-Path $TestDrive $_) }
        ($files | Add-RandomProperty @{ X = { $_.Name + 1 } }).X | Should -Be '91', '101', '0071'
        ($files | Measure-Sample { $_.GetType().Name.Length + $_.Directory.Name.Length * 0 }).Mean | Should -Be 8
        ([pscustomobject]@{ N = 3.0; M = 1.5d } | Add-RandomProperty @{ X = { $_.N.GetType().Name + $_.M.GetType().Name } }).X | Should -Be DoubleDecimal
    }

    It 'sees a bare value, and text that is a number as that number' {
        (1..10 | Measure-Sample { $_ % 5 }).Mean | Should -Be 2
        ('92', '1000' | Measure-Sample { $_ -gt 200 }).Mean | Should -Be 0.5
        ('007', 'ab' | Measure-Sample { $_.Length + $_.Trim('0').Length }).Mean | Should -Be 4
    }

    It 'sees a line of a file as its text' {
        Get-Sample -Path $requests -AsLine -Where { $_ -like '*web2*' -and $_.Length -eq 34 -and $_[12] -eq '9' } | Should -BeLike '*,1000'
    }

    It 'rounds no fraction to fit a whole number' {
        (2, 3 | Add-RandomProperty @{ X = { [math]::Max($_.Value, 2.5) } }).X | Should -Be 2.5, 3
    }

    It 'follows a variable that the pipeline sets' {
        $groups = 'a', 'b' | ForEach-Object -PipelineVariable outer { $_ } | ForEach-Object { 1; 3 } | Measure-Sample -GroupBy @{ Name = 'Of'; Expression = { $outer } }
        $groups.Of | Should -Be 'a', 'b'
    }

    It 'is run in the scope that wrote it, and may be the body of a function' {
        function Get-Twice($x) { 2 * $x }
        function Get-Cost($row) { Get-Twice $row.Ms }
        $relay = New-Module { function Get-Twice { 0 }; function Send-Block($Path, $Code) { Measure-Sample -Path $Path $Code } }
        foreach ($block in { Get-Twice $_.Ms }, ${function:Get-Cost}) {
            (& $relay.ExportedFunctions['Send-Block'] $requests $block).Mean | Should -Be 586.25
        }
    }
}

Describe 'Compiled blocks on cells' {
    It 'agree with invoked ones in values, types, blanks, errors and draws, on generated blocks' {
        $random = [Random]::new(2027)
        $leaves = @{
            N = '$_.Ms', '$_.Id', '$_.Price', '$_.Version', '$limit', '2', '-0.5', '$_.Time.Hour', '$_.Wait.TotalMinutes', '$_.Path.Length',
            "(`$_.Took / '1 ms')", '($_.Took / $_.Most)'
            D = '$_.Time', '$_.End', '$since', "([datetime] '2026-01-05 09:40')"
            S = '$_.Wait', '[timespan]::FromMinutes(5)'
            T = '$_.Path', '$_.Zip', '"$($_.Ms)"', '([string] $_.Time)', "'2.1'", '$zip'
            B = '$_.Ok', '($null -eq $_.Ms)', '(-not $_.Time)', "(`$_.Price -ne '')", '($_.Id -in $codes)', '[string]::IsNullOrEmpty($_.Wait)',
            '($_.Took -lt $_.Most)', "('0.9 s' -eq `$_.Took)", "(`$_.Price -gt '`$5')", "(`$_.End -ge '13/01/2026')"
        }
        $forms = @{
            N = '(N + N)', '(N - N)', '(N * N)', '(N / N)', '[math]::Round(N / 3.0, 1)', '[math]::Abs(N)', '(D).DayOfYear', '(S).Seconds', '([int] (D).DayOfWeek)', '([int] N)',
            '$(if (B) { N } else { N })', "(T).IndexOf('0')"
            D = '(D).Date', '(D).AddHours(N)', '(D + S)', '(D).ToUniversalTime()'
            S = '(D - D)', '(S + S)', '(D).TimeOfDay'
            T = '(T + N)', '"$(D) $(S)"', '"$((D).DayOfWeek)"', "(D).ToString('ddd HH')", '(T).Trim().ToUpper()', "(T -replace '[a0]', 'x')"
            B = '(N -gt N)', '(N -eq N)', '(N -le 0)', '(D -lt D)', '(D -eq D)', "(D -ge '2026-01-05T09:41:00Z')", "(S -gt '00:01:00')", "(S -lt '24:00:00')", "(S -ge '5m')", '(S -gt $_.Took)', '(S -le S)', '(T -eq T)', '(T -clt T)', "(T -like '*a*')",
            "(T -notmatch '^/API')", "(T).StartsWith('/I')", "(T -in '2.1', '')", '(N -notin 0..2)', "((D).DayOfWeek -eq 'Monday')", '((D).DayOfWeek -lt 6)', '(B -and B)', '(B -or B)', '(D -gt $null)'
        }
        $bodies = 'N', 'B', 'B', 'B', 'T', 'D', 'S', 'if (B) { N }', '$y = N; if (B) { $y = N }; $y', "switch ((D).DayOfWeek) { Monday { T } default { N } }"

        function Expand([string] $Form, [int] $Depth) {
            -join $(foreach ($part in $Form -csplit '(?<![\w./-])([NDSTB])\b') {
                    if ($part -cnotmatch '^[NDSTB]$') { $part }
                    elseif ($Depth -le 0 -or $random.Next(6) -eq 0) { $leaves[$part][$random.Next($leaves[$part].Count)] }
                    else { Expand $forms[$part][$random.Next($forms[$part].Count)] ($Depth - 1) }
                })
        }

        # Code for a few rows is interpreted, so a long file must begin with the results of a short one.
        $header, $lines = Get-Content $mixed
        Set-Content ($long = "$TestDrive/long.csv") (, $header + $lines * (600 / $lines.Count + 1))
        function Get-FirstCell([scriptblock] $Code, [string] $Path) {
            try { (Add-RandomProperty -Path $Path @{ X = $Code })[0..($lines.Count - 1)].ForEach{ "$($_.X)" } -join '; ' }
            catch { $_.FullyQualifiedErrorId }
        }

        # As a column, with the draw that follows it; and as a key, where each Id is a bit of its group's sum.
        function Get-Outcome([scriptblock] $Code, [bool] $IsPiped) {
            $column = [ordered]@{ X = $Code; Next = { Get-RUnif } }
            $output = try {
                if ($IsPiped) { Import-Csv $mixed | Add-RandomProperty $column -Seed 1 -Verbose 4>&1 }
                else { Add-RandomProperty -Path $mixed $column -Seed 1 -Verbose 4>&1 }
                Measure-Sample -Path $mixed Id -GroupBy @{ Name = 'X'; Expression = $Code }
            }
            catch { [pscustomobject]@{ X = "$_" -replace ':.*' } }
            $notes, $rows = @($output).Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
            $cells = foreach ($row in $rows) {
                $type = if ($null -ne $row.X -and $row.PSObject.Properties['Next']) { $row.X.GetType().Name }
                "$($row.X) $type $(@($row.PSObject.Properties.Where{ $_.Name -in 'Next', 'Sum' }).ForEach{ $_.Value })"
            }
            @{ Cells = $cells -join '; '; IsCompiled = "$notes" -like "*'X' block was compiled*" }
        }

        $total = if ($env:VARIATEPS_FULL_STUDY) { 1000 } else { 50 }
        $compiled = 0
        $differences = foreach ($case in 1..$total) {
            $source = Expand $bodies[$random.Next($bodies.Count)] 2
            $got = Get-Outcome ([scriptblock]::Create($source)) ($case % 3 -eq 0)
            $want = Get-Outcome (Get-Invoked $source) ($case % 3 -eq 0)
            $compiled += [int] $got.IsCompiled
            if ($got.Cells -cne $want.Cells) { "{ $source } is '$($want.Cells)', but compiled it is '$($got.Cells)'" }
            $few, $many = foreach ($path in $mixed, $long) { Get-FirstCell ([scriptblock]::Create($source)) $path }
            if ($few -cne $many) { "{ $source } is '$few' in a short file, but '$many' in a long one" }
        }

        $differences | Out-String | Should -BeNullOrEmpty
        $compiled | Should -BeGreaterThan (0.7 * $total)
    }
}
