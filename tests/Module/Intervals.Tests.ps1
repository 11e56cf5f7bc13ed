# Get-ConfidenceInterval and Compare-Sample. The expected values are R's, from tests/reference/intervals.R.
BeforeAll {
    $r = Get-Reference intervals
    $data = $r.samples
    Push-Location $TestDrive

    # The output without its warnings, which go to $script:warnings.
    function Get-Quietly([scriptblock] $Action) {
        $script:warnings, $rest = @(& $Action 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        $rest
    }
}

AfterAll {
    Pop-Location
    Clear-RandomSeed
}

Describe 'Get-ConfidenceInterval' {
    It 'gives the interval of t.test' {
        foreach ($case in $r.means) {
            $found = $data[$case.x] | Get-ConfidenceInterval -Level $case.level -Method StudentT
            Assert-Close $found.Lower, $found.Upper $case.lower, $case.upper -Relative 1e-11
        }
        $found.Method | Should -Be StudentT
    }

    It 'gives the <Statistic> the published interval of <Method>' -ForEach @(
        @{ Statistic = 'Mean'; Cases = 'skewed'; Method = 'SkewAdjustedT' }, @{ Statistic = 'SD'; Cases = 'spreads'; Method = 'Bonett' }
    ) {
        foreach ($case in $r[$Cases]) {
            $found = $data[$case.x] | Get-ConfidenceInterval $Statistic -Level $case.level -Independent
            Assert-Close $found.Lower, $found.Upper $case.lower, $case.upper -Relative 1e-10
        }
        $found.Method | Should -Be $Method
    }

    It 'gives the interval of binom.test' {
        foreach ($case in $r.proportions) {
            $found = 1..$case.n | Get-ConfidenceInterval Proportion -Property { $_ -le $case.hits } -Level $case.level
            Assert-Close $found.Estimate, $found.Lower, $found.Upper ($case.hits / $case.n), $case.lower, $case.upper -Relative 1e-11
        }
        $found.Method | Should -Be ExactBinomial
    }

    It 'bounds a percentile by the values that a sign test accepts' {
        foreach ($case in $r.percentiles) {
            $found = Get-ConfidenceInterval "P$(100 * $case.share)" -InputObject $data[$case.x] -Independent
            Assert-Close $found.Estimate, $found.Lower, $found.Upper $case.estimate, $case.lower, $case.upper
        }
        $found.Method | Should -Be OrderStatistics
    }

    It "gives boot's BCa interval from R's resamples" {
        foreach ($case in $r.bca) {
            $found = $data[$case.x] | Get-ConfidenceInterval $case.statistic -Replicate 4000 -Seed 1
            Assert-Close $found.Estimate $case.estimate
            foreach ($end in 'lower', 'upper') {
                Assert-Close $found.$end (($case[$end][0] + $case[$end][1]) / 2) -Absolute (($case[$end][1] - $case[$end][0]) / 2)
            }
            $found.Method | Should -Be BootstrapBCa
        }
    }

    It 'gives a block the same resamples, in an array of its own' {
        $block = $data.extra1 | Get-ConfidenceInterval { [Linq.Enumerable]::Average($_); $_[0] = 1e6 } -Method Bootstrap -Replicate 200 -Seed 1
        $named = $data.extra1 | Get-ConfidenceInterval Mean -Replicate 200 -Seed 1
        Assert-Close $block.Estimate, $block.Lower, $block.Upper $named.Estimate, $named.Lower, $named.Upper
    }

    It 'leaves BCa where ties break it, and says so' {
        $found = $data.tied | Get-ConfidenceInterval Median, { [Array]::Sort($_); $_[44] } -Replicate 200 -Seed 1
        $found.Method | Should -Be BootstrapPercentile, BootstrapPercentile
        $found.Lower | Should -Be 6, 6
        $found.Upper | Should -Be 7, 7
    }

    It 'says how many values <Statistic> needs at <Level>' -ForEach @(
        @{ Statistic = 'Median'; Level = '95%'; Least = 6 }, @{ Statistic = 'P95'; Level = '95%'; Least = 72 }
        @{ Statistic = 'P1'; Level = 0.95; Least = 368 }, @{ Statistic = 'p95'; Level = 0.9; Least = 59 }
    ) {
        foreach ($method in 'Default', 'Bootstrap') {
            Assert-Error { 2..$Least | Get-ConfidenceInterval $Statistic -Level $Level -Method $method } InsufficientData "*needs $Least or more*"
        }
        $found = 1..$Least | Get-ConfidenceInterval $Statistic -Level $Level
        $found.Lower -eq 1 -or $found.Upper -eq $Least | Should -BeTrue
    }

    It 'reads as a statement, in any culture' {
        Invoke-InCulture de-DE { "$('41 ms', '58 ms', '0.033 s' | Get-ConfidenceInterval -Method StudentT)" } |
            Should -BeExactly 'The mean is 44 ms in this sample. With 95% confidence, the true mean is between 12.3 ms and 75.7 ms.'
        "$(@($false) * 60 | Get-ConfidenceInterval Proportion)" | Should -BeLike '*between 0% and 5.96%.'
        "$($data.far | Get-ConfidenceInterval)" | Should -Match 'between 99999999\d\.\d+ and 100000000\d\.\d+\.$'
        "$('$900', '$1,200.50', '($45.00)' | Get-ConfidenceInterval -Method StudentT)" | Should -BeLike '*between -$929 and $2300.'
        "$(1e30, 2e30, 3e30 | Get-ConfidenceInterval)" | Should -BeLike '*between -4.84E+29 and 4.48E+30.'
        1..9 | Get-ConfidenceInterval | Out-String -Width 200 | Should -BeLike '*In words : The mean is 5 *'
    }

    It 'gives no interval that would be less sure than its level' {
        Assert-Error { $data.rivers | Get-ConfidenceInterval SD } InsufficientData '*skewed*P10, P90*'
        Assert-Error { $data.rivers | Compare-Sample $data.precip -Statistic SD -Replicate 100 } InsufficientData '*skewed*'
        Assert-Error { $data.precip | Get-ConfidenceInterval { [Linq.Enumerable]::Max($_) } -Replicate 100 -Seed 1 } InsufficientData '*maximum*'
        Assert-Error { 1..300 | Get-ConfidenceInterval Proportion { $_ -eq 1 } -Replicate 100 } InsufficientData '*10 or more*Leave out -Method*'
        Assert-Error { 1..100 | Get-ConfidenceInterval P95 -Replicate 100 } InsufficientData '*10 or more values beyond*'
        (1..300 | Get-ConfidenceInterval Proportion { $_ -le 10 } -Replicate 100 -Seed 1).Method | Should -BeLike Bootstrap*
        (1..200 | Get-ConfidenceInterval P95 -Replicate 100 -Seed 1).Method | Should -BeLike Bootstrap*
    }

    # The SD of Exponential(1) is 1. A right interval misses it on about 1 seed in 10,000 at this level.
    It 'bounds the SD of skewed data once there are enough' {
        $found = Get-ConfidenceInterval SD (Get-RExp 2e4 -Seed 1 -AsArray) -Level 99.99
        $found.Lower -lt 1 -and $found.Upper -gt 1 -and $found.Upper -lt 1.1 | Should -BeTrue
    }

    It 'exports flat properties, with a unit only where the data have one' {
        (1..9 | Get-ConfidenceInterval | ConvertTo-Csv -NoTypeInformation)[0] -replace '"' |
            Should -Be 'Statistic,Estimate,Lower,Upper,Level,Method,Count,EffectiveCount,Note,Missing'
        $rows = 1..9 | ForEach-Object { "$_ MB" } | Get-ConfidenceInterval { [Linq.Enumerable]::Average($_) }, Median -Replicate 40 | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv
        $rows.Unit -join '/' | Should -Be '/MB'
    }

    It 'takes its data by position and from a file' {
        $rows = $data.ozone | ForEach-Object { [pscustomobject] @{ Day = 1; Ozone = $_ } }
        $rows | Export-Csv ozone.csv -NoTypeInformation
        @(
            Get-ConfidenceInterval $data.ozone Median -Independent
            Get-ConfidenceInterval $data.ozone Median, Median -Independent
            Get-ConfidenceInterval Median $data.ozone -Independent
            Get-ConfidenceInterval $rows Ozone -Statistic Median -Independent
            Get-ConfidenceInterval Median Ozone -Path ozone.csv -Independent
        ).Lower | Should -Be 23, 23, 23, 23, 23, 23
        (Get-ConfidenceInterval $rows Ozone).Lower | Should -Be (Get-ConfidenceInterval $data.ozone).Lower
    }

    It 'draws from a seed, a stream, a generator or the session as other cmdlets do' {
        function Get-Lower { ($data.precip | Get-ConfidenceInterval SD -Replicate 100 @args).Lower }
        $generator = New-RandomGenerator -Seed 5
        Get-Lower -Generator $generator | Should -Be (Get-Lower -Seed 5)
        Get-Lower -Generator $generator | Should -Not -Be (Get-Lower -Seed 5)
        Get-Lower -Seed 5 -Stream 0 | Should -Be (Get-Lower -Seed 5 -Engine Fast)
        Get-Lower -Seed 5 -Stream 1 | Should -Not -Be (Get-Lower -Seed 5 -Engine Fast)
        Set-RandomSeed 5
        Get-Lower | Should -Be (Get-Lower -Seed 5)
        Assert-Error { Get-Lower -Seed 5 -Generator $generator } ConflictingParameters
    }

    It 'seeds the draws of a block too' {
        $first, $second = 1, 2 | ForEach-Object { 1..9 | Get-ConfidenceInterval { $_[0] + (Get-RNorm 1) } -Replicate 40 -Seed 1 }
        $first.Lower | Should -Be $second.Lower
    }

    It 'refuses a shared seed only if it draws' {
        Assert-Error { Get-RNorm 9 -Seed 1 | Get-ConfidenceInterval Mean -Replicate 100 -Seed 1 } ConflictingParameters '*-Seed 1 too*'
        (Get-RNorm 9 -Seed 1 | Get-ConfidenceInterval -Seed 1).Count | Should -Be 9
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { 1..9 | Get-ConfidenceInterval -Level 100 }; Id = 'InvalidParameter'; Text = "*'95%'*" }
        @{ Call = { 1..9 | Get-ConfidenceInterval -Level 0.05 }; Id = 'InvalidParameter'; Text = 'Level*0.05*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval Medain }; Id = 'InvalidParameter'; Text = '*-Property*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval P100 }; Id = 'InvalidParameter'; Text = '*P100*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval SD -Replicate 39 }; Id = 'InvalidParameter'; Text = '*40 or more*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval SD -Replicate 1e12 }; Id = 'LimitExceeded'; Text = 'Replicate*' }
        @{ Call = { 1..4 | Get-ConfidenceInterval SD }; Id = 'InsufficientData'; Text = '*5 or more*' }
        @{ Call = { 2, 2, 2 | Get-ConfidenceInterval }; Id = 'InsufficientData'; Text = '*Median*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval Median -Method StudentT }; Id = 'ConflictingParameters'; Text = '*not for the median*' }
        @{ Call = { 0.3, (0.1 + 0.2), 0.3 | Get-ConfidenceInterval }; Id = 'InsufficientData'; Text = '*every one is 0.3.*' }
        @{ Call = { 0, 1, 2 | Get-ConfidenceInterval Proportion }; Id = 'InvalidData'; Text = '*is 2.*' }
        @{ Call = { 'Passed', 'Failed' | Get-ConfidenceInterval Proportion }; Id = 'InvalidNumber'; Text = '*what to count*' }
        @{ Call = { 1, 2, [double]::PositiveInfinity | Get-ConfidenceInterval }; Id = 'DataOutOfRange'; Text = '*Inf*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval { [double]::NaN } }; Id = 'InvalidFunction'; Text = '*NaN*' }
        @{ Call = { 1..9 | Get-ConfidenceInterval { $_ } }; Id = 'InvalidFunction'; Text = '*one number*' }
    ) {
        Assert-Error $Call $Id $Text
    }

    It 'can be stopped' {
        Assert-Stoppable 'Get-ConfidenceInterval SD (Get-RNorm 1e5 -AsArray) -Replicate 1e6'
    }

    It 'completes -Statistic' {
        foreach ($line in 'Get-ConfidenceInterval -Statistic me', 'Compare-Sample -Statistic me') {
            (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be Mean, Median
        }
    }
}

Describe 'Compare-Sample' {
    It 'gives the <Method> test of t.test' -ForEach @{ Method = 'Welch'; Cases = 'welch' }, @{ Method = 'PairedT'; Cases = 'paired' } {
        foreach ($case in $r[$Cases]) {
            $found = $data[$case.x] | Compare-Sample -Reference $data[$case.y] -Level $case.level -Paired:($Cases -eq 'paired') -Method Welch
            Assert-Close $found.Lower, $found.Upper, $found.PValue $case.lower, $case.upper, $case.p -Relative 1e-10
            $found.Method | Should -Be $Method
        }
    }

    It 'leaves out a pair with a blank whole, wherever the data come from' {
        [double[]] $after, [double[]] $before = $data.extra2, $data.extra1
        $after[1] = $before[6] = [double]::NaN
        $text = $data.extra1.ForEach{ "$_" }
        $text[6] = ''
        'Id,Value', ($text | ForEach-Object { "1,$_" }) | ForEach-Object { $_ } | Set-Content pairs.csv
        $rows = $after | ForEach-Object { @{ Value = $_ } }
        $all = @(
            Compare-Sample $before $after -Paired -Method StudentT
            $after | Compare-Sample $text -Paired -Method StudentT
            $rows | Compare-Sample pairs.csv Value -Paired -Method StudentT
        )
        $all.Count | Should -Be 3
        foreach ($found in $all) {
            Assert-Close $found.Lower, $found.Upper, $found.PValue, $found.ReferenceCount $r.withBlanks.lower, $r.withBlanks.upper, $r.withBlanks.p, 8 -Relative 1e-10
        }
    }

    It 'picks the method for <Statistic>, paired or not' -ForEach @(
        @{ Statistic = 'Median'; Methods = 'OrderStatistics', 'BootstrapPercentile' }
        @{ Statistic = 'SD'; Methods = 'Bonett', 'Bonett' }
    ) {
        $found = $false, $true | ForEach-Object { $data.precip.ForEach{ 3 * $_ } | Compare-Sample $data.precip -Statistic $Statistic -Paired:$_ -Seed 1 }
        $found.Method | Should -Be $Methods
        $found.Verdict | Should -Be Higher, Higher
        Assert-Close $found.Change 2, 2
    }

    It 'counts the rises and falls of paired proportions' {
        $case = $r.mcnemar[1]
        $found = 1..60 | Compare-Sample (1..60).ForEach{ $_ + 100 } -Property { $_ -le 20 -or $_ -in 115..121 } -Statistic Proportion -Paired
        Assert-Close $found.Difference, $found.Lower, $found.Upper (13 / 60), $case.lower, $case.upper -Absolute 0.001
        Assert-Close $found.PValue $case.p
        "$found" | Should -BeLike '*between +7.* points and +34.9 points.'
    }

    # The paired differences have the interval 0.70 to 2.46, and the unpaired -0.21 to 3.37.
    It 'says <Verdict> with <Options>' -ForEach @(
        @{ Options = @{ Paired = $true }; Verdict = 'Higher'; Text = 'The mean is higher: 2.33 against the reference''s 0.75 (+210.7%).*' }
        @{ Options = @{ Paired = $true; Tolerance = 0.5 }; Verdict = 'Higher'; Text = '*That is beyond the tolerance of 0.5.*' }
        @{ Options = @{ Paired = $true; Tolerance = 2.4 }; Verdict = 'Higher'; Text = '*That may be beyond*' }
        @{ Options = @{ Paired = $true; Tolerance = 2.5 }; Verdict = 'Same'; Text = 'The mean is the same, within*' }
        @{ Options = @{ Tolerance = '440%' }; Verdict = 'Unclear'; Text = 'The data do not show*between -0.205 and +3.37.*' }
        @{ Options = @{ Tolerance = '450%' }; Verdict = 'Same'; Text = '*tolerance of 450% (3.38):*' }
    ) {
        $found = $data.extra2 | Compare-Sample $data.extra1 @Options -Method Welch
        $found.Verdict | Should -BeExactly $Verdict
        "$found" | Should -BeLike $Text
    }

    It 'says Lower, with a change that has the sign of the difference' {
        $found = -20, -21, -22 | Compare-Sample -Reference -10, -11, -12
        $found.Verdict | Should -BeExactly Lower
        Assert-Close $found.Difference, $found.Change -10, (-10 / 11)
    }

    # The difference lies between -12.27 and -7.73.
    It 'measures a fall against a share of a negative reference' {
        $surely, $maybe = '50%', '100%' | ForEach-Object { -20, -21, -22 | Compare-Sample -Reference -10, -11, -12 -Tolerance $_ }
        "$surely" | Should -BeLike '*That is beyond the tolerance of 50% (5.5).'
        "$maybe" | Should -BeLike '*That may be beyond the tolerance of 100% (11).'
        $maybe.Tolerance | Should -Be 11
    }

    It 'claims no smaller p-value than its resamples can show' {
        Assert-Close (1..10 | Compare-Sample (@(5) * 10) -Statistic SD -Replicate 999 -Seed 1).PValue (2 / 1000)
    }

    It 'does not call a real change 0%' {
        "$(1000000005, 1000000006 | Compare-Sample 1000000000, 1000000001)" | Should -BeLike 'The mean is higher*1000000000.5. With*'
    }

    It 'compares timings that are all tied' {
        (@(15) * 7 | Compare-Sample (@(15) * 7) -Statistic Median).Verdict | Should -Be Same
        (@(31) * 7 | Compare-Sample (@(15) * 7) -Statistic Median).Verdict | Should -Be Higher
    }

    It 'converts the reference and the tolerance to the unit of the data' {
        $timings = @{ InputObject = '41 ms', '58 ms', '33 ms'; Reference = '0.044 s', '0.06 s', '0.037 s' }
        Assert-Close (Compare-Sample @timings).Reference 47
        foreach ($tolerance in 2000, '2 s', [timespan]::FromSeconds(2)) { (Compare-Sample @timings -Tolerance $tolerance).Tolerance | Should -Be 2000 }
        (Compare-Sample @timings -Tolerance 2s).Tolerance | Should -Be 2000
        ('1 KB', '2 KB' | Compare-Sample 3, 4 -Tolerance 1MB).Tolerance | Should -Be 1024
        (1, 2 | Compare-Sample 3, 4 -Tolerance 1MB).Tolerance | Should -Be 1MB
    }

    It 'takes a reference as values, rows or files' {
        $rows = 1..4 | ForEach-Object { [pscustomobject] @{ Run = 1; Time = $_ } }
        $rows[0, 1] | Export-Csv old1.csv -NoTypeInformation
        $rows[2, 3] | Export-Csv old2.csv -NoTypeInformation
        $rows | Export-Csv all.csv -NoTypeInformation
        foreach ($reference in (1..4), ('1.0 s', '2.0 s', '3.0 s', '4.0 s'), $rows, 'all.csv', (Get-Item all.csv), 'old*.csv', ('old1.csv', 'old2.csv')) {
            (Compare-Sample -Path old2.csv -Reference $reference -Property Time).Difference | Should -Be 1
        }
    }

    It 'exports flat properties' {
        $found = 1..9 | Compare-Sample -1, 0, 1
        ($found | ConvertTo-Csv -NoTypeInformation)[0] -replace '"' |
            Should -Be 'Statistic,Reference,Value,Difference,Change,Lower,Upper,PValue,Verdict,Tolerance,Level,Method,Count,ReferenceCount,Passed,Better,Note,Missing'
        $found.Change | Should -BeNullOrEmpty
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($found))
        $copy | Out-String -Width 300 | Should -BeLike '*In words*: The mean is higher*'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { 1..5 | Compare-Sample (1..9) -Statistic Median }; Id = 'InsufficientData'; Text = '*6 or more*have 5*has 9*' }
        @{ Call = { 1..99 | Compare-Sample (1..71) -Statistic P95 }; Id = 'InsufficientData'; Text = '*72 or more*' }
        @{ Call = { 1..6 | Compare-Sample (1..9) -Paired }; Id = 'InvalidData'; Text = '*have 6*has 9*' }
        @{ Call = { 1..5 | Compare-Sample (2..6) -Paired }; Id = 'InsufficientData'; Text = '*differs by -1*' }
        @{ Call = { 1.1, 2.2, 3.3, 4.4 | Compare-Sample 1, 2.1, 3.2, 4.3 -Paired }; Id = 'InsufficientData'; Text = '*differs by 0.1.' }
        @{ Call = { 0.3, (0.1 + 0.2), (0.1 + 0.2) | Compare-Sample 0.3, 0.3 }; Id = 'InsufficientData'; Text = '*every value is 0.3,*' }
        @{ Call = { 2, 2 | Compare-Sample 3, 3 }; Id = 'InsufficientData'; Text = '*vary, or more of them*' }
        @{ Call = { 1..6 | Compare-Sample nowhere.csv }; Id = 'FileNotFound'; Text = 'Reference*' }
        @{ Call = { 1..6 | Compare-Sample (1..9) -Tolerance -1 }; Id = 'InvalidParameter'; Text = 'Tolerance*-1*' }
        @{ Call = { 1..6 | Compare-Sample (1..9) -Tolerance some }; Id = 'InvalidNumber'; Text = "*'5%'*" }
        @{ Call = { 1..6 | Compare-Sample (1..9) -Tolerance '5 ms' }; Id = 'InvalidParameter'; Text = '*no unit*' }
        @{ Call = { '1 s', '2 s' | Compare-Sample '1 MB', '2 MB' }; Id = 'InvalidNumber'; Text = '*MB*' }
    ) {
        Assert-Error $Call $Id $Text
    }
}

Describe 'The page on comparing' {
    BeforeAll {
        $page = Get-Content -LiteralPath "$PSScriptRoot/../../docs/comparing.md" -Raw
        $blocks = [regex]::Matches($page, '(?ms)^```powershell(.*?)^```') | ForEach-Object { [scriptblock]::Create($_.Groups[1].Value) }
    }

    It 'has code that runs with no warning, and prints the statements that it shows' {
        $output = Get-Quietly { foreach ($block in $blocks) { . $block } }
        $warnings | Should -BeNullOrEmpty
        $shown = [regex]::Matches($page, '(?m)(^> .*\r?\n)+') | ForEach-Object { ($_.Value -replace '(?m)^> ' -replace '\s+', ' ').Trim() }
        $shown.Count | Should -BeGreaterThan 2
        foreach ($statement in $shown) { $statement | Should -BeIn $output.ForEach{ "$_" } }
    }

    It 'has a gate that stops a slower build' {
        $gate = $blocks.Where{ "$_" -match 'throw' }[0]
        Export-RandomRecord after.csv 200 @{ Ms = 'LogNormal(4.2, 0.2)' } -Seed 2 -Force
        { & $gate } | Should -Throw '*median is higher*'
    }
}

Describe 'Few data' {
    It 'give paired medians no smaller p-value than a sign test could' {
        $result = 11, 23, 34, 42, 55, 61 | Compare-Sample -Reference 10, 20, 30, 40, 50, 60 -Paired -Statistic Median -Seed 1
        $result.Verdict | Should -Be 'Higher'
        $result.PValue | Should -Be (2 / 64)
    }

    It 'as two counts are refused with the line to write' {
        Assert-Error { Get-ConfidenceInterval Proportion 2 60 } InvalidParameter '*-Successes 2 -Trials 60.'
    }
}
