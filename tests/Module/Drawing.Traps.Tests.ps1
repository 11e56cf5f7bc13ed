Describe 'The mean and SD of a log-normal distribution' {
    It 'are those of the values in Get-RLnorm -Mean -SD' {
        $sdLog = [Math]::Sqrt([Math]::Log(1 + 1 / 16))
        $expected = Get-RLnorm 3 ([Math]::Log(120) - $sdLog * $sdLog / 2) $sdLog -Seed 1
        Assert-Close (Get-RLnorm 3 -Mean 120 -SD 30 -Seed 1) $expected
        Assert-Close ([pscustomobject] @{ Mean = 120; SD = 30 } | Get-RLnorm 3 -Seed 1) $expected
        Assert-Close (Get-RLnorm -Mean 120, 240, 12 -SD 30, 60, 3 -Seed 1) $expected[0], (2 * $expected[1]), ($expected[2] / 10)
        Assert-Close (Get-RandomRecord 3 @{ X = { Get-RLnorm -Mean 120 -SD 30 } } -Seed 1).X $expected
    }

    It 'need names where the values would be huge: <Call>' -ForEach @(
        @{ Call = { Get-RLnorm 3 120 30 }; Id = 'InvalidParameter'; Words = '*-Mean 120 -SD 30*-MeanLog 120 -SDLog 30*' }
        @{ Call = { Get-RLnorm 3 35 2 }; Id = 'InvalidParameter'; Words = '*-Mean 35 -SD 2*' }
        @{ Call = { Get-RandomRecord 900 @{ X = { Get-RLnorm 1 25 10 } } }; Id = '*'; Words = '*-Mean 25 -SD 10*' }
        @{ Call = { Get-Variate 3 'LogNormal(200, 50)' }; Id = 'ParameterArgumentTransformationError'; Words = '*(Mean=200, SD=50)*(MeanLog=200, SDLog=50)*' }
        @{ Call = { Get-Quantile 'lnorm(200, 50) on [0, 500]' 0.5 }; Id = 'ParameterArgumentTransformationError'; Words = '*(Mean=200, SD=50)*' }
        @{ Call = { Get-RandomRecord 1 @{ X = 'LogNormal(30, 10) round 1' } }; Id = 'InvalidDistributionText'; Words = '*(Mean=30, SD=10)*' }
        @{ Call = { Get-RLnorm -Mean 120 }; Id = 'MissingParameter'; Words = '*both Mean and SD*' }
        @{ Call = { Get-RLnorm 1 4 -SD 3 }; Id = 'ConflictingParameters'; Words = '*both Mean and SD*' }
    ) {
        Assert-Error $Call $Id $Words
    }

    It 'are those of the logarithm by name, however large, and print so' {
        $expected = (Get-RNorm 3 200 50 -Seed 1).ForEach{ [Math]::Exp($_) }
        Assert-Close (Get-RLnorm 3 -MeanLog 200 -SDLog 50 -Seed 1) $expected
        Assert-Close (Get-Variate 3 "$(New-Distribution 'LogNormal(MeanLog=200, SDLog=50)')" -Seed 1) $expected
    }
}

Describe 'Draws on their way to CSV' {
    BeforeAll { $dice = Get-RInt 9 1 6 -Seed 1 }

    It 'get a Value column: <_>' -ForEach @(
        { Get-RInt 9 1 6 -Seed 1 | Export-Csv "$TestDrive/dice.csv" -NoTypeInformation; Get-Content "$TestDrive/dice.csv" }
        { Get-RInt 9 1 6 -Seed 1 -AsArray | ConvertTo-Csv -NoTypeInformation }
        { $text = @(Get-RInt 9 1 6 -Seed 1 | Microsoft.PowerShell.Utility\ConvertTo-Csv -NoTypeInformation); $text }
        { 'Integer(1, 6)' | Get-Variate 9 -Seed 1 |
                Select-Object -First 9 |
                ConvertTo-Csv -NoTypeInformation }
    ) {
        $lines = & $_
        $lines[0] | Should -Be '"Value"'
        ($lines | ConvertFrom-Csv).Value | Should -Be $dice
    }

    It 'are joined by quantiles and probabilities' {
        Get-Quantile 'Integer(1, 6)' 0.5, 1 -AsArray | ConvertTo-Csv -NoTypeInformation | Should -Be '"Value"', '"3"', '"6"'
        Get-Probability 'Integer(1, 6)' -Min 1 | ConvertTo-Csv -NoTypeInformation | Should -Be '"Value"', '"1"'
    }

    It 'stay numbers for a filter on the way, and leave later draws bare' {
        $lines = Get-RInt 9 1 6 -Seed 1 | Where-Object { $_ -gt 2 } | Sort-Object | ConvertTo-Csv -NoTypeInformation
        ($lines | ConvertFrom-Csv).Value | Should -Be ($dice -gt 2 | Sort-Object)
        Get-RInt 9 1 6 -Seed 1 | ConvertTo-Json -Compress | Should -Be "[$($dice -join ',')]"
    }

    It 'have that column alone for text, and keep the properties of objects' {
        Get-Variate 1 (New-Distribution -Value abc) | ConvertTo-Csv -NoTypeInformation | Should -Be '"Value"', '"abc"'
        $table = New-Distribution -Value ([pscustomobject] @{ X = 1 })
        Get-Variate 1 $table | ConvertTo-Csv -NoTypeInformation | Should -Be '"X"', '"1"'
        Get-RInt 1 2 2 | ForEach-Object { [pscustomobject] @{ X = $_ + 1 } } | ConvertTo-Csv -NoTypeInformation | Should -Be '"X"', '"3"'
    }
}

Describe 'Fits that are drawn from' {
    BeforeAll {
        $fits = Get-RLnorm 300 4 1 -Seed 1 | Find-Distribution -Family LogNormal, Normal, Uniform
        $peaks = (Get-RNorm 150 -Seed 1) + (Get-RNorm 150 20 -Seed 2) | Find-Distribution -Family Normal, Uniform 3>$null

        function Get-Form($Fit) {
            , $Fit
            , [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Fit))
            , ($Fit | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv)
        }
    }

    It 'give the values of the first alone, also as copies' {
        $expected = Get-Variate 10 $fits[0].Distribution -Seed 1
        foreach ($form in Get-Form $fits) { $form | Get-Variate 10 -Seed 1 | Should -Be $expected }
    }

    It 'give values for each data set' {
        $others = Get-RLnorm 300 9 0.1 -Seed 2 | Find-Distribution -Family LogNormal, Uniform
        foreach ($form in Get-Form ($fits + $others)) { ($form | Get-Variate 2 -Seed 1).ForEach{ $_ -gt 3000 } | Should -Be $false, $false, $true, $true }
    }

    It 'are refused when they are grossly off, unless their distribution is named' {
        foreach ($form in Get-Form $peaks) {
            Assert-Error { $form | Get-Variate 10 } UnsupportedDistribution '*does not fit*New-Distribution -Data*'
            Assert-Error { Get-RandomRecord 1 @{ X = $form[0] } } UnsupportedDistribution '*New-Distribution -Data*'
        }
        Get-Variate 10 $peaks[0].Distribution | Should -HaveCount 10
    }

    It 'open as release 1.1.0 saved them' {
        $stored = "$PSScriptRoot/../promises/stored/1.1"
        foreach ($saved in (Import-Clixml "$stored/fits.clixml"), (Import-Csv "$stored/fits.csv")) {
            Assert-Close ($saved | Get-Variate 3 -Seed 1) (Get-Variate 3 "$($saved[0].Distribution)" -Seed 1)
            $saved.ForEach{ "$(New-Distribution $_.Distribution)" } | Should -Be $saved.ForEach{ "$($_.Distribution)" }
        }
        Import-Clixml "$stored/fits.clixml" | Out-String | Should -BeLike '*200 values*LogNormal(4.0*Fits best*19??.?*'
        Assert-Close (Get-Quantile (Import-Clixml "$stored/lognormal.clixml") 0.5) ([Math]::Exp(200))
    }
}

Describe 'A call that could only give a wrong result' {
    It 'is refused: <Call>' -ForEach @(
        @{ Call = { Get-RGamma 5 2 -Seed 1 | Get-Sample -Seed 2 | Get-RPois -Seed 1 }; Id = 'ConflictingParameters'; Words = 'Get-RGamma has -Seed 1 too*' }
        @{ Call = { Get-RandomRecord 3 @{ Id = { Get-Variate 1 'Integer(1, 6) unique' } } }; Id = '*'; Words = '*a column of its own*' }
    ) {
        Assert-Error $Call $Id $Words
    }

    It 'leaves no seed behind to refuse the next pipeline' {
        try { Get-RGamma 5 2 -Seed 1 | Get-RPois -Seed 1 } catch { $refused = $true }
        1..5 | Get-RPois -Seed 1 | Should -HaveCount 5
        $refused | Should -BeTrue
    }

    # Windows may refuse the name before the cmdlet sees it.
    It 'is one with a culture that is not known: <_>' -Tag Unix -ForEach @(
        { '1.250', '2.500' | Measure-Sample -Culture German }
        { Export-RandomRecord "$TestDrive/german.csv" 1 @{ A = 1.5 } -Culture German }
    ) {
        Assert-Error $_ InvalidParameter "Culture*de-DE*'german'*"
    }

    It 'is not one with the culture <_>' -ForEach 'de', 'en-DE', '' {
        (1, 2 | Measure-Sample -Culture $_).Mean | Should -Be 1.5
    }
}

Describe 'An error that says what was meant' {
    It 'follows a mode in the middle' {
        Assert-Error { Get-RTriangle 3 2 5 12 } InvalidParameter '*The mode comes last: did you mean Triangle(2, 12, 5)?'
    }

    It 'follows a date: <_>' -ForEach @(
        { Get-RUnif 3 2020-01-01 2024-12-31 }
        { Get-RUnif -Min ([datetime] '2020-01-01') -Max (Get-Date) }
        { Get-RInt -Min '01.02.2020' -Max '31.12.2024' }
    ) {
        Assert-Error $_ ParameterArgumentTransformationError "*'Date(*'DateTime(*"
    }
}
