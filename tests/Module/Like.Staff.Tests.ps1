# -Like on a staff list whose columns share values. All people here are made up.
BeforeAll {
    # Each name comes twice, 30 rows apart, and the first six people manage ten each.
    function New-Staff([scriptblock] $Id = { 'E{0:0000}' -f $args[0] }, [string] $Header = 'Manager') {
        foreach ($i in 0..59) {
            $name = ('Anna', 'Maria', 'Li', 'Mark', 'Priya')[$i % 5] + ' ' + ("O'Neil", 'Kowalski', 'Zhang', 'Rossi', 'Okafor', 'Brandt')[$i % 6]
            [pscustomobject] @{
                EmpId = & $Id $i; Name = $name; $Header = & $Id ([int] [Math]::Floor($i / 10))
                Notes = $(if ($i % 15 -eq 0) { 'call Anna Zhang' })
            }
        }
    }

    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Values that two columns share' {
    It 'gives <Header> no real id like <First>, but that of its own or an earlier new row' -ForEach @(
        @{ Header = 'Manager'; First = 'E0000'; Id = { 'E{0:0000}' -f $args[0] } }
        @{ Header = 'c3'; First = 'E0000'; Id = { 'E{0:0000}' -f $args[0] } }
        @{ Header = 'Team'; First = 'E0000'; Id = { 'E{0:0000}' -f $args[0] } }
        @{ Header = 'ManagerId'; First = 1; Id = { 1 + $args[0] } }
        @{ Header = 'ManagerId'; First = 1001; Id = { 1001 + $args[0] * 7 % 60 } }
        @{ Header = 'ReportsTo'; First = 1001; Id = { 1001 + $args[0] } }
    ) {
        $real = New-Staff $Id $Header
        $made = Get-RandomRecord 100 -Like $real -Seed 1
        $ids, $newIds = $real.EmpId, $made.EmpId
        @($made.$Header + $newIds).Where{ $_ -in $ids } | Should -BeNullOrEmpty
        (0..99).Where{ $made[$_].$Header -notin $newIds[0..$_] } | Should -BeNullOrEmpty
        @($made[0..59].$Header | Sort-Object -Unique) | Should -HaveCount 6
    }

    It 'counts past the ids of a column that only overlaps, and says so' {
        $real = 1..20 | ForEach-Object { [pscustomobject] @{ OldId = "E$_"; NewId = "E$($_ + 10)" } }
        (Get-RandomRecord 3 -Like $real -Seed 1).OldId | Should -Be 'E31', 'E32', 'E33'
        "$(Get-RandomRecord 0 -Like $real -Verbose 4>&1)" | Should -BeLike "*'OldId', counting from E31,*"
    }

    It 'does not copy a name as one of the values of a category' {
        $real = New-Staff | Select-Object Name, @{ Name = 'Queue'; Expression = { ('Billing', 'Repairs', 'Anna Zhang')[$_.EmpId.Substring(1) % 7 % 3] } }
        $queues = (Get-RandomRecord 100 -Like $real -Seed 1).Queue
        $queues | Should -Contain 'Billing'
        $queues | Should -Not -Contain 'Anna Zhang'
    }

    It 'gives a mail address one stand-in, however many rows of another column have it' {
        $real = 0..119 | ForEach-Object { [pscustomobject] @{ Mail = "zq$_@fabrikam.de"; Boss = "zq$($_ % 2)@fabrikam.de" } }
        $made = Get-RandomRecord 120 -Like $real -Seed 1
        $mails = $made.Mail
        $made.Where{ $_.Boss -notin $mails -or $_.Boss -like '*fabrikam*' } | Should -BeNullOrEmpty
    }

    It 'does not take small numbers for the ids that they equal' {
        $real = 1..600 | ForEach-Object { [pscustomobject] @{ Id = $_; Stars = 100 + $_ % 5 } }
        (Get-RandomRecord 50 -Like $real -Seed 1).Stars | Sort-Object -Unique | Should -Be (100..104)
    }
}

Describe 'Invented people' {
    It 'have their rows together only if the real ones do' {
        function Measure-Pairs($Real) {
            $names = (Get-RandomRecord 60 -Like $Real -Seed 1).Name
            ($names | Group-Object).ForEach{ $_.Count } -ne 2 | Should -BeNullOrEmpty
            (1..59).Where{ $names[$_] -eq $names[$_ - 1] }.Count
        }

        # Chance gives two pairs, and over ten less than once in 10,000 tables.
        Measure-Pairs (New-Staff) | Should -BeLessOrEqual 10
        Measure-Pairs (New-Staff | Sort-Object Name) | Should -Be 30
    }

    It 'have whole names, also for short ones and those with an apostrophe' {
        (Get-RandomRecord 300 -Like (New-Staff) -Seed 1).Name -cnotmatch '^[A-Z][a-zA-Z]+ [A-Z][a-zA-Z]+$' | Should -BeNullOrEmpty
        $real = 'Li Wu', 'Bo Xu' | ForEach-Object { @{ Name = $_ } }
        (Get-RandomRecord 20 -Like $real -Seed 1).Name -match '^.. ..$' | Should -BeNullOrEmpty
    }

    It 'are named in a note whose other words are no names' {
        $words = Get-Variate 5000 Word -Seed 1 | Sort-Object -Unique
        $notes = (Get-RandomRecord 300 -Like (New-Staff) -Seed 1).Notes -ne $null
        $notes | Should -HaveCount 20
        $notes.Where{ $_ -cnotmatch '^([a-z]+) [A-Z]\w+ [A-Z]\w+$' -or $Matches[1] -notin $words } | Should -BeNullOrEmpty
    }
}

Describe 'Dates' {
    It 'are written as <_> if the real ones are, and stay dates in objects' -ForEach @(
        'dd/MM/yyyy', 'M/d/yyyy h:mm:ss tt', 'dd.MM.yyyy HH:mm', 'yyyy/MM/dd', 'yyyyMMdd'
    ) {
        $form, $culture = $_, [cultureinfo]::InvariantCulture
        $start = [datetime] '1977-04-24'
        @('Born') + (1..40).ForEach{ $start.AddSeconds(1234567 * $_).ToString($form, $culture) } | Set-Content real.csv
        Export-RandomRecord made.csv 30 -Like real.csv -Seed 1 -Force
        $dates = (Get-RandomRecord 30 -Like real.csv -Seed 1).Born
        $dates[0] | Should -BeOfType datetime
        (Import-Csv made.csv).Born | Should -Be $dates.ForEach{ $_.ToString($form, $culture) }
        "$(Get-RandomRecord 0 -Like real.csv -Verbose 4>&1)" | Should -BeLike "*Text files get it as $form."
    }

    It 'are said to become ISO 8601, and do, if they are <Name>' -ForEach @(
        @{ Name = 'in another form'; Cell = '24 April 1977' }
        @{ Name = 'objects'; Cell = [datetime] '1977-04-24' }
        @{ Name = 'nested'; Cell = @{ Day = '24/04/1977' } }
    ) {
        $said = Export-RandomRecord made.jsonl 1 -Like @{ Born = $Cell } -Force -Verbose 4>&1
        "$said" | Should -BeLike '*Text files get it as ISO 8601.*'
        Get-Content made.jsonl | Should -BeLike '*1977-04-24*'
    }
}
