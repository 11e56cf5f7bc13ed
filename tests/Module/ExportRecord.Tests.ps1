BeforeAll {
    # The whole file, with a slash for each line feed.
    function Get-Text([string] $Name) { [IO.File]::ReadAllText("$folder/$Name").Replace("`n", '/') }

    function Get-Hex([string] $Name) { [BitConverter]::ToString([IO.File]::ReadAllBytes("$folder/$Name")) }

    function Expand-Gzip([string] $Name) {
        $bytes = [IO.MemoryStream]::new([IO.File]::ReadAllBytes("$folder/$Name"))
        [IO.StreamReader]::new([IO.Compression.GZipStream]::new($bytes, [IO.Compression.CompressionMode]::Decompress)).ReadToEnd()
    }

    # How one value is written, both as a pick and from a block.
    function Get-CellText($Value, [string] $Extension, [hashtable] $Options = @{}) {
        $texts = foreach ($definition in @(, $Value), { , $Value }) {
            Export-RandomRecord "cell.$Extension" 1 @{ A = $definition } @Options -Force
            (Get-Text "cell.$Extension") -replace '^A/|^\{"A":' -replace $(if ($Extension -eq 'jsonl') { '\}/$' } else { '/$' })
        }
        $texts[1] | Should -BeExactly $texts[0]
        $texts[0]
    }

    function Assert-SameRow([object[]] $Read, [object[]] $Expected) {
        $Read.Count | Should -Be $Expected.Count
        $slack = Get-ReadingError
        $names = $Expected[0].PSObject.Properties.Name
        $Read[0].PSObject.Properties.Name | Should -Be $names
        foreach ($name in $names) {
            for ($i = 0; $i -lt $Read.Count; $i++) {
                $wanted, $got = $Expected[$i].$name, $Read[$i].$name
                $isSame = if ($wanted -is [double]) { [Math]::Abs($wanted - [double] $got) -le $slack * [Math]::Abs($wanted) } else { "$wanted" -ceq "$got" }
                if (-not $isSame) { throw "Row $($i + 1) has $name = '$got', not '$wanted'." }
            }
        }
    }
}

Describe 'Export-RandomRecord' {
    BeforeEach {
        $folder = New-Folder
        Push-Location $folder.FullName
    }

    AfterEach {
        Pop-Location
        $folder.GetFiles('.*').Name | Should -BeNullOrEmpty -Because 'no draft may stay'
    }

    Context 'the rows' {
        BeforeAll {
            $definitions = @(
                'Normal(170, 10)', 'Beta(0.1, 5)', 'LogNormal(0, 30)', 'Poisson(3)', 'Integer(-9e15, 9e15)', 'Bernoulli(0.3)'
                , ('web1', 'a,b', 'say "hi"', "two`nlines", "tab`tbed", ' padded ', '', $null, "caf$([char] 0xE9)")
                , (1.5, 2, $true, 'x')
                , (1..5000)
                @{ 200 = 97; 404 = 2; 500 = 1 }
                42
                { $RowNumber }
                { $RowNumber / 2 }
                { "user$RowNumber" }
                { $_.X -gt 0.3 }
                { Get-RNorm 1 (100 * $_.X) 5 }
                { if ($_.Y -lt 1) { 'low' } elseif ($_.Y -lt 2) { $_.Y } }
                { @(Get-RInt 3 1 6) -join '+' }
            )
        }

        # 150 rows fill more blocks than are in flight at once.
        It 'are those of Get-RandomRecord in a <Extension> file on the <Engine> engine' -ForEach @(
            foreach ($engine in 'R', 'Fast') { 'csv', 'tsv', 'jsonl' | ForEach-Object { @{ Engine = $engine; Extension = $_ } } }
        ) {
            $seed = $Engine.Length * 1000 + [int] $Extension[0]
            $order = Get-Sample $definitions.Count -InputObject (0..($definitions.Count - 1)) -Seed $seed
            foreach ($part in 0, 1) {
                $table = @{ Count = 150; Seed = $seed; Engine = $Engine; Column = [ordered]@{ X = 'Beta(2, 5)'; Y = 'Exp(1)' } }
                $order | Where-Object { $_ % 2 -eq $part } | ForEach-Object { $table.Column["C$_"] = $definitions[$_] }
                if ($part) { $table.Correlation = @{ 'X,Y' = 0.7 } }

                $file = Export-RandomRecord "t.$Extension" @table -PassThru -Force
                $read = switch ($Extension) {
                    csv { Import-Csv $file.FullName -Encoding UTF8 }
                    tsv { Import-Csv $file.FullName -Encoding UTF8 -Delimiter "`t" }
                    jsonl { [IO.File]::ReadAllLines($file.FullName) | ForEach-Object { ConvertFrom-Json $_ } }
                }
                Assert-SameRow $read (Get-RandomRecord @table)
            }
        }

        It 'stay in order over many full blocks, compressed or not' {
            $columns = [ordered]@{ A = 'Integer(1, 1e9)' }
            Export-RandomRecord t.csv 6e5 $columns -Seed 1
            Export-RandomRecord t.CSV.GZ 6e5 $columns -Seed 1
            $expected = "A`n" + [string]::Join("`n", [long[]] (Get-RInt 6e5 1 1e9 -Seed 1 -AsArray)) + "`n"
            [IO.File]::ReadAllText("$folder/t.csv").Equals($expected) | Should -BeTrue
            (Expand-Gzip t.CSV.GZ).Equals($expected) | Should -BeTrue
        }

        It 'leave a generator where Get-RandomRecord does' {
            $columns = @{ A = 'Normal'; B = { Get-RUnif } }
            $one, $other = (New-RandomGenerator 3), (New-RandomGenerator 3)
            Export-RandomRecord t.csv 20 $columns -Generator $one
            $null = Get-RandomRecord 20 $columns -Generator $other
            Get-RUnif -Generator $one | Should -Be (Get-RUnif -Generator $other)
        }

        It 'may have long names and picks, blanks and infinities among the numbers' {
            $name, $pick = ('n' * 40), ('p' * 40)
            $columns = [ordered]@{ $name = 'Integer(7, 7)'; P = @($pick); X = { 1e308 * ($RowNumber % 2 * 9) }; E = @('') }
            't.csv', 't.jsonl' | ForEach-Object { Export-RandomRecord $_ 200 $columns }
            Get-Text t.csv | Should -BeExactly ("$name,P,X,E/" + "7,$pick,Infinity,/7,$pick,0,/" * 100)
            $start = "{`"$name`":7,`"P`":`"$pick`",`"X`":"
            Get-Text t.jsonl | Should -BeExactly ("$start`"Infinity`",`"E`":`"`"}/${start}0,`"E`":`"`"}/" * 100)
        }

        It 'have a header that readers take for one, or a warning' {
            Export-RandomRecord t.csv 0 ([ordered]@{ ID = 1; ID2 = 2 })
            Get-Text t.csv | Should -BeExactly '"ID",ID2/'
            Export-RandomRecord t.csv 0 @{ '#' = 1 } -Force -WarningVariable warnings -WarningAction SilentlyContinue
            "$warnings" | Should -BeLike '*Import-Csv skips*'
        }

        It 'may be none' {
            't.csv', 't.jsonl', 't.jsonl.gz' | ForEach-Object { Export-RandomRecord $_ 0 @{ A = 1; B = 2 } }
            Get-Text t.csv | Should -BeExactly 'A,B/'
            Get-Text t.jsonl | Should -BeExactly ''
            Get-Hex t.jsonl.gz | Should -BeLike '1F-8B-08-*'
            Expand-Gzip t.jsonl.gz | Should -BeExactly ''
        }

        It 'may come from one set of piped columns' {
            '{ "B": 2, "A": ["x"] }' | ConvertFrom-Json | Export-RandomRecord t.csv 2
            Assert-Error { @{ A = 1 }, @{ A = 2 } | Export-RandomRecord t.csv -Force } InvalidColumn '*several sets*'
            Assert-Error { @() | Export-RandomRecord t.csv -Force } MissingParameter
            Get-Text t.csv | Should -BeExactly 'B,A/2,x/2,x/'
        }
    }

    Context 'a cell' {
        It 'is <Csv> in CSV and <Json> in JSON Lines, in any culture' -ForEach @(
            @{ Value = 0.1 + 0.2; Csv = '0.30000000000000004'; Json = '0.30000000000000004' }
            @{ Value = -2.5e-7; Csv = '-2.5E-07'; Json = '-2.5E-07' }
            @{ Value = [double]::NaN; Csv = 'NaN'; Json = '"NaN"' }
            @{ Value = [double]::NegativeInfinity; Csv = '-Infinity'; Json = '"-Infinity"' }
            @{ Value = [single] 0.1; Csv = '0.1'; Json = '0.1' }
            @{ Value = 19.90d; Csv = '19.90'; Json = '19.90' }
            @{ Value = [uint64]::MaxValue; Csv = '18446744073709551615'; Json = '18446744073709551615' }
            @{ Value = $true; Csv = 'True'; Json = 'true' }
            @{ Value = $null; Csv = '""'; Json = 'null' }
            @{ Value = [DBNull]::Value; Csv = '""'; Json = 'null' }
            @{ Value = 'C:\a "b"'; Csv = '"C:\a ""b"""'; Json = '"C:\\a \"b\""' }
            @{ Value = [DayOfWeek]::Monday; Csv = 'Monday'; Json = '"Monday"' }
            @{ Value = [datetime]::new(2026, 1, 5, 9, 30, 0, 250, [DateTimeKind]::Utc); Csv = '2026-01-05T09:30:00.25Z'; Json = '"2026-01-05T09:30:00.25Z"' }
            @{ Value = [timespan] '-1.02:00:00'; Csv = '-1.02:00:00'; Json = '"-1.02:00:00"' }
            @{ Value = [guid]::Empty; Csv = "$([guid]::Empty)"; Json = "`"$([guid]::Empty)`"" }
            @{ Value = 1.5, 'a'; Csv = '"[1.5,""a""]"'; Json = '[1.5,"a"]' }
            @{ Value = [pscustomobject]@{ Z = @{ b = 1; a = $null } }; Csv = '"{""Z"":{""a"":null,""b"":1}}"'; Json = '{"Z":{"a":null,"b":1}}' }
        ) {
            Invoke-InCulture de-DE {
                Get-CellText $Value csv | Should -BeExactly $Csv
                Get-CellText $Value jsonl | Should -BeExactly $Json
            }
        }

        It 'such as <Cells> is read back by this module' -ForEach @(
            @{ Cells = '-$30', '$10'; Mean = -10 }
            @{ Cells = '-5 ms', '+7 ms'; Mean = 1 }
            @{ Cells = 'a;b', 'c;d' }
            @{ Cells = 'a|b', 'c|d' }
            @{ Cells = "a`tb", "c`td" }
            @{ Cells = '#1', '+1 212 555 0100' }
        ) {
            Export-RandomRecord t.csv 2 @{ A = { $Cells[$RowNumber - 1] } } -WarningAction Stop
            (Get-Sample 2 -Path t.csv).A | Sort-Object | Should -BeExactly ($Cells | Sort-Object)
            if ($_.Mean) { (Measure-Sample -Path t.csv A).Mean | Should -Be $Mean }
        }

        It 'that is drawn may be infinite' {
            Export-RandomRecord t.jsonl 50 @{ A = 'LogNormal(MeanLog=709, SDLog=10)' } -Seed 1
            Get-Content t.jsonl | Should -Contain '{"A":"Infinity"}'
        }

        It 'is a day alone only if all dates to pick from are' {
            $day = [datetime] '2026-01-05'
            Export-RandomRecord t.csv 1 ([ordered]@{ A = @($day); B = [ordered]@{ $day = 1; $day.AddHours(1) = 0 } })
            Get-Text t.csv | Should -BeExactly 'A,B/2026-01-05,2026-01-05T00:00:00/'
        }

        It 'is turned into text on the thread that can run its script' {
            $live = [pscustomobject]@{} | Add-Member ScriptProperty Id { [Threading.Thread]::CurrentThread.ManagedThreadId } -PassThru
            Get-CellText $live jsonl | Should -BeExactly "{`"Id`":$($live.Id)}"
        }

        It 'that holds itself is an error' {
            $loop = @{}
            $loop.Self = $loop
            Assert-Error { Export-RandomRecord t.jsonl 1 @{ A = @($loop) } } LimitExceeded "Column 'A', row 1:*itself*"
        }
    }

    Context 'a formula' {
        BeforeAll { $risky = [ordered]@{ A = @('=1+1'); B = { '@SUM(A1,B1)' }; C = -5; D = @('-5') } }

        It 'gets an apostrophe and one warning in <Name>' -ForEach @(
            @{ Name = 't.csv'; Row = "'=1+1,`"'@SUM(A1,B1)`",-5,-5" }
            @{ Name = 't.tsv'; Row = "'=1+1`t`"'@SUM(A1,B1)`"`t-5`t-5" }
        ) {
            Export-RandomRecord $Name 200 $risky -WarningVariable warnings -WarningAction SilentlyContinue
            Get-Content $Name | Select-Object -Skip 1 | Select-Object -Unique | Should -BeExactly $Row
            $warnings.Count | Should -Be 1
            "$warnings" | Should -BeLike "*'=1+1' in column 'A'*-AllowFormula*"
        }

        It 'is guarded in the header too' {
            Export-RandomRecord t.csv 0 @{ '+x' = 1 } -WarningVariable warnings -WarningAction SilentlyContinue
            Get-Text t.csv | Should -BeExactly "'+x/"
            "$warnings" | Should -BeLike "The column name '+x'*"
        }

        It 'stays as it is with -AllowFormula, and in JSON Lines' {
            Export-RandomRecord t.csv 1 $risky -AllowFormula -WarningAction Stop
            Export-RandomRecord t.jsonl 1 $risky -WarningAction Stop
            Get-Text t.csv | Should -BeExactly 'A,B,C,D/=1+1,"@SUM(A1,B1)",-5,-5/'
            Get-Text t.jsonl | Should -BeExactly '{"A":"=1+1","B":"@SUM(A1,B1)","C":-5,"D":"-5"}/'
        }
    }

    Context 'the options' {
        It 'give <Expected>' -ForEach @(
            @{ Options = @{}; Expected = 'A,B,C/1.5,"a;b",2.50/' }
            @{ Options = @{ Culture = 'de-DE' }; Expected = 'A;B;C/1,5;"a;b";2,50/' }
            @{ Options = @{ Culture = 'de-DE'; Delimiter = ',' }; Expected = 'A,B,C/"1,5","a;b","2,50"/' }
            @{ Options = @{ Culture = 'en-US'; Delimiter = '|' }; Expected = 'A|B|C/1.5|"a;b"|2.50/' }
            @{ Options = @{ Delimiter = '.' }; Expected = 'A.B.C/"1.5"."a;b"."2.50"/' }
            @{ Options = @{ Delimiter = 'tab' }; Expected = "A`tB`tC/1.5`t`"a;b`"`t2.50/" }
        ) {
            Export-RandomRecord t.csv 1 @{ A = 'Uniform(1.5, 1.5)'; B = @('a;b'); C = 2.50d } @Options
            Get-Text t.csv | Should -BeExactly $Expected
        }

        It 'encode as <Encoding>' -ForEach @(
            @{ Encoding = 'utf8'; Hex = '41-0A-E2-82-AC-0A' }
            @{ Encoding = 65001; Hex = '41-0A-E2-82-AC-0A' }
            @{ Encoding = 'UTF8bom'; Hex = 'EF-BB-BF-41-0A-E2-82-AC-0A' }
            @{ Encoding = 'unicode'; Hex = 'FF-FE-41-00-0A-00-AC-20-0A-00' }
            @{ Encoding = [Text.Encoding]::BigEndianUnicode; Hex = 'FE-FF-00-41-00-0A-20-AC-00-0A' }
            @{ Encoding = 'windows-1252'; Hex = '41-0A-80-0A' }
            @{ Encoding = '28605'; Hex = '41-0A-A4-0A' }
        ) {
            Export-RandomRecord t.csv 1 @{ A = @("$([char] 0x20AC)") } -Encoding $Encoding
            Get-Hex t.csv | Should -Be $Hex
        }

        It 'take the encoding Default as Set-Content does' {
            $text = "caf$([char] 0xE9)"
            Export-RandomRecord t.csv 1 @{ A = @($text) } -Encoding Default
            Set-Content own.csv "A`n$text`n" -Encoding Default -NoNewline
            Get-Hex t.csv | Should -Be (Get-Hex own.csv)
        }

        It 'refuse a character that the encoding lacks, which JSON escapes' {
            $columns = @{ A = 1; Name = { if ($RowNumber -ge 40) { "$([char] 0x141)ukasz" } } }
            Assert-Error { Export-RandomRecord t.csv 99 $columns -Encoding 1252 } InvalidData "Column 'Name', row 40:*U+0141*utf8*"
            Assert-Error { Export-RandomRecord t.csv 1 @{ A = @("$([char] 0xD83D)") } } InvalidData '*half*U+D83D*'
            Test-Path t.csv | Should -BeFalse
            Get-CellText "$([char] 0x141)" jsonl @{ Encoding = 'ascii' } | Should -BeExactly '"\u0141"'
            Get-CellText "a$([char] 0xD83D)" jsonl | Should -BeExactly '"a\ud83d"'
        }

        It 'are checked before anything is written' {
            Assert-Error { Export-RandomRecord t.xml 1 @{ A = 1 } } InvalidPath '*.jsonl*'
            Assert-Error { Export-RandomRecord t.gz 1 @{ A = 1 } } InvalidPath
            Assert-Error { Export-RandomRecord t.csv -1 @{ A = 1 } } InvalidParameter 'Count*'
            Assert-Error { Export-RandomRecord t.csv 1 @{ A = 'Nromal' } -WhatIf } UnknownDistribution
            Assert-Error { Export-RandomRecord t.jsonl 1 @{ A = 1 } -Culture de-DE } ConflictingParameters 'Culture*'
            Assert-Error { Export-RandomRecord t.jsonl 1 @{ A = 1 } -Delimiter ';' } ConflictingParameters 'Delimiter*'
            { Export-RandomRecord t.csv 1 @{ A = 1 } -Delimiter '"' } | Should -Throw '*other than a quote*'
            { Export-RandomRecord t.csv 1 @{ A = 1 } -Delimiter ';;' } | Should -Throw '*one character*'
            { Export-RandomRecord t.csv 1 @{ A = 1 } -Encoding utf9 } | Should -Throw "*utf8BOM*'utf9'*"
            $folder.GetFiles() | Should -BeNullOrEmpty
        }

        It 'for reading are apart from those for writing' {
            [IO.File]::WriteAllBytes("$folder/in.csv", [byte[]] (0x41, 0xE9, 0x0A, 0x31, 0x0A, 0x31, 0x0A))
            Assert-Error { Export-RandomRecord t.csv -Like in.csv -Encoding 1252 } '*' '*-InputEncoding*'
            Export-RandomRecord t.csv 0 -Like in.csv -InputEncoding 1252
            Get-Hex t.csv | Should -Be '41-C3-A9-0A'
            Assert-Error { Get-RandomRecord 1 @{ A = 1 } -Delimiter ';' } MissingParameter '*-Like or -Parent*'
        }

        It 'complete the names of encodings' {
            $line = 'Export-RandomRecord t.csv -Encoding utf8'
            (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'utf8', 'utf8BOM'
        }
    }

    Context 'an old file' {
        BeforeEach { $old = New-Item old.csv -Value 'old' }

        It 'is replaced only with -Force, and returned with -PassThru' {
            Assert-Error { Export-RandomRecord old.csv 1 @{ A = { throw 'ran' } } } FileExists '*old.csv*add -Force*'
            Assert-Error { Export-RandomRecord late.csv 1 @{ A = { Set-Content late.csv 'late'; 1 } } } FileExists
            Get-Content old.csv, late.csv | Should -Be 'old', 'late'
            Export-RandomRecord old.csv 1 @{ A = 1 } -Force | Should -BeNullOrEmpty
            Get-Text old.csv | Should -BeExactly 'A/1/'
            (Export-RandomRecord 'a[1].csv' 1 @{ A = 1 } -PassThru).Name | Should -Be 'a[1].csv'
        }

        It 'stays with -WhatIf and -NoClobber' {
            Export-RandomRecord old.csv 1 @{ A = { throw 'ran' } } -Force -WhatIf -PassThru | Should -BeNullOrEmpty
            Assert-Error { Export-RandomRecord old.csv 1 @{ A = 1 } -NoClobber -Force } FileExists
            Get-Text old.csv | Should -BeExactly 'old'
        }

        It 'that is read-only stays read-only after -Force' {
            $old.IsReadOnly = $true
            Export-RandomRecord old.csv 1 @{ A = 1 } -Force
            Get-Text old.csv | Should -BeExactly 'A/1/'
            (Get-Item old.csv).IsReadOnly | Should -BeTrue
        }

        It 'stays when a column fails, here or on another thread' {
            Assert-Error { Export-RandomRecord old.csv 999 -Force @{ A = { if ($RowNumber -eq 300) { throw 'bad' } } } } '*' '*row 300*bad*'
            Assert-Error { Export-RandomRecord old.csv 999 -Force @{ A = { 1 / (($RowNumber - 20) * ($RowNumber - 40)) } } } '*' '*row 20*'
            Assert-Error { Export-RandomRecord old.csv 999 -Force @{ A = @('=1') } -WarningAction Stop 3> $null } '*' '*formula*'
            Get-Text old.csv | Should -BeExactly 'old'
        }

        It 'stays after Ctrl+C' {
            Assert-Stoppable "Export-RandomRecord '$($old.FullName)' 1e12 -Force @{ A = 'Normal' }"
            Get-Text old.csv | Should -BeExactly 'old'
        }

        It 'keeps its mode <Mode>, which the draft has too' -Tag Unix -ForEach @(
            @{ Mode = '600'; Shown = '-rw-------' }
            @{ Mode = '444'; Shown = '-r--r--r--' }
            @{ Mode = '666'; Shown = '-rw-rw-rw-' }
        ) {
            $plot = New-Item old.svg -Value 'old'
            chmod $Mode $old.FullName $plot.FullName
            Export-RandomRecord old.csv 1 @{ Draft = { (Get-Item "$folder/.*.tmp" -Force).UnixMode } } -Force -AllowFormula
            1, 2 | Export-SamplePlot old.svg -Force
            (Get-Item old.csv, old.svg).UnixMode + (Import-Csv old.csv).Draft | Should -Be $Shown, $Shown, $Shown
        }

        It 'is replaced through a link, which stays' -Tag Unix {
            $null = New-Item link.csv -ItemType SymbolicLink -Value old.csv
            Export-RandomRecord link.csv 1 @{ A = 1 } -Force
            Get-Text old.csv | Should -BeExactly 'A/1/'
            (Get-Item link.csv).LinkType | Should -Be 'SymbolicLink'
        }

        It 'that holds the data of a plot is never replaced by it' {
            $null = New-Item data.html -Value "Ms`n1`n2`n"
            Assert-Error { Export-SamplePlot data.html -DataPath *.html -Force } InvalidPath '*another file than the data*'
            Get-Text data.html | Should -BeExactly 'Ms/1/2/'
        }

        It 'that holds the data of a plot is known through a linked folder' -Tag Unix {
            $null = New-Item data.svg -Value "Ms`n1`n2`n"
            $link = New-Item "$folder-link" -ItemType SymbolicLink -Value $folder.FullName
            try { Assert-Error { Export-SamplePlot "$link/data.svg" -DataPath data.svg } InvalidPath '*another file than the data*' }
            finally { $link.Delete() }
        }

        It 'that is a pipe is refused' -Tag Unix {
            mkfifo "$folder/pipe.csv"
            Assert-Error { Export-RandomRecord pipe.csv 1 @{ A = 1 } } InvalidPath '*not a pipe*'
        }
    }
}

Describe 'The page on writing files' {
    It 'has examples that run with no warning' {
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/writing-files.md" -Raw -Encoding UTF8
        $WarningPreference = 'Stop'
        Push-Location $TestDrive
        try { [regex]::Matches($page, '(?s)```powershell(.*?)```') | ForEach-Object { & ([scriptblock]::Create($_.Groups[1].Value)) } }
        finally { Pop-Location }
        [IO.File]::ReadAllLines("$TestDrive/load.csv")[-1] | Should -Match '^100000,web\d,\d{3},0\.\d+,[\d.]+,(True|False)$'
        [IO.File]::ReadAllLines("$TestDrive/prices.csv")[1] | Should -Match '^\w+;\d+,\d+$'
    }
}
