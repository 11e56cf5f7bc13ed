# The seeds are fixed, and no statistical check would fail for right code on more than 1 seed in 10,000.
BeforeAll {
    function Get-Message([scriptblock] $Call) {
        @(& $Call 3>&1 4>&1 | Where-Object { $_ -is [Management.Automation.InformationalRecord] } | ForEach-Object { "$_" })
    }

    function New-Rows([object[]] $Cells, [string] $Name = 'A') {
        foreach ($cell in $Cells) { [pscustomobject] @{ $Name = $cell } }
    }

    function Get-Text([object[]] $Rows) { ($Rows | ConvertTo-Json -Compress) -join '' }

    $iris = "$PSScriptRoot/../reference/like-iris.csv"
    $air = "$PSScriptRoot/../reference/like-airquality.csv"
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe '-Like' {
    It 'keeps <Name>' -ForEach @(
        @{ Name = 'whole numbers'; Cells = '3', '18', '7', '40'; Type = 'Int32'; Pattern = '^\d\d?$' }
        @{ Name = 'hundreds'; Cells = 1200, 5300, 2500, 9900; Type = 'Int32'; Pattern = '^\d\d00$' }
        @{ Name = 'decimals after a comma'; Cells = '1,25', '7,5', '3,01'; Type = 'Double'; Pattern = '^[1-7](\.\d\d?)?$' }
        @{ Name = 'the type decimal'; Cells = 1.25d, 7.5d, 3.01d; Type = 'Decimal'; Pattern = '^[1-7](\.\d\d?)?$' }
        @{ Name = 'amounts in their first unit'; Cells = '900 ms', '1.1 s', '0.7 s'; Type = 'Int32'; Pattern = '^\d+00$' }
        @{ Name = 'status codes'; Cells = 200, 200, 404, 200, 404, 503; Type = 'Int32'; Pattern = '^(200|404|503)$' }
        @{ Name = 'Booleans'; Cells = 'TRUE', 'false', 'True'; Type = 'Boolean'; Pattern = '^(True|False)$' }
        @{ Name = 'days'; Cells = '2026-01-05', '2026-01-30', '2026-01-06'; Type = 'DateTime'; Pattern = '^01/../2026 00:00:00$' }
        @{ Name = 'days before months'; Cells = '5/1/2026', '30/1/2026', '6/1/2026'; Type = 'DateTime'; Pattern = '^01/../2026' }
        @{ Name = 'minutes, in UTC'; Cells = '2026-01-05T11:00+02:00', '2026-01-05T09:59Z'; Type = 'DateTime'; Pattern = ' 09:..:00$' }
        @{ Name = 'first days of months'; Cells = '2025-11-01', '2026-02-01', '2026-03-01'; Type = 'DateTime'; Pattern = '^(1[12]/01/2025|0[123]/01/2026) 00' }
        @{ Name = 'days as eight digits'; Cells = '20251230', '20260102', '20260103'; Type = 'DateTime'; Pattern = '^(12/3./2025|01/0./2026)' }
        @{ Name = 'eight digits that are no likely days'; Cells = '10000101', '30000101', '50001201'; Type = 'Int32'; Pattern = '^\d{8}$' }
        @{ Name = 'durations'; Cells = '00:01:02', '00:09:00', '00:05:01'; Type = 'TimeSpan'; Pattern = '^00:0\d:\d\d$' }
    ) {
        $made = (Get-RandomRecord 30 -Like (New-Rows $Cells) -Seed 1 -WarningAction Stop).A
        $made.ForEach{ $_.GetType().Name } -ne $Type | Should -BeNullOrEmpty
        $made.ForEach{ "$_" } -notmatch $Pattern | Should -BeNullOrEmpty
    }

    It 'reads the date <Text>' -ForEach @(
        @{ Text = '2026-1-25'; Iso = '2026-01-25T00:00:00.0000000' }
        @{ Text = '25-01-2026 09:30'; Iso = '2026-01-25T09:30:00.0000000' }
        @{ Text = '01-25-2026'; Iso = '2026-01-25T00:00:00.0000000' }
        @{ Text = '05-Jan-2026'; Iso = '2026-01-05T00:00:00.0000000' }
        @{ Text = '5 May 2026'; Iso = '2026-05-05T00:00:00.0000000' }
        @{ Text = 'Jan 5, 2026'; Iso = '2026-01-05T00:00:00.0000000' }
        @{ Text = 'Monday, January 5, 2026 1:30:00 PM'; Iso = '2026-01-05T13:30:00.0000000' }
        @{ Text = '1/25/2026 1:30:00.25 PM'; Iso = '2026-01-25T13:30:00.2500000' }
        @{ Text = 'Mon, 05 Jan 2026 09:30:00 GMT'; Iso = '2026-01-05T09:30:00.0000000Z' }
        @{ Text = '05/Jan/2026:09:30:00 +0100'; Iso = '2026-01-05T08:30:00.0000000Z' }
        @{ Text = '2026-01-05 09:30:00 UTC'; Iso = '2026-01-05T09:30:00.0000000Z' }
        @{ Text = '2026-01-05 09:30:00,123'; Iso = '2026-01-05T09:30:00.1230000' }
        @{ Text = '2026-01-05T09:30:00.123456789Z'; Iso = '2026-01-05T09:30:00.1234567Z' }
    ) {
        $made = Invoke-InCulture tr-TR { Get-RandomRecord -Like (New-Rows $Text) -WarningAction Stop }
        $made.A.ToString('o') | Should -Be $Iso
    }

    It 'makes up no date between the real ones and those that stand for never' {
        $real = ('1601-01-01', '9999-12-31') * 3 + '2026-01-05', '2026-01-09', '2026-02-01', '2026-03-01'
        $made = (Get-RandomRecord 300 -Like (New-Rows $real) -Seed 1).A
        $made.Year | Sort-Object -Unique | Should -Be 1601, 2026, 9999
        @($made | Sort-Object -Unique).Count | Should -BeGreaterThan 20
    }

    It 'makes up no number for a column named <_>' -ForEach 'Remote Port', 'ExitCode', 'EventID' {
        $real = 22, 80, 443, 3389, 8080, 50000
        (Get-RandomRecord 50 -Like (New-Rows ($real + 22) $_) -Seed 1).$_ | Sort-Object -Unique | Should -Be $real
    }

    It 'gives no real number for a column named <_>' -ForEach 'Phone', 'MobilePhone2', 'zip_code', 'CustomerID', 'Kundennr' {
        $real = 12, 19, 30, 41, 75, 75
        (Get-RandomRecord 50 -Like (New-Rows $real $_) -Seed 1).$_.Where{ $_ -in $real } | Should -BeNullOrEmpty
    }

    It 'does not count on in a column named <_>' -ForEach 'Month', 'FiscalYear', 'age' {
        (Get-RandomRecord 50 -Like (New-Rows (1..12) $_) -Seed 1).$_ -gt 12 | Should -BeNullOrEmpty
    }

    It 'gives ids that do not repeat for <Cells>' -ForEach @{ Cells = 'A-1', 'B-2', 'C-3' }, @{ Cells = '1', '', '3' }, @{ Cells = 70, 9, 412 } {
        $ids = @((Get-RandomRecord 300 -Like (New-Rows $Cells Id) -Seed 1).Id | Where-Object { $_ })
        @($ids + $Cells | Sort-Object -Unique).Count | Should -Be ($ids.Count + 3)
    }

    It 'runs on from <First>' -ForEach @(
        @{ Cells = 1000, 1005, 1010, 1015, 1020; Header = 'A'; First = 1025; Last = 1520 }
        @{ Cells = 3, 1, 5, 2, 4; Header = 'A'; First = 6; Last = 105 }
        @{ Cells = (1..36).Where{ $_ % 3 }; Header = 'A'; First = 36; Last = 135 }
        @{ Cells = @(7); Header = 'Id'; First = 8; Last = 107 }
        @{ Cells = 20260101, 20260102; Header = 'order_id'; First = 20260103; Last = 20260202 }
        @{ Cells = (1..200).ForEach{ 10 + $_ * 37 % 1009 }; Header = 'Ticket'; First = 1017; Last = 1116 }
        @{ Cells = '0007', '0008', '0009', '0010', '0011'; Header = 'A'; First = '0012'; Last = '0111' }
        @{ Cells = 'INV-05', 'INV-07', 'INV-09', 'INV-12', 'INV-13'; Header = 'A'; First = 'INV-14'; Last = 'INV-113' }
    ) {
        $ids = (Get-RandomRecord 100 -Like (New-Rows $Cells $Header)).$Header
        "$($ids[0]) $($ids[-1])" | Should -Be "$First $Last"
        @($ids | Sort-Object -Unique).Count | Should -Be 100
    }

    It 'takes neither amounts nor a column named Paid for ids' {
        foreach ($rows in (New-Rows 70, 9, 412 Paid), (New-Rows 'USD 70', 'USD 9', 'USD 412')) {
            Get-Message { Get-RandomRecord 0 -Like $rows -Verbose } | Should -BeLike '*whole numbers*from 9 to 412*'
        }
    }

    It 'takes even steps in no order for amounts' {
        (Get-RandomRecord 50 -Like (New-Rows 30, 10, 50, 20, 40) -Seed 1).A -gt 50 | Should -BeNullOrEmpty
    }

    It 'keeps the share of a value that repeats but is not common' {
        $real = (1..40).ForEach{ $_ * $_ * 100 + $_ } + 5000, 5000, 5000
        $made = (Get-RandomRecord 4300 -Like (New-Rows $real) -Seed 1).A
        Assert-Close @($made -eq 5000).Count 300 -Absolute 70
    }

    It 'makes up no value where each is in many rows' {
        $real = (1..30).ForEach{ $_ * $_ } * 4
        (Get-RandomRecord 2000 -Like (New-Rows $real) -Seed 1).A.Where{ $_ -notin $real } | Should -BeNullOrEmpty
    }

    It 'writes days without a time, and moments with theirs' {
        $real = 'Day,At', '2026-01-05,2026-01-05 09:30', '2026-01-06,2026-01-05 09:31' | ConvertFrom-Csv
        Export-RandomRecord when.csv -Like $real -Seed 1 -Force
        (Get-Content when.csv)[1] | Should -Match '^2026-01-0[56],2026-01-05T09:3[01]:00$'
    }

    It 'needs more than a few rows to take one column as settled by another' {
        $real = 'a', 'b', 'a', 'b' | ForEach-Object { [pscustomobject] @{ A = $_; B = "x$_" } }
        @(Get-Message { Get-RandomRecord 0 -Like $real -Verbose }) -like '*goes with*' | Should -BeNullOrEmpty
    }

    It 'gives new GUIDs for GUIDs' {
        $real = Get-RandomRecord 3 @{ A = 'Guid' } -Seed 1
        @((Get-RandomRecord 50 -Like $real -Seed 2).A + $real.A | Sort-Object -Unique).Count | Should -Be 53
    }

    It 'gives new GUIDs for those in braces, and keeps their blanks' {
        $real = New-Rows ((Get-Variate 3 Guid -Seed 1).ForEach{ $_.ToString('B') } + '')
        $made = @((Get-RandomRecord 400 -Like $real -Seed 2).A | Where-Object { $_ })
        Assert-Close $made.Count 300 -Absolute 35
        @($made | Sort-Object -Unique).Count | Should -Be $made.Count
        Get-Message { Get-RandomRecord 0 -Like $real -Verbose } | Should -BeLike 'Like invents*, with 25% blank.'
    }

    It 'keeps text with the column that settles it, even a later one' {
        $words = @{ 200 = 'OK'; 404 = 'Missing'; 500 = 'OK'; 503 = '' }
        $real = (200, 404, 500, 503) * 5 | ForEach-Object { [pscustomobject] @{ Word = $words[$_]; Status = $_ } }
        $made = Get-RandomRecord 100 -Like $real -Seed 1
        $made[0].PSObject.Properties.Name | Should -Be 'Word', 'Status'
        $made.Where{ "$($_.Word)" -ne $words[$_.Status] } | Should -BeNullOrEmpty
        Get-Message { Get-RandomRecord 0 -Like $real -Verbose } | Should -Contain (
            "Like copies the categories 'OK', 'Missing' of 'Word', with 25% blank. It is what goes with 'Status'.")
    }

    It 'gives one table for a path, a file and its rows, in every culture' {
        $expected = Get-Text (Get-RandomRecord 20 -Like $air -Seed 1)
        Get-Text (Get-RandomRecord 20 -Like (Get-Item $air) -Seed 1) | Should -Be $expected
        foreach ($culture in 'de-DE', 'tr-TR') {
            Invoke-InCulture $culture { Get-Text (Get-RandomRecord 20 -Like (Import-Csv $air) -Seed 1) } | Should -Be $expected
        }
    }

    It 'takes dictionaries and a DataTable, with a blank where a row lacks a column' {
        $made = Get-RandomRecord 40 -Like @{ A = 1 }, @{ A = 1; B = 2 } -Seed 1
        $made.ForEach{ "$($_.A)$($_.B)" } | Sort-Object -Unique | Should -Be '1', '12'
        $table = New-Object Data.DataTable
        $null = $table.Columns.Add('Size', [int]), $table.Rows.Add(4)
        Get-Text (Get-RandomRecord -Like $table) | Should -Be '{"Size":4}'
    }

    It 'lets one column settle the decimal mark of another' {
        $real = [pscustomobject] @{ A = '1,250'; B = '0,5' }
        (Get-RandomRecord -Like $real -WarningAction Stop).A | Should -Be 1.25
    }

    It 'says how it read each column' {
        $said = Get-Message { Get-RandomRecord 0 -Like $air -Verbose; Get-RandomRecord 0 -Like $iris -Verbose }
        $said | Should -Contain "Like draws 'Ozone' as whole numbers from 6 to 122, with 24.18% blank."
        $said | Should -Contain "Like draws 'Wind' as numbers from 2.8 to 18.4 in steps of 0.1."
        $said | Should -Contain "Like copies the categories 'setosa', 'versicolor', 'virginica' of 'Species'."
    }

    It 'reports no range of Booleans, and no miss that its figures do not show' {
        Get-Message { Get-RandomRecord 0 -Like (New-Rows $true, $false) -Verbose } | Should -BeLike '*those that occur (False, True).'
        $real = 1..9 | ForEach-Object { [pscustomobject] @{ A = $_ / 7; B = $_ -gt 2; C = $_ % 2 } }
        @(Get-Message { Get-RandomRecord 0 -Like $real -Verbose }) -match 'with (\S+) instead of \1\.$' | Should -BeNullOrEmpty
    }

    It 'keeps a common word among <Name>, and makes a rare one a blank' -ForEach @(
        @{ Name = 'numbers'; Cells = 1, 2, 3, 5, 8, 13; Type = 'Int32' }
        @{ Name = 'dates'; Cells = '2026-01-05', '1/25/2026', '2026-01-09', '2026-01-11'; Type = 'DateTime' }
    ) {
        $made = Get-RandomRecord 100 -Like (New-Rows ($Cells + @('timeout') * 5 + 'ask Zorvath')) -Seed 1 -WarningAction Stop
        $made.ForEach{ if ($_.A -is [string]) { $_.A } elseif ($_.A) { $_.A.GetType().Name } else { 'blank' } } |
            Sort-Object -Unique | Should -Be 'blank', $Type, 'timeout'
    }

    It 'refuses <Cells> without a culture, unless the column is replaced' -ForEach @(
        @{ Cells = '1,250', '1,250', '2,500'; Id = 'AmbiguousNumber'; Most = 2.5 }
        @{ Cells = '01/05/2026', '01/06/2026'; Id = 'AmbiguousDate'; Most = [datetime] '2026-06-01' }
    ) {
        $real = New-Rows $Cells
        Assert-Error { Get-RandomRecord -Like $real } $Id "Column 'A' of Like: Row 1 is*-Culture*"
        ((Get-RandomRecord 60 -Like $real -Culture de-DE -Seed 1).A | Sort-Object)[-1] | Should -Be $Most
        (Get-RandomRecord -Like $real -Column @{ A = 5 }).A | Should -Be 5
    }

    It 'reads a file with the file parameters' {
        Set-Content titled.txt 'Sizes|of|June', 'a|b|c', '4|x|y'
        (Get-RandomRecord -Like titled.txt -Delimiter '|' -HeaderRow 2).a | Should -Be 4
    }

    It 'refuses what is not rows' {
        Assert-Error { Get-RandomRecord -Like 1, 2 } InvalidData 'Like must be rows*item 1 is 1.'
        Assert-Error { Get-RandomRecord -Like ('a;b;c', '1;2;3' | ConvertFrom-Csv) } InvalidData '*-Delimiter*'
        Assert-Error { Get-RandomRecord -Like @() } InsufficientData 'Like must have*'
        Assert-Error { Get-RandomRecord -Like none.csv } FileNotFound 'Like must name a file*'
        Assert-Error { Export-RandomRecord never.csv -Like none.csv } FileNotFound
        'never.csv' | Should -Not -Exist
    }

    It 'says in its help that it guarantees no privacy' {
        foreach ($command in 'Get-RandomRecord', 'Export-RandomRecord') {
            (Get-Help $command -Parameter Like).description[0].Text | Should -BeLike '*no formal guarantee of privacy*'
        }
    }
}

Describe '-Like with -Column' {
    BeforeAll {
        $changes = [ordered] @{
            Ozone  = { "m$($_.Month)" }
            Before = { $_.Temp }
            Temp   = { $_.Temp + 1000 }
            Day    = 'Integer(41, 42)'
            After  = { $_.Temp - $_.Day }
        }
    }

    It 'replaces columns in their place, for <Count> rows and in a file' -ForEach @{ Count = 5 }, @{ Count = 2000 } {
        $made = Get-RandomRecord $Count -Like $air -Column $changes -Seed 1
        $made[0].PSObject.Properties.Name -join ' ' | Should -Be 'Ozone Solar.R Wind Temp Month Day Before After'
        $made.Where{ $_.Ozone -ne "m$($_.Month)" -or $_.Temp -ne $_.Before + 1000 -or $_.Day -lt 41 } | Should -BeNullOrEmpty
        $made.Where{ $_.After -ne $_.Temp - $_.Day -or $_.Before -lt 56 } | Should -BeNullOrEmpty

        Export-RandomRecord made.csv $Count -Force -Like $air -Column $changes -Seed 1
        $lines = Invoke-InCulture en-US { ($made | ConvertTo-Csv -NoTypeInformation) -replace '"' }
        (Get-Content made.csv) -join "`n" | Should -Be ($lines -join "`n")
    }

    It 'shows the row before as it was finished' {
        $series = [ordered] @{ Temp = { $_.Temp + 1000 }; Last = { $PreviousRow.Temp } }
        $made = Get-RandomRecord 4 -Like $air -Column $series -Seed 1
        $made[1..3].Last | Should -Be $made[0..2].Temp
    }

    It 'lets -Correlation link a new column, and refuses what cannot be' {
        $new = @{ Like = $iris; Column = @{ U = 'Uniform'; V = 'Uniform' }; Seed = 1 }
        $made = Get-RandomRecord 1500 @new -Correlation @{ 'U,Species' = 0.9 }

        # The correlation is sqrt(2) times the gap between the mean ranks of the outer thirds.
        $means = $made | Measure-Sample U -GroupBy Species | Sort-Object Species
        Assert-Close (($means[2].Mean - $means[0].Mean) * [Math]::Sqrt(2)) 0.9 -Absolute 0.05
        $impossible = @{ 'U,Species' = 0.9; 'V,Species' = 0.9; 'U,V' = -0.9 }
        Assert-Error { Get-RandomRecord @new -Correlation $impossible } InvalidCorrelation '*With -Like*'
    }
}

Describe 'The page on rows like real ones' {
    It 'runs without a warning, and gives what it says' {
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/like-real-data.md" -Raw
        $code = [regex]::Matches($page, '(?ms)^```powershell(.*?)^```').ForEach{ $_.Groups[1].Value } -join "`n"
        $WarningPreference = 'Stop'
        $shown = & ([scriptblock]::Create($code)) 4> $null

        $real, $made = (Import-Csv last-week.csv), (Import-Csv load.csv)
        $made[-1].Id | Should -Be '6000'
        $before, $after = ($real | Measure-Sample Latency -GroupBy Server), ($made | Measure-Sample Latency -GroupBy Server)
        Assert-Close ($after | Sort-Object Server).Median ($before | Sort-Object Server).Median -Relative 0.15
        $shown.Where{ $_.User -in $real.User -or $_.Slow -ne ($_.Latency -gt 200) } | Should -BeNullOrEmpty
        $shown.Count | Should -Be 5
    }
}

Describe 'The file of -Like' {
    It 'is replaced by made-up rows only with -Force' {
        $real = "$TestDrive/only-copy.csv"
        Set-Content $real 'Size', 5, 9, 14
        Assert-Error { Export-RandomRecord $real 10 -Like "$TestDrive/only-*.csv" } FileExists
        Get-Content $real | Should -Be 'Size', '5', '9', '14'
        Export-RandomRecord $real 10 -Like $real -Force
        Import-Csv $real | Should -HaveCount 10
    }

    It 'lends its delimiter and decimal comma to <Name>' -ForEach @(
        @{ Name = 'a file of its format'; File = 'same.csv'; Options = @{}; Row = '^\d+;\d+,5$' }
        @{ Name = 'no file with a delimiter of its own'; File = 'own.csv'; Options = @{ Delimiter = '|' }; Row = '^\d+\|\d+\.5$' }
        @{ Name = 'no other format'; File = 'other.tsv'; Options = @{}; Row = '^\d+\t\d+\.5$' }
    ) {
        Set-Content "$TestDrive/german.csv" 'Menge;Preis', '3;1,5', '5;2,5', '3;2,5', '5;1,5', '3;1,5', '5;2,5'
        Export-RandomRecord "$TestDrive/$File" 1 -Like "$TestDrive/german.csv" -Seed 1 @Options
        (Get-Content "$TestDrive/$File")[1] | Should -Match $Row
    }
}
