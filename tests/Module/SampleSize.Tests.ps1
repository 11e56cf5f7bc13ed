# The core's tests hold the whole grid of R's values.
Describe 'Get-SampleSize' {
    It 'gives <Count> for <Call>' -ForEach @(
        @{ Call = { Get-SampleSize -Tolerable '5%' }; Count = 59; Words = 'Check 59 items*If none fails*95% sure*under 5% *' }
        @{ Call = { Get-SampleSize -Tolerable '5%' -Expected '1%' }; Count = 93; Words = '*at most 1 fails*' }
        @{ Call = { Get-SampleSize -Tolerable 0.05 -PopulationSize 500 }; Count = 56; Words = '*56 of the 500 items*' }
        @{ Call = { Get-SampleSize -Tolerable 0.05 -Level '90%' }; Count = 45; Words = '*90% sure*' }
        @{ Call = { Get-SampleSize -Tolerable '5%' -Expected '1%' -PopulationSize 20 }; Count = 20; Words = 'Check all 20 items*' }
        @{ Call = { Get-SampleSize -Margin '3%' }; Count = 1068; Words = '*1,068*any share*3 percentage points.' }
    ) {
        $plan = & $Call
        $plan.Count | Should -Be $Count
        $plan.Statement | Should -BeLike $Words
    }

    # power.prop.test(p1 = 0.1, p2 = 0.12, power = 0.8) gives 3840.8; from 0.5 to 0.45, at 0.01 and a power of 0.9, 2966.
    It 'plans a test of two rates' {
        $plan = Get-SampleSize -Expected '10%' -Change '2%'
        $plan.Count | Should -Be 3841
        $plan.Statement | Should -BeLike '*from 10% to 12%*'
        (Get-SampleSize -Expected 0.5 -Change '-5%' -Power 0.9 -Level 0.99).Count | Should -Be 2966
        Assert-Error { Get-SampleSize -Expected '99%' -Change '2%' } InvalidParameter 'Expected plus Change*'
    }

    # power.t.test(delta = 5, sd = 10) gives 63.77, and 85.03 with a power of 0.9.
    It 'takes a change as a share or an amount: <Change> of <Pilot>' -ForEach @(
        @{ Change = '5%'; Pilot = 90, 100, 110 }
        @{ Change = 5; Pilot = 90, 100, 110 }
        @{ Change = '0.005 s'; Pilot = '90 ms', '100 ms', '110 ms' }
        @{ Change = '5 s'; Pilot = (90, 100, 110).ForEach{ [timespan]::FromSeconds($_) } }
    ) {
        (Get-SampleSize -Change $Change -Pilot $Pilot).Count | Should -Be 64
        (Get-SampleSize -Change $Change -Pilot $Pilot -Power '90%').Count | Should -Be 86
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Get-SampleSize -Tolerable 5 }; Id = 'InvalidParameter'; Words = "Tolerable*'5%'*" }
        @{ Call = { Get-SampleSize -Tolerable '5%' -Expected '5%' }; Id = 'InvalidParameter'; Words = 'Expected*below Tolerable*' }
        @{ Call = { Get-SampleSize -Tolerable '5%' -PopulationSize 0 }; Id = 'InvalidParameter'; Words = 'PopulationSize*' }
        @{ Call = { Get-SampleSize -Tolerable '5%' -Expected '4.9999%' }; Id = 'LimitExceeded'; Words = 'Expected*' }
        @{ Call = { Get-SampleSize -Tolerable 1e-15 }; Id = 'LimitExceeded'; Words = 'Tolerable*' }
        @{ Call = { Get-SampleSize -Margin 1e-200 }; Id = 'LimitExceeded'; Words = 'Margin*' }
        @{ Call = { Get-SampleSize -Change 0.05 -Pilot 90, 100, 110 }; Id = 'InvalidParameter'; Words = "Change 0.05*'5%'*" }
        @{ Call = { Get-SampleSize -Change '0%' -Pilot 1, 2 }; Id = 'InvalidParameter'; Words = 'Change*' }
        @{ Call = { Get-SampleSize -Change '5%' -Pilot 1, 2 -Power 1 }; Id = 'InvalidParameter'; Words = 'Power*' }
        @{ Call = { Get-SampleSize -Change '5%' -Pilot 7, 7, 7 }; Id = 'InsufficientData'; Words = 'Pilot*every one is 7*' }
    ) {
        Assert-Error $Call $Id $Words
    }
}
