# The patterns between columns that -Like keeps. The seeds are fixed. Rules hold in every row, and each mean is allowed
# five standard errors or more.
BeforeAll {
    function Get-Mean($Values) { ($Values | Measure-Object -Average).Average }

    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Rules that every real row obeys, in <_> rows' -ForEach 25, 200 {
    BeforeAll {
        $real = Get-RandomRecord $_ -Seed 1 ([ordered] @{
            Placed = 'DateTime(2026-01-05, 2026-03-05) round Minute'
            Shipped = { $_.Placed.AddMinutes((Get-RInt 1 10 3000)) }
            Minutes = 'Integer(1, 90)'
            Packed = { $_.Placed.AddMinutes($_.Minutes) }
            Count = 'Integer(1, 9)'; Price = 'Uniform(2, 80) round 2'; Net = { [Math]::Round($_.Count * $_.Price, 2) }
            Tax = 'Uniform(1, 30) round 2'; Post = 'Uniform(1, 9) round 1'
            Total = { [Math]::Round($_.Net + $_.Tax + $_.Post, 2) }
            Quota = 'Integer(500, 2000)'; Used = { Get-RInt 1 1 $_.Quota }
            Idle = 'Integer(1, 99)'; Busy = { 100 - $_.Idle }
        })
        $made = Get-RandomRecord 200 -Like $real -Seed 2
    }

    It 'keep <Rule>' -ForEach @(
        @{ Rule = { $_.Shipped -gt $_.Placed } }
        @{ Rule = { $_.Used -le $_.Quota } }
        @{ Rule = { $_.Packed -eq $_.Placed.AddMinutes($_.Minutes) } }
        @{ Rule = { [Math]::Abs($_.Count * $_.Price - $_.Net) -lt 1e-9 } }
        @{ Rule = { [Math]::Abs($_.Net + $_.Tax + $_.Post - $_.Total) -lt 1e-9 } }
        @{ Rule = { $_.Idle + $_.Busy -eq 100 } }
    ) {
        $made.Where($Rule).Count | Should -Be 200
    }

    It 'keep a short wait short, and hardly a time is a real one' {
        $waits = $made.ForEach{ ($_.Shipped - $_.Placed).TotalMinutes }
        $waits -gt 3000 | Should -BeNullOrEmpty
        $times = $real.Placed
        $made.Where{ $_.Placed -in $times }.Count | Should -BeLessThan 10
    }
}

Describe 'Links' {
    It 'keeps the load by time of day, and the quiet weekend' {
        $real = Get-RandomRecord 1500 -Seed 1 ([ordered] @{
            Time = 'DateTime(2026-01-05, 2026-03-02) round Second'
            Load = { [Math]::Round(100 - 80 * [Math]::Cos($_.Time.TimeOfDay.TotalDays * 2 * [Math]::PI) + (Get-RNorm 1 0 5)) }
            Users = { (Get-RInt 1 0 20) + $(if ([int] $_.Time.DayOfWeek % 6) { 100 } else { 0 }) }
        })
        $made = Get-RandomRecord 1000 -Like $real -Seed 2
        Assert-Close (Get-Mean $made.Where{ $_.Time.Hour -in 11, 12 }.Load) 179 -Absolute 4
        Assert-Close (Get-Mean $made.Where{ $_.Time.Hour -in 23, 0 }.Load) 21 -Absolute 4
        $made.Where{ -not ([int] $_.Time.DayOfWeek % 6) }.Users -gt 20 | Should -BeNullOrEmpty
    }

    It 'finds a link that shows only in the spread' {
        $real = Get-RandomRecord 600 -Seed 1 ([ordered] @{
            Radius = 'Uniform(1, 9) round 2'; X = { $_.Radius * (2 * (Get-RInt 1 0 1) - 1) + (Get-RNorm 1 0 0.1) }
        })
        $made = Get-RandomRecord 200 -Like $real -Seed 2

        # With no link this would be the mean distance of two uniforms, 8 / 3.
        Get-Mean $made.ForEach{ [Math]::Abs([Math]::Abs($_.X) - $_.Radius) } | Should -BeLessThan 1
    }

    It 'keeps a long chain of orders, which few draws meet by chance' {
        $names = 1..30 | ForEach-Object { "P$_" }
        $real = 1..12 | ForEach-Object { (Get-RInt 30 1 60 -Seed $_ | Sort-Object) -join ',' } | ConvertFrom-Csv -Header $names
        foreach ($row in Get-RandomRecord 20 -Like $real -Seed 1) {
            $values = $row.PSObject.Properties.Value
            "$values" | Should -Be "$($values | Sort-Object)"
        }
    }

    It 'stays above a kept value that no drawn one reaches' {
        $real = 1..29 + 900 | ForEach-Object { [pscustomobject] @{ Low = $_ + 0.5; High = $_ + 1 + $_ * $_ % 37 } }
        (Get-RandomRecord 30 -Like $real -Keep Low -Seed 1).Where{ $_.High -le $_.Low } | Should -BeNullOrEmpty
    }

    It 'shows no part of a time in a row' {
        $real = 1..20 | ForEach-Object { [pscustomobject] @{ At = ([datetime] '2026-01-05').AddMinutes(977 * $_); N = $_ * 7 % 11 } }
        (Get-RandomRecord -Like $real -Column @{ H = { $_.At.Hour } }).PSObject.Properties.Name | Should -Be 'At', 'N', 'H'
    }

    It 'keeps each category''s own figures in six rows' {
        $real = 'Plan,Seats', 'free,1', 'team,12', 'free,2', 'team,30', 'free,1', 'team,8' | ConvertFrom-Csv
        (Get-RandomRecord 60 -Like $real -Seed 1).Where{ ($_.Plan -eq 'free') -ne ($_.Seats -le 2) } | Should -BeNullOrEmpty
    }

    It 'gives no Sunday where there are only working days' {
        $days = (0..200).ForEach{ ([datetime] '2020-01-06').AddDays(7 * $_ + $_ * $_ % 5) }
        (Get-RandomRecord 300 -Like $days.ForEach{ @{ Hired = $_ } } -Seed 1).Hired.DayOfWeek -match '^S' | Should -BeNullOrEmpty
    }

    It 'gives only pairs that can occur, also where the columns come in a cycle' {
        $real = 0..89 | ForEach-Object { "$((200, 302, 200)[$_ % 3]),$(('OK', 'Found', 'OK')[$_ % 3]),$((150, 250, 400)[$_ % 3])" }
        $made = Get-RandomRecord 300 -Like ($real | ConvertFrom-Csv -Header code, message, sent) -Seed 1
        $made.ForEach{ "$($_.code),$($_.message),$($_.sent)" } | Sort-Object -Unique | Should -Be ($real | Sort-Object -Unique)
    }

    It 'keeps a nested value with its metric, in <_> rows' -ForEach 18, 300 {
        1..($_ / 3) | ForEach-Object {
            '{"metric":"duration","data":{"value":' + (100 + 3 * $_) + ',"tags":{"status":"ok"}}}'
            '{"metric":"failed","data":{"value":' + [int] ($_ % 3 -eq 0) + '}}'
            '{"metric":"checks","data":{"value":1}}'
        } | Set-Content k6.jsonl
        Export-RandomRecord made.jsonl 300 -Like k6.jsonl -Seed 1 -Force
        $forms = '"duration","data":{"value":\d{3},"tags":{"status":"ok"}}|"failed","data":{"value":[01]}|"checks","data":{"value":1}'
        (Get-Content made.jsonl) -notmatch "^{`"metric`":($forms)}$" | Should -BeNullOrEmpty
    }

    It 'keeps the lengths of arrays, and the links within their items' {
        $real = 1..60 | ForEach-Object {
            @{ Lines = @(for ($i = 0; $i -lt $_ % 3; $i++) { @{ Kind = ('pen', 'desk')[$i]; Price = (2, 300)[$i] + $_ / 64 } }) }
        }
        $made = Get-RandomRecord 100 -Like $real -Seed 1
        $made.ForEach{ $_.Lines.Count } | Sort-Object -Unique | Should -Be 0, 1, 2
        $made.Lines.Where{ ($_.Kind -eq 'pen') -ne ($_.Price -lt 10) } | Should -BeNullOrEmpty
    }

    It 'keeps the speed of a server whose address is invented' {
        $real = 1..300 | ForEach-Object { [pscustomobject] @{ Ip = "10.0.0.$($_ % 2)"; Ms = 1000 * ($_ % 2) + $_ * 7 % 300 } }
        $spreads = Get-RandomRecord 300 -Like $real -Seed 1 | Group-Object Ip | ForEach-Object {
            $range = $_.Group.Ms | Measure-Object -Minimum -Maximum
            $range.Maximum - $range.Minimum
        }
        $spreads -lt 300 | Should -HaveCount 2
    }
}

Describe 'Times and versions that look like numbers' {
    It 'gives valid times in the real range for <Format>' -ForEach @(
        @{ Format = 'yyyyMMddHHmmss'; Cells = '20260105093000', '20260211174512', '20260320080159', '20260402235930' }
        @{ Format = 'yyyyMM'; Cells = '202510', '202511', '202512', '202601', '202602' }
    ) {
        $made = (Get-RandomRecord 100 -Like $Cells.ForEach{ @{ A = $_ } } -Seed 1).A
        $made.ForEach{ [datetime]::ParseExact("$_", $Format, [cultureinfo]::InvariantCulture) } | Should -HaveCount 100
        $made.Where{ $_ -lt $Cells[0] -or $_ -gt $Cells[-1] } | Should -BeNullOrEmpty
    }

    It 'does not count Unix times on' {
        $made = (Get-RandomRecord 100 -Like (0..22).ForEach{ @{ A = "$(1770000000 + $_)" } } -Seed 1).A
        $made.Where{ $_ -lt 1770000000 -or $_ -gt 1770000022 } | Should -BeNullOrEmpty
    }

    It 'keeps 2.1 and 2.10 apart under the name <_>' -ForEach 'Version', 'A' {
        $name = $_
        $real = ('2.1', '2.10', '2.9') * 2 | ForEach-Object { @{ $name = $_ } }
        (Get-RandomRecord 60 -Like $real -Seed 1).$name | Sort-Object -Unique | Should -Be '2.1', '2.10', '2.9'
    }
}

Describe 'Sums with blanks, in <_> rows' -ForEach 60, 300 {
    BeforeAll {
        $amounts = Get-Variate $_ 'Uniform(5, 900) round 2' -Seed 1
        function New-Table([string[]] $Header, [scriptblock] $Line) {
            $real = 0..($amounts.Count - 1) | ForEach-Object { & $Line $amounts[$_] $_ } | ConvertFrom-Csv -Header $Header
            Get-RandomRecord 1000 -Like $real -Seed 2
        }
    }

    It 'keep a debit or a credit in each row, their shares, and their difference' {
        $made = New-Table Debit, Credit, Amount { param($x, $i) if ($i % 4) { "$x,,-$x" } else { ",$x,$x" } }
        $made.Where{ ($null -eq $_.Debit) -eq ($null -eq $_.Credit) -or $_.Amount -ne $_.Credit - $_.Debit } | Should -BeNullOrEmpty
        Assert-Close $made.Where{ $_.Credit }.Count 250 -Absolute 70
    }

    It 'keep a total that is blank only where all its terms are' {
        $made = New-Table Cash, Card, Total { param($x, $i) ("$x,,$x", ",$x,$x", "$x,$i,$($x + $i)", ',,')[$i % 4] }
        $made.Where{ [Math]::Abs(0.0 + $_.Cash + $_.Card - $_.Total) -gt 1e-9 -or $_.Total -eq 0 } | Should -BeNullOrEmpty
        $made.Where{ $null -eq $_.Total } | Should -Not -BeNullOrEmpty
    }

    It 'do not settle a column that is filled where a term is not' {
        $made = New-Table Refund, Change { param($x, $i) if ($i % 4) { "$x,-$x" } else { ",$x" } }
        Assert-Close $made.Where{ $null -eq $_.Refund }.Count 250 -Absolute 70
        Assert-Close $made.Where{ $_.Change -gt 0 }.Count 250 -Absolute 70
    }

    It 'never fill two numbers that share no real row' {
        $made = New-Table Paid, Owed { param($x, $i) ("$x,", ",$x", '"",""')[$i % 3] }
        $made.Where{ $_.Paid -and $_.Owed } | Should -BeNullOrEmpty
    }

    It 'leave two numbers blank together' {
        $made = New-Table Width, Depth { param($x, $i) if ($i % 3) { "$x,$($i * 37 % 101)" } else { '"",""' } }
        $made.Where{ $null -eq $_.Width } | Should -Not -BeNullOrEmpty
        $made.Where{ ($null -eq $_.Width) -ne ($null -eq $_.Depth) } | Should -BeNullOrEmpty
    }
}
