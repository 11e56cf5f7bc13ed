BeforeDiscovery { $reference = Get-Reference statistics }

BeforeAll {
    $reference = Get-Reference statistics
    $states = Import-Csv "$PSScriptRoot/../reference/states.csv"
    $inf = [double]::PositiveInfinity

    function Get-Column { ($input | ConvertTo-Csv -NoTypeInformation)[0] -replace '"' }

    # The lines under a table's header, as a terminal with that encoding shows them.
    function Show-Table([Text.Encoding] $Encoding) {
        $before = [Console]::OutputEncoding
        try {
            [Console]::OutputEncoding = $Encoding
            ($input | Out-String -Stream -Width 200) -replace '\e\[[\d;]*m' -replace ' +$' -ne '' | Select-Object -Skip 2
        }
        finally { [Console]::OutputEncoding = $before }
    }
}

Describe 'Measure-Sample' {
    It 'agrees with R on <call>' -ForEach $reference.summaries {
        $summary = & ([scriptblock]::Create($call)) | Measure-Sample -Percentile 2.5, 95, 99.9
        $summary | Get-Column | Should -Be (($expected.Keys -join ',' -replace '^Count', 'Count,Sum') + ',Missing')
        Assert-Close $summary.Sum ($expected['Count'] * $expected.Mean) 1e-11
        Assert-Close $expected.Keys.ForEach{ $summary.$_ } $expected.Values 1e-11
    }

    It 'keeps its digits at a scale of <_>' -ForEach 1e-300, 1e300 {
        $summary = Measure-Sample (1 * $_), (2 * $_), (6 * $_)
        Assert-Close ($summary.Mean, $summary.SD, $summary.Kurtosis) ((3 * $_), ([Math]::Sqrt(7) * $_), -1.5)
    }

    It 'gives null for what <Data> do not define' -ForEach @(
        @{ Data = 7; Row = '1,7,7,,,,,7,7,7,7,7,0' }
        @{ Data = 0.1, 0.1, 0.1; Row = "3,$(3 * 0.1),0.1,0,0,,,0.1,0.1,0.1,0.1,0.1,0" }
        @{ Data = 1, 2, 3, 4, 'Inf'; Row = '5,Infinity,Infinity,,,,,1,2,3,4,Infinity,0' }
        @{ Data = '-Inf', 'Inf'; Row = '2,,,,,,,-Infinity,,,,Infinity,0' }
    ) {
        ($Data | Measure-Sample).PSObject.Properties.ForEach{ "$($_.Value)" } -join ',' | Should -Be $Row
    }

    It 'refuses no data, and a percentile beyond 100' {
        Assert-Error { @() | Measure-Sample } InsufficientData '*none*'
        Assert-Error { 1 | Measure-Sample -Percentile 101 } InvalidParameter '*from 0 to 100*101*'
    }
}

Describe 'Get-Histogram' {
    It 'agrees with R on real data' {
        $bins = $states | Get-Histogram Income -Distribution 'Normal(4400, 600)'
        Assert-Close ($bins.Lower + $bins[-1].Upper) $reference.incomeBins.breaks
        Assert-Close $bins.ForEach('Count') $reference.incomeBins.counts
        Assert-Close $bins.Density $reference.incomeBins.density
        Assert-Close $bins.Expected $reference.incomeExpected 1e-10
    }

    It 'exports its columns and nothing else' {
        1..100 | Get-Histogram | Get-Column | Should -Be 'Lower,Upper,Count,Proportion,Density,Missing'
        1..100 | Get-Histogram -Distribution 'Integer(1, 100)' | Get-Column | Should -Be 'Lower,Upper,Count,Proportion,Density,Expected,Missing'
        'a', 'b' | Get-Histogram | Get-Column | Should -Be 'Value,Count,Proportion,Missing'
    }

    It 'adds and shows the unit of data that have one' {
        $rows = (1..100).ForEach{ "$_ ms" } | Get-Histogram -Bins 2
        $rows | Get-Column | Should -Be 'Lower,Upper,Count,Proportion,Density,Unit,Missing'
        $rows | Out-String | Should -Match 'Data: in ms'
        1..100 | Get-Histogram | Out-String | Should -Not -Match 'Unit'
    }

    It 'gives a row a value: <Rows>' -ForEach @(
        @{ Data = 4, 1, 1; Rows = '1=2 2=0 3=0 4=1' }
        @{ Data = 2.5, -1, 2.5, -1; Rows = '-1=2 2.5=2' }
        @{ Data = 200, 404, 200, 200; Rows = '200=3 404=1' }
        @{ Data = 2, 2, (2 - 1e-15), (2 - 1e-15), 1; Rows = '1=1 2=4' }
        @{ Data = (0.1 + 0.2), 0.3; Rows = '0.3=2' }
        @{ Data = 0.25; Rows = '0.25=1' }
        @{ Data = 'Inf', '-Inf'; Rows = '-Infinity=1 Infinity=1' }
        @{ Data = 'b', ' a ', 'A', 'a', '10', '9', 'b'; Rows = '9=1 10=1 a=3 b=2' }
        @{ Data = [DayOfWeek[]] (5, 1, 5); Rows = 'Monday=1 Friday=2' }
    ) {
        @($Data | Get-Histogram).ForEach{ "$($_.Value)=$($_.Count)" } -join ' ' | Should -BeExactly $Rows
    }

    It 'lists what a discrete distribution expects but never came up' {
        $rows = 1, 2, 2, 3 | Get-Histogram -Distribution 'Integer(1, 4)'
        Assert-Close ($rows.Value + $rows.Expected) (1, 2, 3, 4, 1, 1, 1, 1)
        $rows = 'b', 'x', 'b', 'b' | Get-Histogram -Distribution (New-Distribution -Value b, a -Weight 3, 1)
        $rows.ForEach{ "$($_.Value)=$($_.Count)/$($_.Expected)" } | Should -Be 'b=3/3', 'a=0/1', 'x=1/0'
    }

    It 'puts equally many whole numbers in each bin' {
        $bins = 0..999 | Get-Histogram -Distribution 'Integer(0, 999)'
        Assert-Close ($bins.ForEach('Count') + $bins.Expected) (@(100) * 20)
        (1..100 | Get-Histogram -Bins 3).ForEach{ $_.Upper - $_.Lower } | Should -Be 34, 34, 34
    }

    It 'centres whole numbers in their bins when the distribution is continuous' {
        $rows = 4, 5, 5, 6 | Get-Histogram -Distribution 'Normal(5, 1)'
        $rows.Lower | Should -Be 3.5, 4.5, 5.5
        $rows.ForEach('Count') | Should -Be 1, 2, 1
        Assert-Close $rows[0].Expected $rows[2].Expected
    }

    It 'puts a value on an edge in the bin above, and the largest in the last' {
        $bins = 0..100 | Get-Histogram { $_ / 100 }
        $bins.Lower | Should -Be 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9
        $bins.ForEach('Count') | Should -Be (@(10) * 9 + 11)
    }

    It 'makes as many bins as asked, over all the values' {
        (0, 0.5, 1, 3 | Get-Histogram -Bins 3).ForEach{ "$($_.Lower)-$($_.Upper)=$($_.Count)" } | Should -Be '0-1=2', '1-2=1', '2-3=1'
    }

    It 'puts decimals on the edges of <Bins> asked bins where they belong' -ForEach @(
        @{ Data = (10..80).ForEach{ $_ / 100 }; Bins = 7; Second = 0.2 }
        @{ Data = (10..80).ForEach{ $_ * 0.01 }; Bins = 7; Second = 0.2 }
        @{ Data = (0..90).ForEach{ $_ * 0.03 - 1.2 }; Bins = 9; Second = -0.9 }
    ) {
        $rows = Get-Histogram $Data -Bins $Bins
        $rows.ForEach('Count') | Should -Be (@(10) * ($Bins - 1) + 11)
        $rows[1].Lower -eq $Second | Should -BeTrue
    }

    It 'is flat for data in steps of <_>, despite a stray value' -ForEach 4, 0.1, 0.3 {
        $step = $_
        $rows = Get-Histogram ([double[]] ((0..24).ForEach{ $_ * $step } * 4000 + $step / 4))
        $rows.ForEach('Count') | Should -Be (@(4001) + @(4000) * 24)
    }

    It 'centres tenths in their bins when the distribution is continuous' {
        $rows = (0.4, 0.5, 0.5, 0.6) * 50 | Get-Histogram -Distribution 'Normal(0.5, 0.1)'
        $rows.Lower | Should -Be 0.35, 0.45, 0.55
        Assert-Close $rows[0].Expected $rows[2].Expected
    }

    It 'makes no narrow bins for values that differ by round-off' {
        $rows = @(2) * 50 + @(2 - 1e-15) * 50 + 0.5 + 1.25 | Get-Histogram -Distribution 'Normal(2, 1)'
        ($rows[-1].Lower, $rows[-1].Upper, $rows[-1].Count) | Should -Be 1.8, 2, 100
        (2, (2 - 1e-15) | Get-Histogram -Bins 2).ForEach('Count') | Should -Be 0, 2
    }

    It 'spreads sizes over powers of ten with -LogScale, and gives zeros a bin' {
        $rows = 0, 0, 1, 9, 10, 999, 1000, 52000, 1e5 | Get-Histogram -LogScale
        $rows.ForEach{ "$($_.Lower)-$($_.Upper)=$($_.Count)" } |
            Should -Be '0-1=2', '1-10=2', '10-100=1', '100-1000=1', '1000-10000=1', '10000-100000=1', '100000-1000000=1'
    }

    It 'makes as many bins of equal ratio as asked, and expects by them' {
        $rows = 0.5, 0.9, 1, 3, 4 | Get-Histogram -LogScale -Bins 3 -Distribution 'Uniform(0, 5)'
        Assert-Close ($rows.Lower + $rows.ForEach('Count') + $rows.Expected) (0.5, 1, 2, 2, 1, 2, 0.5, 1, 2)
    }

    It 'refuses -LogScale for what has no logarithm' {
        Assert-Error { 5, -1 | Get-Histogram -LogScale } DataOutOfRange '*LogScale*-1*'
        Assert-Error { 0, 0 | Get-Histogram -LogScale } DataOutOfRange '*above 0*'
        Assert-Error { 1 | Get-Histogram -LogScale -AsCategory } ConflictingParameters
    }

    It 'takes a bare name as the member of the family that fits' {
        $heights = Get-RNorm 500 170 10 -Seed 1
        $figures = Measure-Sample $heights
        $fitted = New-Distribution "Normal($($figures.Mean), $($figures.SD * [Math]::Sqrt(499 / 500)))"
        Assert-Close ($heights | Get-Histogram -Distribution Normal).Expected ($heights | Get-Histogram -Distribution $fitted).Expected -Relative 1e-9
    }

    It 'gives each status code a row, however many there are' {
        $codes = @(200, 201, 204, 206) + 300..308 + 400..418 + 500..511
        $rows = $codes + 200 | Get-Histogram
        $rows.Value | Should -Be $codes
        $rows[0].Count | Should -Be 2
    }

    It 'keeps the shape of the rest beside a far outlier and an infinity' {
        $x = Get-RUnif 10000 -Seed 2021
        $bins = $x + 1e9 + -$inf | Get-Histogram
        $bins[1..20].ForEach('Count') | Should -Be ($x | Get-Histogram).ForEach('Count')
        Assert-Close $bins[0, 21].ForEach{ $_.Lower, $_.Upper, $_.Count } (-$inf, 0, 1, 1, 1e9, 1)
    }

    It 'bins a range that is wider than the largest double' {
        (-1.7e308, 0.5, 1.7e308 | Get-Histogram).ForEach('Count') | Should -Be 1, 1, 1
    }

    It 'refuses no data, and a number of bins out of range' {
        Assert-Error { Get-Histogram } InsufficientData
        Assert-Error { 1 | Get-Histogram -Bins 0 } InvalidParameter
        Assert-Error { 1 | Get-Histogram -Bins 100001 } LimitExceeded '*100000*'
        Assert-Error { 1 | Get-Histogram -Bins 5 -AsCategory } ConflictingParameters
    }
}

Describe 'Get-Autocorrelation' {
    It 'agrees with R on <call>' -ForEach $reference.autocorrelations {
        $rows = & ([scriptblock]::Create($call))
        $rows.Lag | Should -Be (1..$expected.Count)
        Assert-Close $rows.Correlation $expected 1e-10
        Assert-Close $rows[-1].Bound $bound
        $rows | Get-Column | Should -Be 'Lag,Correlation,Bound,Missing'
    }

    It 'says why it has no answer' {
        Assert-Error { 1 | Get-Autocorrelation } InsufficientData '*only 1*'
        Assert-Error { 2, 2, 2 | Get-Autocorrelation } InsufficientData '*every one is 2*'
        Assert-Error { 1, 2, $inf | Get-Autocorrelation } InvalidData '*finite*Inf*'
        Assert-Error { 1..9 | Get-Autocorrelation -MaxLag 0 } InvalidParameter
    }

    It 'can be stopped' {
        Assert-Stoppable 'Get-Autocorrelation (Get-RUnif 2e6 -AsArray) -MaxLag 1e6'
    }
}

Describe 'Measure-Convergence' {
    It 'agrees with R on <call>' -ForEach $reference.studies {
        $rows = & ([scriptblock]::Create($call))
        foreach ($name in $expected.Keys) { Assert-Close $rows.$name $expected[$name] 1e-10 }
    }

    It 'leaves null what one replicate or the distribution does not define' {
        $rows = Measure-Convergence 'Cauchy(0, 1)' -Seed 1
        $rows.Size | Should -Be (1..100).ForEach{ 100 * $_ }
        $rows[0].PSObject.Properties.Where{ $null -eq $_.Value }.Name | Should -Be 'SDOfMeans', 'SDOfSDs', 'TrueMean', 'TrueSD'
    }

    It 'follows a column of a file, in its unit' {
        Set-Content "$TestDrive/times.csv" 'Host,Time', 'a,500 ms', 'b,1.5 s'
        $rows = Measure-Convergence -Path "$TestDrive/times.csv" -Property Time
        $rows.ForEach{ "$($_.Mean) $($_.Unit)" } | Should -Be '500 ms', '1000 ms'
    }

    It 'leaves a generator where the same number of draws would' {
        $generator = New-RandomGenerator -Seed 1
        $null = Measure-Convergence 'Uniform(0, 1)' 15 -Replicate 2 -Generator $generator
        Get-RUnif -Generator $generator | Should -Be (Get-RUnif 31 -Seed 1)[-1]
    }

    # Each bound is 4.5 standard errors, so the false-alarm rate is below 0.0001 in all.
    It 'runs the study of 1,000 replicates of 10,000 by <_>' -ForEach 'Inversion', 'Rejection' {
        $distribution = New-Distribution -Density { 3 * (6 - $_) * (6 - $_) / 124 } -Min 1 -Max 5 -Method $_
        $last = (Measure-Convergence $distribution -Count 10000 -Step 100 -Replicate 1000 -Seed 2021 -Engine Fast)[-1]
        Assert-Close ($last.TrueMean, $last.TrueSD) ((69 / 31), 0.9335910) 1e-7
        Assert-Close ($last.Mean, $last.SD) ((69 / 31), 0.9335910) -Absolute 0.00133
        Assert-Close $last.SDOfMeans 0.00934 0.1
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Measure-Convergence }; Id = 'MissingParameter' }
        @{ Call = { Measure-Convergence 'Normal(0, 1)' -Step 0 }; Id = 'InvalidParameter' }
        @{ Call = { Measure-Convergence 'Normal(0, 1)' -Replicate 0 }; Id = 'InvalidParameter' }
        @{ Call = { Measure-Convergence 'Normal(0, 1)' 1e12 -Step 1 }; Id = 'LimitExceeded' }
        @{ Call = { 1..10 | Measure-Convergence -Count 6 -Replicate 2 }; Id = 'InsufficientData' }
        @{ Call = { 1..10 | Measure-Convergence -Seed 1 }; Id = 'ConflictingParameters' }
    ) {
        Assert-Error $Call $Id
    }

    It 'can be stopped' {
        Assert-Stoppable 'Measure-Convergence "Normal(0, 1)" 1e12'
    }
}

Describe 'Bars at the prompt' {
    It 'are in proportion to the counts, with the same scale after filtering' {
        $rows = @('a') * 1000 + @('b') * 500 + 'c' | Get-Histogram
        $lengths = ($rows | Show-Table ([Text.Encoding]::ASCII)).ForEach{ ($_ -replace '[^#]').Length }
        Assert-Close $lengths[1] ($lengths[0] / 2) -Absolute 0.5
        $lengths[2] | Should -Be 1
        ($rows[1] | Show-Table ([Text.Encoding]::ASCII)) -replace '[^#]' | Should -Be ('#' * $lengths[1])
    }

    It 'use blocks only where the console has Unicode, and mark the expected count' {
        $rows = 1, 2, 2, 2 | Get-Histogram -Distribution 'Integer(1, 2)'
        ($rows | Show-Table ([Text.UTF8Encoding]::new($false)))[1] | Should -Match '\u2588+\u2502\u2588+$'
        $plain = $rows | Show-Table ([Text.Encoding]::ASCII)
        $plain[0] | Should -Match '# +\|$'
        $plain[1] | Should -Match '#\|#+$'
    }

    It 'show enough digits to tell edges apart' {
        $lines = Invoke-InCulture en-US { 0..100 | Get-Histogram { 1e6 + $_ / 100 } | Show-Table ([Text.Encoding]::ASCII) }
        $lines[1] | Should -Match '^ +1000000\.1 +1000000\.2 '
    }

    It 'keep a row to one line in Out-String, with edges of any length' {
        foreach ($offset in 0, 1.7e12, -1.2345e-100) {
            $rows = 0..100 | Get-Histogram { $offset * (1 + $_ / 1e9) + $_ * ($offset -eq 0) }
            $lines = ($rows | Out-String -Stream -Width 100) -replace '\e\[[\d;]*m' -ne '' | Select-Object -Skip 2
            $lines.Count | Should -Be $rows.Count
        }
        $rows = 1..100 | Get-Histogram
        ($rows | Out-String -Stream -Width 80) -ne '' | Should -HaveCount ($rows.Count + 2)
    }

    It 'survive the serializer of jobs' {
        foreach ($rows in (1, 2, 2, 2 | Get-Histogram -Distribution 'Integer(1, 2)'), (1..9 | Get-Autocorrelation)) {
            $copies = $rows.ForEach{ [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_, 1)) }
            $lines = $copies | Show-Table ([Text.Encoding]::ASCII)
            $lines[0] | Should -Match '#'
            $lines | Should -Be ($rows | Show-Table ([Text.Encoding]::ASCII))
        }
    }

    It 'show the sign of a correlation, and star one beyond the bound' {
        $lines = (0, 1, 0, -1) * 25 | Get-Autocorrelation -MaxLag 4 | Show-Table ([Text.Encoding]::ASCII)
        $lines[0] | Should -Match '\d +: *\| *:$'
        $lines[1] | Should -Match '\* #+\| *:$'
        $lines[3] | Should -Match '\* +: *\|#+$'
    }
}
