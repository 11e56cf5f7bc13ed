# Reduces the module to what it promises: the values that a seed gives, and its names.

# The pinned calls find the files of earlier releases here.
$Stored = "$PSScriptRoot/stored"

$Seed = 2021
$Recorded = @{}

function Get-PinnedCall {
    foreach ($call in (Get-Content -LiteralPath "$PSScriptRoot/calls.txt" -Encoding UTF8) -match '^[^#]') {
        $engines = if ($call -match ' -Seed ') { 'Fast' } else { 'R', 'Fast' }
        foreach ($engine in $engines) { @{ Call = $call; Engine = $engine; Seed = $Seed; Key = "${engine}: $call" } }
    }
}

function ConvertTo-Number($Value) {
    if ($Value -is [double[]] -or $Value -is [long[]]) { return $Value }
    foreach ($item in $Value) {
        if ($item -is [datetime]) { ($item - [datetime] '2026-01-01').TotalSeconds }
        elseif ($item -is [guid]) { $item.ToByteArray()[0] }
        elseif ($item -is [ValueType]) { $item }
        elseif ($item -is [string]) { [int] $item[0] }
        elseif ($item -is [array]) { ConvertTo-Number $item }
        else { ConvertTo-Number $item.PSObject.Properties.Value }
    }
}

# Rounding in the last digits moves this by as little, and any other change of a value or of their order by far more.
function Get-Checksum([double[]] $Numbers) {
    $sum, $place = 0.0, 0
    foreach ($number in $Numbers) {
        $place++
        if ($number -ne 0 -and [Math]::Abs($number) -le [double]::MaxValue) { $sum += (1 + $place % 7) * ([Math]::Log([Math]::Abs($number)) + [Math]::Sign($number)) }
    }
    $sum / $place
}

# Each cell's name, type and whole text. Reals give their type alone, since their last digits vary with the processor.
function ConvertTo-CellText($Value) {
    if ($null -eq $Value) { return 'null' }
    if ($Value -is [double[]]) { return "Double[$($Value.Length)]" }
    if ($Value -is [long[]]) { return "Int64[] $Value" }
    foreach ($item in $Value) {
        if ($null -eq $item) { 'null' }
        elseif ($item -is [double] -or $item -is [timespan]) { $item.GetType().Name }
        elseif ($item -is [datetime]) { "DateTime $($item.Kind)" }
        elseif ($item -is [ValueType] -or $item -is [string]) { "$($item.GetType().Name) $item" }
        elseif ($item -is [array]) { '['; ConvertTo-CellText $item; ']' }
        else { foreach ($property in $item.PSObject.Properties) { $property.Name; ConvertTo-CellText $property.Value } }
    }
}

function Get-CellHash($Value) {
    $bytes = [Text.Encoding]::UTF8.GetBytes((ConvertTo-CellText $Value) -join "`n")
    [BitConverter]::ToString([Security.Cryptography.SHA256]::Create().ComputeHash($bytes), 0, 8).Replace('-', '')
}

# The generator's next uniform shows whether the call used as many random bits as it did.
function ConvertTo-Pin($Result, [double] $Next) {
    [double[]] $numbers = ConvertTo-Number $Result
    [ordered] @{
        first    = $numbers[0]
        last     = $numbers[-1]
        checksum = Get-Checksum $numbers
        next     = $Next
        cells    = Get-CellHash $Result
    }
}

function Get-Pin([string] $Call, [string] $Engine) {
    try {
        Set-RandomSeed $Seed -Engine $Engine
        $result = & ([scriptblock]::Create($Call)) 3>$null
        ConvertTo-Pin $result -Next (Get-RUnif)
    }
    finally { Clear-RandomSeed }
}

function Get-Recorded([string] $Name) {
    if (-not $Recorded[$Name]) { $Recorded[$Name] = Import-JsonTable "$PSScriptRoot/$Name.json" }
    $Recorded[$Name]
}

function Assert-Pin($Pin, [string] $Key) {
    $released = (Get-Recorded 'values')[$Key]

    # Another system's logarithm can move the knots of a numerical inversion, which is only promised to 1e-10 in u.
    $relative = if ($Key -match '-Density|-Cdf| on \[|-Min|Stored') { 1e-8 } else { 1e-12 }
    Assert-Close $Pin.first, $Pin.last $released.first, $released.last -Relative $relative
    Assert-Close $Pin.checksum $released.checksum -Relative $relative -Absolute (10 * $relative)
    Assert-Close $Pin.next $released.next -Relative (Get-ReadingError)
    $Pin.cells | Should -BeExactly (Get-Recorded 'cells')[$Key] -Because 'names, types, text and whole numbers are promised exactly'
}

function Get-TypeText([type] $Type) {
    if ([Nullable]::GetUnderlyingType($Type)) { return Get-TypeText $Type.GenericTypeArguments[0] }
    if (-not $Type.IsGenericType) { return $Type.Name }
    "$($Type.Name -replace '`\d')[$($Type.GenericTypeArguments.ForEach{ Get-TypeText $_ } -join ',')]"
}

function Get-CmdletSurface($Cmdlet) {
    "$Cmdlet outputs $($Cmdlet.OutputType.Name)".TrimEnd()
    if ($Cmdlet.DefaultParameterSet) { "$Cmdlet defaults to set $($Cmdlet.DefaultParameterSet)" }
    foreach ($parameter in $Cmdlet.Parameters.Values.Where{ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }) {
        $uses = foreach ($set in $parameter.ParameterSets.Keys | Sort-Object) {
            $use = $parameter.ParameterSets[$set]
            if ($set -ne '__AllParameterSets') { "set=$set" }
            if ($use.Position -ge 0) { "position=$($use.Position)" }
            if ($use.IsMandatory) { 'mandatory' }
            if ($use.ValueFromPipeline) { 'byValue' }
            if ($use.ValueFromPipelineByPropertyName) { 'byName' }
        }

        $aliases = $parameter.Aliases.ForEach{ "alias=$_" }
        $choices = $parameter.Attributes.ValidValues.Where{ $_ }.ForEach{ "choice=$_" }
        @("$Cmdlet -$($parameter.Name)", (Get-TypeText $parameter.ParameterType)) + $aliases + $choices + @($uses).Where{ $_ } -join ' '
    }
}

function Get-TypeSurface([type] $Type) {
    "$Type is $($Type.BaseType)"
    foreach ($member in $Type.GetMembers('Public, Instance, Static, DeclaredOnly').Where{ -not $_.IsSpecialName -or $_.IsConstructor }) {
        switch ($member.MemberType) {
            'Property' { "$Type.$($member.Name) $(Get-TypeText $member.PropertyType)" }
            'Field' { "$Type.$($member.Name)" }
            default { "$Type.$($member.Name)($($member.GetParameters().ForEach{ Get-TypeText $_.ParameterType } -join ', '))" }
        }
    }
}

function Get-Surface {
    $assemblies = [VariatePS.Distribution].Assembly, (Get-Command Get-Variate).ImplementingType.Assembly
    $line = 'Get-Variate -Distribution '
    [string[]] $lines = @(
        (Get-Command -Module VariatePS).ForEach{ Get-CmdletSurface $_ }
        $assemblies.GetExportedTypes().Where{ -not $_.IsSubclassOf([Management.Automation.Cmdlet]) }.ForEach{ Get-TypeSurface $_ }
        [Enum]::GetNames($assemblies[0].GetType('VariatePS.Foundation.ErrorId')).ForEach{ "error id $_" }
        (TabExpansion2 $line $line.Length).CompletionMatches.ForEach{ "distribution $($_.ToolTip)" }
    )
    [Array]::Sort($lines, [StringComparer]::Ordinal)
    $lines
}

Export-ModuleMember Get-PinnedCall, Get-Pin, ConvertTo-Pin, Get-Recorded, Assert-Pin, Get-Checksum, Get-CellHash, Get-Surface
