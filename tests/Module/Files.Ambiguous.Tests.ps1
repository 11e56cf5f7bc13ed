BeforeAll {
    # In the text, ~ ends a line.
    function Save([string] $Text, [string] $Name = 'data.csv') {
        $path = Join-Path $TestDrive $Name
        [IO.File]::WriteAllText($path, $Text.Replace('~', "`n"))
        $path
    }

    function Get-Row([string] $Path) {
        $rows = Get-Sample -Path $Path -Fraction 1 -KeepOrder -WarningVariable warned 3>$null
        [pscustomobject]@{
            Names = @($rows)[0].PSObject.Properties.Name -join ' '
            Count = @($rows).Count
            Warning = "$warned"
        }
    }
}

Describe 'A first row that may or may not be a header' {
    It 'reads <Text> as <Count> rows of <Names>' -ForEach @(
        @{ Text = 'web9~web10~web11~db1~'; Names = 'H1'; Count = 4 }
        @{ Text = '10.0.0.1,10.0.0.20~10.0.0.31,10.0.0.4~'; Names = 'H1 H2'; Count = 2 }
        @{ Text = 'Ann Lee,ann@a.example~Bob Ray,bob@b.example~'; Names = 'H1 H2'; Count = 2 }
        @{ Text = 'https://a.example/~https://b.example/~'; Names = 'H1'; Count = 2 }
        @{ Text = 'Day,ann@a.example~Mon,off~Tue,on~'; Names = 'Day ann@a.example'; Count = 2 }
        @{ Text = 'Team1,Team2~Team3,Team4~Team5,Team6~'; Names = 'Team1 Team2'; Count = 2 }
        @{ Text = 'Site,2024~Site,Yes~Lab,No~'; Names = 'Site 2024'; Count = 2 }
        @{ Text = 'Name,Size~----,----~a,1~b,2~'; Names = 'Name Size'; Count = 2 }
        @{ Text = 'Staff~~Name,Dept~ann,IT~bob,HR~'; Names = 'Name Dept'; Count = 2 }
    ) {
        $read = Get-Row (Save $Text)
        $read.Names, $read.Count, $read.Warning | Should -Be $Names, $Count, ''
    }

    It 'does not lose the first item of a list' {
        Assert-Error { Get-Row (Save 'ann~bob~cy~' 'staff.txt') } InvalidFile 'Line 1 *(ann)*-HeaderRow 0*-AsLine*'
        (Get-Sample -Path (Save 'Owner~Lee, Ann~Fox, Bob~') -Fraction 1 -KeepOrder).Owner | Should -Be 'Lee, Ann', 'Fox, Bob'
        (Get-Row (Save 'Name~bob~cy~')).Warning | Should -Be ''
        (Get-Row (Save 'Size~1~2~' 'sizes.txt')).Warning | Should -Be ''
    }
}

Describe 'Columns that a pattern finds' {
    It 'may be absent from a later file, whichever comes first' {
        $paths = (Save 'Host,Cpu~a,1~b,3~' 'one.csv'), (Save 'Disk,Site~10,x~' 'two.csv')
        foreach ($order in $paths, $paths[1, 0]) {
            (Measure-Sample -Path $order 3>$null | Sort-Object Name).Mean | Should -Be 2, 10
        }
        Assert-Error { Measure-Sample -Path $paths Cpu } PropertyNotFound '*two.csv*'
    }

    It 'may be absent from later lines of JSON, and from later objects' {
        $path = Save '{"ms":1,"error":"x"}~{"ms":3}~' 'log.jsonl'
        (Measure-Sample -Path $path).Mean | Should -Be 2
        (Get-Content $path | ConvertFrom-Json | Measure-Sample *).Mean | Should -Be 2
    }
}

Describe 'Money and weights in a file' {
    It 'reads rupees in lakhs and crores, but no bare list' {
        ('INR 1,23,456.50', 'Rs 1,00,00,000' | ForEach-Object { ($_ | Measure-Sample).Mean }) | Should -Be 123456.5, 1e7
        Assert-Error { '1,23,456' | Measure-Sample } InvalidNumber
    }

    It 'takes the decimal mark of a weight from the other columns' {
        $path = Save 'Name;Weight;Rate~heavy;900.000;0,5~light;950;1,5~'
        (Get-Sample 1 -Path $path -WeightProperty Weight -Method Systematic -Seed 1).Name | Should -Be heavy
        (Get-Sample 20 -Path $path -WeightProperty Weight -Replace -Seed 1).Name | Should -Not -Contain light
    }
}

Describe 'A file of several blocks' {
    It 'leaves out a total wherever the first block ends among its notes' {
        # The first block has 65,536 bytes. These rows end 4 to 36 bytes before that.
        foreach ($count in 16374..16382) {
            $path = Save ("S,V~" + 'a,1~' * $count + "Total,$count~Printed~Page one~")
            $summary = Measure-Sample -Path $path V -WarningVariable warned 3>$null
            $summary.Count, $summary.Max | Should -Be $count, 1
            "$warned" | Should -BeLike '*that makes 3 rows.'
        }
    }

    It 'leaves out a cell of several lines that is still being written' {
        $path = Save ('V,Note~' + "1,$('x' * 20000)~" * 100 + '2,"first~second~')
        Assert-Error { Measure-Sample -Path $path V } InvalidFile '*never closed*'

        $readAndAppend = {
            $stream = [IO.File]::Open($path, 'Append', 'Write', 'ReadWrite')
            $stream.WriteByte(120)
            $stream.Dispose()
            $_.V
        }
        (Measure-Sample -Path $path $readAndAppend -WarningVariable warned 3>$null).Count | Should -Be 100
        "$warned" | Should -BeLike 'Left out line 102 *'
    }

    It 'follows a decimal comma that shows late, and groups by two columns' {
        $path = Save ('A;B;V~' + 'x;p;1.000~X;q;2~;p;3~y;p;~' * 60000 + 'x;q;0,5~y;p;4,5~')
        $rows = Measure-Sample -Path $path V -GroupBy A, B 3>$null
        $rows | ForEach-Object { "$($_.A)/$($_.B) $($_.Count) $($_.Min)" } |
            Should -Be 'x/p 60000 1000', 'X/q 60001 0.5', '/p 60000 3', 'y/p 1 4.5'
    }
}
