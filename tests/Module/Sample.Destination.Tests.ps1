BeforeAll {
    $formats = Convert-Path "$PSScriptRoot/../reference/formats"
    $halves = [ordered] @{ a = 1; b = 1 }

    function Save-Text([string] $Name, [string] $Text, [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
        [IO.File]::WriteAllText("$PWD/$Name", $Text, $Encoding)
    }

    function Read-Text([string] $Name) { [IO.File]::ReadAllText("$PWD/$Name") }

    function ConvertTo-Text { ($input | ConvertTo-Csv -NoTypeInformation) -join "`n" }

    # Over several blocks, with cells of two lines, and with a total that is no row.
    $long = Join-Path (New-Folder) 'long.csv'
    $records = foreach ($id in 1..1500) {
        $note = ('plain', '"a, b"', "`"two`nlines`"", '=1+1')[$id % 4]
        "$id,$(('north', 'South', 'east')[$id % 3]),$($id % 7).50,$note,$('x' * 400)"
    }
    [IO.File]::WriteAllLines($long, @('Id,Site,Amount,Note,Filler') + $records + 'Total,,5247.00,,')
    $quiet = @{ WarningAction = 'SilentlyContinue' }
}

Describe '-Destination' {
    BeforeEach { Push-Location (New-Folder) }
    AfterEach { Pop-Location }

    It 'gets the rows that Get-Sample gives as objects, for <_>' -ForEach @(
        { @{ Count = 20 } }
        { @{ Count = 20; Engine = 'Fast' } }
        { @{ Count = 9; Replace = $true; KeepOrder = $true; WeightProperty = 'Amount' } }
        { @{ Fraction = 0.02; GroupBy = 'Site'; Where = { $_.Id -gt 90 } } }
    ) {
        $form = & $_
        Get-Sample -Path $long @form @quiet -Seed 1 -Destination out.csv | Should -BeNullOrEmpty
        Import-Csv out.csv | ConvertTo-Text | Should -BeExactly (Get-Sample -Path $long @form @quiet -Seed 1 | ConvertTo-Text)
    }

    It 'gets the parts that Split-Sample gives as objects, for <_>' -ForEach @(
        { @{ Seed = 1 } }
        { @{ Seed = 1; GroupBy = { $_.Id % 200 }; Where = { $_.Site -ne 'east' } } }
        { @{ Key = 'Id'; Where = { $_.Amount -gt 2 } } }
    ) {
        $form = & $_
        $shares = [ordered] @{ train = 80; test = 20 }
        Split-Sample $shares -Path $long @form @quiet -Destination 'x-{name}.csv'
        $train, $test = Split-Sample $shares -Path $long @form @quiet
        "$((Import-Csv x-train.csv).Id)" | Should -Be "$($train.Group.Id)"
        (Import-Csv x-test.csv | ConvertTo-Text) -ceq ($test.Group | ConvertTo-Text) | Should -BeTrue
    }

    It 'keeps the text of <Name>' -ForEach @(
        @{ Name = 'a.csv'; Text = "`"Id`";Price`n`"007`"; 1,50`n8;`"x`"`"y`"`n" }
        @{ Name = 'a.tsv'; Text = "Id`tNote`n1`t-1+2`n2`tx`n" }
        @{ Name = 'a.jsonl'; Text = "{ `"a`": 1.50 }`n{`"b`":{`"c`":[1]}}`n" }
        @{ Name = 'a.txt'; Text = "10`n20`n" }
        @{ Name = 'a.log'; Text = "#Fields: path status`n/a 200`n/b -`n" }
        @{ Name = 'a.log'; Text = "192.0.2.1 - - [03/Mar/2026:10:00:01 +0000] `"GET /a HTTP/1.1`" 200 5`n" }
        @{ Name = 'a.csv'; Text = "Id,Name`n" }
    ) {
        Save-Text $Name $Text
        Get-Sample -Path $Name -KeepOrder -Destination "b$Name"
        Read-Text "b$Name" | Should -BeExactly $Text
    }

    It 'keeps the encoding and its mark: <_>' -ForEach 'utf-8', 'utf-16' {
        Save-Text a.csv "Id,Name`n1,Jos$([char] 0xE9)`n" ([Text.Encoding]::GetEncoding($_))
        Get-Sample -Path a.csv -Destination b.csv
        (Get-FileHash b.csv).Hash | Should -Be (Get-FileHash a.csv).Hash
    }

    It 'copies lines of any text' {
        Save-Text a.log "say `"hi`n`n#x`n"
        Split-Sample ([ordered] @{ all = 1; none = 0 }) -Path a.log -AsLine -Destination '{Name}.txt'
        (Read-Text all.txt), (Read-Text none.txt) | Should -BeExactly "say `"hi`n`n#x`n", ''
    }

    It 'writes the names of -Header' {
        Save-Text a.csv "1,2`n"
        Get-Sample -Path a.csv -Header A, B -Destination b.csv
        Read-Text b.csv | Should -BeExactly "A,B`n1,2`n"
    }

    It 'gives CSV every column that any JSON row has' {
        Save-Text a.jsonl "{`"a`":1}`n{`"b`":{`"c`":true},`"a`":2.5}`n"
        Get-Sample -Path a.jsonl -KeepOrder -Destination b.csv
        (Import-Csv b.csv).ForEach{ "$($_.a)/$($_.b)" } | Should -Be '1/', '2.5/{"c":true}'
    }

    It 'lines up files whose columns come in different orders' {
        Save-Text 1.csv "A,B`n1,2`n"
        Save-Text 2.csv "B;A`n4;3`n"
        Split-Sample ([ordered] @{ all = 1; none = 0 }) -Path '?.csv' -Destination '{Name}.csv'
        (Read-Text all.csv), (Read-Text none.csv) | Should -BeExactly "A,B`n1,2`n3,4`n", "A,B`n"
    }

    It 'writes a workbook''s rows as text, and packs them' {
        Get-Sample -Path "$formats/table-libreoffice.xlsx" -KeepOrder -Destination t.tsv.gz
        $first = @(Get-Sample -Path t.tsv.gz -KeepOrder -AsLine)[1]
        $first | Should -BeLike "00501`tNorth`t-40`t0`t2026-01-05T09:30:00*`t2026-01-05`tTrue"
    }

    It 'keeps the types of Parquet' -Skip:((Get-Command Get-Sample).DLL -notlike '*net8.0*') {
        Get-Sample 5 -Path "$formats/table-polars.parquet" -Seed 1 -Destination t.parquet
        Get-Sample -Path t.parquet -KeepOrder | ConvertTo-Json |
            Should -BeExactly (Get-Sample 5 -Path "$formats/table-polars.parquet" -Seed 1 | ConvertTo-Json)
    }

    It 'takes all rows with -As, and may then replace its own input' {
        Save-Text a.csv "Name;Size`nw1;1,5`nw2`nw3;007`nw4;4`n"
        $expected = Split-Sample Mon, Tue -Path a.csv -As Night -Seed 1
        Split-Sample Mon, Tue -Path a.csv -As Night -Seed 1 -Destination a.csv -Force
        (Import-Csv a.csv -Delimiter ';').ForEach{ "$($_.Name) $($_.Size) $($_.Night)" } |
            Should -Be $expected.ForEach{ "$($_.Name) $($_.Size) $($_.Night)" }
        Assert-Error { Split-Sample Mon, Tue -Path a.csv -As night -Destination b.csv } PropertyExists '*-Force*'
    }

    It 'replaces no file without -Force, and writes none under -WhatIf' {
        Save-Text b.csv old
        Assert-Error { Split-Sample $halves -Path $long -Destination '{Name}.csv' } FileExists '*b.csv*-Force*'
        Assert-Error { Get-Sample 1 -Path $long -Destination b.csv } FileExists
        Get-Sample 1 -Path $long -Destination b.csv -Force -WhatIf
        Split-Sample a, b -Path $long -As Part -Destination b.csv -Force -WhatIf
        (Get-ChildItem -Force).Name, (Read-Text b.csv) | Should -Be 'b.csv', 'old'
    }

    It 'leaves every old file whole after a failure in the last part' {
        Save-Text a.csv old
        Save-Text b.csv old
        $spoil = { if ($_.Id -eq 1500) { Remove-Item b.csv; $null = New-Item b.csv -ItemType Directory }; $true }
        Assert-Error { Split-Sample $halves -Path $long -Where $spoil -Destination '{Name}.csv' -Force @quiet } WriteFailed
        Read-Text a.csv | Should -Be old
        (Get-ChildItem -Force).Name | Sort-Object | Should -Be 'a.csv', 'b.csv'
    }

    It 'leaves every old file whole after Ctrl+C' {
        Save-Text a.csv old
        Assert-Stoppable "Split-Sample a, b -Path '$long' -Where { Start-Sleep 1; `$_.Id } -Destination '$PWD/{Name}.csv' -Force"
        (Get-ChildItem -Force).Name, (Read-Text a.csv) | Should -Be 'a.csv', 'old'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { 1..3 | Get-Sample 1 -Destination b.csv }; Id = 'MissingParameter'; Message = '*-Path*Export-Csv*' }
        @{ Call = { Get-Sample 1 -Path $long -Destination b.csv -AsArray }; Id = 'ConflictingParameters'; Message = '*AsArray*' }
        @{ Call = { Get-Sample 1 -Path $long -Destination b.xlsx }; Id = 'InvalidPath'; Message = '*.csv*' }
        @{ Call = { Get-Sample 1 -Path "$formats/requests.xlsx" -Destination b.txt }; Id = 'InvalidPath'; Message = '*.csv*' }
        @{ Call = { Get-Sample 9999 -Path $long -Destination b.csv @quiet }; Id = 'SampleTooLarge'; Message = '*1500*' }
        @{ Call = { Split-Sample 1, 1 -Path $long -Destination b.csv }; Id = 'InvalidPath'; Message = '*{Name}*-As*' }
        @{ Call = { Split-Sample a, ../b -Path $long -Destination '{Name}.csv' }; Id = 'InvalidPath'; Message = '*../b*' }
    ) {
        Assert-Error $Call $Id $Message
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'refuses a file that a wildcard also reads' {
        Save-Text all.csv "A`n1`n"
        Save-Text b.csv "A`n1`n"
        Assert-Error { Get-Sample 1 -Path *.csv -Destination b.csv -Force } InvalidPath '*outside the files*'
    }
}
