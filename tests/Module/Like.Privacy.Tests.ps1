# What -Like must not hand over. All people here are made up. The seeds are fixed, but no check of a leak is by chance.
BeforeAll {
    # A row for each person, or so many. Some surnames are in no list, and no user name follows from a name.
    function New-Staff([int] $People, [int] $RowsEach = 1) {
        $staff = Get-RandomRecord $People -Seed 1 ([ordered] @{
            Number = 'Sequence(1001)'; Name = 'Name(de) unique'; Surname = 'Pattern(Aaaaaaa) unique'
            User = 'Pattern(aaaaa) unique'; Mail = 'Email(Domain=fabrikam.de) unique'; Phone = 'Phone(de) unique'
            Card = 'Pattern("4"999999999999999)'; Tax = 'Integer(100000000, 999999999)'; Password = 'Password(10)'
            Born = 'Date(1960-01-01, 2000-12-31)'; Team = 'Sales', 'Finance', 'Logistics'; Salary = 'LogNormal(11, 0.3) round 0'
        })
        foreach ($month in 1..$RowsEach) {
            $staff | Select-Object *, @{ Name = 'Hours'; Expression = { 120 + ($_.Salary + 7 * $month) % 61 } }
        }
    }

    function Rename-Columns([object[]] $Rows, [string[]] $Names) {
        $Rows | ConvertTo-Csv -NoTypeInformation | Select-Object -Skip 1 | ConvertFrom-Csv -Header $Names
    }

    function New-Rows([object[]] $Cells, [string] $Name = 'A') {
        foreach ($cell in $Cells) { [pscustomobject] @{ $Name = $cell } }
    }

    function Get-Leak([object[]] $Real, [object[]] $Made, [string[]] $Names) {
        $secrets = [Collections.Generic.HashSet[string]]::new([StringComparer]::OrdinalIgnoreCase)
        foreach ($name in $Names) { $secrets.UnionWith([string[]] @($Real.$name)) }
        foreach ($name in $Names) { @($Made.$name).Where{ $secrets.Contains("$_") }.ForEach{ "${name}: $_" } }
    }

    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'A file of people' {
    BeforeAll {
        $headers = @{
            English = 'EmployeeId Name Surname User Mail Phone Card SSN Password Born Team Salary Hours'
            French  = 'Matricule Nom Famille Identifiant Courriel Portable Carte Fiscal MotDePasse Naissance Equipe Salaire Heures'
            None    = 'c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11 c12 c13'
        }
    }

    It 'gives no real identifier for <People> people in <Rows> rows each, with headers: <Header>' -ForEach @(
        @{ People = 250; Rows = 1; Header = 'English' }
        @{ People = 250; Rows = 1; Header = 'None' }
        @{ People = 30; Rows = 12; Header = 'French' }
        @{ People = 30; Rows = 12; Header = 'None' }
        @{ People = 6; Rows = 60; Header = 'None' }
        @{ People = 4; Rows = 1; Header = 'English' }
    ) {
        $names = -split $headers[$Header]
        $real = Rename-Columns (New-Staff $People $Rows) $names
        $made = Get-RandomRecord 400 -Like $real -Seed 2 -WarningAction Stop
        Get-Leak $real $made ($names[0..8] + $names[11]) | Should -BeNullOrEmpty
        $births = [Collections.Generic.HashSet[datetime]]::new([datetime[]] $real.($names[9]))
        $births.Overlaps([datetime[]] $made.($names[9])) | Should -BeFalse
        $made.($names[4]) -notmatch '^[a-z]+\.[a-z]+\d*@example\.com$' | Should -BeNullOrEmpty
        $made.($names[6]) -notmatch '^\d{16}$' | Should -BeNullOrEmpty
        if ($People -ge 30) { $made.($names[10]) | Sort-Object -Unique | Should -Be 'Finance', 'Logistics', 'Sales' }
    }

    It 'gives each new person their number of rows and one identity, in <_> rows' -ForEach 36, 480 {
        $people = Get-RandomRecord $_ -Like (New-Staff 20 12) -Seed 2 | Group-Object Number
        $people.ForEach{ $_.Count } -ne 12 | Should -BeNullOrEmpty
        $identities = $people.Group | Group-Object Number, Name, Mail, Card, Born, Team, Salary
        @($identities).Count | Should -Be ($_ / 12)
        @($people.Group.Mail | Sort-Object -Unique).Count | Should -Be ($_ / 12)
    }

    It 'makes mail addresses from the new names' {
        $real = Get-RandomRecord 100 ([ordered] @{ Mail = 'Email'; Name = 'Name'; First = 'FirstName' }) -Seed 1
        $made = Get-RandomRecord 200 -Like $real.Where{ $_.Name -notmatch "'" } -Seed 2
        $made.Where{ $_.Mail -ne "$($_.Name -replace ' ', '.')@example.com" -or $_.Name -notlike "$($_.First) *" } | Should -BeNullOrEmpty
        Get-Leak $real $made Name, First | Should -BeNullOrEmpty
    }

    It 'still sees who is who in a column that is replaced' {
        $real = New-Staff 4 30 | Select-Object Mail, @{ Name = 'X'; Expression = { $_.User } }
        Get-Leak $real (Get-RandomRecord 50 -Like $real -Column @{ Mail = 'Email' } -Seed 2) X | Should -BeNullOrEmpty
    }

    It 'takes unknown words for people if each has a salary of their own' {
        $real = Rename-Columns (New-Staff 8 12 | Select-Object Surname, Salary) a, b
        Get-Leak $real (Get-RandomRecord 200 -Like $real -Seed 2) a, b | Should -BeNullOrEmpty
    }

    It 'does not hand a real person''s figures to their stand-in' {
        $real = 0..1499 | ForEach-Object { [pscustomobject] @{ Mail = "x$($_ % 25)@fabrikam.de"; Salary = 40001 + 997 * ($_ % 25); Paid = 1000 * ($_ % 25) + $_ % 7 } }
        $made = Get-RandomRecord 300 -Like $real -Seed 1
        $made.Where{ [Math]::Abs($_.Paid - ($_.Salary - 40001) / 0.997) -gt 1500 } | Should -BeNullOrEmpty
    }

    It 'finds surnames that are in no list in the mail addresses, and counts people rather than rows' {
        $surnames = 'Zorvath', 'Ixbel', 'Quoxley', 'Vrandt'
        $real = 0..119 | ForEach-Object { @{ a = $surnames[$_ % 4]; b = "$($surnames[$_ % 4])$_@fabrikam.de" } }
        Get-Leak $real (Get-RandomRecord 50 -Like $real -Seed 1) a | Should -BeNullOrEmpty
        $real = 0..119 | ForEach-Object { @{ a = 'zq' + 'abcdef'[$_ % 6]; b = "x$($_ % 12)@fabrikam.de" } }
        Get-Leak $real (Get-RandomRecord 50 -Like $real -Seed 1) a | Should -BeNullOrEmpty
    }

    It 'invents a title that one person has, however many rows they have' {
        $real = New-Staff 30 12 | Select-Object Mail, @{ Name = 'Title'; Expression = { if ($_.Number -eq 1001) { 'CEO' } else { $_.Team } } }
        (Get-RandomRecord 1800 -Like $real -Seed 2).Title | Should -Not -Contain 'CEO'
    }
}

Describe 'A column on its own' {
    It 'invents <Name>, though each is in many rows' -ForEach @(
        @{ Name = 'surnames'; Cells = 'Smith', 'Kowalski', 'Rossi'; Form = '^[A-Z][a-z]+$' }
        @{ Name = 'names in no list'; Cells = 'Zorvath Quill', 'Ixbel Traw'; Form = '^[A-Z][a-z]+ [A-Z][a-z]+$' }
        @{ Name = 'a few unknown words'; Cells = 'Zorvath', 'Ixbel', 'Quoxley'; Form = '^[A-Z][a-z]+$' }
        @{ Name = 'short ids'; Cells = 'zq17', 'zq42', 'xk23'; Form = '^[a-z]{2}\d\d$' }
        @{ Name = 'user names'; Cells = 'asmith', 'bjohnson', 'root'; Form = '^[a-z]+$' }
        @{ Name = 'accounts'; Cells = 'CORP\zq', 'CORP\xk'; Form = '^[A-Z]+\\[a-z]{2}$' }
        @{ Name = 'addresses'; Cells = '10.1.2.3', '84.12.0.200'; Form = '^(192\.0\.2|198\.51\.100|203\.0\.113)\.\d+$' }
        @{ Name = 'IPv6'; Cells = 'fe80::1', '2a00:1450::8a'; Form = '^2001:db8:' }
        @{ Name = 'hardware addresses'; Cells = '00:1A:2B:3C:4D:5E', '00:1A:2B:3C:4D:5F'; Form = '^([\dA-F]{2}:){5}[\dA-F]{2}$' }
        @{ Name = 'many bare words'; Cells = (Get-Variate 11 'Pattern(aaaaaa)' -Seed 1); Form = '^[a-z]+$' }
        @{ Name = 'passwords'; Cells = 'Summer2024!', 'hunter2#'; Form = '^[A-Za-z]+\d+\W$' }
        @{ Name = 'phone numbers'; Cells = '+49 30 123456', '+49 40 654321', '+49 89 112233'; Form = '^\+49 \d\d \d{6}$' }
        @{ Name = 'postal codes'; Cells = '10115', '01067', '80331'; Form = '^\d{5}$' }
        @{ Name = 'long numbers'; Cells = 2125550142, 3125550101, 6175550123; Form = '^\d{10}$' }
        @{ Name = 'short numbers far apart'; Cells = 481207, 150332, 920451; Form = '^\d{6}$' }
        @{ Name = 'phone numbers that could be times'; Cells = 1511234567, 1709876543, 1765550102; Form = '^\d{10}$' }
        @{ Name = 'Cyrillic names'; Cells = (Get-Variate 3 'LastName(ru)' -Seed 1); Form = '^\p{IsCyrillic}+$' }
        @{ Name = 'Chinese names'; Cells = (Get-Variate 3 'Name(zh-CN)' -Seed 1); Form = '^\p{IsCJKUnifiedIdeographs}+$' }
    ) {
        $real = New-Rows ($Cells * 60)
        $made = Get-RandomRecord 400 -Like $real -Seed 2
        Get-Leak $real $made A | Should -BeNullOrEmpty
        $made.A.ForEach{ "$_" } -cnotmatch $Form | Should -BeNullOrEmpty
        @($made.A | Sort-Object -Unique).Count | Should -Be $Cells.Count
    }

    It 'copies <Cells>' -ForEach @(
        @{ Cells = 'GET', 'POST', 'PUT' }, @{ Cells = 'web1', 'web2' }, @{ Cells = 'Low', 'Medium', 'High' }
        @{ Cells = '/api/orders', '/login' }, @{ Cells = 'Sales', 'Human Resources', 'IT' }, @{ Cells = 'eu-west-1', 'us-east-2' }
    ) {
        (Get-RandomRecord 60 -Like (New-Rows ($Cells * 10)) -Seed 1).A | Sort-Object -Unique | Should -Be ($Cells | Sort-Object)
    }

    It 'gives nothing near the one value <Cell> of <Header>' -ForEach @(
        @{ Header = 'Password'; Cell = 'hunter2'; Near = 'hunter' }, @{ Header = 'Phone'; Cell = 2125550142; Near = '^2125550' }
    ) {
        (Get-RandomRecord 5 -Like (New-Rows $Cell $Header) -Seed 1).$Header -match $Near | Should -BeNullOrEmpty
    }

    It 'goes by the last word of a name' {
        $real = 1..40 | ForEach-Object { @{ DepartmentBoss = ('Smith', 'Rossi')[$_ % 2]; PatientWeight = 50 + $_ * 7 % 23 } }
        $made = Get-RandomRecord 100 -Like $real -Seed 1
        $made.Where{ $_.DepartmentBoss -in 'Smith', 'Rossi' -or $_.PatientWeight -notin 50..72 } | Should -BeNullOrEmpty
    }

    It 'invents the rare values of a category' {
        $made = (Get-RandomRecord 2000 -Like (New-Rows (('ok', 'failed') * 50 + 'ask Zorvath')) -Seed 1).A | Sort-Object -Unique
        $made | Should -HaveCount 3
        $made -match 'Zorvath' | Should -BeNullOrEmpty
    }

    It 'keeps no word of a note' {
        $notes = 1..20 | ForEach-Object { "Call Zorvath on 030 55501$_ or write to zq$_@fabrikam.de, from 10.0.0.$_." }
        (Get-RandomRecord 40 -Like (New-Rows $notes) -Seed 1).A -match 'Zorvath|fabrikam|55501|zq\d|10\.0\.0' | Should -BeNullOrEmpty
    }

    It 'finds new values where the real ones use up their form' {
        $real = New-Rows (10..99).ForEach{ "$_-" } Badge
        $made = Get-RandomRecord 180 -Like (New-Rows ('!', '?', '#') Password) -Seed 1
        @($made.Password | Sort-Object -Unique).Count | Should -Be 180
        Get-Leak $real (Get-RandomRecord 180 -Like $real -Seed 1) Badge | Should -BeNullOrEmpty
    }

    It 'does not bring back a lone extreme among <Name>' -ForEach @(
        @{ Name = 'salaries'; Cells = (1..60).ForEach{ 40000 + 17 * $_ * $_ } + 2500000; Most = 101200 }
        @{ Name = 'a few salaries'; Cells = 41000, 52500, 47250, 61000, 58100, 2500000; Most = 61000 }
        @{ Name = 'bands'; Cells = (40000, 50000, 60000) * 20 + 2500000; Most = 60000 }
        @{ Name = 'dates'; Cells = (1..28).ForEach{ "2026-02-$_" } + '2071-05-17'; Most = [datetime] '2026-02-28' }
    ) {
        (Get-RandomRecord 1000 -Like (New-Rows $Cells) -Seed 1).A -gt $Most | Should -BeNullOrEmpty
    }
}

Describe 'A file of words' {
    It 'does not give its first row as names, with <Kind>' -ForEach @(
        @{ Kind = 'unknown words'; Lines = 'Zorvath,Ixbel', 'Quoxley,Vrandt', 'Traw,Quill' }
        @{ Kind = 'a person and a title'; Lines = 'Maria Rossi,Sales Manager', 'Ixbel Traw,Clerk' }
        @{ Kind = 'a title that comes again'; Lines = 'Zorvath,Manager', 'Ixbel,Clerk', 'Quoxley,Manager' }
    ) {
        Set-Content words.csv $Lines
        Assert-Error { Get-RandomRecord 5 -Like words.csv } InvalidFile '*-HeaderRow 1 *-HeaderRow 0*'
        (Get-RandomRecord 1 -Like words.csv -HeaderRow 0).PSObject.Properties.Name | Should -Be H1, H2
    }

    It 'has the header <Lines>' -ForEach @(
        @{ Lines = 'Name,Fruit', 'Ann,fig', 'Name,Fruit', 'Bob,plum' }, @{ Lines = 'A,B', 'fig,x', 'plum,y' }
        @{ Lines = 'Fruit,Picked', 'fig,2026-01-05', 'plum,2026-01-06' }
    ) {
        Set-Content words.csv $Lines
        (Get-RandomRecord 1 -Like words.csv).PSObject.Properties.Name -join ',' | Should -Be $Lines[0]
    }
}

Describe 'Nested values' {
    It 'are invented too, and so are left out where a key is data' {
        1..30 | ForEach-Object {
            '{"user":{"mail":"zq' + $_ + '@fabrikam.de","kind":"guest"},"to":["xk' + $_ + '@fabrikam.de"],"seen":{"zq' + $_ + '":1}}'
        } | Set-Content nested.jsonl
        foreach ($like in 'nested.jsonl', @(Get-Content nested.jsonl | ForEach-Object { ConvertFrom-Json $_ })) {
            $made = Get-RandomRecord 30 -Like $like -Seed 1
            ($made | ConvertTo-Json -Depth 5) -match 'fabrikam|"zq\d+":' | Should -BeFalse
            $made.user.kind | Sort-Object -Unique | Should -Be 'guest'
            $made[0].to[0] | Should -BeLike '*@example.com'
        }
    }

    It 'are not handed on as objects' {
        $real = 1..3 | ForEach-Object { [pscustomobject] @{ Link = [uri] "https://fabrikam.de/zorvath/$_" } }
        (Get-RandomRecord 9 -Like $real -Seed 1).Link -notmatch '^https://[a-z]+\.example\.com/(?!zorvath)' | Should -BeNullOrEmpty
    }
}

Describe '-Keep' {
    It 'copies just the columns that it names, and what they settle' {
        $real = Get-RandomRecord 300 ([ordered] @{ Name = 'Name'; City = @(Get-Variate 40 'City unique' -Seed 1) }) -Seed 2 |
            Select-Object *, @{ Name = 'Region'; Expression = { if ($_.City.Length % 2) { 'north' } else { 'south' } } }
        Get-Leak $real (Get-RandomRecord 100 -Like $real -Seed 3) City | Should -BeNullOrEmpty
        $made = Get-RandomRecord 100 -Like $real -Keep cit* -Seed 3
        $cities = $real.City
        $made.Where{ $_.City -notin $cities -or ($_.Region -eq 'north') -ne [bool] ($_.City.Length % 2) } | Should -BeNullOrEmpty
        Get-Leak $real $made Name | Should -BeNullOrEmpty
    }

    It 'does not give a kept name its real salary' {
        $real = New-Staff 20 12 | Select-Object Name, Salary
        $made = Get-RandomRecord 240 -Like $real -Keep Name -Seed 2
        $names, $salaries = $real.Name, $real.Salary
        $made.Where{ $_.Name -notin $names -or $_.Salary -in $salaries } | Should -BeNullOrEmpty
    }

    It 'keeps an extreme number, and a path in JSON' {
        $real = 1..5 + 900 | ForEach-Object { @{ Pay = $_; Who = @{ Mail = "a$_@fabrikam.de" } } }
        $made = Get-RandomRecord 6 -Like $real -Keep Pay, Who.Mail -Seed 1
        $made.Pay | Should -Contain 900
        $made.Where{ $_.Who.Mail -ne "a$($_.Pay)@fabrikam.de" } | Should -BeNullOrEmpty
    }

    It 'refuses a name that no column has' {
        Assert-Error { Get-RandomRecord -Like @{ City = 'Bonn' } -Keep Ctiy } PropertyNotFound "Keep must be*City*'Ctiy'."
    }
}

Describe '-Verbose' {
    It 'says what became of each column, and shows no real identifier' {
        $real = New-Staff 30 12
        $said = @(Get-RandomRecord 0 -Like $real -Keep Phone -Verbose 4>&1).ForEach{ "$_" }
        $said | Should -HaveCount 13
        $said | Should -Contain "Like invents 'Number', counting from 1031, since its name looks personal."
        $said | Should -Contain "Like copies the real values of 'Phone', as Keep asks."
        $said -like "Like copies the categories * of 'Team'. It is the same in all rows of one *" | Should -HaveCount 1
        $real[0..29].Where{ "$said".Contains($_.Name) -or "$said".Contains($_.Password) } | Should -BeNullOrEmpty
    }
}

Describe 'Text that was pasted into many rows' {
    It 'is invented if it is a note: <Text> under <Name>' -ForEach @(
        @{ Name = 'Extra'; Text = 'lives with an aunt for now' }
        @{ Name = 'Extra'; Text = 'ask Maria first' }
        @{ Name = 'Notes'; Text = 'diabetic' }
    ) {
        $real = 1..40 | ForEach-Object { [pscustomobject] @{ Mark = $_; $Name = ($Text, 'none')[$_ % 2] } }
        (Get-RandomRecord 40 -Like $real -Seed 1).$Name | Should -Not -Contain $Text
    }
}

Describe "A ticket's key" {
    It 'keeps its project, and is not a real one' {
        $real = 1..40 | ForEach-Object { [pscustomobject] @{ 'Issue key' = "HD-$_"; Mark = $_ % 7 } }
        $keys = (Get-RandomRecord 40 -Like $real -Seed 1).'Issue key'
        $keys -notmatch '^HD-\d+$' | Should -BeNullOrEmpty
        $keys.Where{ $_ -in $real.'Issue key' } | Should -BeNullOrEmpty
    }
}

Describe 'A date that only two people share' {
    It 'does not come back' {
        $real = 0..23 | ForEach-Object { [pscustomobject] @{ Born = ([datetime] '2012-01-10').AddDays(31 * ($_ % 12) + $_ % 2); Mark = $_ } }
        (Get-RandomRecord 200 -Like $real -Seed 1).Born.Where{ $_ -in $real.Born } | Should -BeNullOrEmpty
    }
}
