# The verdicts are tested on a made-up clock, in BenchmarkTests.cs. Here only a gap of thousands of times is judged.
Describe 'Compare-Script' {
    It 'gives a comparison for each block after the first' {
        $slow = { [Threading.Thread]::Sleep(2) }
        $found = Compare-Script ([ordered] @{ Slow = $slow; Quick = { 1 }; Text = { 'a' } })
        $found.Name | Should -Be Quick, Text
        $found.Verdict | Should -Be Lower, Lower
        $found.Passed | Should -Be $true, $true
        $quick = $found[0]
        "$quick" | Should -BeLike "'Quick' is faster than 'Slow'*times as fast*"
        $quick.Reference | Should -BeGreaterThan 1
        Assert-Close $quick.Value ($quick.Ratio * $quick.Reference) -Relative 1e-6
        ($quick.Timings | Measure-Sample Ms -GroupBy Name).Count | Should -Be 2
        @($quick.Timings.Where{ $_.Name -eq 'Slow' }).Count | Should -Be $quick.Pairs
        $quick | Out-String -Width 200 | Should -BeLike '*Verdict*Lower*In words*Ratio*'
    }

    It 'is unclear when the time runs out, and names equal blocks apart' {
        $found = Compare-Script { 1 } { 1 } -MaxTime ([timespan] 1)
        $found.Verdict, $found.Passed, $found.Pairs, $found.Name, $found.ReferenceName | Should -Be Unclear, $false, 1, '{ 1 } #2', '{ 1 }'
        "$found" | Should -BeLike '*ran out after 1 pair, and a verdict needs 8 or more*-MaxTime*'
    }

    It "runs Setup before every run, in the caller's scope" {
        $list = @()
        $check = { if ($used) { throw 'stale' }; $used = $true; $list += 1 }
        $null = Compare-Script $check $check -Setup { $used = $false } -MaxTime 0.05s
        $list.Count | Should -BeGreaterThan 3
    }

    It 'keeps Setup out of the times' {
        $found = Compare-Script { 1 } { 2 } -Setup { [Threading.Thread]::Sleep(50) } -MaxTime 0.25s
        ($found.Timings.Ms | Measure-Object -Minimum).Minimum | Should -BeLessThan 50
    }

    It 'leaves the preference, the exit code and the seeded values as they were' {
        $ErrorActionPreference, $global:LASTEXITCODE = 'SilentlyContinue', 7
        Set-RandomSeed 1
        $null = Compare-Script { 1 } { 2 } -MaxTime 0.01s
        { Compare-Script { 1 } { throw 'no' } -ErrorAction Stop } | Should -Throw
        $ErrorActionPreference, $LASTEXITCODE | Should -Be SilentlyContinue, 7
        Get-RUnif 1 | Should -Be (Get-RUnif 1 -Seed 1)
        Clear-RandomSeed
        $global:LASTEXITCODE = 0
    }

    It 'names a block that <Fails>' -ForEach @(
        @{ Fails = 'throws'; Block = { throw 'no luck' }; Text = '*no luck' }
        @{ Fails = 'writes an error'; Block = { Get-Item -LiteralPath nowhere.txt }; Text = '*nowhere.txt*' }
        @{ Fails = 'breaks'; Block = { break }; Text = '*Use return.' }
        @{ Fails = 'runs a program that fails'; Block = { if ($env:ComSpec) { & $env:ComSpec /c 'exit 3' } else { sh -c 'exit 3' } }; Text = '*code 3*' }
    ) {
        Assert-Error { $ErrorActionPreference = 'Continue'; Compare-Script ([ordered] @{ Old = { 1 }; New = $Block }) } InvalidFunction "The 'New' block failed$Text"
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Compare-Script { 1 } }; Id = 'MissingParameter'; Text = '*two blocks*' }
        @{ Call = { Compare-Script @{ A = { 1 }; B = { 2 } } }; Id = 'InvalidParameter'; Text = '*`[ordered`]*' }
        @{ Call = { Compare-Script 'Get-Date' { 1 } }; Id = 'InvalidParameter'; Text = '*script block*Get-Date*' }
        @{ Call = { Compare-Script { 1 } { 2 } -Tolerance 5 }; Id = 'InvalidParameter'; Text = "*'5%'*'2 ms'*" }
        @{ Call = { Compare-Script { 1 } { 2 } -MaxTime 0s }; Id = 'InvalidParameter'; Text = 'MaxTime*' }
        @{ Call = { Compare-Script { 1 } { 2 } -Setup { throw 'no' } }; Id = 'InvalidFunction'; Text = 'The Setup block*' }
    ) {
        Assert-Error $Call $Id $Text
    }

    It 'can be stopped' {
        Assert-Stoppable 'Compare-Script { [Threading.Thread]::Sleep(200) } { [Threading.Thread]::Sleep(200) } -MaxTime 1h'
    }
}
