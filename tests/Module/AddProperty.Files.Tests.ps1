BeforeAll {
    $folder = New-Folder

    # Long enough for several blocks.
    $big = "$folder/big.csv"
    Export-RandomRecord $big 2400 ([ordered]@{ Id = 'Sequence'; Ms = 'Poisson(50) null 5%'; Note = ('a, "b"' * 40), ('c' * 200) }) -Seed 1
    $small = "$folder/small.csv"
    [IO.File]::WriteAllLines($small, ('Id;Price;Note', '007;1,50;x', '008;2,25;"y;z"'))
}

Describe 'Add-RandomProperty -Destination' {
    It 'writes the rows that the same seed gives as objects, with <Name>' -ForEach @(
        @{ Name = 'drawn columns'; Column = [ordered]@{ Ms = 'Poisson(9)'; Who = 'Name null 10%' } }
        @{ Name = 'blocks that draw and look back'; Column = [ordered]@{ Ms = { $_.Ms + (Get-RPois 1 3) }; Gap = { $_.Id - $PreviousRow.Id + $RowNumber } } }
    ) {
        Add-RandomProperty -Path $big -Destination "$folder/out.csv" $Column -Seed 2 -Force -ExcludeProperty Note
        $objects = Import-Csv $big | Add-RandomProperty $Column -Seed 2 -Force -ExcludeProperty Note
        $wanted = @($objects[0].PSObject.Properties.Name -join ',') + $objects.ForEach{ $_.PSObject.Properties.Value -join ',' }
        ([IO.File]::ReadAllLines("$folder/out.csv") -join ' ') -ceq ($wanted -join ' ') | Should -BeTrue
    }

    It 'keeps the delimiter, the decimal mark and the text of other cells, and may replace its own input' {
        Copy-Item $small "$folder/own.csv"
        Add-RandomProperty -Path "$folder/own.csv" -Destination "$folder/own.csv" @{ Half = { $_.Price / 2 } } -Force
        [IO.File]::ReadAllLines("$folder/own.csv") | Should -Be 'Id;Price;Note;Half', '007;1,50;x;0,75', '008;2,25;"y;z";1,125'
    }

    It 'writes what the objects hold, for <Name>' -ForEach @(
        @{ Name = 'quotes and line breaks'; Lines = 'A,B,C,D', '"a,""1""",old, c ,"d', 'd"', ',,x,' }
        @{ Name = 'short rows'; Lines = 'A,B,C,D', 'a,old', 'a,old,c,d' }
        @{ Name = 'a cell that comes to the front'; Lines = 'Gone,A,B,C', 'x,#a,old,c' }
        @{ Name = 'a column left out between two'; Lines = 'A,Gone,C,B', 'a,x,c,old' }
    ) {
        $arguments = @{ Path = "$folder/in.csv"; Column = @{ B = @('n,ew'); E = 5; Gone = 0 }; Force = $true; ExcludeProperty = 'Gone' }
        [IO.File]::WriteAllLines("$folder/in.csv", $Lines)
        Add-RandomProperty @arguments -Destination "$folder/spliced.csv"
        $written = @(Import-Csv "$folder/spliced.csv").ForEach{ $_.PSObject.Properties.Value -join '|' }
        $written | Should -Be @(Add-RandomProperty @arguments).ForEach{ $_.PSObject.Properties.Value -join '|' }
    }

    It 'takes what a block does to its row, but no new property' {
        Add-RandomProperty -Path $small -Destination "$folder/changed.jsonl" @{ N = { $_.Note = 'gone'; $_ | ForEach-Object { 4 * $_.Price } } }
        [IO.File]::ReadAllLines("$folder/changed.jsonl")[0] | Should -BeLike '{"Id":"007","Price":"1,50","Note":"gone","N":6*}'
        Assert-Error { Add-RandomProperty -Path $small -Destination "$folder/more.csv" @{ N = { $_ | Add-Member Extra 1 } } } InvalidColumn "*added 'Extra'*"
    }

    It 'replaces a file or a column only with -Force' {
        Assert-Error { Add-RandomProperty -Path $big -Destination $small @{ A = 1 } } FileExists '*-Force*'
        Assert-Error { Add-RandomProperty -Path $small -Destination "$folder/new.csv" @{ Note = 1 } } PropertyExists "*'Note'*-Force*"
    }

    It 'leaves the old file whole after a failure or Ctrl+C' {
        $place = New-Folder
        Set-Content "$place/old.csv" 'old'
        Assert-Error { Add-RandomProperty -Path $big -Destination "$place/old.csv" @{ A = { 1 / ($_.Id - 2300) } } -Force } InvalidFunction '*row 2300*'
        Assert-Stoppable "Add-RandomProperty -Path '$big' -Destination '$place/old.csv' @{ A = { if (`$_.Id -gt 9) { Start-Sleep 600 } } } -Force"
        Get-Content "$place/old.csv" | Should -Be 'old'
        $place.GetFiles().Name | Should -Be 'old.csv'
    }

    It 'writes nothing under -WhatIf' {
        Add-RandomProperty -Path $small -Destination "$folder/never.csv" @{ A = 1 } -WhatIf | Should -BeNullOrEmpty
        "$folder/never.csv" | Should -Not -Exist
    }

    It 'needs a file to read' {
        Assert-Error { 1 | Add-RandomProperty @{ A = 1 } -Destination "$folder/piped.csv" } MissingParameter '*needs -Path*'
        Assert-Error { Add-RandomProperty @{ A = 1 } } MissingParameter '*Pipe the rows in*'
        Assert-Error { 1 | Add-RandomProperty @{ A = 1 } -Path $small } ConflictingParameters
    }
}

Describe 'Add-RandomProperty on piped rows' {
    It 'refuses rows that were split at the wrong delimiter' {
        Assert-Error { 'Id;Note', '1;x' | ConvertFrom-Csv | Add-RandomProperty @{ A = 1 } } InvalidData "*one property, 'Id;Note'*-Delimiter*"
    }

    It 'keeps a row of totals' {
        ('Name,N', 'a,1', 'b,2', 'Total,3' | ConvertFrom-Csv | Add-RandomProperty @{ Twice = { 2 * $_.N } }).Twice | Should -Be 2, 4, 6
    }
}

Describe 'Long numbers in JSON' {
    BeforeAll {
        $members = '"a":1.2345678901234567890123,"b":123456789012345678901234567890,"c":{"x":[0.12345678901234567891]},"d":0.30000000000000004'
        $long = "$folder/long.jsonl"
        [IO.File]::WriteAllLines($long, ("{$members}", '{"a":null,"b":1,"c":2,"d":1.5}'))
    }

    It 'keep their digits beside <Name>' -ForEach @(
        @{ Name = 'a drawn column'; Column = @{ n = 'Sequence' } }
        @{ Name = 'a block that takes the whole row'; Column = @{ n = { @($_ | Select-Object a).Count } } }
    ) {
        Add-RandomProperty -Path $long -Destination "$folder/long-out.jsonl" $Column -Force
        [IO.File]::ReadAllLines("$folder/long-out.jsonl")[0] | Should -BeExactly "{$members,`"n`":1}"
    }

    It 'give way to what a block puts in their place' {
        Add-RandomProperty -Path $long -Destination "$folder/long-out.jsonl" @{ n = { $_.a = 2.5; $_.b = 'x'; 1 } } -Force
        [IO.File]::ReadAllLines("$folder/long-out.jsonl")[0] | Should -BeLike '{"a":2.5,"b":"x","c":*4567891*'
    }

    It 'keep their digits in a sample as <_>' -ForEach @('csv'; if ((Get-Command Get-Sample).DLL -like '*net8.0*') { 'parquet' }) {
        Get-Sample 2 -Path $long -Destination "$folder/long-out.$_" -KeepOrder -Force
        $row = (Get-Sample -Path "$folder/long-out.$_" -KeepOrder)[0]
        $row.a, $row.b, $row.c | Should -BeExactly '1.2345678901234567890123', '123456789012345678901234567890', '{"x":[0.12345678901234567891]}'
        $row.d -is [double] | Should -Be ($_ -eq 'parquet')
    }
}

Describe 'Thousands from a file with semicolons' {
    It 'stay text, and are not read as decimals, in <_>' -ForEach @('jsonl'; if ((Get-Command Get-Sample).DLL -like '*net8.0*') { 'parquet' }) {
        [IO.File]::WriteAllLines("$folder/de.csv", ('Name;Sold;Price', 'a;1.000;1,5', 'b;2.000;2,5'))
        Add-RandomProperty -Path "$folder/de.csv" -Destination "$folder/de.$_" @{ n = 'Sequence' } -Force
        (Get-Sample -Path "$folder/de.$_" -KeepOrder).Sold | Should -BeExactly '1.000', '2.000'
        (Measure-Sample -Path "$folder/de.$_" Sold).Sum | Should -Be 3000

        [IO.File]::WriteAllLines("$folder/de.csv", ('Name;Sold', 'a;850', 'b;1.000'))
        Get-Sample -Path "$folder/de.csv" -Destination "$folder/de.$_" -Force
        $copy = "$folder/de.$_"
        Assert-Error { Measure-Sample -Path $copy Sold } AmbiguousNumber '*-Culture*'
    }
}
