# Times and amounts that -Like writes as the real ones are written. The seeds are fixed, and rules hold in every row.
BeforeAll {
    $culture = [cultureinfo]::InvariantCulture
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'Times that are no whole dates' {
    It 'are valid, in the real range and like <Form>' -ForEach @(
        foreach ($form in 'yyyy-MM', 'MM/yy', 'MMM yyyy') { @{ Form = $form; Time = { $args[0].AddMonths($args[1]) } } }
        foreach ($form in 'HH:mm', 'H:mm', 'h:mm tt') { @{ Form = $form; Time = { $args[0].AddMinutes(500 + 7 * $args[1]) } } }
        @{ Form = 'MM/dd'; Time = { $args[0].AddDays($args[1]) } }
    ) {
        $all = (0..99).ForEach{ (& $Time ([datetime] '2020-01-01') $_) }
        $real = $all.Where{ $all.IndexOf($_) % 3 }.ForEach{ @{ When = $_.ToString($Form, $culture) } }
        $valid = $all.ForEach{ $_.ToString($Form, $culture) }
        $made = (Get-RandomRecord 300 -Like $real -Seed 1).When
        $made.Where{ $_ -cnotin $valid } | Should -BeNullOrEmpty
        $made.Where{ $_ -notin $real.When } | Should -Not -BeNullOrEmpty
    }

    It 'stay like <Pattern>' -ForEach @(
        @{ Cells = '2018-Q4', '2019-Q1', '2020-Q3', '2021-Q4'; Pattern = '^(2018-Q4|20(19|20|21)-Q[1-4])$' }
        @{ Cells = 'JAN-24', 'MAR-24', 'APR-24'; Pattern = '^(JAN|FEB|MAR|APR)-24$' }
        @{ Cells = '9:05 am', '9:50 am', '9:31 am', 'NA'; Pattern = '^(9:[0-5]\d am|)$' }
        @{ Cells = '09:05', '09:50', '09:31', '09:12' + @('closed') * 5; Pattern = '^(09:[0-5]\d|closed)$' }
    ) {
        (Get-RandomRecord 100 -Like $Cells.ForEach{ @{ When = $_ } } -Seed 1).ForEach{ "$($_.When)" } -cnotmatch $Pattern | Should -BeNullOrEmpty
    }

    It 'keep their order' {
        $real = 0..59 | ForEach-Object { @{ In = '{0:00}:{1:00}' -f (6 + $_ % 9), $_; Out = '{0:00}:{1:00}' -f (7 + $_ % 9 + $_ % 4), $_ } }
        (Get-RandomRecord 200 -Like $real -Seed 1).Where{ $_.Out -le $_.In } | Should -BeNullOrEmpty
    }

    It 'are not seen in ids' {
        $ids = '2021-01', '2021-02', '2021-03'
        (Get-RandomRecord 30 -Like $ids.ForEach{ @{ CaseId = $_ } } -Seed 1).CaseId.Where{ $_ -in $ids } | Should -BeNullOrEmpty
    }
}

Describe 'Numbers with a unit' {
    It 'are written like <Cells>, and stay numbers in objects' -ForEach @(
        @{ Cells = '18 ms', '250 ms', '1300 ms'; Pattern = '^\d+ ms$' }
        @{ Cells = '$1,200.50', '$13.00', '-$4,100.25'; Pattern = '^-?\$(\d,\d{3}|\d{1,3})\.\d\d$' }
        @{ Cells = '499.45 g', '500.1 g', '502 g'; Pattern = '^\d+(\.\d?[1-9])? g$' }
        @{ Cells = '85%', '7%', '31%'; Pattern = '^\d+%$' }
        @{ Cells = '-207,59 EUR', '1.310,00 EUR', '4,10 EUR'; Pattern = '^-?(1\.)?\d{1,3},\d\d EUR$' }
        @{ Cells = '900 ms', '1.1 s', '0.7 s'; Pattern = '^\d+$' }
    ) {
        $real = $Cells.ForEach{ @{ Value = $_ } }
        Export-RandomRecord made.csv 100 -Like $real -Seed 1 -Force -WarningAction Stop
        (Import-Csv made.csv).Value -cnotmatch $Pattern | Should -BeNullOrEmpty
        $numbers = (Get-RandomRecord 100 -Like $real -Seed 1).Value
        $numbers[0] | Should -BeOfType ValueType
        Assert-Close (Measure-Sample Value -Path made.csv).Mean ($numbers | Measure-Sample).Mean -Relative 1e-9
    }
}
