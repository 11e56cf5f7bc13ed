BeforeAll {
    $path = Join-Path $TestDrive 'log.csv'
    Set-Content $path (@('Time,Ms') + @(foreach ($hour in 10..19) { "2026-01-05T${hour}:00:00,$(($hour * 7) % 10)" }))
}

Describe 'A column in the first place of Get-ConfidenceInterval' {
    It 'is read as the column, by -Path and piped' {
        (Get-ConfidenceInterval -Path $path Ms).Estimate | Should -Be 4.5
        (Import-Csv $path | Get-ConfidenceInterval Ms).Estimate | Should -Be 4.5
        (Get-ConfidenceInterval -Path $path Ms Median).Statistic | Should -Be 'Median'
    }

    It 'may be a block on rows, which is no statistic' {
        $found = 'Ms', 1, 2, 3, 4, 5, 6, 7, 8 | ConvertFrom-Csv | Get-ConfidenceInterval { $_.Ms -gt 6 }
        $found.Statistic, $found.Estimate | Should -Be 'Proportion', 0.25
    }

    It 'takes a level of 90 as 90%' {
        (Get-ConfidenceInterval -Path $path Ms -Level 90).Level | Should -Be 0.9
    }
}

Describe 'A time with no date, against a cell that has one' {
    It 'is an error that names TimeOfDay, compiled or invoked' {
        foreach ($block in { $_.Time -gt '12:30' }, { Out-Null; $_.Time -gt '12:30' }) {
            Assert-Error { Measure-Sample -Path $path $block } InvalidFunction '*$_.Time.TimeOfDay*'
        }
        (Measure-Sample -Path $path { $_.Time.TimeOfDay -gt '12:30' }).Mean | Should -Be 0.7
    }
}

Describe 'A limit in a variable, against a column of sizes' {
    It 'is in bytes if it is a size, and otherwise in the unit of the column' {
        $rows = 'Size', '1.5 GB', '900 MB', '3 GB', '4 GB' | ConvertFrom-Csv
        $size, $gigabytes = 1GB, 2
        ($rows | Measure-Sample { $_.Size -lt $size }).Mean | Should -Be 0.25
        Assert-Error { $rows | Measure-Sample { $_.Size -lt $gigabytes } } AmbiguousNumber
        $rows[1].Size = '0.9 GB'
        ($rows | Measure-Sample { $_.Size -lt $gigabytes }).Mean | Should -Be 0.5
    }
}

Describe 'Text that reads as something else' {
    It 'is refused: <Text>' -ForEach @(
        @{ Text = 'Normal(50,000)'; Id = 'InvalidDistributionText'; Says = '*no commas*' }
        @{ Text = 'Pattern([A-Z]-999)'; Id = 'InvalidDistributionText'; Says = '*regular expression*' }
        @{ Text = 'Pattern(A-\d{4})'; Id = 'InvalidDistributionText'; Says = '*regular expression*' }
        @{ Text = 'DateTime(-6M, now)'; Id = 'InvalidParameter'; Says = '*mo for months*' }
        @{ Text = '1..2'; Id = 'InvalidDistributionText'; Says = '*(1..2)*' }
    ) {
        Assert-Error { Get-RandomRecord 1 @{ X = $Text } } $Id $Says
    }

    It 'is not seen in <_>' -ForEach 'Normal(50,0.01)', 'Integer(001,099)', 'Pattern("[A-Z]"-{99})' {
        (Get-RandomRecord 1 @{ X = $_ }).X | Should -Not -BeNullOrEmpty
    }
}

Describe 'A sequence in text' {
    It 'counts from <Start> to <Next>' -ForEach @(
        @{ Start = 'INV-0001-2025'; Next = 'INV-0002-2025' }
        @{ Start = 'web01.corp1.com'; Next = 'web02.corp1.com' }
        @{ Start = 'INV-01-0001'; Next = 'INV-01-0002' }
        @{ Start = 'R2-7'; Next = 'R2-8' }
    ) {
        (Get-RandomRecord 2 @{ X = "Sequence($Start)" }).X | Should -Be $Start, $Next
    }
}

Describe 'Percentages' {
    It 'are weights if all are, and they make 100' {
        $picks = (Get-RandomRecord 50 @{ X = @{ Yes = '75%'; No = '25%' } } -Seed 1).X
        $picks | Should -Be (Get-RandomRecord 50 @{ X = @{ Yes = 3; No = 1 } } -Seed 1).X
        Assert-Error { Get-RandomRecord 1 @{ X = @{ Admin = '5%'; Guest = '10%' } } } InvalidWeight '*100*15*'
        Assert-Error { Get-RandomRecord 1 @{ X = @{ Admin = '5%'; Guest = 95 } } } InvalidWeight
    }

    It 'are probabilities' {
        Get-Quantile 'Uniform(0, 200)' '95%', 0.5 | Should -Be 190, 100
    }
}

Describe 'A list of two columns with no header' {
    It 'keeps its first host' {
        Set-Content "$TestDrive/hosts.csv" 'web01,Prod', 'web02,Prod', 'db01,Test', 'db02,Test'
        (Split-Sample Mon, Tue -Path "$TestDrive/hosts.csv" -As Night).H1 | Should -Be web01, web02, db01, db02
    }

    It 'of words that come again is ambiguous' {
        Set-Content "$TestDrive/people.csv" 'ann,Sales', 'bo,Sales', 'cy,Legal'
        Assert-Error { Get-Sample 1 -Path "$TestDrive/people.csv" } InvalidFile '*-HeaderRow 0*'
    }
}

Describe 'Expected shares as a dictionary' {
    It 'test as the table that they stand for' {
        $peas = 'Kind,Count', 'round,5474', 'wrinkled,1850' | ConvertFrom-Csv
        $found = $peas | Test-Distribution @{ round = 3; wrinkled = 1 } Kind -Frequency Count

        # 19 peas from 5,493 and from 1,831.
        Assert-Close $found.Tests[0].Statistic (361 / 5493 + 361 / 1831)
    }
}

Describe 'A change to plan for' {
    It 'needs a pilot or a rate, and not both' {
        Assert-Error { Get-SampleSize -Change 0.5 -Power 0.8 } MissingParameter '*-Pilot*-Expected*'
        Assert-Error { Get-SampleSize -Change '2%' -Expected '10%' -Pilot 1, 2 } ConflictingParameters
    }
}
