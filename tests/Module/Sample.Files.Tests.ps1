BeforeAll {
    # A cell of two lines and a quoted comma make records differ from lines. The first weights could be read two ways.
    $records = foreach ($id in 1..120) {
        $note = ('plain', '"a, b"', "`"two`nlines`"", '')[$id % 4]
        $amount = if ($id -lt 4) { "$id.125" } else { "$id.5" }
        "$id,$(('north', 'South', 'NORTH', 'east', 'north')[$id % 5]),$amount,$note"
    }
    $head = 'Id,Site,Amount,Note'
    $file = "$TestDrive/all.csv"
    Set-Content $file (, $head + $records)
    Set-Content "$TestDrive/part1.csv" (, $head + $records[0..49])
    Set-Content "$TestDrive/part2.csv" (, $head + $records[50..119])
    $rows = Import-Csv $file

    function ConvertTo-Text { ($input | ConvertTo-Csv -NoTypeInformation) -join "`n" }
}

Describe 'A sample of a file on <_>' -ForEach 'R', 'Fast' {
    BeforeAll { $seeded = @{ Engine = $_; Seed = 11 } }

    It 'equals the piped one for <_>' -ForEach @(
        { @{} }
        { @{ Count = 7 } }
        { @{ Count = 120 } }
        { @{ Count = 500; UpTo = $true } }
        { @{ Count = 7; KeepOrder = $true } }
        { @{ Fraction = '10%' } }
        { @{ Count = 90; Replace = $true } }
        { @{ Count = 200; Replace = $true; GroupBy = 'Site' } }
        { @{ Count = 200; Replace = $true; KeepOrder = $true } }
        { @{ Count = 7; Weight = 1..120 } }
        { @{ Count = 100; WeightProperty = 'Amount' } }
        { @{ Count = 7; Method = 'Systematic' } }
        { @{ Count = 3; Method = 'Systematic'; WeightProperty = 'amount'; GroupBy = 'Site' } }
        { @{ Count = 3; GroupBy = 'Site', 'Note'; KeepOrder = $true } }
        { @{ Count = 11; GroupBy = { $_.Id % 7 }; Allocation = 'Proportional'; MinPerGroup = 1 } }
    ) {
        $form = & $_
        $piped = $rows | Get-Sample @form @seeded | ConvertTo-Text
        $piped | Should -Not -BeNullOrEmpty
        Get-Sample -Path $file @form @seeded | ConvertTo-Text | Should -BeExactly $piped
        Get-Sample -Path "$TestDrive/part?.csv" @form @seeded | ConvertTo-Text | Should -BeExactly $piped
    }

    It 'gives the lines of Get-Content with -AsLine' {
        Set-Content "$TestDrive/app.log" 'say "hi', '', ' a,b ', '#note', 'x', 'y', 'z'
        foreach ($form in @{ Count = 3 }, @{ Count = 7 }, @{ Count = 1; GroupBy = 'Length' }) {
            $piped = Get-Content "$TestDrive/app.log" | Get-Sample @form @seeded
            Get-Sample -LiteralPath "$TestDrive/app.log" -AsLine @form @seeded | Should -BeExactly $piped
        }
    }

    It 'splits as the piped one does' {
        $piped = ($rows | Split-Sample 70, 30 -GroupBy Site @seeded).Group | ConvertTo-Text
        (Split-Sample 70, 30 -Path $file -GroupBy Site @seeded).Group | ConvertTo-Text | Should -BeExactly $piped
    }

    It 'streams more picks than there are rows' {
        @(Get-Sample 1e12 -Path $file -Replace @seeded | Select-Object -First 3).Count | Should -Be 3
    }
}

Describe 'A file that is read twice' {
    It 'has a script block run once for each row' {
        $calls = [Collections.Generic.List[object]]::new()
        $null = Get-Sample 1 -Path $file -GroupBy { $calls.Add($_.Id); $_.Site } -Seed 1
        $calls | Should -Be $rows.Id
    }

    It 'may grow between the passes' {
        Copy-Item "$TestDrive/part1.csv" "$TestDrive/live1.csv"
        Copy-Item "$TestDrive/part2.csv" "$TestDrive/live2.csv"
        $grow = { if ($_.Id -eq 120) { Add-Content "$TestDrive/live1.csv" '0,west,1,new' }; 1 }
        $picked = Get-Sample 30 -Path "$TestDrive/live?.csv" -WeightProperty $grow -Seed 1
        $picked.Id | Should -Be ($rows | Get-Sample 30 -WeightProperty { 1 } -Seed 1).Id
        (Import-Csv "$TestDrive/live1.csv").Count | Should -Be 51
    }

    It 'is an error if it is cut short between the passes' -Tag Unix {
        Copy-Item $file "$TestDrive/cut.csv"
        $cut = { if ($_.Id -eq 120) { sh -c "echo '$head' > '$TestDrive/cut.csv'" }; 1 }
        Assert-Error { Get-Sample 30 -Path "$TestDrive/cut.csv" -WeightProperty $cut -Seed 1 } ReadFailed
    }
}

Describe 'Picking from a file' {
    It 'splits by a key as the piped one does' {
        (Split-Sample 1, 3 -Path $file -Key Id)[0].Group.Id | Should -Be ($rows | Split-Sample 1, 3 -Key Id)[0].Group.Id
    }

    It 'refuses a path without -Path, unless it is piped or in a list' {
        foreach ($call in { Split-Sample 80, 20 hosts.csv }, { Get-Sample 1 hosts.csv }, { Get-Sample -Fraction 0.1 -InputObject hosts.csv }) {
            Assert-Error $call MissingParameter '*hosts.csv*-Path*'
        }
        'hosts.csv' | Get-Sample 1 | Should -Be 'hosts.csv'
        Get-Sample 1 @('hosts.csv') | Should -Be 'hosts.csv'
    }

    It 'weighs by money' {
        Set-Content "$TestDrive/ledger.csv" 'Id,Amount', '1,$3.00', '2,"$1,200.50"', '3,$4.00'
        (Get-Sample 2 -Path "$TestDrive/ledger.csv" -WeightProperty Amount -Method Systematic -Seed 1).Id |
            Should -Be (1..3 | Get-Sample 2 -Weight 3, 1200.5, 4 -Method Systematic -Seed 1)
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = { Get-Sample 121 -Path $file }; Id = 'SampleTooLarge'; Message = '*at most 120*' }
        @{ Call = { Get-Sample 1 -Path "$TestDrive/none.csv" }; Id = 'FileNotFound'; Message = '*none.csv*' }
        @{ Call = { Get-Sample 1 -Path $file -GroupBy Stie }; Id = 'PropertyNotFound'; Message = '*Id, Site*' }
        @{ Call = { Get-Sample 1 -Path $file -WeightProperty { 1 - $_.Id } }; Id = 'InvalidWeight'; Message = '*line 3 of*-1*' }
        @{ Call = { 1..3 | Get-Sample 1 -Path $file }; Id = 'ConflictingParameters'; Message = '*Path*' }
        @{ Call = { Get-Sample 1 -Path $file -PopulationSize 5 }; Id = 'ConflictingParameters'; Message = '*Path*' }
        @{ Call = { Get-Sample 1 -Path $file -AsLine -Header A }; Id = 'ConflictingParameters'; Message = '*AsLine*Header*' }
        @{ Call = { 1..3 | Get-Sample 1 -AsLine }; Id = 'MissingParameter'; Message = '*-Path*' }
    ) {
        Assert-Error $Call $Id $Message
    }
}
