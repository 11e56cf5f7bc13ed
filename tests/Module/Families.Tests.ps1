# The cmdlets' half of the contract in tests/reference/families.R. Core/FamilyContractTests.cs has the other half.
BeforeDiscovery {
    $distributions = foreach ($file in (Get-Reference families-continuous), (Get-Reference families-counts)) {
        foreach ($distribution in $file.distributions) {
            @{ Text = $distribution.text; Cmdlet = $distribution.cmdlet; Parameters = $distribution.parameters; Methods = $distribution.methods; Draws = $distribution.draws; Seed = $file.seed; IsCount = $file.counts }
        }
    }
    $drawnByR = @($distributions.Where{ $_.Draws -and $_.Cmdlet })
    $textOnly = @($distributions.Where{ $_.Draws -and -not $_.Cmdlet })
    $firstOfEach = @($distributions.Where{ $_.Cmdlet } | Group-Object { $_.Cmdlet } | ForEach-Object { $_.Group[0] })
}

Describe 'Every named distribution' {
    It '<Text> gives the values of R, and leaves the generator where R does' -ForEach $drawnByR {
        $generator = New-RandomGenerator -Seed $Seed
        Assert-Close (& $Cmdlet $Draws.first.Count @Parameters -Generator $generator) $Draws.first -Relative $(if ($IsCount) { 0 } else { 1e-12 }) -Absolute 1e-305
        Assert-Close (Get-RUnif -Generator $generator) $Draws.afterFirst
    }

    It '<Text> gives the values of its reference through Get-Variate' -ForEach $textOnly {
        Assert-Close (Get-Variate $Draws.first.Count $Text -Seed $Seed) $Draws.first -Relative 1e-12
    }
}

Describe '<Cmdlet>' -ForEach $firstOfEach {
    It 'gives the same values piped, as an array, in pieces and from Get-Variate' {
        foreach ($engine in 'R', 'Fast') {
            foreach ($method in $Methods) {
                $options = @{ Seed = 5; Engine = $engine }
                $piped = (& $Cmdlet 21 @Parameters @options -Method $method) -join ' '
                (& $Cmdlet 21 @Parameters @options -Method $method -AsArray) -join ' ' | Should -BeExactly $piped
                $generator = New-RandomGenerator @options
                $pieces = foreach ($count in 1, 9, 0, 11) { & $Cmdlet $count @Parameters -Method $method -Generator $generator }
                $pieces -join ' ' | Should -BeExactly $piped
                if ($method -in 'Default', 'Inversion') { (Get-Variate 21 $Text @options -Method $method) -join ' ' | Should -BeExactly $piped }
            }
        }
    }

    It 'gives one number by default, and a typed array, on every engine' {
        foreach ($engine in 'R', 'Fast', 'Secure') {
            $one = & $Cmdlet @Parameters -Engine $engine
            $one.GetType() | Should -Be $(if ($IsCount) { [int] } else { [double] })
            (& $Cmdlet 3 @Parameters -Engine $engine -AsArray).GetType() | Should -Be $(if ($IsCount) { [long[]] } else { [double[]] })
        }
        (& $Cmdlet @Parameters -Seed 5 -AsObject).Value | Should -Be (& $Cmdlet @Parameters -Seed 5)
    }

    It 'takes its parameters by position, and by property name as numbers or text' {
        $expected = (& $Cmdlet 6 @Parameters -Seed 5) -join ' '
        $positional = @((Get-Command $Cmdlet).ParameterSets[0].Parameters | Where-Object { $Parameters.Contains($_.Name) } | Sort-Object Position | ForEach-Object { $Parameters[$_.Name] })
        (& $Cmdlet 6 @positional -Seed 5) -join ' ' | Should -BeExactly $expected
        $asText = [ordered] @{}
        foreach ($name in $Parameters.Keys) { $asText[$name] = "$($Parameters[$name])" }
        ([pscustomobject] $Parameters, [pscustomobject] $asText | & $Cmdlet 3 -Seed 5) -join ' ' | Should -BeExactly $expected
    }

    It 'has the parameters of its family in text, in the same order' {
        $family = $Text.Split('(')[0]
        $signature = @((TabExpansion2 "Get-Variate 1 $family" (14 + $family.Length)).CompletionMatches.ToolTip) -like "$family(*"
        $own = @((Get-Command $Cmdlet).ImplementingType.GetProperties('Public, Instance, DeclaredOnly').Name) -ne 'Method'
        $signature -replace 'or |=' | Should -BeExactly "$family($($own -join ', '))"
    }

    It 'refuses NaN and blanks, naming the parameter' {
        foreach ($name in $Parameters.Keys) {
            foreach ($bad in [double]::NaN, '') {
                $changed = @{} + $Parameters
                $changed[$name] = $bad
                { & $Cmdlet @changed } | Should -Throw "*$name*"
            }
        }
    }

    It 'has a distribution that draws the same after being serialised, as for a job' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize((New-Distribution $Text)))
        (Get-Variate 5 $copy -Seed 5) -join ' ' | Should -BeExactly ((& $Cmdlet 5 @Parameters -Seed 5) -join ' ')
    }
}
