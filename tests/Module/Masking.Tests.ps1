BeforeAll {
    $folder = New-Folder
    function New-File([string] $Name, [string[]] $Lines) {
        [IO.File]::WriteAllLines("$folder/$Name", $Lines)
        "$folder/$Name"
    }

    function Get-Masked($Keys, $Column, $Salt = 'pepper') {
        $Keys | ForEach-Object { [pscustomobject]@{ Id = $_ } } | Add-RandomProperty $Column -Key Id -Salt $Salt -Force
    }

    $customers = New-File customers.csv (@('CustomerId,Name,Email') + (1..60).ForEach{ "C$_,Real Person$_,real$_@contoso.com" })
    $orders = New-File orders.jsonl (200..1).ForEach{ '{{"order":{0},"buyer":" c{1}","mail":"real{1}@contoso.com"}}' -f $_, ($_ % 60 + 1) }
}

Describe 'Masking by key' {
    It 'lets extracts that are masked apart still join, whatever their formats, names and orders' {
        Add-RandomProperty -Path $customers -Destination "$folder/a.csv" @{ CustomerId = 'Guid'; Name = 'Name'; Email = 'Email' } -Key CustomerId -Salt pepper -Force
        $second = Add-RandomProperty -Path $orders ([ordered]@{ mail = 'email'; Extra = 'Phone'; buyer = 'Guid' }) -Key { $_.buyer } -Salt pepper -Force
        $first = Import-Csv "$folder/a.csv"

        Get-Content "$folder/a.csv" -Raw | Should -Not -Match 'Real|contoso'
        @($first.CustomerId | Sort-Object -Unique).Count | Should -Be 60
        $second.ForEach{ "$($_.buyer) $($_.mail)" } | Should -Be $second.ForEach{ $owner = $first[$_.order % 60]; "$($owner.CustomerId) $($owner.Email)" }
    }

    # Made apart from the module, by tests/reference/masking.py.
    It 'gives the values of its stated method, on every build and day' {
        $reference = Get-Reference masking
        (Get-Masked $reference.keys @{ G = 'Guid' } $reference.salt).G | Should -Be $reference.guids
    }

    It 'gives <Definition> the same for a key in any company, and others for another salt' -ForEach @(
        @{ Definition = 'Normal(0, 1)' }, @{ Definition = 'Pattern(AA-9999) null 30%' }, @{ Definition = 'Date(2020-01-01, 2025-01-01)' }, @{ Definition = 'Password(12)' }
        @{ Definition = 1..50 }, @{ Definition = @{ a = 1; b = 2; c = 3 } }, @{ Definition = { (Get-RNorm) + (Get-RPois 1 40) } }, @{ Definition = [ordered]@{ City = 'City'; Zip = 'Zip' } }
    ) {
        $alone = (Get-Masked (1..12) @{ X = $Definition }).ForEach{ "$($_.X)" }
        $among = (Get-Masked (12..1).ForEach{ "$_" } ([ordered]@{ A = 'Gamma(2, 1)'; B = { Get-RUnif }; Y = $Definition })).ForEach{ "$($_.Y)" }
        $among[11..0] | Should -Be $alone
        "$((Get-Masked (1..12) @{ X = $Definition } salt).ForEach{ "$($_.X)" })" | Should -Not -Be "$alone"
    }

    It 'gives a block the same values compiled and invoked' {
        $rows = 1..5 | ForEach-Object { [pscustomobject]@{ Id = $_ } }
        $column = @{ X = { $_.Id + (Get-RPois 1 40) } }
        ($rows | Add-RandomProperty $column -Key Id -Salt s -Verbose 4>$null).X | Should -Be ($rows | Add-RandomProperty $column -Key Id -Salt s).X
    }

    It 'makes one person of a name and its mail address, also with blanks among them' {
        $rows = (Get-Masked (1..40) @{ Last = 'LastName null 20%'; Mail = 'Email' }).Where{ $_.Last }
        $rows.Count | Should -BeLessThan 40
        $rows.Where{ $_.Mail -notlike "*.$($_.Last -replace '[^a-z]')@*" } | Should -BeNullOrEmpty
    }

    # Three tests at 0.001: a false alarm once in 330 salts.
    It 'draws from the distribution, and each definition independently' {
        $rows = Get-Masked (1..2000) @{ A = 'Normal(0, 1)'; B = 'Normal(0, 2)' }
        (Test-Distribution -InputObject $rows.A 'Normal(0, 1)' -Alpha 0.001).Passed | Should -Not -Contain $false
        $products = $rows.ForEach{ $_.A * $_.B / 2 }
        Assert-Close ($products | Measure-Object -Average).Average 0 -Absolute (3.3 / [math]::Sqrt(2000))
        $neighbors = (1..1999).ForEach{ $rows[$_].A * $rows[$_ - 1].A }
        Assert-Close ($neighbors | Measure-Object -Average).Average 0 -Absolute (3.3 / [math]::Sqrt(1999))
    }

    It 'leaves the cells of a blank key blank' {
        (Get-Masked 'a', ' ' @{ Name = 'Name'; N = { 1 } })[1].PSObject.Properties.Value | Should -Be ' ', $null, $null
    }

    It 'takes a SecureString for its text' {
        $secure = [Net.NetworkCredential]::new('', 'pepper').SecurePassword
        (Get-Masked 1 @{ G = 'Guid' } $secure).G | Should -Be (Get-Masked 1 @{ G = 'Guid' }).G
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'a sequence'; Column = @{ A = 'Sequence' }; Id = 'InvalidColumn'; Words = 'depends on the rows before it' }
        @{ Name = 'dates from today'; Column = @{ A = 'Date(-30d, now) null 5%' }; Id = 'InvalidColumn'; Words = 'another day' }
        @{ Name = 'one definition twice'; Column = @{ A = 'Phone'; B = 'phone' }; Id = 'InvalidColumn'; Words = 'same values' }
        @{ Name = 'a locale that would spread'; Column = @{ A = 'Name(de)'; B = 'Email' }; Id = 'InvalidColumn'; Words = "Column 'B'*Name the locale" }
        @{ Name = 'two keys with one fake key'; Column = @{ Id = 'Integer(1, 20)' }; Id = 'NotEnoughValues'; Words = 'to two keys' }
        @{ Name = 'a repeat in a unique column'; Column = @{ A = 'Integer(1, 20) unique' }; Id = 'NotEnoughValues'; Words = 'to two keys' }
    ) {
        Assert-Error { Get-Masked (1..21) $Column } $Id "*$Words*"
    }

    It 'lets one key repeat its own unique value' {
        @((Get-Masked 7, 7, 7 @{ Id = 'Integer(1, 20) unique' }).Id | Sort-Object -Unique).Count | Should -Be 1
    }

    It 'needs a key and a salt together, and no seed' {
        $row = [pscustomobject]@{ Id = 1 }
        Assert-Error { $row | Add-RandomProperty @{ A = 'Name' } -Key Id } MissingParameter '*needs -Salt*'
        Assert-Error { $row | Add-RandomProperty @{ A = 'Name' } -Salt s } MissingParameter '*needs -Key*'
        Assert-Error { $row | Add-RandomProperty @{ A = 'Name' } -Key Id -Salt ' ' } InvalidParameter '*Salt*blank*'
        Assert-Error { $row | Add-RandomProperty @{ A = 'Name' } -Key Id -Salt s -Seed 1 } ConflictingParameters '*Key*Seed*'
        Assert-Error { $row | Add-RandomProperty @{ A = 'Name' } -Key Di -Salt s } PropertyNotFound "*'Di'*"
    }

    It 'works as its page shows' {
        Push-Location (New-Folder)
        try {
            & (Get-PageCode masking Masking)
            (Import-Csv orders-masked.csv).CustomerId | Should -Be ([guid] (Import-Csv customers-masked.csv).CustomerId)
        }
        finally { Pop-Location }
    }
}

Describe 'With -Force, a name that nearly matches' {
    It 'is an error for <_>, piped and from a file' -ForEach 'Emial', 'E-mail', 'Mail', 'Customer', 'WorkEmailAddress' {
        $column = @{ $_ = 'Email' }
        Assert-Error { Import-Csv $customers | Add-RandomProperty $column -Force } PropertyNotFound "*'$_' replaces nothing*the real '*' would stay*"
        Assert-Error { Add-RandomProperty -Path $customers -Destination "$folder/slip.csv" $column -Force } PropertyNotFound '*would stay*'
        "$folder/slip.csv" | Should -Not -Exist
    }

    It 'is none if the real column goes, or without -Force' {
        (Add-RandomProperty -Path $customers @{ Mail = 'Email' } -Force -ExcludeProperty Email)[0].PSObject.Properties.Name | Should -Be CustomerId, Name, Mail
        (Add-RandomProperty -Path $customers @{ Email2 = 'Email' })[0].Email | Should -Be 'real1@contoso.com'
    }

    It 'is an error for a path into an inner object, which would stay' {
        $nested = New-File nested.jsonl '{"user":{"email":"real@contoso.com"}}'
        Assert-Error { Add-RandomProperty -Path $nested @{ 'user.email' = 'Email' } -Force } InvalidColumn '*would stay*'
        Assert-Error { Get-Sample -Path $nested | Add-RandomProperty @{ 'user.email' = 'Email' } -Force } InvalidColumn '*would stay*'
    }
}
