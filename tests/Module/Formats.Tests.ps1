BeforeDiscovery {
    # Each saves $rows, which have a Path, a Status and Bytes, at $path.
    $formats = @(
        @{ Format = 'CSV'; Save = { $rows | Export-Csv $path -NoTypeInformation -Encoding UTF8 } }
        @{ Format = 'tabs in UTF-16'; Save = { $rows | Export-Csv $path -Delimiter "`t" -NoTypeInformation -Encoding Unicode } }
        @{ Format = 'Markdown'; Save = { Save-Line '| Path | Status | Bytes |', '|---|--:|--:|' '| {0} | {1} | {2} |' } }
        @{ Format = 'W3C'; Save = { Save-Line '#Version: 1.0', '#Fields: Path Status Bytes' '{0} {1} {2}' } }
        @{ Format = 'access log'; Save = { Save-Line @() '192.0.2.1 - - [03/Mar/2026:10:00:01 +0000] "GET {0} HTTP/1.1" {1} {2}' } }
        @{ Format = 'Format-Table'; Save = { $rows | Format-Table | Out-File $path -Encoding UTF8 -Width 200 } }
        @{ Format = 'words'; Save = { Save-Line 'Path Status Bytes' '{0} {1} {2}' } }
        @{ Format = 'JSON Lines'; Save = { $rows | ForEach-Object { ConvertTo-Json $_ -Compress } | Set-Content $path -Encoding UTF8 } }
        @{ Format = 'JSON objects'; Save = { $rows | ForEach-Object { ConvertTo-Json $_ } | Set-Content $path -Encoding UTF8 } }
        @{ Format = 'JSON array'; Save = { ConvertTo-Json $rows | Set-Content $path -Encoding UTF8 } }
        @{ Format = 'JSON document'; Save = { ConvertTo-Json @{ value = $rows; count = 4 } -Compress | Set-Content $path -Encoding UTF8 } }
        @{ Format = 'xlsx'; Save = { Copy-Item "$PSScriptRoot/../reference/formats/requests.xlsx" $path } }
        @{ Format = 'xls'; Save = { Copy-Item "$PSScriptRoot/../reference/formats/requests.xls" $path } }
        if ((Get-Command Get-Sample).DLL -like '*net8.0*') {
            @{ Format = 'Parquet'; Save = { Copy-Item "$PSScriptRoot/../reference/formats/requests.parquet" $path } }
        }
    )
}

Describe 'One table, saved as <Format>' -ForEach $formats {
    BeforeAll {
        function Save-Line([string[]] $Above, [string] $Pattern) {
            $Above + @($rows | ForEach-Object { $Pattern -f $_.Path, $_.Status, $_.Bytes }) | Set-Content $path -Encoding UTF8
        }

        $cafe = "/caf$([char] 0xE9)"
        $rows = @(
            [pscustomobject]@{ Path = '/a'; Status = 200; Bytes = 100 }
            [pscustomobject]@{ Path = $cafe; Status = 404; Bytes = 2500 }
            [pscustomobject]@{ Path = '/a'; Status = 200; Bytes = 300 }
            [pscustomobject]@{ Path = $cafe; Status = 200; Bytes = 700 }
        )
        $path = Join-Path (New-Folder) 'table.dat'
        & $Save
    }

    It 'gives the summary of the rows' {
        $summary = Measure-Sample -Path $path Bytes -WarningAction Stop
        $summary.Count, $summary.Mean, $summary.Max | Should -Be 4, 900, 2500
    }

    It 'groups by text beyond ASCII' {
        Measure-Sample -Path $path bytes -GroupBy path | ForEach-Object { "$($_.Path)".Trim(), $_.Mean } | Should -Be '/a', 200, $cafe, 1600
    }

    It 'gives the picks that a seed gives from the rows' {
        $picks = Get-Sample 3 -Path $path -Seed 1 | ForEach-Object { [int] ($_.PSObject.Properties | Where-Object Name -Like 'Bytes*').Value }
        $picks | Should -Be (Get-Sample 3 $rows -Seed 1).Bytes
    }

    It 'names its columns when one is not there' {
        Assert-Error { Measure-Sample -Path $path Latency } PropertyNotFound '*Status*Bytes*'
    }
}

Describe 'A JSON array that is written' {
    BeforeAll { $columns = [ordered] @{ Id = 'Sequence'; Text = 'a"b', "$([char] 0xE9)"; Ms = 'Exp(1) null 20%' } }

    It 'holds the <Count> rows of JSON Lines, in <Encoding>' -ForEach @(
        @{ Count = 0; Encoding = 'utf8' }, @{ Count = 1; Encoding = 'unicode' }, @{ Count = 40000; Encoding = 'utf8' }
    ) {
        'json', 'jsonl' | ForEach-Object { Export-RandomRecord "$TestDrive/rows.$_" $Count $columns -Seed 1 -Encoding $Encoding -Force }
        $lines = [IO.File]::ReadAllLines("$TestDrive/rows.jsonl")
        $text = [IO.File]::ReadAllText("$TestDrive/rows.json")
        ($text -replace '\n *') -ceq "[$($lines -join ',')]" | Should -BeTrue
    }

    It 'takes picks, and is read back' {
        Export-RandomRecord "$TestDrive/all.jsonl" 10 $columns -Seed 1
        Get-Sample 4 -Path "$TestDrive/all.jsonl" -Seed 2 -Destination "$TestDrive/some.json"
        (Get-Content "$TestDrive/some.json" -Raw | ConvertFrom-Json).Id | Should -Be (Get-Sample 4 -Path "$TestDrive/all.jsonl" -Seed 2).Id
        (Measure-Sample -Path "$TestDrive/some.json" Id).Count | Should -Be 4
    }
}
