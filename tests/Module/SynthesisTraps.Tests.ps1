Describe 'A distribution that is not drawn from' {
    It 'is refused as <Name>' -ForEach @(
        @{ Name = 'a key'; Column = @{ 'LogNormal(4,1)' = 95; '' = 5 }; Cell = 'LogNormal(4,1)' }
        @{ Name = 'an item'; Column = 'exp(2)', 'exp(2)'; Cell = 'exp(2)' }
        @{ Name = 'the result of a block'; Column = { 'Normal(100,10)' }; Cell = 'Normal(100,10)' }
        @{ Name = 'the result of a rare branch'; Column = { if ($RowNumber -eq 30) { "Poisson($RowNumber)" } else { 0 } }; Cell = 'Poisson(30)' }
        @{ Name = 'an object from a block'; Column = { New-Distribution 'Poisson(3)' }; Cell = 'Poisson(*3)' }
    ) {
        $advice = if ($Column -is [scriptblock]) { "Get-Variate 1 '$Cell'" } else { "'$Cell null 5%'" }
        foreach ($compiles in $false, $true) {
            Assert-Error { Get-RandomRecord 40 @{ A = $Column } -Seed 1 -Verbose:$compiles 4>$null } InvalidColumn "Column 'A'*$advice*"
        }
    }

    It 'is told apart from ordinary text, from fixed text, and from one that a block draws from' {
        $column = @{ A = 'Normal', 'Beta', 'Normal (default)', 'Sales (2)'; B = @('Normal(0, 1)'); C = { 'Gamma' }; D = 'Integer(1, 2)', 'Integer(1, 3)'; E = { Get-Variate 1 $_.D } }
        (Get-RandomRecord 3 $column).E | Should -BeIn 1, 2, 3
    }
}

Describe 'A change to an outside variable' {
    It 'is an error that names $script: for <_>' -ForEach '$c += 10; $c', '$c++; $c', 'if ($true) { $c -= 1 }; $c', '$fresh++; $fresh' {
        $c = 40
        $block = [scriptblock]::Create($_)
        Assert-Error { Get-RandomRecord 3 @{ A = $block } } InvalidFunction '*nothing adds up*write $script:*'
    }

    It 'is none for <Source>' -ForEach @(
        @{ Source = '$c = $c + 10; $c'; Value = 50 }
        @{ Source = '$c = 1; $c += 10; $c'; Value = 11 }
        @{ Source = 'foreach ($i in 1..3) { $fresh += $i }; $fresh'; Value = 6 }
    ) {
        $c = 40
        (Get-RandomRecord 2 @{ A = [scriptblock]::Create($Source) }).A | Should -Be $Value, $Value
    }
}

Describe 'A slip in a column''s block' {
    BeforeAll {
        $drawn = [ordered]@{ Test = 'Normal(0, 1)'; Hits = 'Poisson(2)'; When = 'DateTime(2026-01-01, 2026-02-01)'; Home = [ordered]@{ City = 'City'; Zip = 'Zip' } }
    }

    It 'is an error that names the nearest, for <Block>' -ForEach @(
        @{ Block = { $_.Tests * 2 }; Words = "reads 'Tests'*Did you mean 'Test'" }
        @{ Block = { $PreviousRow.Hist }; Words = "reads 'Hist'*Did you mean 'Hits'" }
        @{ Block = { $_.When.Huor }; Words = "reads 'When.Huor'*Did you mean 'When.Hour'" }
        @{ Block = { $_.Home.Ctiy }; Words = "reads 'Home.Ctiy'*Did you mean 'Home.City'" }
        @{ Block = { $null = $_ | Out-String; $_.Tests }; Words = "reads 'Tests'*Did you mean 'Test'" }
    ) {
        Assert-Error { Get-RandomRecord 2 ($drawn + [ordered]@{ X = $Block }) } PropertyNotFound "Column 'X' $Words*"
    }

    It 'is an error where [math] would round, as in <_>' -ForEach '[math]::Max(0, $_.Test)', '[math]::Min($_.Hits, 0.5)', '[math]::Min($RowNumber, $_.Test)' {
        $block = [scriptblock]::Create($_)
        Assert-Error { Get-RandomRecord 2 ($drawn + [ordered]@{ X = $block }) } InvalidFunction '*rounds every argument*'
    }

    It 'is none where every argument of [math] is whole' {
        $rows = Get-RandomRecord 5 ($drawn + [ordered]@{ X = { [math]::Max(100, $_.Hits - 1) + [math]::Min(0, $RowNumber) + [math]::Min(0, $_.When.Hour) } })
        $rows.X | Should -Be (@(100) * 5)
    }

    It 'is looked for in the body of a function too, which also sets the order of columns' {
        function Get-Twice($row) { 2 * $row.Z }
        (Get-RandomRecord 1 @{ A = ${function:Get-Twice}; Z = { 4 } }).A | Should -Be 8
    }
}

Describe 'A variable of the pipeline' {
    It 'follows the rows, even if it had a value before' {
        $n = 99
        function Get-Pair { [CmdletBinding()] param() 1; 2 }
        foreach ($compiles in $false, $true) {
            (1..2 | ForEach-Object -PipelineVariable n { $_ } | Add-RandomProperty @{ N = { $n } } -Verbose:$compiles 4>$null).N | Should -Be 1, 2
            (Get-Pair -PipelineVariable m | Add-RandomProperty @{ N = { 10 * $m } } -Verbose:$compiles 4>$null).N | Should -Be 10, 20
        }
    }

    It 'follows the rows if it is an ordinary one, also once the block is compiled' {
        $x = 1
        (1..3 | ForEach-Object { $x = $_; $_ } | Add-RandomProperty @{ N = { $x } } -Verbose 4>$null).N | Should -Be 1, 2, 3
    }

    It 'is an error if the first row leaves it undefined' {
        Assert-Error { 1..3 | Add-RandomProperty @{ N = { $nowhere } } } InvalidFunction '*reads $nowhere, which is not defined*'
    }
}

Describe 'A block that was sent to a job' {
    It 'is refused with advice that fits: <_>' -ForEach '$_.A -gt 200', '"user$RowNumber"', 'Get-RNorm 1 5 2', '[guid]::NewGuid()' {
        $serializer = [Management.Automation.PSSerializer]
        $sent = $serializer::Deserialize($serializer::Serialize(@{ B = [scriptblock]::Create($_) }))
        $advice = '*script block that has become text*inside the job*'
        { Get-RandomRecord 1 $sent } | Should -Throw -ExpectedMessage "Column 'B': $advice"
        { Get-ArrivalTime -Rate $sent.B -MaxRate 1 } | Should -Throw -ExpectedMessage "Rate: $advice"
    }
}
