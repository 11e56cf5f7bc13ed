# Each block runs twice in the same seeded table: as written, where -Verbose has it compiled however few the rows are,
# and behind a loop that does nothing, which only PowerShell itself can run.
BeforeAll {
    $three, $half, $word, $nothing, $gamma = 3, 0.5, 'Web2', $null, (New-Distribution 'Gamma(2, 3)')
    $drawn = [ordered]@{
        Real  = 'Normal(0, 3)'
        Count = 'Poisson(2)'
        Code  = @{ 200 = 2; 404 = 1; -7 = 1 }
        Name  = 'web1', 'WEB1', 'web2', '', '10', '2.5', "caf$([char] 0xE9)"
        Flag  = $true, $false
        Gappy = 1.5, $null, -2.0, 0.0
        Any   = 2, 3000000000, 0.1, 'web1', $true, $null
    }

    function Get-Outcome([string] $Source, [hashtable] $Options) {
        $column = [ordered]@{} + $drawn + [ordered]@{ X = [scriptblock]::Create($Source); Next = { Get-RUnif } }
        $notes, $cells, $failure = @(), [Collections.Generic.List[string]]::new(), ''
        $items = @(try { Get-RandomRecord -Column $column @Options -Verbose -WarningAction Ignore 4>&1 } catch { $failure = "$_" })
        foreach ($item in $items) {
            if ($item -is [Management.Automation.VerboseRecord]) { $notes += "$item"; continue }
            $x = $item.X
            $text = if ($x -is [double] -and -not [double]::IsNaN($x)) { [BitConverter]::DoubleToInt64Bits($x) } else { $x }
            $cells.Add("$text $(if ($null -ne $x) { $x.GetType().Name }) $($item.Next)")
        }
        $own = @($notes -like "*'X'*")
        @{ Cells = $cells -join '; '; Failure = $failure; Notes = $own; IsCompiled = [bool] ($own -like '*was compiled.') }
    }

    # PowerShell puts words of its own before some reasons, so only the row and the end of the reason must agree.
    function Compare-Block([string] $Source, [hashtable] $Options = @{ Count = 12; Seed = 1 }) {
        $got = Get-Outcome $Source $Options
        if (-not $got.IsCompiled) { return $got }
        $want = Get-Outcome ($Source -replace '^(param\(.*?\) )?', '$1while ($false) { }; ') $Options
        if ($want.IsCompiled) { throw 'The block to compare with must be invoked.' }
        $place, $reason = $got.Failure -split ': ', 2
        $failsAlike = $want.Failure.StartsWith($place) -and $want.Failure.Contains("$reason") -and -not $want.Failure -eq -not $place
        if ($got.Cells -cne $want.Cells -or -not $failsAlike) {
            $got.Difference = "{ $Source } is '$($want.Cells)$($want.Failure)', but compiled it is '$($got.Cells)$($got.Failure)'"
        }
        $got
    }
}

Describe 'Compiled columns' {
    It 'mean what PowerShell means by <Name>' -ForEach @(
        @{ Name = 'cells'; Blocks = { $_.Real }, { $_.any }, { param($row) $row.Code }, { $args[0].Flag }, { $r = $_; $r.Name }, { $_.'Count' * 2 } }
        @{ Name = 'the row number'; Blocks = { $RowNumber }, { $RowNumber / 2 }, { [int] [math]::Floor($RowNumber / 4) }, { $RowNumber * 2147483647 } }
        @{ Name = 'null'; Blocks = { $_.Gappy + 1 }, { $_.Gappy * 2 }, { 2 - $_.Gappy }, { $_.Gappy -lt -1 }, { $_.Gappy -gt $null }, { $null -ge $_.Gappy }, { 0 -gt $nothing }, { $null -eq $_.Any }, { if ($_.Flag) { 1 } }, { $nothing + $_.Name }, { return } }
        @{ Name = 'joining text'; Blocks = { "user$RowNumber" }, { "{$($_.Real)}`t`$ $($_.Any)" }, { $_.Name + $_.Real }, { $_.Name, $_.Real, $_.Flag -join '/' }, { [string] $_.Gappy } }
        @{ Name = 'comparing text'; Blocks = { $_.Name -eq 'web1' }, { $_.Name -ceq 'web1' }, { $_.Name -lt $word }, { $_.Name -eq 10 }, { $_.Name -like 'w*1' }, { $_.Code -in 200, '404' }, { $_.Count -notin 1..2 } }
        @{ Name = 'formats and methods'; Blocks = { 'u{0:D4} {1:N1}' -f $RowNumber, $_.Real }, { $_.Name.ToUpper().Replace('W', 'v') }, { $_.Name.Length }, { $_.Real.ToString('F2') } }
        @{ Name = 'switch'; Blocks = { switch ($_.Name) { web1 { 1 } 10 { 'ten' } default { $_ } } }, { switch ($_.Code) { 200 { 0.5; break } 404 { $_ + 1 } } },
            { $y = switch ($_.Real) { { $_ -gt 1 } { 'high'; break } { $_ -gt -1 } { 'middle' } default { 'low' } }; $y + $_.Code }, { switch -Wildcard -CaseSensitive ($_.Name) { 'w*' { 1 } } }, { switch ($_.Any) { '' { 0 } True { 1 } 0.1 { 2 } } }
        }
        @{ Name = 'draws'; Blocks = { Get-RNorm 1 (100 * $_.Real) 5 }, { Get-RNorm -SD:2 1 -5 }, { Get-RPois -Mean ($_.Count * 20) }, { Get-RInt 1 $_.Code 3000000000 }, { (Get-RExp) - (VariatePS\Get-RExp -Scale 2) },
            { if ($_.Flag) { Get-RBinom 1 $RowNumber $half } }, { Get-Variate 1 'Poisson(3)' }, { Get-Variate -Distribution $gamma }, { Get-RNorm 1 (Get-RNorm) (Get-RGamma 1 2) }
        }
        @{ Name = 'the row before'; Blocks = { 0.9 * $PreviousRow.X + (Get-RNorm) }, { if ($PreviousRow) { $PreviousRow.X + $_.Count } else { 50 } }, { $null -ne $PreviousRow -and $PreviousRow.Name -eq $_.Name }, { $PreviousRow.Next } }
        @{ Name = 'errors'; Blocks = { 1 / $_.Count }, { [int] $_.Name }, { [int] ($_.Real * 1e9) }, { Get-RNorm 1 0 $_.Real }, { $_.Name.Substring(3) }, { '{1}' -f $_.Code } }
    ) {
        foreach ($block in $Blocks) {
            foreach ($engine in 'R', 'Fast') {
                $outcome = Compare-Block "$block".Trim() @{ Count = 12; Seed = 1; Engine = $engine }
                $outcome.IsCompiled | Should -BeTrue -Because "$block $($outcome.Notes) $($outcome.Failure)"
                $outcome['Difference'] | Should -BeNullOrEmpty
                if ("$block" -notmatch 'Get-') { break }
            }
        }
    }

    It 'agree with PowerShell in values, types, errors and draws, on generated blocks' {
        $random = [Random]::new(2026)
        $grammar = @{
            N = '$_.Real', '$_.Count', '$_.Code', '$_.Gappy', '$RowNumber', '$three', '$half', '2', '-1.5', '3000000000', '$PreviousRow.Real', '$PreviousRow.Count'
            T = '$_.Name', '$word', "'web1'", "''", "'10'", '$PreviousRow.Name'
            B = '$_.Flag', '$true', '($_.Real -gt 0)'
            V = '$_.Any', '$_.Any', '$null', '$PreviousRow.X', '$_.Name', '$_.Gappy', '$_.Flag', '$_.Code'
        }
        $forms = @{
            N = '(N + N)', '(N - N)', '(N * N)', '(N / N)', '(N % N)', '(- N)', '([int] V)', '([double] V)', '([long] [math]::Ceiling(N))', '[math]::Abs(N)',
            '(N + B)', '(T).Length', '(Get-RNorm 1 (N) 2)', '(Get-RPois 1 ($_.Count + $half))', '(Get-RUnif -Max 5)', '(Get-RInt 1 -9 $_.Code)', '$(if (V) { N } else { N })'
            T = '"a$(V)b$(N)"', '(T + V)', '([string] V)', "(V, V -join '-')", "('{0,4} {1:N3}' -f T, N)", '(T).ToLower()'
            B = '(V -eq V)', '(V -ne V)', '(V -lt V)', '(V -ge V)', '(N -le N)', '(N -gt N)', '(T -eq V)', '(T -cne T)', '(T -gt T)', '(T -cle V)', '(V -and V)', '(-not V)',
            "(V -in 2, 'web1', 1.5)", "('WEB1', 200, `$null -ccontains V)", "(V -like '*1*')", '([bool] V)'
            V = 'N', 'T', 'B', '(V + V)', '(V * N)', '(V - V)', '$(if (B) { V } else { V })', "`$(switch (V) { web1 { 'w' } 2 { `$_ } '' { 0.5 } default { `$_ } })"
        }
        $bodies = 'V', 'V', 'B', 'T', 'N', 'if (B) { V }', '$y = V; if (B) { $y = V }; $y', '$y = T; $y += V; $y', 'if (V) { return V }; V',
        "`$row = `$_; switch (N) { { `$_ -lt 0 } { `$row.Name; break } 2 { `$_ } 200 { 'ok' } }"

        function Expand([string] $Form, [int] $Depth) {
            -join $(foreach ($part in $Form -csplit '(?<![\w.-])([NTBV])\b') {
                    if ($part -cnotmatch '^[NTBV]$') { $part }
                    elseif ($Depth -le 0 -or $random.Next(5) -eq 0) { $grammar[$part][$random.Next($grammar[$part].Count)] }
                    else { Expand $forms[$part][$random.Next($forms[$part].Count)] ($Depth - 1) }
                })
        }

        $total = 100
        $outcomes = foreach ($case in 1..$total) {
            Compare-Block (Expand $bodies[$random.Next($bodies.Count)] 2) @{ Count = 8; Seed = $case; Engine = ('R', 'Fast')[$case % 2] }
        }

        $outcomes | ForEach-Object { $_['Difference'] } | Where-Object { $_ } | Out-String | Should -BeNullOrEmpty

        # The generator also makes blocks that must be invoked, but the test is empty unless most compile.
        @($outcomes | Where-Object { $_.IsCompiled }).Count | Should -BeGreaterThan ($total / 2)
    }

    It 'write numbers as PowerShell does under <_>' -ForEach 'tr-TR', 'sv-SE' {
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            foreach ($source in '"$($_.Real)" + $_.Real', '$_.Real, $_.Code, (1 / 0.0) -join "/"', '"{0:N2}" -f $_.Real', '"title$($_.Code)".ToUpper()', '[double] "1.5"', '"I$($_.Code)" -eq "i200"') {
                (Compare-Block $source)['Difference'] | Should -BeNullOrEmpty
            }
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }
}

Describe 'Other columns' {
    It 'are invoked, and -Verbose says that one <Reason>' -ForEach @(
        @{ Source = 'Get-Date'; Reason = 'is a command' }
        @{ Source = 'Get-RNorm 2'; Reason = 'may draw other than one value' }
        @{ Source = 'Get-RNorm -Seed 1'; Reason = 'has -Seed' }
        @{ Source = 'Get-RNorm -Mea 1'; Reason = 'is a switch, or not a parameter''s full name' }
        @{ Source = 'Get-RNorm | Write-Output'; Reason = 'is a pipeline' }
        @{ Source = '$_.Name * 2'; Reason = 'does arithmetic on text' }
        @{ Source = '$_.Code -eq "200"'; Reason = 'compares a number with text' }
        @{ Source = '"{0}" -f (Get-RNorm)'; Reason = 'may format a [double] with no format' }
        @{ Source = '"$_"'; Reason = 'is the whole row' }
        @{ Source = 'switch ($_.Code) { 200 { 1 } "200" { 2 } }'; Reason = 'may match along with a later clause' }
        @{ Source = '[math]::''Sqr*''($_.Real)'; Reason = 'is not a [math] method' }
        @{ Source = '[math]::''P*'''; Reason = 'reads from an object' }
    ) {
        $notes = (Get-Outcome $Source @{ Count = 1 }).Notes
        $notes | Should -BeLike "The Column 'X' block will be invoked*because *$([WildcardPattern]::Escape($Reason))*"
    }

    It 'call the function or alias that hides a cmdlet, in the scope that wrote the block' {
        function Get-RNorm { 'mine' }
        Set-Alias Get-RExp Get-RNorm
        $relay = New-Module { function Send-Column($Column) { Get-RandomRecord 1 $Column -Verbose 4>$null } }
        $column = @{ A = { Get-RNorm }; B = { Get-RExp } }
        foreach ($row in (Get-RandomRecord 1 $column -Verbose 4>$null), (& $relay.ExportedFunctions['Send-Column'] $column)) {
            $row.A, $row.B | Should -Be 'mine', 'mine'
        }
    }

    It 'heed $PSDefaultParameterValues' {
        $PSDefaultParameterValues = @{ 'Get-RN*:Mean' = 1000 }
        (Get-RandomRecord 1 @{ A = { Get-RNorm } } -Seed 1 -Verbose 4>$null).A | Should -BeGreaterThan 900
    }

    It 'see what an earlier block did to the row' {
        $column = [ordered]@{ A = 1; B = { $_.A = 'changed'; 2 }; C = { $_.A }; D = { "$($PreviousRow.A)" } }
        $rows = Get-RandomRecord 2 $column -Verbose 4>$null
        $rows[1].A, $rows[1].C, $rows[1].D | Should -Be 'changed', 'changed', 'changed'
    }
}

Describe 'Piped rows' {
    It 'are compiled for the types that turn up, and invoked for the others' {
        $piped = 1, 2.5, 'a', 1.5d, $null | ForEach-Object { [pscustomobject]@{ V = $_ } }
        $output = @($piped) + [pscustomobject]@{ W = 1 } | Add-RandomProperty @{ X = { $_.V + 1 } } -Verbose 4>&1
        $notes, $rows = $output.Where({ $_ -is [Management.Automation.VerboseRecord] }, 'Split')
        $rows.X | Should -Be 2, 3.5, 'a1', 2.5, $null, $null
        $rows.X[0..3].ForEach{ $_.GetType().Name } | Should -Be 'Int32', 'Double', 'String', 'Decimal'
        "$notes" | Should -BeLike '*was compiled.*will be invoked*an object other than a number, a time or text.'
    }

    It 'give the same values before and after their block is compiled' {
        $rows = 1..2010 | Add-RandomProperty @{ X = { $_.Value + (Get-RUnif) } } -Seed 1
        $uniforms = Get-RUnif 2010 -Seed 1 -AsArray
        $rows[1990..2009].X | Should -Be (1990..2009).ForEach{ $_ + 1 + $uniforms[$_] }
    }
}

Describe '$PreviousRow' {
    It 'is null in row 1 and then the whole row before, when <How>' -ForEach @(
        @{ How = 'compiled'; Options = @{ Verbose = $true } }
        @{ How = 'invoked'; Options = @{} }
    ) {
        $column = [ordered]@{ Sum = { if ($null -eq $PreviousRow) { 0 } else { $PreviousRow.Sum + $PreviousRow.Step } }; Step = { $RowNumber } }
        (Get-RandomRecord 5 $column @Options 4>$null).Sum | Should -Be 0, 1, 3, 6, 10

        # A later command that changes a row does not change the series.
        $gaps = 10, 13, 19 | Add-RandomProperty @{ Gap = { if ($PreviousRow) { $_.Value - $PreviousRow.Value } else { 0 } } } @Options 4>$null |
            ForEach-Object { $_.Value = 0; $_.Gap }
        $gaps | Should -Be 0, 3, 6
    }

    It 'hides a variable of that name that the user has' {
        $PreviousRow = 'mine'
        (Get-RandomRecord 2 @{ A = { 1 + $PreviousRow.A } }).A | Should -Be 1, 2
    }
}

Describe 'Rows that are made in blocks, for a file,' {
    It 'are those made one at a time, with <Name>' -ForEach @(
        @{ Name = 'a draw that reads a formula'; Column = [ordered]@{ A = 'Poisson(3)'; B = { $_.A + $RowNumber }; C = { Get-RInt 1 0 $_.B }; D = { "$($_.C)x" } } }
        @{ Name = 'a series that reads a later formula'; Column = [ordered]@{ A = 'Poisson(3)'; B = { 1 + $PreviousRow.D }; C = 1, 2; D = { $_.A + $_.C } } }
        @{ Name = 'a block that changes its row'; Column = [ordered]@{ A = 'Poisson(3)'; B = { $_.A = -$_.A; 1 }; C = { $_.A - 1 }; D = 1 } }
    ) {
        $path = Join-Path $TestDrive 'rows.csv'
        Export-RandomRecord $path 2500 $Column -Seed 1 -Force
        $wanted = foreach ($row in Get-RandomRecord 2500 $Column -Seed 1) { $row.A, $row.B, $row.C, $row.D -join ',' }
        ([IO.File]::ReadAllLines($path)[1..2500] -join ' ') -ceq ($wanted -join ' ') | Should -BeTrue
    }

    It 'may not gain a property' {
        $column = @{ A = { $_ | Add-Member Extra 1 } }
        Assert-Error { Export-RandomRecord (Join-Path $TestDrive 'extra.csv') 2 $column } InvalidColumn '*added a property to row 1*'
    }
}
