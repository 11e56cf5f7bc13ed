# The linters: the .NET analyzers and formatter for C#, and checks on the syntax tree for scripts.
using namespace System.Management.Automation.Language

Set-StrictMode -Version 3.0

function Find-Node([Ast] $Tree, [scriptblock] $Test) {
    $Tree.FindAll({ param([Ast] $node) [bool] $node.ForEach($Test)[0] }, $true)
}

# Windows PowerShell runs only on Windows, so this looks for the syntax that came after it.
function Find-NewerSyntax([Ast] $Tree, [Token[]] $Tokens) {
    $Tokens.Where{ $_.Kind -in 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean' }
    $Tokens.Where{ $_.Text -cmatch '`e|`u\{|[^\x00-\x7F]' -or ($_.Kind -eq 'Number' -and $_.Text -match '^0b|(u|ul|s|us|y|uy|n)$') }
    Find-Node $Tree { $_ -is [PipelineAst] -and $_.Background }
}

function Get-ScriptFault([string] $Name, [string] $Text, [switch] $Typed, [switch] $Shipped) {
    [Token[]] $tokens = $null
    [ParseError[]] $errors = $null
    [Ast] $tree = [Parser]::ParseInput($Text, [ref] $tokens, [ref] $errors)
    [Collections.IDictionary] $faults = [ordered] @{
        'does not parse'              = $errors
        'uses an alias'               = Find-Node $tree { $_ -is [CommandAst] -and $_.GetCommandName() -in $aliases }
        'has an untyped parameter'    = $Typed ? (Find-Node $tree { $_ -is [ParameterAst] -and -not $_.Attributes.Where{ $_ -is [TypeConstraintAst] } }) : $null
        'is not valid PowerShell 5.1' = $Shipped ? (Find-NewerSyntax $tree $tokens) : $null
    }
    foreach ($fault in $faults.Keys) {
        foreach ($place in $faults[$fault]) { "${Name}:$($place.Extent.StartLineNumber) ${fault}: $($place.Extent.Text)" }
    }
    if ($Typed -and $Text -notmatch '(?m)^Set-StrictMode') { "$Name does not set strict mode" }
}

function Invoke-ScriptLint {
    # Some are aliases on Windows and other programs elsewhere.
    [string[]] $aliases = (Get-Alias).Name + 'sort', 'ls', 'cat', 'cp', 'mv', 'rm', 'sleep', 'tee', 'diff', 'ps'
    [string[]] $faults = @(
        foreach ($file in @(Get-ChildItem -LiteralPath "$Root/src", "$Root/module", "$Root/tests" -Recurse -File) + (Get-Item -LiteralPath "$Root/build.ps1")) {
            [string] $name = [IO.Path]::GetRelativePath($Root, $file.FullName)
            [string] $text = $file.Extension -like '.ps*' ? [IO.File]::ReadAllText($file.FullName) : ''
            if ($file.Extension -eq '.ps1xml') {
                foreach ($block in ([xml] $text).SelectNodes('//ScriptBlock')) { Get-ScriptFault $name $block.InnerText -Shipped }
            }
            elseif ($text) {
                Get-ScriptFault $name $text -Typed:($name -notlike 'tests*' -and $file.Extension -ne '.psd1') -Shipped:($name -like 'module*')
            }
        })
    if ($faults) {
        $faults | Write-Host
        throw "The scripts have $($faults.Count) faults."
    }
}

function Invoke-Lint {
    Invoke-ScriptLint
    Build-Project 'VariatePS.sln' '-p:Lint=true'
    Invoke-Program dotnet 'format', "$Root/VariatePS.sln", '--verify-no-changes', '--no-restore'
    Write-Host 'Lint found nothing.'
}
