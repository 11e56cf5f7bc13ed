# Cells that meet each other, or a constant, in a script block. Each block runs from a file and piped, compiled and invoked.
BeforeAll {
    $tables = @{
        Disks = 'Used,Cap,Limit,Files', '900 MB,2 GB,40%,0', '3072 MB,2 GB,200%,3', '2048 MB,2 GB,100%,4'
        Calls = 'Dur,Most,Ms,Wait', '1.1 s,2 s,500 ms,00:00:01', '900 ms,0.5 s,2500 ms,00:00:01', '200 ms,1 s,1100 ms,26:00:00'
        Turned = 'Dur,N', '200 ms,1', '2.01 s,1', '900 ms,1'
        Late = 'Dur,Most,End', '0,,', '900 ms,0,2026-01-05', '2 s,1 min,2026-01-06'
        Stray = 'Dur,N', 'timeout,1', '900 ms,1', '2 s,1'
        Bills = 'Cost,Discount,Euros,N', '$100,10%,EUR 5,2', '$1200.50,50%,EUR 5,4'
        British = 'Date,Due', '01/01/2026,02/01/2026', '02/04/2026,02/04/2026', '15/03/2026,20/04/2026'
        Iso = 'Date,N', '2026-03-01,1', '2026-04-02,1'
        Classes = 'Class,N', '7E1,1', '7A,1', '70,1', '7B,1', '7,1'
        Sized = 'Class,N', '7B,1', '70,1', '7E1,1', '7A,1', '7,1'
        Numbered = 'Class,N', '70,1', '71,1', '7,1', '7E1,1', '7B,1', '72,1'
        Marks = 'Mark,Pass', '40,50', '60,50', 'abs,50'
        Screens = 'Kind,N', '4K,1', '8K,1', '720p,1'
        Banks = 'Code,N', '10-11-12,1024', '10-11-13,1025'
        Versions = 'Tag,N', 'beta,1', '1.10,1', 'main,1', '1.1,1', 'next,1'
    }
    $second, $april, $limits, $script:slow = [timespan]::FromSeconds(1), '01/04/2026', @{ Slow = '1 s' }, '1 s'

    function Invoke-EveryWay([string] $Table, [scriptblock] $Block, [scriptblock] $Test) {
        Set-Content ($path = "$TestDrive/$Table.csv") $tables[$Table]
        foreach ($code in $Block, [scriptblock]::Create("while (`$false) { }; $Block")) {
            & $Test $code { param($Command, $Arguments) & $Command -Path $path @Arguments }
            & $Test $code { param($Command, $Arguments) Import-Csv $path | & $Command @Arguments }
        }
    }
}

Describe 'Units and constants in a block' {
    It 'gives <Cells> for <Block> on <Table>' -ForEach @(
        @{ Table = 'Disks'; Block = { $_.Used / $_.Cap }; Cells = '0.439453125|1.5|1' }
        @{ Table = 'Disks'; Block = { [math]::Round(100 * $_.Used / $_.Cap) }; Cells = '44|150|100' }
        @{ Table = 'Disks'; Block = { $_.Used -gt $_.Cap }; Cells = 'False|True|False' }
        @{ Table = 'Disks'; Block = { [double] $used = $_.Used; $used -gt 0.8 * $_.Cap }; Cells = 'False|True|True' }
        @{ Table = 'Disks'; Block = { ($_.Cap - $_.Used) / '1 MB' }; Cells = '1148|-1024|0' }
        @{ Table = 'Disks'; Block = { ($_.Cap - $_.Used) / 1MB }; Cells = '1148|-1024|0' }
        @{ Table = 'Disks'; Block = { [math]::Min($_.Used, $_.Cap) -ge '2 GB' }; Cells = 'False|True|True' }
        @{ Table = 'Disks'; Block = { $_.Used -gt 1GB -and $_.Cap -eq 2 }; Cells = 'False|True|True' }
        @{ Table = 'Disks'; Block = { $_.Used * 1MB -gt $_.Cap }; Cells = 'False|True|False' }
        @{ Table = 'Disks'; Block = { foreach ($most in 1GB) { $_.Used -gt $most } }; Cells = 'False|True|True' }
        @{ Table = 'Disks'; Block = { 100 * $_.Used / $_.Cap -gt $_.Limit }; Cells = 'True|False|False' }
        @{ Table = 'Calls'; Block = { $_.Ms / $_.Most }; Cells = '0.25|5|1.1' }
        @{ Table = 'Calls'; Block = { $_.Ms -gt 1000 }; Cells = 'False|True|True' }
        @{ Table = 'Calls'; Block = { $_.Dur -gt 0 -and $null -ne $_.Dur -and $_.Dur -and ![string]::IsNullOrEmpty($_.Dur) -and $_.Dur -ne 'none' }; Cells = 'True|True|True' }
        @{ Table = 'Calls'; Block = { $_.Dur -gt '1 s' }; Cells = 'True|False|False' }
        @{ Table = 'Calls'; Block = { '500ms' -lt $_.Dur }; Cells = 'True|True|False' }
        @{ Table = 'Calls'; Block = { $_.Dur -eq '0.9 s' }; Cells = 'False|True|False' }
        @{ Table = 'Calls'; Block = { $_.Dur -gt $limits.Slow -and $_.Dur -gt $script:slow }; Cells = 'True|False|False' }
        @{ Table = 'Calls'; Block = { $_.Dur -gt $second }; Cells = 'True|False|False' }
        @{ Table = 'Calls'; Block = { $_.Ms -gt (New-TimeSpan -Seconds 1) }; Cells = 'False|True|True' }
        @{ Table = 'Calls'; Block = { $_.Ms -gt [timespan]::FromSeconds(2) }; Cells = 'False|True|False' }
        @{ Table = 'Calls'; Block = { $_.Wait -gt $_.Ms }; Cells = 'True|False|True' }
        @{ Table = 'Calls'; Block = { $_.Wait -gt '24:00:00' }; Cells = 'False|False|True' }
        @{ Table = 'Calls'; Block = { $_.Wait -gt '90 min' -and $_.Wait -gt '2h' -and $_.Wait -gt '5m' }; Cells = 'False|False|True' }
        @{ Table = 'Calls'; Block = { $_.Wait -eq '1.02:00:00' }; Cells = 'False|False|True' }
        @{ Table = 'Turned'; Block = { $_.Dur / '1 ms' }; Cells = '200|2010|900' }
        @{ Table = 'Turned'; Block = { $_.Dur -ge '2010 ms' }; Cells = 'False|True|False' }
        @{ Table = 'Late'; Block = { $_.Dur -gt '1 s' }; Cells = 'False|False|True' }
        @{ Table = 'Late'; Block = { $_.Dur -gt $second }; Cells = 'False|False|True' }
        @{ Table = 'Late'; Block = { $_.Dur -gt $_.Most }; Cells = '|True|False' }
        @{ Table = 'Late'; Block = { ($_.End + $_.Dur).Millisecond }; Cells = '|900|0' }
        @{ Table = 'Stray'; Block = { $_.Dur -ne 'timeout' -and $_.Dur -gt '1 s' }; Cells = 'False|False|True' }
        @{ Table = 'Bills'; Block = { $_.Cost -gt '$1,000' -and $_.Discount -ge '50%' }; Cells = 'False|True' }
        @{ Table = 'Bills'; Block = { $_.Cost * (1 - $_.Discount / 100) }; Cells = '90|600.25' }
        @{ Table = 'Bills'; Block = { $_.Cost * $_.Discount * 0.01 }; Cells = '10|600.25' }
        @{ Table = 'Bills'; Block = { $_.N * ($_.Discount / '1%') + 2 * $_.Discount }; Cells = '40|300' }
        @{ Table = 'Bills'; Block = { $_.Discount -ge 50 }; Cells = 'False|True' }
        @{ Table = 'Bills'; Block = { $_.N -gt '2,5' }; Cells = 'False|True' }
        @{ Table = 'British'; Block = { $_.Date -ge '01/04/2026' }; Cells = 'False|True|False' }
        @{ Table = 'British'; Block = { $april -le $_.Date.Date }; Cells = 'False|True|False' }
        @{ Table = 'British'; Block = { $from = '1/4/2026'; [datetime] $_.Date -ge [datetime] $from }; Cells = 'False|True|False' }
        @{ Table = 'British'; Block = { $_.Date -eq '2/4/2026' }; Cells = 'False|True|False' }
        @{ Table = 'British'; Block = { $_.Date.AddDays(1) -ge '2026-03-16' }; Cells = 'False|True|True' }
        @{ Table = 'British'; Block = { $_.Due - $_.Date -ge '24:00:00' }; Cells = 'True|False|True' }
        @{ Table = 'Iso'; Block = { $_.Date -ge '1.4.2026' -and $_.Date -gt '13/03/2026' }; Cells = 'False|True' }
        @{ Table = 'Banks'; Block = { $_.Code -eq '10-11-12' }; Cells = 'True|False' }
        @{ Table = 'Banks'; Block = { $_.N -gt '1KB' }; Cells = 'False|True' }
        @{ Table = 'Versions'; Block = { ($_.Tag + '2h').Length }; Cells = '6|6|6|5|6' }
        @{ Table = 'Classes'; Block = { $_.Class -eq 70 }; Cells = 'False|False|True|False|False' }
    ) {
        Invoke-EveryWay $Table $Block {
            param($code, $run)
            (& $run Add-RandomProperty @{ Column = @{ X = $code } }).ForEach{ "$($_.X)" } -join '|' | Should -BeExactly $Cells
            $numbers = $Cells -replace 'True', 1 -replace 'False', 0 -split '\|' -ne ''
            (& $run Measure-Sample @{ Property = $code }).Sum | Should -Be ($numbers | Measure-Object -Sum).Sum
            @(& $run Get-Sample @{ Count = 9; UpTo = $true; Where = $code }).Count | Should -Be @($numbers -ne '0').Count
        }
    }

    It 'refuses <Block> on <Table>' -ForEach @(
        @{ Table = 'Disks'; Block = { $_.Cap - $_.Used }; Words = "MB and GB*/ '1 MB'" }
        @{ Table = 'Disks'; Block = { $_.Cap - $_.Used -lt 100 }; Words = "'100 MB'" }
        @{ Table = 'Disks'; Block = { if ($_.Files) { $_.Used } else { $_.Cap } }; Words = 'MB and GB' }
        @{ Table = 'Disks'; Block = { $_.Used / 1024 -gt $_.Cap }; Words = 'Leave out 1024' }
        @{ Table = 'Disks'; Block = { $_.Used / $_.Cap / 1000 }; Words = 'Leave out 1000' }
        @{ Table = 'Disks'; Block = { $_.Used * 1024 * 1024 -gt 1GB }; Words = 'Leave out 1024' }
        @{ Table = 'Disks'; Block = { $(if ($_.Files) { 5 } else { $_.Used }) -gt $_.Cap }; Words = 'MB and GB' }
        @{ Table = 'Disks'; Block = { $_.Used / $_.Cap -gt $_.Limit }; Words = '($_.Limit / 100)' }
        @{ Table = 'Calls'; Block = { $_.Dur -gt 500 }; Words = "'500 ms'" }
        @{ Table = 'Turned'; Block = { $_.Dur -gt 500 }; Words = "'500 ms'" }
        @{ Table = 'Turned'; Block = { $_.Dur -in 200, 900 }; Words = 'ms and s' }
        @{ Table = 'Turned'; Block = { $_.Dur / 1000 }; Words = "(`$_.Dur / '1 ms')" }
        @{ Table = 'Turned'; Block = { switch ($_.Dur) { { $_ -gt 500 } { 1 } } }; Words = 'ms and s' }
        @{ Table = 'Turned'; Block = { [int] $_.Dur }; Words = 'ms and s' }
        @{ Table = 'Turned'; Block = { $_.N -gt '1 s' }; Id = 'InvalidNumber'; Words = 'have no unit' }
        @{ Table = 'Calls'; Block = { $_.Ms -gt '2 GB' }; Id = 'InvalidNumber'; Words = 'values in ms' }
        @{ Table = 'Calls'; Block = { $_.Ms -gt '1,500 ms' }; Words = 'decimals or for thousands' }
        @{ Table = 'Stray'; Block = { $_.Dur -gt '1 s' }; Id = 'InvalidFunction'; Words = "it is 'timeout'" }
        @{ Table = 'Marks'; Block = { $_.Mark -gt $_.Pass }; Id = 'InvalidFunction'; Words = "it is 'abs'" }
        @{ Table = 'Bills'; Block = { $_.Cost + $_.Euros }; Id = 'InvalidNumber'; Words = 'mixes $ and EUR' }
        @{ Table = 'Bills'; Block = { $_.Cost * (1 - $_.Discount) }; Words = '($_.Discount / 100)' }
        @{ Table = 'Bills'; Block = { $_.Cost * $_.Discount -gt 100 }; Words = '($_.Discount / 100)' }
        @{ Table = 'Bills'; Block = { $_.N / $_.Discount }; Words = '($_.Discount / 100)' }
        @{ Table = 'Bills'; Block = { $_.Discount -ge 0.5 }; Words = "'50%' or '0.5%'" }
        @{ Table = 'British'; Block = { $_.Due - $_.Date -gt 5 }; Id = 'InvalidFunction'; Words = '.TotalSeconds' }
        @{ Table = 'Iso'; Block = { $_.Date -ge $april }; Id = 'AmbiguousDate'; Words = '-Culture' }
    ) {
        $wanted = if ($_['Id']) { $_.Id } else { 'AmbiguousNumber' }
        Invoke-EveryWay $Table $Block {
            param($code, $run)
            Assert-Error { & $run Add-RandomProperty @{ Column = @{ X = $code } } } $wanted "*$Words*"
            Assert-Error { & $run Get-Sample @{ Count = 1; Where = $code } } $wanted "*$Words*"
        }
    }

    It 'reads a date by -Culture' {
        Invoke-EveryWay Iso { $_.Date -ge '01/04/2026' } {
            param($code, $run)
            ('en-GB', 'en-US').ForEach{ (& $run Measure-Sample @{ Property = $code; Culture = $_ }).Sum } | Should -Be 1, 2
        }
    }

    It 'reads a variable anew when an earlier command changes it' {
        $rows = '1 s', '100 ms' | ForEach-Object { $script:slow = $_; [pscustomobject]@{ Dur = '500 ms' } } |
            Add-RandomProperty @{ X = { $_.Dur -gt $script:slow } }
        $rows.X | Should -Be $false, $true
    }

    It 'finds a second unit late in a long file' {
        Set-Content ($path = "$TestDrive/long.csv") (, 'Dur,N' + , '900 ms,1' * 200000 + '2 s,1')
        Assert-Error { Measure-Sample -Path $path { $_.Dur -gt 500 } } AmbiguousNumber
        (Measure-Sample -Path $path { $_.Dur -gt '1 s' }).Sum | Should -Be 1
    }

    It 'keeps the names in <_> as they were written' -ForEach 'Classes', 'Sized', 'Numbered', 'Screens', 'Versions' {
        $names = $tables[$_] -replace ',.*'
        Invoke-EveryWay $_ ([scriptblock]::Create('$_.' + $names[0])) {
            param($code, $run)
            $groups = & $run Measure-Sample @{ Property = 'N'; GroupBy = @{ Name = 'X'; Expression = $code } }
            $groups.ForEach{ "$($_.X)" } | Sort-Object | Should -Be ($names | Select-Object -Skip 1 | Sort-Object)
            (& $run Add-RandomProperty @{ Column = @{ X = $code } }).ForEach{ "$($_.X)" } | Should -Be ($names | Select-Object -Skip 1)
        }
    }

    It 'keeps 7E1 from 70 late in a long file, and still computes with it' {
        Set-Content ($path = "$TestDrive/long.csv") (, 'Class,N' + '0.5,1' + , '70,1' * 300000 + '7E1,9')
        (Measure-Sample -Path $path N -GroupBy { $_.Class }).Count | Should -Be 3
        (Measure-Sample -Path $path { $_.Class -gt $_.N }).Sum | Should -Be 300001
    }
}
