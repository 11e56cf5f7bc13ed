# Text that points to someone, though it is in many rows. All people here are made up. No check of a leak is by chance.
BeforeAll {
    # Lists whose lengths share no factor give every pair.
    function Get-Made([Collections.IDictionary] $Columns) {
        $real = foreach ($i in 0..209) {
            $row = [ordered] @{}
            foreach ($name in $Columns.Keys) { $row[$name] = $Columns[$name][$i % $Columns[$name].Count] }
            $row
        }
        Get-RandomRecord 300 -Like $real -Seed 1
    }
}

Describe 'A category beside a column of people' {
    It 'loses <Text> beside <Header> like <People>' -ForEach @(
        @{ Header = 'Manager'; People = 'James Zorvath', 'Ixbel Traw'; Text = 'Team Zorvath' }
        @{ Header = 'User'; People = 'jzorvath', 'itraw'; Text = 'Locked by jzorvath' }
        @{ Header = 'User'; People = 'jzorvath', 'itraw'; Text = 'Escalated to Zorvath' }
        @{ Header = 'Owner'; People = 'James Zorvath', 'Ixbel Traw'; Text = 'vip;jzorvath' }
        @{ Header = 'Nurse'; People = 'Zorvath', 'Ixbel'; Text = 'LT-ZORVATH' }
        @{ Header = 'Extra'; People = 'James Zorvath', 'Maria Traw'; Text = 'Team Zorvath' }
        @{ Header = 'Extra'; People = 'CORP\zorvath', 'LocalSystem'; Text = 'https://corp.example/zorvath_corp' }
        @{ Header = 'Extra'; People = 'j.zorvath@fabrikam.de', 'traw@fabrikam.de'; Text = 'Team Zorvath' }
    ) {
        $made = Get-Made @{ $Header = $People; Status = 'Queued', 'Shipped', $Text }
        $made.Status -match 'zorvath' | Should -BeNullOrEmpty
        $made.Status | Should -Contain 'Shipped'
    }

    It 'loses all its values if most name them' {
        (Get-Made @{ User = 'zorvath', 'ixbel'; Team = 'Team Zorvath', 'Team Ixbel', 'Team Traw' }).Team -match 'Traw' | Should -BeNullOrEmpty
    }

    It 'keeps <Text> beside <Header> like <Cells>' -ForEach @(
        @{ Header = 'Name'; Cells = 'Patio Umbrella', 'Kitchen Whisk'; Text = 'Patio' }
        @{ Header = 'Mail'; Cells = 'sales@billing.example', 'zq@billing.example'; Text = 'Sales billing' }
        @{ Header = 'Customer'; Cells = 'Zorvath and Traw', 'Ixbel'; Text = 'Pick and pack' }
    ) {
        (Get-Made @{ $Header = $Cells; Category = 'Queued', 'Shipped', $Text }).Category | Should -Contain $Text
    }

    It 'does not come back as a word among numbers' {
        (Get-Made @{ User = 'zorvath', 'ixbel'; Wait = 1, 2, 3, 5, 8, 13, 'ask zorvath' }).Wait -match 'zorvath' | Should -BeNullOrEmpty
    }
}

Describe 'Keys of nested objects' {
    It 'are left out, also from -Verbose, if they are people, but not if they are properties' {
        $users = 'zorvath', 'ixbel', 'long'
        $real = 0..89 | ForEach-Object {
            $seen = @{ alpha = 1; beta = 2 }
            if ($_ % 2) { $seen.ixbel = 3 }
            @{ user = $users[$_ % 3]; votes = @{ ($users + 'traw')[$_ % 4] = $_ }; seen = $seen; spot = @{ lat = 1; long = 2 } }
        }
        $made = Get-RandomRecord 50 -Like $real -Seed 1 -Verbose 4>&1
        $rows = $made.Where{ $_ -isnot [Management.Automation.VerboseRecord] }
        "$made $($rows | ConvertTo-Json)" | Should -Not -Match 'zorvath|ixbel|traw'
        $rows[0].spot.long, $rows[0].seen.beta | Should -Be 2, 2
        (Get-RandomRecord 50 -Like $real -Keep votes.ixbel -Seed 1).votes.ixbel -ne $null | Should -Not -BeNullOrEmpty
    }
}

Describe 'A few words in no list' {
    It 'are invented under <_>' -ForEach 'Nurse', 'Teacher', 'Auditor', 'SalesRep', 'Pharmacist', 'Technician', 'Fahrer' {
        $names = 'Zorvath', 'Ixbel', 'Quoxley'
        (Get-Made @{ $_ = $names }).$_.Where{ $_ -in $names } | Should -BeNullOrEmpty
    }

    It 'are copied under <Header>' -ForEach @(
        @{ Header = 'Browser'; Cells = 'Chrome', 'Firefox' }, @{ Header = 'Smoker'; Cells = 'no', 'yes' }, @{ Header = 'Rep'; Cells = 1, 2, 3 }
    ) {
        (Get-Made @{ $Header = $Cells }).$Header | Sort-Object -Unique | Should -Be $Cells
    }
}

Describe 'A value of a category' {
    It 'is invented if it is <_>' -ForEach @(
        '14 Elm Grove', '7b Mill Lane', '3 rue Haute', 'Lindenweg 5', 'Funeral of Mr Zorvath', "Ixbel's queue", 'Visa 4242', '**** 4242'
    ) {
        $made = (Get-Made @{ Type = 'Remote', 'Cash', $_ }).Type
        $made | Should -Not -Contain $_
        $made | Should -Contain 'Cash'
    }

    It 'is copied if it is <_>' -ForEach '404 Not Found', "Men's shoes", 'MS Office', 'Windows 2019', '2 Day Shipping' {
        (Get-Made @{ Type = 'Remote', 'Cash', $_ }).Type | Should -Contain $_
    }
}
