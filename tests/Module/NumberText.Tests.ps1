Describe 'Parameters given as text under <_>' -ForEach 'en-US', 'de-DE', 'fr-FR' {
    BeforeAll { $culture = $_ }

    It 'are read the same' {
        $texts = '1,5', '0.5', ' 2e3 ', "$([char] 0x2212)4", '0,4512', '1.234,5', '1,234.5', '1.234', "1$([char] 0xA0)234,5"
        Invoke-InCulture $culture { $texts | ForEach-Object { Get-RNorm -Mean $_ -SD 0 } } |
            Should -Be 1.5, 0.5, 2000, -4, 0.4512, 1234.5, 1234.5, 1.234, 1234.5
    }

    It 'are shown the same in messages and distribution text' {
        Invoke-InCulture $culture {
            Assert-Error { Get-RNorm -SD -1.5 } InvalidParameter '*-1.5.'
            Get-Quantile 'Uniform(0.5, 1.5)' '0,25' | Should -Be 0.75
        }
    }
}

Describe 'A parameter that is not a number' {
    It 'is refused: <Call>' -ForEach @(
        @{ Call = { Get-RNorm -Count 2.5 }; Message = "*'Count'*whole number*2.5. The count comes first*" }
        @{ Call = { Get-RNorm -Count '2,5' }; Message = "*'Count'*whole number*'2,5'. *" }
        @{ Call = { Get-RNorm -Count 1e19 }; Message = "*'Count'*64 bits*1e19. *" }
        @{ Call = { Get-RNorm -SD '' }; Message = "*'SD'*a number*''." }
        @{ Call = { Get-RNorm -SD $null }; Message = "*'SD'*a number*null." }
        @{ Call = { Get-RNorm -Mean ([double]::NaN) }; Message = "*'Mean'*a number*NaN." }
        @{ Call = { Get-RNorm -Mean $true }; Message = "*'Mean'*a number*True." }
        @{ Call = { Get-RNorm -Seed 1, 5 }; Message = "*'Seed'*a number*list of 2*" }
        @{ Call = { Get-RNorm -Mean '1,234' }; Message = "*'Mean'*1234 or as 1.234*" }
        @{ Call = { [pscustomobject] @{ Mean = 'NA' } | Get-RNorm }; Message = "*'Mean'*a number*'NA'." }
    ) {
        Assert-Error $Call ParameterArgumentTransformationError $Message
    }
}

Describe 'Units of measure' {
    It 'add up <Cells> to <Sum> <Unit>' -ForEach @(
        @{ Cells = '499.5 g', '0.5kg'; Sum = 999.5; Unit = 'g' }
        @{ Cells = '1 lb', '8 oz'; Sum = 1.5; Unit = 'lb' }
        @{ Cells = '1 mi', '2640 ft', '1609.344 m'; Sum = 2.5; Unit = 'mi' }
        @{ Cells = '2 L', '250 ml'; Sum = 2.25; Unit = 'L' }
        @{ Cells = '100 Mbps', '1.5 Gbps'; Sum = 1600; Unit = 'Mbps' }
        @{ Cells = '1 MB/s', '60 MB/min'; Sum = 2; Unit = 'MB/s' }
        @{ Cells = '1 Mbit/s', '500 kbit/s', '2 Mbits/sec'; Sum = 3.5; Unit = 'Mbps' }
        @{ Cells = '45s', '1m30s', '1h 2m', '1 min 0.5 sec', 'PT1M30S', '1d 1h', 'P1DT1S'; Sum = 180406.5; Unit = 's' }
        @{ Cells = '293 K', '300 K'; Sum = 593; Unit = 'K' }
        @{ Cells = '512K', '1M'; Sum = 1536; Unit = 'KB' }
    ) {
        $found = $Cells | Measure-Sample
        Assert-Close $found.Sum $Sum
        $found.Unit | Should -BeExactly $Unit
    }

    It 'leave a seat as text, and do not mix' {
        Assert-Error { '12L', '14L' | Measure-Sample } InvalidNumber
        Assert-Error { '5 m', '1h' | Measure-Sample } InvalidNumber '*two kinds of unit*'
    }
}

Describe 'A column of words' {
    It 'gets advice on counting them, and not on leaving them out' {
        Assert-Error { 'Paid', 'Late', 'No', 'Late' | ConvertFrom-Csv | Measure-Sample Paid } InvalidNumber "*{ `$_.Paid -eq 'Late' }*"
    }

    It 'with digits is never advised away' {
        Assert-Error { 'Lap', '61', '62', '1:05' | ConvertFrom-Csv | Measure-Sample Lap } InvalidNumber "*is text. A script block can work out*"
    }

    It 'is a share if they are Yes and No, in which N/A is missing' {
        Set-Content "$TestDrive/answers.csv" 'Id,R', '1,Yes', '2,no', '3,N/A', '4,', '5,Y'
        foreach ($source in @{ Path = "$TestDrive/answers.csv" }, @{ InputObject = Import-Csv "$TestDrive/answers.csv" }) {
            $found = Get-ConfidenceInterval @source -Property R
            $found.Statistic, $found.Count, $found.Missing, $found.Estimate | Should -Be Proportion, 3, 2, (2 / 3)
        }
        (Measure-Sample -Path "$TestDrive/answers.csv").Name | Should -Be Id
    }

    It 'does not mix answers with numbers: <_>' -ForEach '5,No', 'No,5' {
        $first, $second = $_ -split ','
        Set-Content "$TestDrive/part1.csv" 'Id,R', "1,$first"
        Set-Content "$TestDrive/part2.csv" 'Id,R', "2,$second"
        Assert-Error { Measure-Sample -Path "$TestDrive/part?.csv" R } InvalidNumber
    }
}
