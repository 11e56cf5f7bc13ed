BeforeAll {
    # In the text, ~ ends a line.
    function Save([string] $Text, [string] $Name = 'data.csv', $Encoding = [Text.UTF8Encoding]::new($false)) {
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllText($path, $Text.Replace('~', "`r`n"), $Encoding)
        $path
    }

    # The names, the number of rows, and the last row.
    function Get-Outline([string] $Path) {
        $rows = @(Get-Sample -Path $Path -Fraction 1 -KeepOrder @args 3>$null)
        $last = $rows[-1].PSObject.Properties
        "$($last.Name -join '|') / $($rows.Count) / $($last.Value -join '|')"
    }
}

Describe 'The rows of a file' {
    It 'are found in <Kind>' -ForEach @(
        @{ Kind = 'amounts with no header'; Text = 'Rent,$1200.50~Food,$310.20~Fuel,$95.75~'; Read = 'H1|H2 / 3 / Fuel|$95.75' }
        @{ Kind = 'a matrix from pandas'; Text = ',0,1~0,1.5,2.5~1,2.5,3.5~'; Read = 'H1|0|1 / 2 / 1|2.5|3.5' }
        @{ Kind = 'row names and a word among numbers'; Text = '"","Name","Score"~"a","Ann","pending"~"b","Bob","12"~"c","Cy","13"~'; Read = 'H1|Name|Score / 3 / c|Cy|13' }
        @{ Kind = 'a header with one name'; Text = 'Region,,~East,1,2~West,3,4~'; Read = 'Region|H1|H2 / 2 / West|3|4' }
        @{ Kind = 'a padded title'; Text = 'Stock,,~Item,Size,Cost~a,1,2~'; Read = 'Item|Size|Cost / 1 / a|1|2' }
        @{ Kind = 'a comment as wide as the table'; Text = '# Exported by Ann, IT~Host,Role~web,front~db,back~'; Read = 'Host|Role / 2 / db|back' }
        @{ Kind = 'a comment with another delimiter'; Text = '# a;b;c~# d;e;f~Host,N~web,1~'; Read = 'Host|N / 1 / web|1' }
        @{ Kind = 'a header from NumPy'; Text = '# x,y~1,2~3,4~'; Read = '# x|y / 2 / 3|4' }
        @{ Kind = 'rows that begin with #'; Text = '#12,1.5~#13,2.5~'; Read = 'H1|H2 / 2 / #13|2.5' }
        @{ Kind = 'an unnamed last column'; Text = 'Level,Id~Error,7,"It~~stopped."~Warning,8,Retry~'; Read = 'Level|Id|H1 / 2 / Warning|8|Retry' }
        @{ Kind = 'a name twice'; Text = 'Type,Ms,type~a,1,b~'; Read = 'Type_1|Ms|type_2 / 1 / a|1|b' }
        @{ Kind = 'the output of sqlcmd'; Text = 'Db,MB~--,--~a,1~b,2~~(2 rows affected)~~Completion time: today~'; Read = 'Db|MB / 2 / b|2' }
        @{ Kind = 'one column from sqlcmd'; Text = 'MB~-----~1~2~~(2 rows affected)~'; Read = 'MB / 2 / 2' }
        @{ Kind = 'a Markdown fence'; Text = '```csv~Db,MB~a,1~b,2~```'; Read = 'Db|MB / 2 / b|2' }
        @{ Kind = 'a box from MySQL'; Text = '+---+~|id |n~+---+~| 1 |5~| 2 |6~+---+~2 rows in set~'; Read = 'H1|id |n / 2 / |2 |6' }
        @{ Kind = 'a title with a comma'; Text = 'Sales, 2026~Name,Dept,N~a,x,1~b,y,2~# end of file~'; Read = 'Name|Dept|N / 2 / b|y|2' }
        @{ Kind = 'double spacing'; Text = 'Name,,,N~~a,x,y,1~~b,x,y,2~'; Read = 'Name|H1|H2|N / 2 / b|x|y|2' }
        @{ Kind = 'a short last row'; Text = 'Name,Note~Ann,x~Bob Lee~'; Read = 'Name|Note / 2 / Bob Lee|' }
        @{ Kind = 'names with spaces'; Text = 'Full name~Ann Lee~Bob Fox~'; Read = 'Full name / 2 / Bob Fox' }
        @{ Kind = 'a log with a quote from a client'; Text = '#Fields: a q n~x "red 1~y - 2~z 27" 3~'; Read = 'a|q|n / 3 / z|27"|3' }
        @{ Kind = 'a log from Exchange'; Text = 'At,Ms~#Software: Server~#Fields: At,Ms~a,1~"b,c",2~'; Read = 'At|Ms / 2 / b,c|2' }
        @{ Kind = 'JSON with a key twice'; Text = '{"l":"a","n":5}~{"l":"a","n":7,"l":"b"}~'; Read = 'l|n / 2 / b|7' }
        @{ Kind = 'JSON from Python'; Text = '{"n":1}~{"n":NaN,"big":123456789012345678901,"t":"\u0041"}~'; Read = 'n|big|t / 2 / NaN|123456789012345678901|A' }
        @{ Kind = 'JSON as typed, in a fence'; Text = '```json~{"rows": [{"n": 1,}, {"n": 2},]}~```~'; Read = 'n / 2 / 2' }
        @{ Kind = 'one JSON object'; Text = '{~"n": 1, "ok": true~}'; Read = 'n|ok / 1 / 1|True' }
        @{
            Kind = 'a combined log with more fields'
            Text = '::1 - Ann Lee [03/Mar/2026:10:00:01 +0000] "GET /a b HTTP/1.1" 200 5 "-" "A \"x\" (B; C)" 0.25~'
            Read = 'Client|User|Time|Method|Path|Protocol|Status|Bytes|Referer|Agent|H11 / 1 / ::1|Ann Lee|03/Mar/2026:10:00:01 +0000|GET|/a b|HTTP/1.1|200|5|-|A \"x\" (B; C)|0.25'
        }
        @{ Kind = 'a request that is noise'; Text = 'a, b - - [t] "\x16" 400 0~'; Read = 'Client|User|Time|Method|Path|Protocol|Status|Bytes / 1 / a, b|-|t||\x16||400|0' }
        @{ Kind = 'Format-Table with gaps'; Text = '~  Folder: x~~Name    Size Last note~----    ---- ---- ----~a b        1 x~~  Folder: y~~Name    Size Last note~----    ---- ---- ----~c, d         y z w~~'; Read = 'Name|Size|Last note / 2 / c, d||y z w' }
        @{ Kind = 'df'; Text = 'Filesystem  Size Use% Mounted on~/dev/sda1   1,5G  40% /~tmpfs        64M   0% /dev~'; Read = 'Filesystem|Size|Use%|Mounted on / 2 / tmpfs|64M|0%|/dev' }
        @{ Kind = 'vmstat'; Text = 'procs --memory--~ r  b   free  buff cache~ 1  0 22282120 28884 1~procs --memory--~ r  b   free  buff cache~12  0    9     8     7~'; Read = 'r|b|free|buff|cache / 2 / 12|0|9|8|7' }
    ) {
        Get-Outline (Save $Text 'data.out') | Should -BeExactly $Read
    }

    It 'are not guessed in <Kind>' -ForEach @(
        @{ Kind = 'a word and whole numbers'; Text = 'Plan,10,20~a,1,2~b,3,4~'; Message = 'Line 1 *-HeaderRow 1 *-HeaderRow 0*' }
        @{ Kind = 'a word among the first numbers'; Text = 'a,pending,1.5~b,2,2.5~c,3,3.5~'; Message = 'Line 1 *-HeaderRow 0*' }
        @{ Kind = 'a numbered name'; Text = 'Name,Room1~Ann,Room2~Bob,Room3~'; Message = '*-HeaderRow 0*' }
        @{ Kind = 'numbered columns'; Text = '0,1,2~5,6,7~'; Message = '*-HeaderRow 0*' }
        @{ Kind = 'a title or a header over words'; Text = 'Staff,,~Ann,IT,Oslo~Bob,HR,Rome~'; Message = '*-HeaderRow 1 or -HeaderRow 2.' }
        @{ Kind = 'decimal commas without quotes'; Text = 'A,V~x,1,5~y,2,5~'; Message = 'Line 2 *3 cells*' }
        @{ Kind = 'row names from R'; Text = 'N,Site~1,5,a~2,6,b~'; Message = 'Line 2 *3 cells*' }
        @{ Kind = 'two numbers or one'; Text = '10 200~11 300~'; Message = '*one number or several*-Header*' }
        @{ Kind = 'JSON Lines of arrays'; Text = '[1,2]~[3,4]~'; Message = '*not objects*' }
        @{ Kind = 'JSON with two arrays'; Text = '{"a":[{"n":1}],~"b":[{"n":2}]}'; Message = 'Line 2 *"b", after "a"*' }
        @{ Kind = 'JSON that is cut off'; Text = '[{"n":1},~{"n":2}'; Message = '*ends before*' }
        @{ Kind = 'a stray line in an access log'; Text = 'a - - [t] "GET / H" 200 1~oops~'; Message = 'Line 2 *combined*' }
        @{ Kind = 'two tables'; Text = 'A   B~--- -~x   1~~Cc  D~--  -~y   2~'; Message = 'Line 6 *other columns*' }
    ) {
        Assert-Error { Get-Outline (Save $Text 'data.out') } InvalidFile $Message
    }
}

Describe 'A doubtful header' {
    It 'is settled by a column that the call names' {
        $path = Save 'Plan,10,20~a,1,2~b,4,4~'
        (Measure-Sample -Path $path '20').Mean, (Measure-Sample -Path $path H2).Mean | Should -Be 3, 5
    }

    It 'is settled by -HeaderRow, whose names -Header replaces' {
        $path = Save 'a;b;c;d~~Plan,10~x,1~'
        Get-Outline $path -HeaderRow 3 | Should -Be 'Plan|10 / 1 / x|1'
        Get-Outline $path -HeaderRow 3 -Header P, N | Should -Be 'P|N / 1 / x|1'
        Get-Outline (Save 'Ann,IT~Bob,HR~') -HeaderRow 0 | Should -Be 'H1|H2 / 2 / Bob|HR'
        Get-Outline (Save '10 200~11 300~' 'two.txt') -Header A, B | Should -Be 'A|B / 2 / 11|300'
    }

    It 'cannot be on a line that is not there' {
        Assert-Error { Get-Outline (Save 'A,B~1,2~') -HeaderRow 9 } InvalidFile '*HeaderRow is 9*'
        Assert-Error { Get-Outline (Save 'A,B~1,2~') -HeaderRow -1 } InvalidParameter '*HeaderRow*'
        Assert-Error { 1, 2 | Get-Sample -HeaderRow 1 } MissingParameter '*HeaderRow*-Path*'
        Assert-Error { Get-Outline (Save 'A,B~1,2~') -Sheet One } InvalidFile '*not a workbook*'
    }
}

Describe 'A JSON document with columns and rows' {
    It 'is read as <Kind> writes it' -ForEach @(
        @{ Kind = 'Azure'; Text = '{"id":"x","properties":{"columns":[{"name":"A","type":"t"},{"type":"t","name":"V"}],"rows":[["a",1],["b",2],["c",4]]}}' }
        @{ Kind = 'Log Analytics'; Text = '{"tables":[{"name":"R","columns":[{"name":"A"},{"name":"V"}],~"rows":[~["a",{"V":1}],["b"],~["c",4]~]}]}' }
        @{ Kind = 'pandas'; Text = '{"columns":["A","V"],"index":[0,1,2],"data":[["a",1],["b",null],["c",4]]}' }
        @{ Kind = 'a hashtable'; Text = '{"Rows":[["a",1],["b",2],["c",4]],"Columns":["A","V"]}' }
        @{ Kind = 'a list of columns'; Text = '{"columns":[{"A":"a"},{"A":"b"},{"A":"c","V":4}]}' }
    ) {
        Get-Outline (Save $Text data.json) | Should -Be 'A|V / 3 / c|4'
    }

    It 'may have no rows, or very many after their index' {
        @(Get-Sample -Path (Save '{"columns":[{"name":"V"}],"rows":[]}' data.json)).Count | Should -Be 0
        $text = '{"columns":["V"],"index":[' + (1..60000 -join ',') + '],"data":[' + '[2],' * 59999 + '[2]]}'
        (Measure-Sample -Path (Save $text data.json) V).Sum | Should -Be 120000
    }

    It 'is refused with <Kind>' -ForEach @(
        @{ Kind = 'two tables'; Text = '{"tables":[{"columns":["V"],"rows":[[1]]},{"columns":["W"],"rows":[[2]]}]}'; Message = '*second array*' }
        @{ Kind = 'other records'; Text = '{"items":[{"V":1}],"columns":["V"],"rows":[[1]]}'; Message = '*second array*' }
        @{ Kind = 'other names'; Text = '{"fields":[{"id":"V"}],"values":[[1],[2]]}'; Message = '*second array*' }
        @{ Kind = 'other names, last'; Text = '{"values":[[1],[2]],"fields":[{"id":"V"}]}'; Message = '*second array*' }
        @{ Kind = 'a long row'; Text = '{"columns":["V"],"rows":[[1,2]]}'; Message = '*more values*' }
    ) {
        Assert-Error { Get-Sample -Path (Save $Text data.json) } InvalidFile $Message
    }
}

Describe 'A list of records within a JSON record' {
    It 'gives the member of each, as PowerShell does' {
        $path = Save '{"Results":[{"Groups":[{"V":1,"Count":7},{"V":2}]},{"Groups":[{"V":3}]}]}' data.json
        Assert-Error { Measure-Sample -Path $path Groups.V } InvalidNumber '*a list of 2 values*'
        (Measure-Sample -Path $path { ($_.Groups.V | Measure-Object -Sum).Sum }).Sum | Should -Be 6
        (Measure-Sample -Path $path { $_.Groups.Count }).Sum | Should -Be 3
    }
}

Describe 'Totals' {
    It 'are told from data in <Kind>, by path and piped' -ForEach @(
        @{ Kind = 'a cost report'; Text = 'Service,Disk,V~Service total,6,66~2026-03-01,1,11~2026-03-02,2,22~2026-03-03,3,33~'; Brief = '3 22' }
        @{ Kind = 'a load test'; Text = 'Type,Name,V,Ms~GET,/a,100,20~GET,/b,40,90~,Aggregated,140,40~'; Brief = '2 70' }
        @{ Kind = 'subtotals'; Text = 'A,V~a,10~b,20~Subtotal,30~c,5~d,15~Subtotal,20~Grand Total,50~'; Brief = '4 12.5' }
        @{ Kind = 'a mark sheet'; Text = 'Name,V~Ann,40~Max,50~Cy,90~Class average,60~Max,90~'; Brief = '3 60' }
        @{ Kind = 'a rollup'; Text = 'Db,V~a,100~b,20~c,30~NULL,150~'; Brief = '3 50' }
        @{ Kind = 'a list of films'; Text = 'Id,Title,V~1,Alien,1979~2,Heat,1995~3,Total Recall,1990~'; Brief = '3 1988' }
        @{ Kind = 'a ledger that cancels'; Text = 'A,V~' + 'a,500~b,-500~' * 112 + 'Lump sum,225~'; Brief = '225 1' }
    ) {
        $path = Save $Text
        foreach ($summary in (Measure-Sample -Path $path V 3>$null), (Import-Csv $path | Measure-Sample V 3>$null)) {
            "$($summary.Count) $([Math]::Round($summary.Mean, 9))" | Should -Be $Brief
        }
    }

    It 'are found far from both ends of a long file, after empty cells' {
        $rows = "7,$('x' * 1000),a,2~" * 5000
        (Measure-Sample -Path (Save "Id,Note,Site,V~$rows,,Total,10000~$rows") V 3>$null).Count | Should -Be 10000
    }

    It 'are an error if they close the table and do not add up' {
        $path = Save 'Service,V~EC2,100~S3,20~RDS,35~Total,170~'
        Assert-Error { Measure-Sample -Path $path V } InvalidData "*line 5*'Total'*-TotalRow Skip*"
        Assert-Error { Import-Csv $path | Get-Sample 2 } InvalidData "*row 4*'Total'*-TotalRow Skip*"
    }

    It 'are kept, or skipped though they do not add up, by -TotalRow, with nothing said' {
        (Measure-Sample -Path (Save 'A,V~x,1~y,3~Total,4~') V -TotalRow Keep -WarningAction Stop).Count | Should -Be 3
        (Measure-Sample -Path (Save 'A,V~x,1~y,3~Total,9~') V -TotalRow Skip -WarningAction Stop).Count | Should -Be 2
    }
}

Describe 'The encoding of a file' {
    It 'is not guessed, and matters only for text that is needed' {
        $city = -join [char[]] (0x41C, 0x43E)
        $path = Save "City;V~a;1~$city;3~" -Encoding ([Text.Encoding]::GetEncoding(1251))
        (Measure-Sample -Path $path V).Mean | Should -Be 2
        Assert-Error { Measure-Sample -Path $path V -GroupBy City } InvalidFile 'Line 3 *-Encoding ansi*'
        Get-Outline $path -Encoding 1251 | Should -Be "City|V / 2 / $city|3"
        Assert-Error { Get-Outline $path -Encoding ascii } InvalidFile '*us-ascii*-Encoding*'
        Assert-Error { Get-Outline (Save 'A,V~x,1~' -Encoding ([Text.UnicodeEncoding]::new($false, $false))) } InvalidFile '*-Encoding*'
    }

    It 'stays UTF-8 after a replacement character' {
        $name = "Jos$([char] 0xE9)"
        Get-Outline (Save "Name,N~bad $([char] 0xFFFD),1~$name,2~") | Should -Be "Name|N / 2 / $name|2"
    }

    It 'means by oem what Export-Csv does' {
        $path = Join-Path $TestDrive 'oem.csv'
        [pscustomobject]@{ Name = "Jos$([char] 0xE9)"; N = 1 } | Export-Csv $path -Encoding oem -NoTypeInformation
        (Get-Sample -Path $path -Encoding oem).Name | Should -BeExactly (Import-Csv $path -Encoding oem).Name
    }
}

Describe 'A named pipe' -Tag Unix {
    It 'that has no writer can be stopped' {
        $path = Join-Path (New-Folder) 'pipe'
        mkfifo $path
        Assert-Stoppable "Measure-Sample -Path '$path'"
    }
}
