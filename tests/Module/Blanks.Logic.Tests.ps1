BeforeAll {
    # Every mix of false, blank and true in three columns.
    $lines = @('A,B,C') + @(foreach ($a in '0', '', '9') { foreach ($b in '0', '', '9') { foreach ($c in '0', '9') { "$a,$b,$c" } } })
    $path = Join-Path $TestDrive 'logic.csv'
    Set-Content $path $lines

    function Format-Truth($Rows) {
        -join @(foreach ($row in $Rows) { if ($null -eq $row.X) { '-' } else { [int] $row.X } })
    }
}

Describe 'A blank beside -or and -and' {
    # From SQLite, with nulls for the blanks: select coalesce(A > 5 or B > 5, '-') and so on.
    It 'gives what SQL does for <Text>' -ForEach @(
        @{ Text = '$_.A -gt 5 -or $_.B -gt 5'; Expected = '00--11----11111111' }
        @{ Text = '$_.B -gt 5 -or $_.A -gt 5'; Expected = '00--11----11111111' }
        @{ Text = '$_.A -gt 5 -and $_.B -gt 5'; Expected = '00000000----00--11' }
        @{ Text = '($_.A -gt 5 -or $_.B -gt 5) -and $_.C -gt 5'; Expected = '000-010-0-01010101' }
        @{ Text = '-not ($_.A -gt 5 -and $_.B -gt 5) -or $_.C -gt 5'; Expected = '11111111-1-111-101' }
        @{ Text = '0 + $(if ($_.A + $_.B -gt 5 -or $_.C -gt 5) { 1 } else { 0 })'; Expected = '01-111-1-1-111-111' }
    ) {
        # A command keeps the second from being compiled.
        foreach ($block in [scriptblock]::Create($Text), [scriptblock]::Create("Out-Null; $Text")) {
            Format-Truth (Add-RandomProperty -Path $path @{ X = $block }) | Should -Be $Expected
            Format-Truth (Import-Csv $path | Add-RandomProperty @{ X = $block }) | Should -Be $Expected
            @(Get-Sample -Fraction 1 -Path $path -Where $block).Count | Should -Be ($Expected -replace '[^1]').Length
        }
    }

    It 'keeps the groups of a -match for the other side' {
        $rows = 'Name,N', 'a1,5', 'a2,5', 'b1,5', 'a1,' | ConvertFrom-Csv
        @($rows | Get-Sample -Fraction 1 -Where { $_.Name -match 'a(.)' -and $Matches[1] -eq 1 -and $_.N -gt 1 }).Count | Should -Be 1
    }
}

Describe 'A share over two columns with blanks' {
    BeforeAll {
        $ledger = 'Debit,Credit', '900,', ',800', '10,', ',20', '30,', ',40' | ConvertFrom-Csv
        $full = @('Debit,Credit') + @('900,1', '1,1') * 10 | ConvertFrom-Csv
    }

    It 'is refused where it could only be 100%, until the block says what a blank means' {
        Assert-Error { $ledger | Get-ConfidenceInterval Proportion { $_.Debit -gt 500 -or $_.Credit -gt 500 } } InvalidData '*4 of 6 rows*'
        $found = $ledger | Measure-Sample { ($_.Debit -and $_.Debit -gt 500) -or ($_.Credit -and $_.Credit -gt 500) }
        $found.Sum, $found.Count | Should -Be 2, 6
    }

    It 'is refused for many undecided rows, and not for a few' {
        $isLarge = { $_.Debit -gt 500 -or $_.Credit -gt 500 }
        ($full + $ledger | Measure-Sample $isLarge).Missing | Should -Be 4
        Assert-Error { $full + $ledger * 3 | Measure-Sample $isLarge } InvalidData '*12 of 38 rows*'
    }

    It 'is not one over a single column' {
        ($ledger | Measure-Sample { $_.Debit -lt 20 -or $_.Debit -gt 500 }).Missing | Should -Be 3
    }
}
