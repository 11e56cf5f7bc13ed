# New-RandomPassword has no seed, so PasswordTests checks its chances on the same code with a seeded source.
Describe 'New-RandomPassword' {
    It 'has 20 characters of all four sorts, whatever the seed' {
        $made = try { 1..30 | ForEach-Object { Set-RandomSeed 1; New-RandomPassword } } finally { Clear-RandomSeed }
        $made -cnotmatch '^(?=.*[A-Z])(?=.*[a-z])(?=.*\d)(?=.*[!#%*?^_~])[A-Za-z\d!#%*?^_~]{20}$' | Should -BeNullOrEmpty
        @($made | Sort-Object -Unique).Count | Should -Be 30
    }

    It 'meets minimums that leave no place free' {
        $made = New-RandomPassword 256 -Count 2 -MinUpper 1 -MinLower 2 -MinDigit 3 -MinSymbol 250 -Symbol '-', '+'
        foreach ($one in $made) {
            '[A-Z]', '[a-z]', '\d', '[-+]' | ForEach-Object { [regex]::Matches($one, $_).Count } | Should -Be 1, 2, 3, 250
        }
    }

    It 'leaves out what is excluded, and needs no symbol if there is none' {
        $all = -join (New-RandomPassword -Count 200 -Symbol '' -Exclude '0O1lI')
        $all | Should -Not -MatchExactly '[0O1lI\W_]'
        $all | Should -MatchExactly 'o'
    }

    It 'gives a SecureString' {
        $secure = New-RandomPassword 12 -AsSecureString
        $secure.IsReadOnly() | Should -BeTrue
        [pscredential]::new('a', $secure).GetNetworkCredential().Password | Should -MatchExactly '^(?=.*[A-Z])[!-~]{12}$'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { New-RandomPassword 3 }; Id = 'ConflictingParameters'; Says = 'Length must be at least 4*' }
        @{ Call = { New-RandomPassword 257 }; Id = 'LimitExceeded'; Says = 'Length*256*' }
        @{ Call = { New-RandomPassword -MinDigit -1 }; Id = 'InvalidParameter'; Says = 'MinDigit*' }
        @{ Call = { New-RandomPassword -MinSymbol 1 -Symbol '' }; Id = 'ConflictingParameters'; Says = 'MinSymbol*' }
        @{ Call = { New-RandomPassword -Symbol '!a' }; Id = 'InvalidParameter'; Says = 'Symbol*' }
        @{ Call = { New-RandomPassword -Exclude ([char[]] (33..126)) }; Id = 'ConflictingParameters'; Says = 'Exclude*' }
    ) {
        Assert-Error $Call $Id $Says
    }
}
