Describe 'Get-ArrivalTime' {
    BeforeAll {
        $reference = Get-Reference synthesis
        $start = [datetime] '2026-01-05'
        function Get-Second([Parameter(ValueFromPipeline)] $Time) { process { ($Time - $start).TotalSeconds } }
    }

    It 'equals the sums of R''s exponentials at <Rate> a <Per>' -ForEach @(
        @{ Rate = 2; Per = 'Second' }, @{ Rate = '120,0'; Per = 'minute' }, @{ Rate = 7200; Per = 'Hour' }, @{ Rate = 172800; Per = 'Day' }
    ) {
        Assert-Close (Get-ArrivalTime 6 $Rate $Per -Start $start -Seed 2021 | Get-Second) $reference.steady -Absolute 1e-7
    }

    It 'equals thinning in R' {
        $times = Get-ArrivalTime -Rate { ($_ - $start).TotalSeconds } -MaxRate 5 -Start $start -Duration '00:00:05' -Seed 2021
        Assert-Close ($times | Get-Second) $reference.thinned -Absolute 1e-7
    }

    It 'stops at the count or the end, whichever comes first' {
        $common = @{ Rate = 2; Start = $start; Seed = 2021 }
        $end = $start.AddSeconds(($reference.steady[3] + $reference.steady[4]) / 2)
        @(Get-ArrivalTime @common).Count | Should -Be 1
        @(Get-ArrivalTime 0 @common).Count | Should -Be 0
        @(Get-ArrivalTime @common -End $end).Count | Should -Be 4
        @(Get-ArrivalTime 9 @common -Duration ($end - $start)).Count | Should -Be 4
        @(Get-ArrivalTime 2 @common -End $end).Count | Should -Be 2
        @(Get-ArrivalTime 1e15 @common | Select-Object -First 3).Count | Should -Be 3
        @(Get-ArrivalTime -Rate 0 -Duration '01:00').Count | Should -Be 0
    }

    It 'gives gaps that add up to the times' {
        $rows = Get-ArrivalTime 20 { 1 } -MaxRate 3 -Start $start -AsObject -Engine Secure
        $rows[0].PSObject.Properties.Name | Should -Be 'Time', 'Gap'
        $clock = $start
        $rows.Gap | ForEach-Object { ($clock += $_) } | Should -Be $rows.Time
    }

    It 'lets one seed govern the draws in the rate' {
        $first, $second = 1, 2 | ForEach-Object { (Get-ArrivalTime 20 { Get-RUnif } -MaxRate 1 -Start $start -Seed 1)[-1] }
        $first | Should -Be $second
    }

    It 'starts now by default' {
        $before = [datetime]::UtcNow
        $time = Get-ArrivalTime -Rate 1000 -Seed 1
        $time.Kind | Should -Be 'Local'
        $time.ToUniversalTime() | Should -BeGreaterOrEqual $before
        $time.ToUniversalTime() | Should -BeLessThan ([datetime]::UtcNow.AddSeconds(1))
    }

    It 'keeps the kind <Kind> of <Given>' -ForEach @(
        @{ Given = [datetime]::new(2026, 1, 5, 0, 0, 0, [DateTimeKind]::Local); Kind = 'Local' }
        @{ Given = [datetime]::new(2026, 1, 5, 0, 0, 0, [DateTimeKind]::Utc); Kind = 'Utc' }
        @{ Given = '2026-01-05'; Kind = 'Unspecified' }
        @{ Given = '5 January 2026'; Kind = 'Unspecified' }
        @{ Given = '2026-01-05T00:00:00Z'; Kind = 'Utc' }
        @{ Given = [datetimeoffset] '2026-01-05T02:00:00+02:00'; Kind = 'Utc' }
    ) {
        $time = Invoke-InCulture de-DE { Get-ArrivalTime -Rate 2 -Start $Given -End '2026-01-05 00:01' -Seed 2021 | Select-Object -First 1 }
        $time.Kind | Should -Be $Kind
        Assert-Close ($time | Get-Second) $reference.steady[0] -Absolute 1e-7
    }

    It 'reads the duration <Text> as <Hours> hours' -ForEach @(
        @{ Text = '01:30'; Hours = 1.5 }, @{ Text = '24:00:00'; Hours = 24 }, @{ Text = ' 100:00:36.0 '; Hours = 100.01 }, @{ Text = '2.12:00:00'; Hours = 60 }
    ) {
        $common = @{ Rate = 200 / $Hours; Per = 'Hour'; Start = $start; Seed = 1 }
        (Get-ArrivalTime @common -Duration $Text)[-1] | Should -Be (Get-ArrivalTime @common -End $start.AddHours($Hours))[-1]
    }

    # Windows does not let a process choose its time zone.
    It 'follows elapsed time on <Day>, which has <Hours> hours in New York' -Tag Unix -ForEach @(@{ Day = '2026-03-08'; Hours = 23 }, @{ Day = '2026-11-01'; Hours = 25 }) {
        $zone = $env:TZ
        try {
            $env:TZ = 'America/New_York'
            [TimeZoneInfo]::ClearCachedData()
            $midnight = [datetime]::SpecifyKind($Day, 'Local')
            $common = @{ Rate = 30; Per = 'Hour'; Seed = 1; AsObject = $true }
            $local = Get-ArrivalTime @common -Start $midnight -End $midnight.AddDays(1)
            $universal = Get-ArrivalTime @common -Start $midnight.ToUniversalTime() -End $midnight.AddDays(1)
            $local.Time.ForEach{ $_.ToUniversalTime().Ticks } -join ',' | Should -Be ($universal.Time.Ticks -join ',')
            $local.Gap -join ',' | Should -Be ($universal.Gap -join ',')

            @($local.Time.ForEach{ $_.ToString('HHzzz') } | Get-Unique).Count | Should -Be $Hours
            $dayShift = Get-ArrivalTime -Rate { 60 * ($_.Hour -eq 9) } -MaxRate 60 -Per Hour -Start $midnight -Duration '12:00' -Seed 1
            $dayShift.Hour | Get-Unique | Should -Be 9
        }
        finally {
            $env:TZ = $zone
            [TimeZoneInfo]::ClearCachedData()
        }
    }

    It 'takes the lengths of time that -Every does, typed bare' {
        $call = @{ Rate = 5; Per = 'Hour'; Start = '2026-01-05'; Seed = 1 }
        (Get-ArrivalTime @call -Duration 1d)[-1] | Should -Be (Get-ArrivalTime @call -End 2026-01-06)[-1]
        (Get-ArrivalTime @call -Duration 7200s)[-1] | Should -Be (Get-ArrivalTime @call -Duration 2h)[-1]
        (Get-ArrivalTime @call -Duration Week)[-1] | Should -Be (Get-ArrivalTime @call -End 2026-01-12)[-1]
    }

    It 'stops on Ctrl+C while nothing arrives' { Assert-Stoppable 'Get-ArrivalTime -Rate { 0 } -MaxRate 1e6 -Duration 1000:00' }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Get-ArrivalTime 99 { 3 * $_.Hour } Hour -MaxRate 5 -Start '2026-01-05' -Seed 1 }; Id = 'RateAboveMaximum'; Message = '*(5)*at 2026-01-05T02:*it is 6*' }
        @{ Call = { Get-ArrivalTime -Rate 6 -MaxRate 5 }; Id = 'RateAboveMaximum'; Message = '*(5)*it is 6*' }
        @{ Call = { Get-ArrivalTime -Rate { 1 } }; Id = 'MissingParameter'; Message = '*-MaxRate*' }
        @{ Call = { Get-ArrivalTime -Rate { 1 } -MaxRate 0 }; Id = 'InvalidParameter'; Message = 'MaxRate*above 0*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -MaxRate -1 }; Id = 'InvalidParameter'; Message = 'MaxRate*-1*' }
        @{ Call = { Get-ArrivalTime -Rate { -1 } -MaxRate 1 }; Id = 'InvalidFunction'; Message = 'Rate at*-1*' }
        @{ Call = { Get-ArrivalTime -Rate { [double]::NaN } -MaxRate 1 }; Id = 'InvalidFunction'; Message = '*NaN*' }
        @{ Call = { Get-ArrivalTime -Rate { } -MaxRate 1 }; Id = 'InvalidFunction'; Message = '*nothing*' }
        @{ Call = { Get-ArrivalTime -Rate -1 }; Id = 'InvalidParameter'; Message = 'Rate*-1*' }
        @{ Call = { Get-ArrivalTime -Rate 'fast' }; Id = 'InvalidNumber'; Message = "Rate*'fast'*" }
        @{ Call = { Get-ArrivalTime -Rate 0 }; Id = 'InvalidParameter'; Message = '*no End or Duration*' }
        @{ Call = { Get-ArrivalTime -Rate 1e8 }; Id = 'LimitExceeded'; Message = '*at most 10000000 *' }
        @{ Call = { Get-ArrivalTime -Rate 1e-30 }; Id = 'LimitExceeded'; Message = '*9999*' }
        @{ Call = { Get-ArrivalTime -1 1 }; Id = 'InvalidParameter'; Message = 'Count*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Start '2026-01-05' -End '2026-01-04' }; Id = 'InvalidParameter'; Message = 'End*2026-01-04*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -End '2026-01-04' -Duration '01:00' }; Id = 'ConflictingParameters'; Message = '*End and Duration*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Duration ([timespan] -1) }; Id = 'InvalidParameter'; Message = 'Duration*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Duration '9999999.00:00' }; Id = 'InvalidParameter'; Message = '*10000*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Duration 60 }; Id = 'ParameterArgumentTransformationError'; Message = '*01:30:00*it is 60*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Duration '60' }; Id = 'ParameterArgumentTransformationError'; Message = '*01:30:00*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Start '01/02/2026' }; Id = 'ParameterArgumentTransformationError'; Message = '*year first*' }
        @{ Call = { Get-ArrivalTime -Rate 1 -Start 2026 }; Id = 'ParameterArgumentTransformationError'; Message = '*year first*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}
