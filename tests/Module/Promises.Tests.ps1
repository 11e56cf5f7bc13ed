# These values are our own output, and guard only against change. The other tests show that they are right.
BeforeDiscovery { Import-Module "$PSScriptRoot/../promises/Promises.psm1" }

Describe 'Seeded values' {
    BeforeAll { $pins = Get-Content -LiteralPath "$PSScriptRoot/../promises/values.json" -Raw | ConvertFrom-Json -AsHashtable }

    It 'are as released: <Key>' -ForEach (Get-PinnedCall) {
        $pin, $released = (Get-Pin $Call $Engine), $pins[$Key]

        # Another system's logarithm can move the knots of a numerical inversion, which is only promised to 1e-10 in u.
        $relative = $Call -match '-Density|-Cdf| on \[|-Min' ? 1e-8 : 1e-12
        Assert-Close $pin.first, $pin.last $released.first, $released.last -Relative $relative
        Assert-Close $pin.checksum $released.checksum -Relative $relative -Absolute (10 * $relative)
        $pin.next | Should -BeExactly $released.next
    }

    It 'all still have their call' {
        @($pins.Keys) | Should -Be (Get-PinnedCall).Key
    }

    It 'have a checksum that shows one value in 100,000 changed by 0.1%, or two swapped' {
        $values = Get-RNorm 1e5 -Seed 1 -AsArray
        $changed, $swapped = $values.Clone(), $values.Clone()
        $changed[500] *= 1.001
        $swapped[500], $swapped[501] = $values[501], $values[500]
        foreach ($other in $changed, $swapped) { [Math]::Abs((Get-Checksum $other) - (Get-Checksum $values)) | Should -BeGreaterThan 1e-9 }
    }
}

Describe 'Cmdlets, parameters, public types, error ids and distribution names' {
    It 'are as recorded' {
        $differences = Compare-Object (Get-Content -LiteralPath "$PSScriptRoot/../promises/surface.txt") (Get-Surface) -CaseSensitive
        $differences.ForEach{ "$($_.SideIndicator -eq '<=' ? 'Broken' : 'Not recorded'): $($_.InputObject)" } | Should -BeNullOrEmpty
    }
}
