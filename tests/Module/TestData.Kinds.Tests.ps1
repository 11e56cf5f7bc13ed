# Patterns, and the kinds for addresses, words, Booleans and times from now. The seeds are fixed, and no statistical
# check would fail for right code on more than 1 seed in 10,000.
BeforeAll {
    function Get-Cells([int] $Count, [string] $Text) { (Get-RandomRecord $Count @{ V = $Text } -Seed 1).V }
}

Describe 'A pattern' {
    It 'refuses <Text>, and its advice works' -ForEach @(
        @{ Text = 'db-prod-99.example.com'; Gives = '^db-prod-\d\d\.example\.com$' }
        @{ Text = 'INV-2019-9999'; Gives = '^INV-2019-\d{4}$' }
        @{ Text = 'LAPTOP-999'; Gives = '^LAPTOP-\d{3}$' }
        @{ Text = 'app99'; Gives = '^app\d\d$' }
        @{ Text = 'x86-AA'; Gives = '^x86-[A-Z]{2}$' }
        @{ Text = '192.168.0.99'; Gives = '^192\.168\.0\.\d\d$' }
        @{ Text = 'CA-99-SAAB'; Gives = '^CA-\d\d-SAAB$' }
    ) {
        Assert-Error { Get-Cells 1 "Pattern($Text)" } InvalidDistributionText '*would change*in quotes*'
        $advice = ({ Get-Cells 1 "Pattern($Text)" } | Should -Throw -PassThru).Exception.Message -replace '.* as in |\.$'
        $made = Get-Cells 20 $advice
        $made -cnotmatch $Gives | Should -BeNullOrEmpty
        @($made | Sort-Object -Unique).Count | Should -BeGreaterThan 10
    }
}

Describe 'Kinds of text' {
    It 'gives <Text> its form' -ForEach @(
        @{ Text = 'Pattern(web99-PCAAA-4xxx)'; Form = '^web\d\d-PC[A-Z]{3}-4[\da-f]{3}$' }
        @{ Text = "Pattern('CORP\ax'99'.(A9)')"; Form = '^CORP\\ax\d\d\.\(A9\)$' }
        @{ Text = "Pattern(O'Neil-99)"; Form = "^O'Neil-\d\d$" }
        @{ Text = 'Password(16)'; Form = '^(?=.*[A-Z])(?=.*[a-z])(?=.*\d)(?=.*[\W_]).{16}$' }
        @{ Text = 'MAC'; Form = '^02(:[\dA-F]{2}){5}$' }
        @{ Text = 'MAC(00-15-5d)'; Form = '^00-15-5D(-[\dA-F]{2}){3}$' }
        @{ Text = 'IPv6'; Form = '^2001:db8(:[\da-f]{0,4}){6}$' }
        @{ Text = 'IPv6(fd00::ffff/118)'; Form = '^fd00::f[c-f][\da-f]{2}$' }
        @{ Text = 'Url'; Form = '^https://www\.example\.(com|net|org)/[a-z]+/[a-z-]+$' }
        @{ Text = 'Url(shop.contoso.com)'; Form = '^https://shop\.contoso\.com/' }
        @{ Text = 'Email(Domain=contoso.com) unique'; Form = '^[a-z]+\.[a-z]+\d*@contoso\.com$' }
        @{ Text = 'Email(@contoso.com)'; Form = '^[a-z]+\.[a-z]+@contoso\.com$' }
        @{ Text = 'Word'; Form = '^[a-z]+$' }
        @{ Text = 'Sentence'; Form = '^[A-Z][a-z]*( [a-z]+){3,11}\.$' }
        @{ Text = 'Sentence(2)'; Form = '^[A-Z][a-z]* [a-z]+\.$' }
        @{ Text = 'JobTitle'; Form = '^[A-Z]\w+( [A-Z]\w+){0,2}$' }
        @{ Text = 'Zip'; Form = '^\d{5}$' }
        @{ Text = 'Zip(nl)'; Form = '^\d{4} [A-Z]{2}$' }
        @{ Text = 'State'; Form = '^[A-Z][a-z]+( [A-Z][a-z]+)?$' }
        @{ Text = 'Country'; Form = '^[A-Z].*[^)]$' }
    ) {
        $made = Get-Cells 60 $Text
        $made -cnotmatch $Form | Should -BeNullOrEmpty
        @($made | Sort-Object -Unique).Count | Should -BeGreaterThan 20
    }

    It 'counts on from <Start>' -ForEach @(
        @{ Start = 'INV-0009'; Next = 'INV-0010' }
        @{ Start = 'web9.contoso.com'; Next = 'web10.contoso.com' }
        @{ Start = 'INV-2026-001, 10'; Next = 'INV-2026-011' }
        @{ Start = '2026-0001'; Next = '2026-0002' }
        @{ Start = '1e3'; Next = 1001 }
    ) {
        (Get-Cells 2 "Sequence($Start)")[1] | Should -BeExactly $Next
    }

    It 'takes the state from the locale of the row' {
        $states = (Get-RandomRecord 200 @{ A = 'City(de-AT)'; B = 'State' } -Seed 1).B | Sort-Object -Unique
        $states | Should -HaveCount 9
        $states | Should -Contain 'Tirol'
    }
}

Describe 'Bool' {
    It 'is true in its share of rows' {
        $made = Get-Cells 2000 'Bool(30%)'
        $made[0] | Should -BeOfType bool
        Assert-Count @($made -eq $true).Count 600
        Assert-Count @((Get-Variate 1000 Boolean -Seed 1) -eq $true).Count 500
    }

    It 'ranks true above false, and keeps its share' {
        $rows = Get-RandomRecord 2000 @{ Load = 'Uniform'; Slow = 'Bool(20%)' } -Correlation @{ 'Load,Slow' = 0.1 } -Seed 1
        $slow = $rows.Where{ $_.Slow }
        Assert-Count $slow.Count 400
        ($slow.Load | Measure-Object -Average).Average | Should -BeGreaterThan 0.5
    }
}

Describe 'Times' {
    It 'counts days from today' {
        $before = [datetime]::Today
        $days = Get-Cells 400 'Date(-30d, now)' | Sort-Object -Unique
        $days | Should -HaveCount 31
        $days[-1] | Should -BeIn $before, ([datetime]::Today)
        Get-Cells 1 'Date(-1y, -12mo)' | Should -BeIn $before.AddYears(-1), ([datetime]::Today.AddYears(-1))
    }

    It 'counts moments from now, in UTC beside a time in UTC' {
        $first = [datetime]::Now.AddSeconds(-7201)
        $times = Get-Cells 100 'DateTime(-2h, now)' | Sort-Object
        $times[0] | Should -BeGreaterThan $first
        $times[0] | Should -BeLessThan $first.AddMinutes(30)
        $times[-1] | Should -BeLessThan ([datetime]::Now)
        (Get-Cells 1 'DateTime(2020-01-01T00:00Z, now)').Kind | Should -Be 'Utc'
    }

    It 'rounds down to a step' {
        $times = Get-Cells 60 'DateTime(2026-01-05T09:00, 2026-01-05T10:00) round 15 Minutes null 0%'
        $times.TimeOfDay.TotalMinutes | Sort-Object -Unique | Should -Be 540, 555, 570, 585
    }
}

Describe 'Bad arguments' {
    It 'refuses <Text>' -ForEach @(
        @{ Text = 'Bool(30)'; Id = 'InvalidParameter'; Says = '100%' }
        @{ Text = 'Date(-6m, now)'; Id = 'InvalidParameter'; Says = '-6mo' }
        @{ Text = 'Date(now, 9000y)'; Id = 'InvalidParameter'; Says = '9999' }
        @{ Text = 'Email(Domain=a b)'; Id = 'InvalidParameter'; Says = 'Domain' }
        @{ Text = 'IPv6(10.0.0.0/8)'; Id = 'InvalidParameter'; Says = 'fd00' }
        @{ Text = 'MAC(00:15-5D)'; Id = 'InvalidParameter'; Says = 'Prefix' }
        @{ Text = 'Password(3)'; Id = 'ConflictingParameters'; Says = 'at least 4' }
        @{ Text = 'Sentence(0)'; Id = 'InvalidParameter'; Says = 'Words' }
        @{ Text = 'Normal round 15 Minute'; Id = 'InvalidDistributionText'; Says = 'not times' }
        @{ Text = 'Date(-9d, now) round 0 Day'; Id = 'InvalidParameter'; Says = 'from 1' }
    ) {
        Assert-Error { Get-Cells 1 $Text } $Id "*$Says*"
    }
}
