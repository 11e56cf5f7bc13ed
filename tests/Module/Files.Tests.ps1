BeforeAll {
    $euro, $micro, $oe, $sharpS = [char] 0x20AC, [char] 0x3BC, [char] 0xF6, [char] 0xDF
    $western = [Text.Encoding]::GetEncoding(1252)

    # In the text, | ends a line.
    function Save([string] $Text, [string] $Name = 'data.csv', $Encoding = [Text.UTF8Encoding]::new($false)) {
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllText($path, $Text.Replace('|', "`r`n"), $Encoding)
        $path
    }

    function Save-Bytes([byte[]] $Bytes, [string] $Name) {
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllBytes($path, $Bytes)
        $path
    }

    function Compress-Text([string] $Text) {
        $packed = [IO.MemoryStream]::new()
        $writer = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionMode]::Compress))
        $writer.Write($Text.Replace('|', "`n"))
        $writer.Dispose()
        $packed.ToArray()
    }

    function Get-Brief {
        $summary = Measure-Sample @args -WarningAction SilentlyContinue
        "$($summary.Count) $($summary.Mean)$($summary.PSObject.Properties['Unit'] | ForEach-Object Value)"
    }
}

Describe 'Files as people save them' {
    It 'reads accounts with negatives, a zero, a totals row and a trailing comma' {
        $path = Save 'Shop,Sold, Margin ,|A,2," $1,000.50 ",|B,1," $(100.50)",|C,0, $ -  ,|Total,3," $900.00 ",|'
        $summary = Measure-Sample -Path $path Margin -WarningVariable warned 3>$null
        $summary.Count, $summary.Mean, $summary.Min, $summary.Unit | Should -Be 3, 300, -100.5, '$'
        $warned.Message | Should -BeLike "Left out line 5 of *'Total'*"
    }

    It 'reads counters in Windows-1252, by a wildcard' {
        $name = "\\PC\Disk(C:)\Gr$oe${sharpS}e [MB]"
        $path = Save "`"(PDH-CSV 4.0)`",`"$name`"|`"01/05/2026 09:00`",`" `"|`"01/05/2026 09:01`",`"1.5`"|" -Encoding $western
        $row = Measure-Sample -Path $path -Property "*Gr$oe${sharpS}e [MB]" -Encoding 1252 3>$null
        $row.Name, $row.Count, $row.Mean | Should -Be $name, 1, 1.5
    }

    It 'reads a titled UTF-16 report with a stray quote and a cell of two lines' {
        $path = Save "sep=;|Stock;;|;;|Item;Size;Remark|#1;1.200,5;3`" disk|B;2.000;`"two`nlines`"|;;|C;0,5;|" -Encoding ([Text.Encoding]::Unicode)
        Get-Brief -Path $path Size | Should -Be '3 1067'
        (Measure-Sample -Path $path Size -GroupBy Remark).Remark | Should -Be '3" disk', "two`nlines", ''
        (Measure-Sample -Path $path Size -Verbose 4>&1)[0].Message | Should -BeLike "*utf-16*';'*line 4: Item, Size, Remark."
    }

    It 'follows a W3C log whose fields change' {
        $path = Save '#Version: 1.0|#Fields: c-ip time-taken|192.0.2.1 10|#Fields: time-taken sc-bytes|20 7|60 -|' 'web.log'
        Get-Brief -Path $path time-taken | Should -Be '3 30'
        Get-Brief -Path $path sc-bytes | Should -Be '1 7'
        Assert-Error { Measure-Sample -Path $path taken } PropertyNotFound '*c-ip, time-taken*'
        Assert-Error { Measure-Sample -Path $path time-taken -GroupBy Server } PropertyNotFound "*'Server'*"
    }

    It 'reads JSON Lines with their types, in any order of keys' {
        $path = Save '{"t":1.250,"at":{"ms":4}}|{"at":{"ms":8},"t":2.750}||{"t":null}|' 'events.jsonl'
        Get-Brief -Path $path t | Should -Be '2 2'
        Get-Brief -Path $path { if ($_.PSObject.Properties['at']) { $_.at.ms } } | Should -Be '2 6'
    }

    It 'finds the values in <Kind>' -ForEach @(
        @{ Kind = 'tabs'; Text = "A`tV|x, y`t1|z`t3" }
        @{ Kind = 'semicolons and decimal commas'; Text = 'A;V|x;1,5|y;2,5|' }
        @{ Kind = 'quoted decimal commas'; Text = 'A,V|x,",5"|y,"3,5"|' }
        @{ Kind = 'one column of decimal commas'; Text = 'V|1,5|2,5|' }
        @{ Kind = 'a type line'; Text = '#TYPE Row|"A","V"|"x","1"|"y","3"|' }
        @{ Kind = 'a header that begins with #'; Text = '#,V|1,1|2,3|' }
        @{ Kind = 'comments'; Text = '# made, today|A,V|x,1|y,3|' }
        @{ Kind = 'labels above the table'; Text = 'Report|Date:,today||A,B,V|x,y,1|x,y,3|' }
        @{ Kind = 'a title over one column'; Text = 'Report||V|1|3|' }
        @{ Kind = 'a header of two rows'; Text = 'Who,,What|A,B,V|x,y,1|x,y,3|' }
        @{ Kind = 'a row of units'; Text = 'A,V|,ms|x,1|y,3|' }
        @{ Kind = 'an unnamed first column'; Text = ',V|0,1|1,3|' }
        @{ Kind = 'spaces around quotes'; Text = 'A, V|"x,y" , "1"|"say ""z""", 3|' }
        @{ Kind = 'old Mac line ends'; Text = "A,V`rx,1`ry,3`r" }
        @{ Kind = 'zeros that pad a log'; Text = "A,V|x`0,1|y,3|`0`0`0" }
        @{ Kind = 'a note under the total'; Text = 'A,V|x,1|y,3|Sum,4||Printed today|' }
        @{ Kind = 'a total that another column proves'; Text = 'A,N,V|x,5,1|y,6,3|TOTAL,11,2.1|' }
    ) {
        Get-Brief -Path (Save $Text) V | Should -Be '2 2'
    }

    It 'asks about a last row called Total that is no sum' {
        $path = Save 'Firm,V|Shell,1|BP,2|Total,6|'
        Assert-Error { Get-Brief -Path $path V } InvalidData '*-TotalRow Keep*'
        Get-Brief -Path $path V -TotalRow Keep | Should -Be '3 3'
    }

    It 'takes the decimal mark from other columns when its own do not tell' {
        Get-Brief -Path (Save 'A;V|0,5;1.000|1,5;3.000|') V | Should -Be '2 2000'
        Get-Brief -Path (Save 'A,V|0.5,"1,000"|1.5,"3,000"|') V | Should -Be '2 2000'
        Assert-Error { Measure-Sample -Path (Save 'A;V|0.5;1.000|1.5;3.000|') V } AmbiguousNumber '*-Culture*'
    }

    It 'loses no value of a file with no header, and keeps years as names' {
        Get-Brief -Path (Save '1|2|6|') | Should -Be '3 3'
        Get-Brief -Path (Save 'web1,1|web2,2|web3,6|') H2 | Should -Be '3 3'
        Get-Brief -Path (Save 'Land,2020,2021|x,1,2|y,3,4|') 2021 | Should -Be '2 3'
        Get-Brief -Path (Save '50%,95%|1,2|3,4|') '95%' | Should -Be '2 3'
    }

    It 'obeys -Delimiter, -Header and -Encoding' {
        $section = [char] 0xA7
        Get-Brief -Path (Save 'x 1|y 3|') V -Delimiter ' ' -Header A, V | Should -Be '2 2'
        (Measure-Sample -Path (Save "A${section}V|`"x${section}y`"${section}1|") V -GroupBy A -Delimiter $section).A | Should -Be "x${section}y"
        $cyrillic = [Text.Encoding]::GetEncoding(1251)
        (Measure-Sample -Path (Save "$([char] 0x416)|1|" -Encoding $cyrillic) -Encoding $cyrillic).Name | Should -Be ([char] 0x416)
        Assert-Error { 1 | Measure-Sample -Header A } MissingParameter '*-Path*'
    }

    It 'reads several files as one, packed or not, whatever the order of their columns' {
        $null = Save 'A,V|x,1|' 'part1.csv'
        $null = Save-Bytes (Compress-Text 'V;A|2;y|6;z|') 'part2.csv.gz'
        Get-Brief -Path (Join-Path $TestDrive 'part*') V | Should -Be '3 3'
        Get-Brief -LiteralPath (Save 'V|4|' 'a[1].csv') V | Should -Be '1 4'
    }

    It 'reads gzip files that were joined' {
        Get-Brief -Path (Save-Bytes ((Compress-Text 'V|1|') + (Compress-Text '3|')) 'joined.gz') | Should -Be '2 2'
    }

    It 'reads a file that is open for writing, without its unfinished line' {
        $path = Join-Path $TestDrive 'live.csv'
        $writer = [IO.StreamWriter]::new([IO.File]::Open($path, 'Create', 'Write', 'Read'))
        try {
            $writer.Write("V,A`n1,x`n3,y`n9")
            $writer.Flush()
            (Measure-Sample -Path $path V -WarningVariable warned 3>$null).Mean | Should -Be 2
            $warned.Message | Should -BeLike 'Left out line 4 *ends in the middle*'
        }
        finally { $writer.Dispose() }
    }
}

Describe 'A clean file' {
    It 'gives what Import-Csv gives to <Command>' -ForEach @(
        @{ Command = 'Measure-Sample'; Arguments = @{ Property = 'Illiteracy'; Percentile = 95 } }
        @{ Command = 'Measure-Sample'; Arguments = @{ Property = 'Income', 'Pop*'; GroupBy = 'Region' } }
        @{ Command = 'Measure-Sample'; Arguments = @{ Property = { $_.Income / 2 }; GroupBy = { $_.State[0] } } }
        @{ Command = 'Get-Histogram'; Arguments = @{ Property = 'Region' } }
        @{ Command = 'Test-Independence'; Arguments = @{ Property = 'Income' } }
    ) {
        $path = "$PSScriptRoot/../reference/states.csv"
        & $Command -Path $path @Arguments | ConvertTo-Json -Depth 3 |
            Should -Be (Import-Csv $path | & $Command @Arguments | ConvertTo-Json -Depth 3)
    }
}

Describe 'A bad file' {
    It 'is refused with its line and cause: <Kind>' -ForEach @(
        @{ Kind = 'an unclosed quote'; Text = 'A,V|x,1|"y,2|z,3|'; Id = 'InvalidFile'; Message = 'Line 3 of *data.csv*never closed*' }
        @{ Kind = 'a quote that a later row closes'; Text = 'A,V|"x,1|"y",2|'; Id = 'InvalidFile'; Message = 'Line 2 *never closed*' }
        @{ Kind = 'a repeated name'; Text = 'V,A,v|1,2,3|'; Id = 'InvalidFile'; Message = "*'V' twice*'V_1'*" }
        @{ Kind = 'too many cells'; Text = 'A,V|x,1|x,2|y,z,3|'; Id = 'InvalidFile'; Message = 'Line 4 *3 cells*header has 2*' }
        @{ Kind = 'text after a cell of two lines'; Text = 'A,V|"x|y",1|x,2|z,oops|'; Id = 'InvalidNumber'; Message = "Line 5 *'oops'*" }
        @{ Kind = 'bad JSON'; Text = '{"V":1}|{"V":|{"V":2}|'; Id = 'InvalidFile'; Message = 'Line 2 *JSON*' }
        @{ Kind = 'a JSON list of numbers'; Text = '[|1,|2|]'; Id = 'InvalidFile'; Message = '*ConvertFrom-Json*' }
        @{ Kind = 'a workbook'; Text = "PK$([char] 3)$([char] 4)rest"; Id = 'InvalidFile'; Message = '*workbook*' }
        @{ Kind = 'other binary data'; Text = "MZ$([char] 1)`0`0`0more"; Id = 'InvalidFile'; Message = '*binary*' }
        @{ Kind = 'one number or two'; Text = '1,5|2,5|'; Id = 'InvalidFile'; Message = '*-Header*' }
        @{ Kind = 'no rows'; Text = 'A,V|'; Id = 'InsufficientData'; Message = '*no rows*data.csv*' }
        @{ Kind = 'no such column'; Text = 'A,B|x,1|'; Id = 'PropertyNotFound'; Message = '*data.csv*A, B.' }
    ) {
        Assert-Error { Measure-Sample -Path (Save $Text) V } $Id $Message
    }

    It 'is refused when its gzip lacks the last <_> bytes' -ForEach 1, 8, 40 {
        $whole = Compress-Text ('V|' + (1..200 -join '|'))
        Assert-Error { Measure-Sample -Path (Save-Bytes $whole[0..($whole.Count - 1 - $_)] 'cut.gz') } InvalidFile '*cut off*'
    }

    It 'is refused beyond the limits' {
        Assert-Error { Measure-Sample -Path (Save ('A,V|x,1|"' + 'x' * 17MB)) V } LimitExceeded 'Line 3 *16 MB*'
        Assert-Error { Measure-Sample -Path (Save ('x,' * 100001 + '|')) V } LimitExceeded 'Line 1 *100000 columns*'
    }

    It 'is named when it is not there, or is no file' {
        Assert-Error { Measure-Sample -Path (Join-Path $TestDrive 'none*.csv') } FileNotFound '*none*'
        Assert-Error { Measure-Sample -Path $TestDrive } InvalidPath '*folder*'
        Assert-Error { Measure-Sample -Path Env:PATH } InvalidPath '*file system*'
        Assert-Error { Measure-Sample data.csv } InsufficientData '*-Path*'
        Assert-Error { 1 | Measure-Sample -Path (Save 'V|1|') } ConflictingParameters
    }
}

Describe 'Piped numbers as people write them' {
    It 'have a unit' {
        Get-Brief ('500 ns', "1.5 ${micro}s", '--', '1,000.0 ns') | Should -Be '3 1000ns'
        Get-Brief ("1.234,50 $euro", "765,50 $euro") | Should -Be "2 1000$euro"
        Get-Brief ([timespan] '0:0:1', [timespan] '0:1:1') | Should -Be '2 31s'
        (1, 2 | Measure-Sample).PSObject.Properties.Name | Should -Not -Contain Unit
    }

    It 'lose a totals row' {
        $rows = 'Shop,V', 'a,1', 'b,3', 'Grand Total,4' | ConvertFrom-Csv
        ($rows | Measure-Sample V -WarningVariable warned 3>$null).Count | Should -Be 2
        $warned.Message | Should -BeLike "Left out row 3*'Grand Total'*"
        ($rows | Measure-Sample V -GroupBy Shop 3>$null).Shop | Should -Be 'a', 'b'
    }

    It 'are binned like bare numbers' {
        (1..21 | ForEach-Object { "$_ GB" } | Get-Histogram -Bins 2).Upper | Should -Be (1..21 | Get-Histogram -Bins 2).Upper
    }

    It 'are compared in one unit' {
        $seconds = 1..25 | ForEach-Object { "$_ s" }
        $result = $seconds | Test-Distribution -Reference (1..25 | ForEach-Object { "$($_ * 1000) ms" })
        $result.Tests[0].Statistic | Should -Be 0
        Assert-Error { $seconds | Test-Distribution -Reference (1..25 | ForEach-Object { "$_ KB" }) } InvalidNumber '*KB*'
    }
}
