BeforeAll {
    function Save([string] $Text) {
        $path = Join-Path $TestDrive 'data.csv'
        [IO.File]::WriteAllText($path, $Text)
        $path
    }
}

Describe 'Files that were joined or added to' {
    It 'skips a header among the rows: <Name>' -ForEach @(
        @{ Name = 'plain'; Text = "Name,N`na,1`nName,N`nb,2`nName,N" }
        @{ Name = 'quoted, with CRLF'; Text = "`"Name`",`"N`"`r`na,1`r`n`"Name`",`"N`"`r`nb,2`r`n" }
        @{ Name = 'after a byte order mark'; Text = "$([char] 0xFEFF)Name,N`na,1`n$([char] 0xFEFF)Name,N`nb,2`n" }
    ) {
        (Get-Sample -Fraction 1 -KeepOrder -Path (Save $Text)).Name | Should -Be 'a', 'b'
    }

    It 'keeps a row that only happens to equal the header' {
        @(Get-Sample -Fraction 1 -Path (Save "A,B`nB,B`nA,B`n") -HeaderRow 1).Count | Should -Be 2
    }

    It 'leaves out a lone total far from both ends' {
        $rows = "north,$('x' * 1000),1`n"
        $path = Save ("Region,Note,Sales`n" + $rows * 5000 + "Total,,5000`n" + $rows * 1000)
        $summary = Measure-Sample -Path $path Sales -WarningVariable warned 3>$null
        $summary.Count, $summary.Max | Should -Be 6000, 1
        "$warned" | Should -BeLike 'Left out line 5002 *'
    }

    It 'names a line that it takes for a remark' {
        $rows = Get-Sample -Fraction 1 -Path (Save "Name,N`na,1`nb,2`n`nAnn Lee`n") -WarningVariable warned 3>$null
        $rows.Count | Should -Be 2
        "$warned" | Should -BeLike "Left out 'Ann Lee' below the table*"
    }

    It 'finds the total labelled <_> in a first column of ids' -ForEach '2025 Total', 'Total 2025' {
        Set-Content ($path = "$TestDrive/ids.csv") 'Id,Cost', '11,10', '12,20', '13,40', "$_,70"
        (Measure-Sample -Path $path Cost -WarningAction Ignore).Sum | Should -Be 70
    }
}
