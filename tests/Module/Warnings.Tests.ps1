BeforeAll {
    function Get-Warning([scriptblock] $Call) {
        & $Call 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message
    }
}

Describe 'A warning of a cmdlet inside a block' {
    BeforeAll { $few = 3.1, 4.7, 2.2, 9.5, 5.1 }

    It 'comes once for <_>' -ForEach @(
        { (Find-Distribution ($few + 1..$RowNumber) -Family Normal).AIC }
        { Get-RandomRecord 2 @{ Inner = { (Find-Distribution $few -Family Normal).AIC } } }
    ) {
        $column = @{ A = $_ }
        $warnings = @(Get-Warning { Get-RandomRecord 5 $column })
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike 'With only*'
    }

    It 'hides neither another warning, nor the same one in a later command' {
        $column = @{ A = { (Find-Distribution $few -Family Normal, Poisson).AIC } }
        @(Get-Warning { Get-RandomRecord 3 $column }).Count | Should -Be 2
        @(Get-Warning { Get-RandomRecord 3 $column | ForEach-Object { Find-Distribution $few -Family Normal } }).Count | Should -Be 5
    }
}

Describe 'A block that reads the cells of a file' {
    BeforeAll {
        $log = "$TestDrive/web.log"
        Set-Content $log '#Fields: server status time-taken limit', 'a 200 300 250', 'a 500 90 250', 'b 404 1200 250', 'b 200 40 250'
        $slow = 200
    }

    It 'needs no warning, as <Block> gets numbers' -ForEach @(
        @{ Block = { $_.'time-taken' -gt 200 }; Sum = 2 }
        @{ Block = { $_.'time-taken' -le $slow }; Sum = 2 }
        @{ Block = { if ($PSItem.'time-taken' -ge $_.limit) { 1 } else { 0 } }; Sum = 2 }
        @{ Block = { $_.status * 2 }; Sum = 2608 }
        @{ Block = { $_.status + $_.limit }; Sum = 2304 }
        @{ Block = { $_.server.Length }; Sum = 4 }
        @{ Block = { @('abc' | Where-Object { $_.Length -gt 1 }).Count }; Sum = 4 }
    ) {
        (Measure-Sample -Path $log $Block -WarningAction Stop).Sum | Should -Be $Sum
        (Get-Sample -Path $log | Measure-Sample $Block -WarningAction Stop).Sum | Should -Be $Sum
    }

    It 'may read a property that only some objects have, but not one that none has' {
        $rows = [pscustomobject] @{ Id = 1 }, [pscustomobject] @{ Id = 2; Failure = 'disk' }
        ($rows | Measure-Sample { [bool] $_.Failure } -WarningAction Stop).Mean | Should -Be 0.5
        Assert-Error { $rows[1] | Measure-Sample { [bool] $_.Failrue } } PropertyNotFound "*'Failrue'*'Failure'*"
    }
}

Describe 'Text that is valid, but most likely a slip' {
    It 'is not <_>' -ForEach 'LogNormal(Mean=1e15, SD=2e15)', 'Pattern(L\APTOP-999)', 'Pattern(PCAAA-99)', 'Pattern(INV-A999)' {
        $text = $_
        Get-Warning { Get-Variate 2 $text } | Should -BeNullOrEmpty
    }

    It 'is refused with what to write, for <Definition>' -ForEach @(
        @{ Definition = 'Normal(5e4, 1e4) round 1000'; Id = 'InvalidParameter'; Words = '*for thousands, -3*' }
        @{ Definition = 'Sequence(2026-01-05, 00:01:00)'; Id = 'InvalidNumber'; Words = '*1, Minute)*' }
    ) {
        Assert-Error { Get-RandomRecord 1 @{ A = $Definition } } $Id $Words
    }
}
