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

    It 'gets one warning where <Block> works on text' -ForEach @(
        @{ Block = { $_.'time-taken' -gt 200 }; Words = "*'90' -gt 200 is True*write ``[double``] `$_.'time-taken' -gt 200." }
        @{ Block = { $_.'time-taken' -le $slow }; Words = "*'90' -le 200 is False*" }
        @{ Block = { if ($PSItem.'time-taken' -ge $_.limit) { 1 } else { 0 } }; Words = "*'90' -ge '250' is True*" }
        @{ Block = { $_.status * 2 }; Words = "*'200' ``* 2 repeats it*" }
        @{ Block = { $_.status + $_.limit }; Words = '*joins the two*' }
        @{ Block = { $_.stauts -ge 500 }; Words = "*reads 'stauts', which row 1 does not have*status*" }
        @{ Block = { $_.code -ge 500 }; Words = "*reads 'code'*" }
    ) {
        $warnings = @(Get-Warning { Measure-Sample -Path $log $Block })
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike $Words
        Get-Warning { Measure-Sample -Path $log $Block -GroupBy server } | Should -Be $warnings
        Get-Warning { Get-Sample -Path $log | Sort-Object server, status | Measure-Sample $Block } | Should -Be $warnings
    }

    It 'gets none where <_> gives the right answer' -ForEach @(
        { $_.status -ge 500 }
        { [double] $_.'time-taken' -gt 200 }
        { 200 -lt $_.'time-taken' }
        { $_.'time-taken' -gt '200' }
        { $_.server.Length }
        { @('abc' | Where-Object { $_.Length -gt 1 }).Count }
    ) {
        $block = $_
        Get-Warning { Measure-Sample -Path $log $block } | Should -BeNullOrEmpty
    }

    It 'may join the parts of a key, and is warned once for two data sets' {
        Get-Warning { Get-Sample 1 -Path $log -GroupBy { $_.status + $_.limit } } | Should -BeNullOrEmpty
        @(Get-Warning { Compare-Sample -Path $log -Reference $log -Property { $_.'time-taken' -gt 200 } -Statistic Proportion }) | Should -HaveCount 1
    }

    It 'is not doubted for a property that only some objects have' {
        $rows = [pscustomobject] @{ Id = 1 }, [pscustomobject] @{ Id = 2; Failure = 'disk' }
        Get-Warning { $rows | Measure-Sample { [bool] $_.Failure } } | Should -BeNullOrEmpty
        Get-Warning { $rows[1] | Measure-Sample { [bool] $_.Failrue } } | Should -BeLike "*reads 'Failrue'*"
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
        @{ Definition = @{ web1 = 'Normal(100, 10)'; old = 'Normal(300, 10)' }; Id = 'InvalidWeight'; Words = '*write a block*' }
    ) {
        Assert-Error { Get-RandomRecord 1 @{ A = $Definition } } $Id $Words
    }
}
