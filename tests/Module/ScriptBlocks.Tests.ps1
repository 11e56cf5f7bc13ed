# A distribution calls its block only at the points it needs, and judges the results. To compare the compiler with
# PowerShell on any block at any x, these tests make the function as New-Distribution does.
BeforeAll {
    $create = [VariatePS.Commands.VariateCmdlet].Assembly.GetType('VariatePS.Commands.Scripting.ScriptFunction', $true).GetMethod('Create')

    function New-Function {
        [CmdletBinding()]
        param([scriptblock] $Code)
        try { $create.Invoke($null, @($Code, 'Density', $PSCmdlet, $false)) } catch { throw $_.Exception.InnerException }
    }

    function Get-Translation([scriptblock] $Code) {
        $note, $function = New-Function $Code -Verbose -WarningAction SilentlyContinue 4>&1
        @{ Note = "$note"; Function = $function; IsCompiled = "$note" -eq 'The Density block was compiled.' }
    }

    # Where the function and PowerShell itself differ in any bit, or in whether they fail.
    function Get-Difference([scriptblock] $Code, $Function, [double[]] $Points) {
        foreach ($point in $Points) {
            $want = try { $out = $Code.InvokeWithContext($null, [psvariable]::new('_', $point), $point); if ($out.Count -eq 1) { [double] $out[0] } } catch { }
            $got = try { $Function.Invoke($point) } catch { if ($_.Exception.InnerException -isnot [VariatePS.VariateException]) { throw } }
            $same = if ($null -eq $want -or $null -eq $got) { $want -eq $got } else { $want.Equals($got) -and (1 / $want).Equals(1 / $got) }
            if (-not $same) { "{ $Code } at $point is '$want', but the function gives '$got'" }
        }
    }

    $points = 0.0, -0.0, 0.3, 1.0, 2.5, -3.5, 7.0, 2147483647.5, -1e19, [double]::PositiveInfinity, [double]::NaN
    $three, $half, $big, $yes, $text, $list = 3, 0.5, 9007199254740993, $true, '2', (4, 5)
}

# NotWine: once .NET code has caught an exception from a call by reflection, Wine 8 hangs at a later one, with or
# without this module. The compiler makes such a call for a constant that fails, as [math]::Abs([int]::MinValue) does.
Describe 'Compiled blocks' {
    It 'mean what PowerShell means by <Name>' -Tag NotWine -ForEach @(
        @{ Name = 'the argument'; Blocks = { $_ }, { $PSItem }, { $args[0] }, { param($x) $x - $_ }, { param([int] $k, $n = 2) $k / $n }, { process { $_ } } }
        @{ Name = 'division'; Blocks = { 7 / 2 }, { 1 / $_ }, { 1 / [int] $_ }, { [long] $_ / 0 }, { 1 / (6 / $three - 2) }, { 1 / (7 / 2 - 3.5) }, { [long]::MinValue / -1 } }
        @{ Name = 'remainders'; Blocks = { $_ % 2 }, { -7 % [int] $_ }, { 5 % $_ }, { [int]::MinValue % -1 }, { [long]::MinValue % -1 }, { $big % 10 } }
        @{ Name = 'overflow'; Blocks = { [int]::MaxValue + [int] $_ }, { $big * [long] $_ }, { $big * $big }, { - [int]::MinValue }, { [long]::MaxValue + $big }, { [math]::Abs([int]::MinValue) } }
        @{ Name = 'signs of zero'; Blocks = { - $_ }, { + $_ }, { -1 * $_ }, { 0 * -1 }, { -0.0 } }
        @{ Name = 'rounding'; Blocks = { [int] $_ }, { [long] ($_ + 1) }, { [math]::Round($_) }, { [math]::Round($_ / 3, 2) }, { [math]::Round($_, 16) }, { [int] $n = 1; $n += $_; $n } }
        @{ Name = 'comparisons'; Blocks = { 2 -lt $_ }, { $_ -ne $_ }, { $big -eq $big - 1 }, { $big -eq 9007199254740992.0 }, { $yes -eq $_ }, { $_ -eq $yes }, { 0 -lt $_ -lt 1 } }
        @{ Name = 'truth'; Blocks = { if ($_) { 1 } else { 2 } }, { -not $_ }, { $_ -xor 1 }, { $_ -and 1 / 0 }, { $_ -or 1 / 0 }, { 2 * ($_ -gt 1) }, { $yes + $yes } }
        @{ Name = 'overloads'; Blocks = { [math]::Max(4 / 2, $_) }, { [math]::Max($_, 0) }, { [math]::Min(10L / 2, $_) }, { [math]::Max([int] $_, 1) }, { [math]::Max(0, [double] $_) }, { [math]::Sign($_) }, { [MATH]::log($_, 2) }, { [double]::IsNaN($_) } }
        @{ Name = 'statements'; Blocks = { if ($_ -lt 0) { return 0 }; $y = $_ * $_; $y++; $y }, { if ($_ -gt 1) { 1 } }, { if ($_) { return }; 1 }, { $y = if ($_ -lt 1) { $z = 2; $z } elseif ($_ -lt 3) { $_ } else { 0 }; 1 / $y } }
        @{ Name = 'assigning to a captured variable'; Blocks = { $three = $three + $_; $three }, { if ($_ -gt 1) { $half = 2 }; $half * $_ } }
    ) {
        foreach ($block in $Blocks) {
            $made = Get-Translation $block
            $made.IsCompiled | Should -BeTrue -Because $made.Note
            Get-Difference $block $made.Function $points | Should -BeNullOrEmpty
        }
    }

    It 'mean what PowerShell 7 means by its own forms' -Tag PowerShell7 {
        $compiles = [ordered]@{ '$_ ? 1 : 0.5' = $true; '[math]::Clamp($_, 0, 1.0)' = $true; '$_ ?? 1' = $true; '$y = $null; $y ??= 1; $y' = $false }
        foreach ($source in $compiles.Keys) {
            $block = [scriptblock]::Create($source)
            $made = Get-Translation $block
            $made.IsCompiled | Should -Be $compiles[$source]
            Get-Difference $block $made.Function $points | Should -BeNullOrEmpty
        }
        { New-Function { [math]::Clamp($_, 0, 1) } } | Should -Throw '*rounds every argument*'
    }

    It 'agree with PowerShell, bit for bit, on generated blocks' -Tag NotWine {
        $random = [Random]::new(2021)
        $leaves = '$_', '$_', '$_', '$_', '$u', '$v', '$three', '$half', '$big', '$yes', '0', '1', '2', '-1', '7', '0.0', '2.5', '-0.5', '1e308', '3L',
        '46341', '2147483647', '[int]::MinValue', '[long]::MaxValue', '[math]::PI', '([int] $_)', '([long] $_)'
        $forms = '(E + E)', '(E - E)', '(E * E)', '(E / E)', '(E % E)', '(E + E * E)', '(E / E - E)', '(- E)', '(+ E)', '([int] E)', '([long] E)', '([double] E)',
        '(C ? E : E)', '$(if (C) { E } elseif (E) { E } else { E })', '(E * C)', '(C + E)', '[math]::Abs(E)', '[math]::Max(E, E)', '[math]::Min(E, E)',
        '[math]::Sign(E)', '[math]::Floor(E)', '[math]::Round(E * 1.0)', '[math]::Round(E / 3.0, 1)', '[math]::Pow(E, E)', '[math]::Pow(E, 2)', '[math]::Exp(E)',
        '[math]::Log(E)', '[math]::Sqrt(E)', '[math]::Atan2(E, E)', '[math]::Clamp($_, E, E)', '$($v = E; $v + E)'
        if ($PSVersionTable.PSVersion.Major -lt 7) { $forms = $forms -notmatch '\?|Clamp' }
        $tests = '(E -lt E)', '(E -le E)', '(E -gt E)', '(E -ge E)', '(E -eq E)', '(E -ne E)', '(C -and E)', '(E -or C)', '(C -xor C)', '(-not E)', '(C -ge E)', '([bool] E)'
        $steps = '', '', '$u = E', '$u += E', '$v *= E', '$u /= E', '$v--', '[int] $u = E', 'if (C) { $u = E }', 'if (C) { $v = E } else { $u -= E; $v = $u }', 'if (C) { return E }',
        '$half = E', 'if (C) { $three = E }', '$three += E', '[long] $half = E', 'if (E) { $u = C } elseif (C) { $u = E }'

        function Expand([string] $Form, [int] $Depth) {
            -join $(foreach ($part in $Form -csplit '\b([EC])\b') {
                    if ($part -ceq 'C') { if ($Depth -le 0) { '($_ -gt 1)' } else { Expand $tests[$random.Next($tests.Count)] ($Depth - 1) } }
                    elseif ($part -cne 'E') { $part }
                    elseif ($Depth -le 0 -or $random.Next(4) -eq 0) { $leaves[$random.Next($leaves.Count)] }
                    else { Expand $forms[$random.Next($forms.Count)] ($Depth - 1) }
                })
        }

        $total = 300
        $compiled = 0
        $differences = foreach ($case in 1..$total) {
            $source = '$u = 2; $v = $_; ' + (Expand "$($steps[$random.Next($steps.Count)]); $($steps[$random.Next($steps.Count)]); " 1) + (Expand 'E' 3)
            $block = [scriptblock]::Create($source)
            try { $made = Get-Translation $block } catch { if ("$_" -notmatch 'rounds every|nothing adds up') { throw }; continue }
            if ($made.IsCompiled) {
                $compiled++
                Get-Difference $block $made.Function (0.0, 2.5, -3.0, (20 * $random.NextDouble() - 10), $points[$random.Next($points.Count)])
            }
        }

        $differences | Should -BeNullOrEmpty

        # The generator also makes blocks that must be invoked, but the test is empty unless most compile.
        $compiled | Should -BeGreaterThan ($total / 2)
    }

    It 'are compared by a check that sees a wrong rounding, zero or failure' {
        Get-Difference { [int] $_ } (New-Function { [math]::Floor($_ + 0.5) }) 2.5 | Should -Not -BeNullOrEmpty
        Get-Difference { - $_ } (New-Function { -1 * $_ }) 0 | Should -Not -BeNullOrEmpty
        Get-Difference { 1 / [int] $_ } (New-Function { 1 / $_ }) 0 | Should -Not -BeNullOrEmpty
    }
}

Describe 'Other blocks' {
    It 'are invoked, and -Verbose says that <Reason>' -ForEach @(
        @{ Block = { Write-Output $_ }; Reason = "'Write-Output `$_' is a command" }
        @{ Block = { $s = 0; foreach ($i in 1..3) { $s += $i * $_ }; $s }; Reason = 'is a loop' }
        @{ Block = { $_ * $text }; Reason = 'does arithmetic on text' }
        @{ Block = { $list * $_ }; Reason = "'`$list' holds an object of type Object[]" }
        @{ Block = { [math]::'Sqr*'($_) }; Reason = 'is not a [math] method' }
        @{ Block = { $list[1] * $_ }; Reason = 'reads from an object' }
        @{ Block = { $_.CompareTo(1.0) }; Reason = 'is not a [math] method' }
        @{ Block = { [math]::Floor($three) / 7 }; Reason = 'has an argument that may not be a [double]' }
        @{ Block = { 0.1d * 3 }; Reason = "'0.1d' is not arithmetic" }
        @{ Block = { ($_ -gt 0) * 2 }; Reason = 'multiplies a Boolean' }
        @{ Block = { if ($_ -gt 1) { $w = 1 }; $w + 1 }; Reason = "'`$w' may not hold a number" }
        @{ Block = { if ($_ -gt 1) { 1 }; if ($_ -lt 3) { 2 } }; Reason = 'outputs a value before the last statement' }
        @{ Block = { if ($_ -gt 9) { $three = 1 }; $three += $_; $three }; Reason = 'is changed before the block has set it' }
        @{ Block = { $global:PID + $_ }; Reason = 'names a scope' }
        @{ Block = { $PID = 1; $PID }; Reason = 'is not a local variable' }
        @{ Block = { param([ValidateRange(0, 2)] $x) $x }; Reason = "'[ValidateRange(0, 2)]' is not arithmetic" }
        @{ Block = [scriptblock]::Create('$_' + ' + 1' * 250); Reason = 'is nested over 200 deep' }
    ) {
        $made = Get-Translation $Block
        $made.Note | Should -BeLike "The Density block will be invoked*because *$([WildcardPattern]::Escape($Reason))*"
        Get-Difference $Block $made.Function (0.5, 2.5, 7) | Should -BeNullOrEmpty
    }
}

Describe 'A block that gives <Gives>' -ForEach @(
    @{ Gives = 'an exception'; Block = { throw 'No luck.' }; Message = 'The Density block failed at x = 2.5: No luck.' }
    @{ Gives = 'an error and goes on'; Block = { Write-Error 'No luck.'; 1 }; Message = 'The Density block failed at x = 2.5: No luck.' }
    @{ Gives = 'a compiled error'; Block = { 1 % [int] ($_ - 2.5) }; Message = 'The Density block failed at x = 2.5: *divide by zero*' }
    @{ Gives = 'a break'; Block = { break }; Message = '*at x = 2.5: it used break*' }
    @{ Gives = 'nothing'; Block = { if ($_ -lt 1) { 1 } }; Message = 'The Density block must return one number, but at x = 2.5 it returned nothing.' }
    @{ Gives = 'null'; Block = { $null }; Message = '*at x = 2.5 it returned null.' }
    @{ Gives = 'text'; Block = { '1' }; Message = "*at x = 2.5 it returned the text '1'." }
    @{ Gives = 'two values'; Block = { $_; 1 }; Message = '*at x = 2.5 it returned 2 values (2.5, 1).' }
) {
    It 'is an error with the parameter, the x and the value' {
        { (New-Function $Block).Invoke(2.5) } | Should -Throw -ExpectedMessage "*$Message*"
    }
}

Describe 'Blocks in distributions' {
    It 'capture variables when <How>' -ForEach @(
        @{ How = 'compiled'; Block = { $width * $_ } }
        @{ How = 'invoked'; Block = { Write-Output ($width * $_) } }
        @{ How = 'they assign to them'; Block = { $width = $width * $_; Write-Output $width } }
    ) {
        $width = 4
        $made = New-Distribution -Quantile $Block
        $width = 100
        $made.Quantile(0.5), $made.Quantile(0.25) | Should -Be 2, 1
    }

    It 'see the variables and functions of where they were written, not of a module that passes them on' {
        $relay = New-Module { $width = -1; function Send-Block($Code) { New-Distribution -Quantile $Code } }
        $width = 4
        function Get-Twice($x) { 2 * $x }
        (& $relay.ExportedFunctions['Send-Block'] { $width * (Get-Twice $_) }).Quantile(0.5) | Should -Be 4
    }

    It 'may be the body of a function, or a closure' {
        function Get-Square([double] $p) { $p * $p }
        (New-Distribution -Quantile ${function:Get-Square}).Quantile(0.5) | Should -Be 0.25
        (New-Distribution -Quantile (& { $width = 6; { $width * $_ }.GetNewClosure() })).Quantile(0.5) | Should -Be 3
    }

    It 'may not read a variable that does not exist' {
        Assert-Error { New-Distribution -Density { 4 * $nowhere } -Min 0 -Max 1 } InvalidFunction '*reads $nowhere, which is not defined*param($nowhere)*'
    }

    It 'fail with the id InvalidFunction' {
        Assert-Error { New-Distribution -Density { 'high' } -Min 0 -Max 1 } InvalidFunction "*Density*at x = *'high'*"
    }

    It 'are refused where PowerShell would round an argument' {
        foreach ($block in { [math]::Max(0, $_) }, { [math]::Min($three, $_) }, { [math]::Max($_, [int] $half) }, { [math]::Min(($three + 1), $_) }) {
            Assert-Error { New-Distribution -Density $block -Min 0 -Max 1 } InvalidFunction '*rounds every argument*write 0.0*'
        }
        (New-Function { [math]::Max(0.0, $_) + [math]::Max($_, 0) + [math]::Max(1, $three) + [math]::Max(0, [double] $_) }).Invoke(0.5) | Should -Be 4.5
    }

    It 'run in parallel when compiled' -Tag PowerShell7 {
        $made = New-Distribution -Quantile { $three * [math]::Sqrt($_) }
        $sums = 1..3 | ForEach-Object -Parallel { [Linq.Enumerable]::Sum([double[]] (1..999).ForEach{ ($using:made).Quantile($_ / 1000) }) }
        Assert-Close $sums (@([Linq.Enumerable]::Sum([double[]] (1..999).ForEach{ 3 * [math]::Sqrt($_ / 1000) })) * 3)
    }

    It 'say why they cannot run in another runspace when invoked, and still work in their own' -Tag PowerShell7 {
        $made = New-Distribution -Quantile { Write-Output $_ }
        $module, $carrier = (Get-ModulePath), @{ Block = { $_ } }
        $drawing, $making = 1 | ForEach-Object -Parallel {
            Import-Module $using:module
            try { Get-Variate 1 $using:made } catch { $_ }
            try { New-Distribution -Quantile ($using:carrier).Block } catch { $_ }
        }
        $drawing.FullyQualifiedErrorId, $making.FullyQualifiedErrorId | Should -BeLike 'WrongRunspace,*'
        "$drawing" | Should -BeLike "*not compiled, because 'Write-Output `$_' is a command*"
        $made.Quantile(0.25) | Should -Be 0.25
    }

    It 'stop on Ctrl+C, even if they never end' {
        Assert-Stoppable 'New-Distribution -Density { while ($true) { } } -Min 0 -Max 1'
    }
}
