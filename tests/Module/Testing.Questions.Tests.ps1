BeforeDiscovery { $reference = Get-Reference association }

BeforeAll {
    $WarningPreference = 'Stop'
    $reference = Get-Reference association
    foreach ($name in $reference.sets.Keys) { Set-Content "$TestDrive/$name.csv" $reference.sets[$name] }
    Set-Content "$TestDrive/students.csv" $reference.students

    # Forty timings from each of two servers, an hour apart, and two from a third.
    $fast, $slow = (Get-RNorm 40 100 10 -Seed 1), (Get-RNorm 40 150 10 -Seed 2)
    function Get-Line($Server, $Hour, $Values) { $Values.ForEach{ "$Server,2026-01-05T${Hour}:30:00,$_" } }
    $log = "$TestDrive/log.csv"
    Set-Content $log (@('Server,Time,Ms') + (Get-Line a 10 $fast) + 'a,2026-01-05T10:30:00,' + (Get-Line b 11 $slow) + (Get-Line c 12 (99, 101)))
}

Describe 'Test-Independence -Against' {
    It 'equals R for <x> against <y> in <set>' -ForEach $reference.tests {
        foreach ($result in (Test-Independence -Path "$TestDrive/$set.csv" $x -Against $y), (Import-Csv "$TestDrive/$set.csv" | Test-Independence $y -Against $x)) {
            $result.Tests.Name, $result.Tests[0].DF | Should -Be $name, $df
            Assert-Close ($result.Tests[0].Statistic, $result.Tests[0].PValue) ($statistic, $p) 1e-9
            $result.Passed | Should -Be ($p -gt 0.05)

            # A simulated p-value has a standard error of a tenth.
            if ($exact -and $p -lt 0.1) { $result.PValue | Should -BeGreaterThan (0.7 * $exact) }
        }
    }

    It 'takes a table of counts with -Frequency' {
        $result = Test-Independence -Path "$TestDrive/students.csv" Hair -Against Eye -Frequency Freq
        Assert-Close ($result.Tests[0].Statistic, $result.Tests[0].PValue) $reference.hairAndEye 1e-9
        $result.Count, $result.Hypothesis | Should -Be 592, 'Hair is independent of Eye'
    }

    It 'counts rows that lack either value as missing' {
        $result = Test-Independence -Path "$TestDrive/airquality.csv" Temp -Against Ozone
        $result.Count, $result.Missing | Should -Be 116, 37
        $result | Out-String | Should -Match 'Missing.*37'
    }

    It 'takes a time, a condition, and numbers as categories' {
        (Test-Independence -Path $log Ms -Against Time).Passed | Should -BeFalse
        (Test-Independence -Path $log { $_.Ms -gt 125 } -Against Server).Tests.Name | Should -Be ChiSquare
        (Test-Independence -Path "$TestDrive/iris.csv" Sepal.Width -Against Species -AsCategory).Tests[0].DF | Should -Be 44
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { 1..20 | Test-Independence { "id$_" } -Against { $_ % 2 } }; Id = 'InsufficientData'; Words = '*20 of the 20 values*only once*' }
        @{ Call = { 1..20 | Test-Independence { $_ -eq 7 } -Against { $_ % 2 } }; Id = 'InsufficientData'; Words = '*only 1 of the 20 rows*' }
        @{ Call = { 1..20 | Test-Independence { $_ } -Against { 5 } }; Id = 'InsufficientData'; Words = '*all the same*' }
        @{ Call = { 1..400 | Test-Independence { "a$_" } -Against { "b$_" } }; Id = 'LimitExceeded'; Words = '*100000*' }
        @{ Call = { 1..20 | Test-Independence -Against { $_ } -MaxLag 2 }; Id = 'ConflictingParameters'; Words = 'MaxLag and Against*' }
        @{ Call = { 1..20 | Test-Independence -Frequency { $_ } }; Id = 'ConflictingParameters'; Words = 'Frequency*' }
    ) {
        Assert-Error $Call $Id $Words
    }
}

Describe 'Test-Uniformity -Frequency' {
    It 'equals chisq.test for <_>' -ForEach @(
        { (1..12).ForEach{ 10 * $_ } | Test-Uniformity -Frequency { $_ } }
        { Test-Uniformity (1..12).ForEach{ 10 * $_ } -Frequency { $_ } }
        { (1..12).ForEach{ [pscustomobject] @{ Month = $_; N = 10 * $_ } } | Test-Uniformity Month -Frequency N }
        { (1..12).ForEach{ @("m$_") * (10 * $_) } | Group-Object | Test-Uniformity -Frequency Count }
        { (1..12).ForEach{ @("m$_") * (10 * $_) } | Group-Object | Test-Uniformity Name -Frequency Count }
    ) {
        $result = & $_
        Assert-Close ($result.Tests[0].Statistic, $result.Tests[0].PValue) $reference.twelveCounts 1e-9
        $result.Passed, $result.Count | Should -Be $false, 780
    }

    # Against 20 each, the counts 30, 30 and 0 give 5 + 5 + 20.
    It 'keeps a category with a count of 0, and two with the same count apart' {
        (30, 30, 0 | Test-Uniformity -Frequency { $_ }).Tests[0].Statistic | Should -Be 30
        ('Server,N', 'a,30', 'b,30', 'c,0' | ConvertFrom-Csv | Test-Uniformity Server -Frequency N).Tests[0].Statistic | Should -Be 30
        Assert-Error { 30, 2.5 | Test-Uniformity -Frequency { $_ } } InvalidNumber 'Frequency*2.5*'
    }
}

Describe 'Tests by group' {
    It 'give a verdict for each, and a note for one that is too small' {
        foreach ($split in @{ GroupBy = 'Server' }, @{ Every = '1h' }) {
            $a, $b, $c = Test-Distribution 'Normal(100, 10)' -Path $log Ms @split
            $a.Passed, $a.Missing, $b.Passed, $c.Passed, $c.Count | Should -Be $true, 1, $false, $null, 2
            $a.PValue | Should -Be ($fast | Test-Distribution 'Normal(100, 10)').PValue
            $c.Note | Should -BeLike '*4 or more values*'
        }
    }

    It 'give one answer with -Quiet' {
        Test-Distribution 'Normal(100, 10)' -Path $log Ms -GroupBy Server -Quiet | Should -BeExactly $false
        Test-Distribution Normal -Path $log Ms -GroupBy Server -Quiet -WarningAction SilentlyContinue -WarningVariable said | Should -BeExactly $true
        "$said" | Should -BeLike "*not tested: 'c'."
        Assert-Error { 1..4 | Test-Distribution Normal -GroupBy { $_ % 2 } -Quiet } InsufficientData
    }

    It 'share Alpha among the groups with -Quiet' {
        $p = ($fast | Test-Distribution 'Normal(100, 10)').PValue
        $rows = foreach ($side in 1, 2) { $fast.ForEach{ [pscustomobject] @{ Side = $side; Ms = $_ } } }
        $rows | Test-Distribution 'Normal(100, 10)' Ms -GroupBy Side -Alpha (1.1 * $p) -Quiet | Should -BeTrue
    }

    It 'compare each with the same group of a reference file' {
        Set-Content "$TestDrive/before.csv" (@('Server,Time,Ms') + (Get-Line b 10 $fast) + (Get-Line a 10 $fast))
        $results = Test-Distribution -Path $log Ms -Reference "$TestDrive/before.csv" -GroupBy Server -Where { $_.Server -ne 'c' }
        $results.Server + $results.Passed | Should -Be 'a', 'b', $true, $false
    }
}

Describe 'Distributions by group' {
    It 'are ranked for each, and give draws from the best of each' {
        $fits = Find-Distribution -Path $log Ms -GroupBy Server -Family Normal, Uniform
        $fits.Server | Should -Be a, a, b, b, c
        $fits[4].Note | Should -BeLike '*5 or more values*'
        ($fits[0..3] | Get-Variate 2 -Seed 1).ForEach{ $_ -gt 125 } | Should -Be $false, $false, $true, $true
    }

    It 'are made from the data of each' {
        $made = New-Distribution -Path $log -Property Ms -GroupBy Server -Where { $_.Server -ne 'b' }
        $made.Server | Should -Be a, c
        Get-Quantile $made[1] 0.25, 0.75 | Should -Be 99, 101
        ('Ms,N', '10,3', '50,1' | ConvertFrom-Csv | New-Distribution -Property Ms -Frequency N).Mean | Should -Be 20
    }
}

Describe 'A fit that is tested against its own data' {
    It 'is tested as its family' {
        $fit = $fast | Find-Distribution -Family Normal
        ($fast | Test-Distribution $fit).PValue | Should -Be $fit.PValue
        ($slow | Test-Distribution $fit).Tests.Name | Should -Be KolmogorovSmirnov, AndersonDarling
    }
}

Describe 'A pilot in a file' {
    It 'gives the sample size of its values' {
        Set-Content "$TestDrive/pilot.csv" 'Run;Ms', 'a;90,0', 'b;100,0', 'c;110,0'
        (Get-SampleSize -Change '5%' -Pilot "$TestDrive/pilot.csv" -Property Ms).Count | Should -Be 64
    }
}
