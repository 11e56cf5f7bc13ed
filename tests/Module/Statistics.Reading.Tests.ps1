BeforeAll {
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"
    function Get-Digest { $input | ConvertTo-Json -Compress }
}

Describe 'Ways to give data' {
    It 'reads <_>' -ForEach @(
        { 1, 2, 6 | Measure-Sample }
        { Measure-Sample 1, 2, 6 }
        { Measure-Sample -InputObject ([double[]] (6, 1, 2)) }
        { Measure-Sample ([long[]] (1, 2, 6)) }
        { Measure-Sample ([int[]] (1, 2, 6)) }
        { Measure-Sample ([byte[]] (1, 2, 6)) }
        { Measure-Sample ([uint64[]] (1, 2, 6)) }
        { Measure-Sample ([Collections.Generic.List[decimal]] (1, 2, 6)) }
        { Measure-Sample (1, 2, 6).GetEnumerator() }
        { Measure-Sample @{ a = 1; b = 2; c = 6 }.GetEnumerator() Value }
        { [double[]] (1, 2), [long[]] 6 | Measure-Sample }
        { Measure-Sample ([double[]] (2, 4, 12)) { $_ / 2 } }
        { $rows | Measure-Sample Size }
        { $rows | Select-Object Size | Measure-Sample }
        { $rows | Measure-Sample { $_.Name.Length } }
        { Measure-Sample $rows Size }
        { Measure-Sample $rows -Property Size }
        { Measure-Sample Size $rows }
        { Measure-Sample Size -InputObject $rows }
        { 'a', 'ab', 'abcdef' | Measure-Sample Length }
        { ConvertFrom-Csv 'Id,2020', 'a,1', 'b,2', 'c,6' | Measure-Sample -Property 2020 }
        { Measure-Sample (ConvertFrom-Csv 'Id,2020', 'a,1', 'b,2', 'c,6') 2020 }
    ) {
        $rows = 'a', 'ab', 'abcdef' | ForEach-Object { [pscustomobject] @{ Name = $_; Size = $_.Length } }
        $summary = & $_
        Assert-Close ($summary.Count, $summary.Mean, $summary.Median) (3, 3, 2)
    }

    It 'takes the distribution first, and then the data or the property' {
        $income = [double[]] $states.Income
        $expected = $income | Test-Distribution 'Normal(4400, 600)' | Get-Digest
        Test-Distribution 'Normal(4400, 600)' $income | Get-Digest | Should -Be $expected
        Test-Distribution $income -Distribution 'Normal(4400, 600)' | Get-Digest | Should -Be $expected
        Test-Distribution 'Normal(4400, 600)' $states Income | Get-Digest | Should -Be $expected
    }

    It 'reads a reference of bare values beside rows, and applies a block to both samples of bare values' {
        ($states | Test-Distribution -Property Income -Reference $states.Income).Tests[0].Statistic | Should -Be 0
        (Test-Distribution (1..20) { $_ * 100 } -Reference (1..20)).Tests[0].Statistic | Should -Be 0
    }

    It 'counts folders among files as missing, but refuses a property that nothing has' {
        $null = New-Item -ItemType Directory "$TestDrive/mixed/folder"
        3, 5 | ForEach-Object { [IO.File]::WriteAllText("$TestDrive/mixed/$_.txt", 'x' * $_) }
        $summary = Get-ChildItem "$TestDrive/mixed" | Measure-Sample Length -WarningAction Stop
        $summary.Mean, $summary.Missing | Should -Be 4, 1
        Assert-Error { Get-ChildItem "$TestDrive/mixed" | Measure-Sample Lenght } PropertyNotFound "*'Lenght' is not in any row*"
    }

    It 'reads a DataTable and an enumerator that are passed, as when they are piped' {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('V', [int])
        1..20 | ForEach-Object { $null = $table.Rows.Add($_) }
        (Measure-Sample $table V).Mean | Should -Be 10.5
        (Get-Sample -InputObject $table -Fraction 0.1).Count | Should -Be 2
        (Get-Sample -InputObject (1..20).GetEnumerator() -Fraction 0.1).Count | Should -Be 2
        (1..20 | Test-Distribution -Reference (1..20).GetEnumerator()).Tests[0].Statistic | Should -Be 0
    }

    It 'does not let <_> end the loop of its caller' -ForEach @(
        { 1..3 | Measure-Sample { break } }
        { 1..3 | Measure-Sample -GroupBy { continue } }
        { 1..3 | Get-Sample 1 -WeightProperty { break } }
    ) {
        $call = $_
        Assert-Error { foreach ($once in 1) { & $call } } InvalidFunction '*row 1*break or continue*'
    }

    It 'looks past the properties that a job adds' {
        $rows = 1, 2, 6 | ForEach-Object {
            [pscustomobject] @{ Value = $_; PSComputerName = 'localhost'; RunspaceId = [guid]::Empty; PSShowComputerName = $false }
        }
        ($rows | Measure-Sample).Mean | Should -Be 3
    }

    It 'leaves the array it was given as it was' {
        $x = [double[]] (0.9, 0.1, [double]::NaN, 0.5)
        $summary = Measure-Sample $x -WarningAction Stop
        $summary.Count, $summary.Missing | Should -Be 3, 1
        "$x" | Should -Be '0.9 0.1 NaN 0.5'
    }

    It 'says when a value without a name cannot be placed' {
        Assert-Error { 1..50 | Get-Histogram 20 } InvalidParameter '20 was taken as -Property*'
        Assert-Error { 1..50 | Test-Uniformity 1 6 } ConflictingParameters '*piped in*'
    }
}

Describe 'Numbers or categories' {
    It 'gives the row of a stray word at place <_> among numbers' -ForEach 1, 11, 21 {
        $cells = [Collections.Generic.List[string]] (1..20)
        $cells.Insert($_ - 1, 'oops')
        Assert-Error { $cells | Test-Uniformity } InvalidNumber "Row $_ *'oops'*20 of the 21*-AsCategory*"
        Assert-Error { Get-Histogram $cells } InvalidNumber "Row $_ *"
        ($cells | Get-Histogram -AsCategory).Count | Should -Be 21
    }

    It 'reads mostly text as categories in any order, and keeps numbers as they were written' {
        $cells = '007', '7', '1,5', '1.5', 'a', 'a', 'b', 'b', 'b'
        foreach ($seed in 1..5) {
            ($cells | Get-Sample -Seed $seed | Get-Histogram).Value | Should -Be '1,5', '1.5', '007', '7', 'a', 'b'
        }
    }

    It 'takes IP addresses for categories, unless the data show that points group thousands' {
        $addresses = '192.168.100.200', '192.168.100.201'
        ($addresses | Get-Histogram).Value | Should -Be $addresses
        Assert-Error { $addresses | Measure-Sample } InvalidNumber '*IP address*'
        ($addresses | Measure-Sample -Culture de-DE).Min | Should -Be 192168100200
        ($addresses + '1.234.567' | Measure-Sample).Max | Should -Be 192168100201
    }

    It 'joins the two ways to store an accent, and words that differ only in case' {
        ("caf$([char] 0xE9)", "cafe$([char] 0x301)", "x$([char] 0xD800)" | Get-Histogram).ForEach('Count') | Should -Be 2, 1
        ('South', 'south', 'South' | Get-Histogram -WarningAction Stop).ForEach('Count') | Should -Be 3
    }

    It 'matches -Category <Category>' -ForEach @(
        @{ Data = 'heads', ' Tails'; Category = 'Heads', 'Tails' }
        @{ Data = 'a', 'A'; Category = 'A', 'a' }
        @{ Data = 'NA', 'EU'; Category = 'NA', 'EU' }
        @{ Data = '200', '404.0'; Category = 200, 404 }
        @{ Data = $true, $false; Category = $true, $false }
        @{ Data = [DayOfWeek] 1, [char] 'x'; Category = 'Monday', 'x' }
    ) {
        $result = $Data * 10 | Test-Uniformity -Category $Category
        Assert-Close ($result.Count, $result.PValue) (20, 1)
    }

    It 'refuses dates, and rows that hold more than a value' {
        Assert-Error { Get-Date | Test-Uniformity } InvalidNumber '*a date*'
        Assert-Error { $states | Get-Histogram { $_.State, $_.Region } } InvalidData 'Row 1 *'
        Assert-Error { $states | Get-Histogram { $_ } } InvalidData 'Row 1 *'
    }
}

Describe 'A CSV column' {
    BeforeAll {
        $typed = $states | ForEach-Object { [pscustomobject] @{ State = $_.State; Illiteracy = [double] $_.Illiteracy } }
        $expected = $typed | Measure-Sample Illiteracy | Get-Digest
    }

    It 'exported under <Writer> gives the same statistics under <Reader>' -ForEach @(
        @{ Writer = 'de-DE'; Reader = 'en-US'; Sample = '2,1' }
        @{ Writer = 'en-US'; Reader = 'de-DE'; Sample = '2.1' }
    ) {
        Invoke-InCulture $Writer { $typed | Export-Csv "$TestDrive/saved.csv" -NoTypeInformation }
        $rows = Import-Csv "$TestDrive/saved.csv"
        $rows[0].Illiteracy | Should -Be $Sample
        Invoke-InCulture $Reader { $rows | Measure-Sample Illiteracy } | Get-Digest | Should -Be $expected
        Invoke-InCulture $Reader { $rows | Get-Histogram Illiteracy } | Get-Digest | Should -Be ($typed | Get-Histogram Illiteracy | Get-Digest)
    }

    It 'gives the same statistics with spaces, blanks, NA and a header in another case' {
        $lines = @('State,"ILLITERACY "', 'x,', 'y,NA') + $states.ForEach{ "z,`" $($_.Illiteracy) `"" }
        $lines | ConvertFrom-Csv | Measure-Sample Illiteracy | Get-Digest | Should -Be $expected.Replace('"Missing":0', '"Missing":2')
    }

    It 'reads True and False as 1 and 0' {
        ($true, $false, $true, $true | Select-Object @{ Name = 'Slow'; Expression = { $_ } } | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv | Measure-Sample).Mean | Should -Be 0.75
    }

    It 'refuses a file that was split at the wrong mark, but not a comma in a real header' {
        Assert-Error { 'a;b', '1;2', '3;4' | ConvertFrom-Csv | Get-Histogram } MissingParameter '*-Delimiter*'
        Assert-Error { 'a,b', '1,2', '3,4' | ConvertFrom-Csv -Delimiter ';' | Measure-Sample } MissingParameter '*-Delimiter*'
        ('"Latency, ms"', '1', '3' | ConvertFrom-Csv | Measure-Sample).Mean | Should -Be 2
    }

    It 'takes points for decimals unless something suggests thousands' {
        $cells = 101..112 | ForEach-Object { "50.$_" }
        ($cells | Measure-Sample -WarningAction Stop).Max | Should -Be 50.112
        ($cells | Measure-Sample -Culture de-DE).Max | Should -Be 50112
    }

    It 'names a column that is all blank, and a sep= line taken for the header' {
        Assert-Error { 'A,V', 'x,', 'y,' | ConvertFrom-Csv | Measure-Sample V } InsufficientData "*'V' is blank*"
        Assert-Error { 'A,V', 'x,', 'y,' | ConvertFrom-Csv | Get-Histogram V } InsufficientData "*'V' is blank*"
        Assert-Error { 'sep=;', 'A;V', 'x;1' | ConvertFrom-Csv | Measure-Sample V } PropertyNotFound '*sep= line*-Path*'
        Assert-Error { 'sep=;', 'A;V', 'x;1' | ConvertFrom-Csv -Delimiter ';' | Get-Histogram } MissingParameter '*sep= line*'
    }

    It 'names the cause when it cannot be read' {
        Assert-Error { $states | Measure-Sample Incme } PropertyNotFound '*State, Region, Population, Income*'
        Assert-Error { $states | Test-Uniformity } MissingParameter '*-Property*'
        Assert-Error { $states | Measure-Sample Region } InvalidNumber "Row 1 *'South'*"
        Assert-Error { '1,234', '2,345' | Get-Histogram } AmbiguousNumber '*-Culture*'
        ('1,234', '2,345' | Measure-Sample -Culture de-DE).Max | Should -Be 2.345
        ('1,234', '2,345' | Measure-Sample -Culture en-US).Max | Should -Be 2345
    }
}
