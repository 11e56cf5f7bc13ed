BeforeAll {
    $file = "$TestDrive/requests.csv"
    Set-Content $file @(
        'Id,Time,Ms,Price'
        '007,2026-01-05 09:10:00,92,1.50'
        '008,2026-01-05 09:40:00,1000,1.5'
        '009,2026-01-05 10:05:00,,2.00'
        '010,2026-01-05 10:30:00,250,2'
        '011,2026-01-05 11:00:00,30,3.10'
    )
    $ledger = "$TestDrive/ledger.csv"
    Set-Content $ledger 'Team,Amount', 'North,10', 'South,20', 'East,30', 'Total,60'
}

Describe 'With rows <Way>' -ForEach @(
    @{ Way = 'from -Path'; Run = { param($Command, $Options, $From = $file) & $Command -Path $From @Options } }
    @{ Way = 'that are piped'; Run = { param($Command, $Options, $From = $file) Import-Csv $From | & $Command @Options } }
) {
    It '-Where compares numbers, and the picks keep their text' {
        $picks = & $Run Get-Sample @{ Where = { $_.Ms -gt 200 }; KeepOrder = $true }
        $picks.Id + $picks.Price | Should -BeExactly '008', '010', '1.5', '2'
        $picks[0].Ms | Should -BeOfType string
    }

    It '-Where gives the picks of the rows that it keeps, on <_>' -ForEach 'R', 'Fast' {
        $kept = (Import-Csv $file)[0, 3, 4]
        foreach ($seed in 1..3) {
            (& $Run Get-Sample @{ Count = 2; Where = { $_.Ms -lt 500 }; Seed = $seed; Engine = $_ }).Id |
                Should -Be ($kept | Get-Sample 2 -Seed $seed -Engine $_).Id
        }
        (& $Run Split-Sample @{ Share = 2, 1; Where = { $_.Ms -lt 500 }; Seed = 1; Engine = $_ }).Group.Id |
            Should -Be ($kept | Split-Sample 2, 1 -Seed 1 -Engine $_).Group.Id
    }

    It '-Weight has a weight for each row, kept or not' {
        (& $Run Get-Sample @{ Count = 1; Where = { $_.Ms -lt 500 }; Weight = 0, 9, 9, 1, 0 }).Id | Should -Be '010'
    }

    It '-GroupBy takes a calculated property of a time' {
        $picks = & $Run Get-Sample @{ Count = 1; GroupBy = @{ Name = 'Hour'; Expression = { $_.Time.Hour } } }
        ([datetime[]] $picks.Time).Hour | Should -Be 9, 10, 11
    }

    It '-WeightProperty adds numbers, and needs none in rows that are left out' {
        (& $Run Get-Sample @{ Count = 3; WeightProperty = { $_.Ms + 1000 }; Where = { $_.Ms -gt 0 }; Seed = 1 }).Id |
            Should -Be ('007', '008', '010', '011' | Get-Sample 3 -Weight 1092, 2000, 1250, 1030 -Seed 1)
        Assert-Error { & $Run Get-Sample @{ Count = 1; WeightProperty = 'Ms' } } InvalidWeight '*blank*-Where*'
    }

    It '-Key hashes <Column> as it was written' -ForEach @(
        @{ Column = 'Id'; Block = { $_.Id } }, @{ Column = 'Price'; Block = { $_.Price } }, @{ Column = 'Time'; Block = { $_.Time } }
    ) {
        $shares = , 1 * 50
        $expected = "$((Import-Csv $file).$Column | Split-Sample $shares -Key { "$_" })"
        foreach ($key in $Column, $Block) { "$(& $Run Split-Sample @{ Share = $shares; Key = $key })" | Should -Be $expected }
    }

    It 'a total has no weight' {
        $options = @{ Count = 50; Replace = $true; WeightProperty = 'Amount'; Seed = 1; WarningAction = 'SilentlyContinue' }
        (& $Run Get-Sample $options $ledger).Team | Should -Be ('North', 'South', 'East' | Get-Sample 50 -Replace -Weight 10, 20, 30 -Seed 1)
        (& $Run Get-Sample ($options + @{ TotalRow = 'Keep' }) $ledger).Team | Should -Contain Total
        @(& $Run Get-Sample @{ TotalRow = 'Skip'; WarningAction = 'SilentlyContinue' } $ledger).Count | Should -Be 3
    }

    It 'a total is neither picked nor put in a part' {
        (& $Run Get-Sample @{ Seed = 1; WarningVariable = 'script:said' } $ledger 3>$null).Team | Should -Be ('North', 'South', 'East' | Get-Sample -Seed 1)
        "$script:said" | Should -BeLike "Left out *'Total'*"
        (& $Run Get-Sample @{ Where = { $_.Amount -gt 25 } } $ledger 3>$null).Team | Should -Be East
        (& $Run Split-Sample @{ Share = 2, 1; Seed = 1 } $ledger 3>$null).Group.Team | Sort-Object | Should -Be East, North, South
        (& $Run Get-Sample @{ TotalRow = 'Keep' } $ledger).Team | Should -Contain Total
    }

    It '-As gives the rows in order, each with its part' {
        $rows = & $Run Split-Sample @{ Share = 'Mon', 'Tue'; As = 'Night'; Seed = 1 }
        $rows.Id | Should -Be (Import-Csv $file).Id
        $rows[0].PSObject.Properties.Name | Should -Be 'Id', 'Time', 'Ms', 'Price', 'Night'
        $rows.Where{ $_.Night -eq 'Tue' }.Id | Should -Be (Import-Csv $file | Split-Sample 1, 1 -Seed 1)[1].Group.Id
    }

    It 'a misspelt column is an error' {
        Assert-Error { & $Run Get-Sample @{ Where = { $_.Mss -gt 1 } } } PropertyNotFound '*Mss*Ms*'
        Assert-Error { & $Run Split-Sample @{ Share = 1, 1; Key = 'Idd' } } PropertyNotFound '*Idd*Id*'
    }
}

Describe 'Split-Sample -As' {
    It 'leaves the originals alone, and gives text a Value' {
        $server = [pscustomobject] @{ Name = 'web1' }
        $rows = $server, 'web2', @{ Name = 'web3' } | Split-Sample ([ordered] @{ Mon = 1; Tue = 0 }) -As Night
        $rows.ForEach{ "$_" } | Should -Be '@{Name=web1; Night=Mon}', '@{Value=web2; Night=Mon}', '@{Name=web3; Night=Mon}'
        "$server" | Should -Be '@{Name=web1}'
    }

    It 'replaces a property only with -Force, in its place' {
        $row = [pscustomobject] @{ Night = 'Sun'; Name = 'web1' }
        Assert-Error { $row | Split-Sample Mon, Tue -As night } PropertyExists '*-Force*'
        "$($row | Split-Sample ([ordered] @{ Mon = 1; Tue = 0 }) -As night -Force)" | Should -Be '@{Night=Mon; Name=web1}'
    }
}

Describe 'Piped items' {
    It 'meet a block while the variables of their turn hold' {
        (1..6 | ForEach-Object { $turn = $_; "web$_" } | Get-Sample -Where { $turn % 2 } -KeepOrder) | Should -Be 'web1', 'web3', 'web5'
    }

    It 'take turns with the command before them on a seeded generator' {
        $picks = foreach ($group in 'Kind', { $_.Kind }) {
            $shared = New-RandomGenerator 1 -Engine Fast
            "$((1..40 | ForEach-Object { @{ Kind = 'a'; U = Get-RUnif -Generator $shared } } | Get-Sample 3 -GroupBy $group -Generator $shared).U)"
        }
        $picks[0] | Should -Be $picks[1]
    }
}

Describe 'Rows that are looked through for totals' {
    It 'lose one that comes <_> in a passed list' -ForEach 'first', 'last' {
        $rows = (1..30).ForEach{ [pscustomobject]@{ Team = "t$_"; Amount = 2 } }
        $total = @([pscustomobject]@{ Team = 'Total'; Amount = 60 })
        $list = if ($_ -eq 'first') { $total + $rows } else { $rows + $total }
        (Get-Sample -InputObject $list -KeepOrder 3>$null).Team | Should -Be $rows.Team
    }

    It 'lose an average that closes a passed list' {
        $rows = (1..30).ForEach{ [pscustomobject]@{ Name = "p$_"; Mark = $_ } }
        $list = $rows + [pscustomobject]@{ Name = 'Average'; Mark = 15.5 }
        (Get-Sample -InputObject $list -KeepOrder 3>$null).Name | Should -Be $rows.Name
    }

    It 'give the picks that bare values give, on <_>' -ForEach 'R', 'Fast' {
        $items = 1..5000 | ForEach-Object { if ($_ -le 7) { $_ } else { [pscustomobject]@{ Id = $_ } } }
        $ids = $items | Get-Sample 40 -Seed 1 -Engine $_ | ForEach-Object { if ($_ -is [int]) { $_ } else { $_.Id } }
        $ids | Should -Be (1..5000 | Get-Sample 40 -Seed 1 -Engine $_)
    }
}
