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
