BeforeAll { $root = Convert-Path -LiteralPath "$PSScriptRoot/../.." }

Describe 'The reference pages' {
    It 'are those that the help gives today (run "build.ps1 Docs")' {
        $fresh = New-Item -ItemType Directory "$TestDrive/reference"
        & "$root/src/build/Write-Reference.ps1" (Split-Path (Get-ModulePath)) $fresh.FullName

        (Get-ChildItem -LiteralPath "$root/docs/reference").Name | Should -Be (Get-ChildItem -LiteralPath $fresh.FullName).Name
        $stale = $fresh.GetFiles().Where{ [IO.File]::ReadAllText($_.FullName) -cne [IO.File]::ReadAllText("$root/docs/reference/$($_.Name)") }
        $stale.Name | Should -BeNullOrEmpty
    }
}

Describe 'The manual' {
    It 'links only to pages and headings that exist' {
        function Get-Anchor([string] $Path) {
            foreach ($heading in [regex]::Matches([IO.File]::ReadAllText($Path), '(?m)^#+ (.*?)\r?$')) {
                $heading.Groups[1].Value.ToLowerInvariant() -replace '[^\w -]' -replace ' ', '-'
            }
        }

        $pages = @(Get-ChildItem -LiteralPath $root -Filter *.md) + (Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse)
        $broken = foreach ($page in $pages) {
            $prose = [IO.File]::ReadAllText($page.FullName) -replace '(?s)```.*?```' -replace '`[^`]*`', 'code'
            foreach ($link in [regex]::Matches($prose, '(?<!\\)\]\((?!https?:)([^)#]*)#?([^)]*)\)')) {
                $file, $anchor = $link.Groups[1].Value, $link.Groups[2].Value
                $target = if ($file) { Join-Path $page.DirectoryName $file } else { $page.FullName }
                if (-not (Test-Path -LiteralPath $target) -or ($anchor -and $anchor -notin (Get-Anchor $target))) { "$($page.Name): $link" }
            }
        }
        $pages.Count | Should -BeGreaterThan 50
        $broken | Should -BeNullOrEmpty
    }

    It 'starts with jobs that run as they stand' {
        $WarningPreference = 'Stop'
        Push-Location $TestDrive
        try {
            Export-RandomRecord staff.csv 200 @{ Name = 'Name'; Department = 'Sales', 'Support' } -Seed 1
            $requests = Get-RandomRecord 300 -Seed 2 @{ Line = { '2026-01-05 {0:00}:00:00 200 {1}' -f ($RowNumber % 4), (Get-RInt 1 20 90) } }
            Set-Content web.log (@('#Fields: date time sc-status time-taken') + $requests.Line)
            Export-RandomRecord servers.csv 50 @{ Name = { "web$RowNumber" }; Cores = 4, 8 } -Seed 3
            Export-RandomRecord before.csv 100 @{ Endpoint = '/a', '/b'; Ms = 'Exponential(1)' } -Seed 4
            Export-RandomRecord after.csv 100 @{ Endpoint = '/a', '/b'; Ms = 'Exponential(1)' } -Seed 5

            $code = [regex]::Match([IO.File]::ReadAllText("$root/README.md"), '(?s)```powershell(.*?)```').Groups[1].Value
            $results = & ([scriptblock]::Create($code))
            $results | Should -HaveCount (4 + 1 + 2 + 25 + 3)
            'nights.csv', 'test.csv', 'users.csv', 'hours.svg' | Should -Exist
        }
        finally { Pop-Location }
    }
}
