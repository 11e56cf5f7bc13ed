@{
    RootModule             = 'VariatePS.psm1'
    ModuleVersion          = '2.0.0'
    GUID                   = '8206b780-3be8-46e3-8a46-314ff1504aec'
    Author                 = 'VariatePS contributors'
    Copyright              = '(c) 2026 VariatePS contributors. MIT licence.'
    Description            = 'Samples collections and files, makes test data, draws from any distribution, and says what a sample shows. A seed gives the same numbers as R. Windows PowerShell needs .NET Framework 4.7.2 or later.'
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Desktop', 'Core'
    FormatsToProcess       = 'VariatePS.Format.ps1xml'
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()
    CmdletsToExport        = @(
        'Set-RandomSeed', 'Clear-RandomSeed', 'New-RandomGenerator'
        'Get-RUnif', 'Get-RNorm', 'Get-RExp', 'Get-RGamma', 'Get-RChisq', 'Get-RBeta', 'Get-RT', 'Get-RF'
        'Get-RCauchy', 'Get-RLogis', 'Get-RLnorm', 'Get-RWeibull', 'Get-RTriangle', 'Get-RPareto'
        'Get-RInt', 'Get-RZipf', 'Get-RBernoulli', 'Get-RBinom', 'Get-RPois', 'Get-RGeom', 'Get-RNbinom', 'Get-RHyper'
        'Get-RMultinom', 'Get-RMvNorm'
        'Get-Sample', 'Split-Sample'
        'New-Distribution', 'Get-Variate', 'Get-Density', 'Get-Probability', 'Get-Quantile'
        'Test-Uniformity', 'Test-Distribution', 'Test-Independence'
        'Measure-Sample', 'Get-Histogram', 'Get-Autocorrelation', 'Measure-Convergence', 'Export-SamplePlot'
        'Find-Distribution', 'Get-ConfidenceInterval', 'Compare-Sample', 'Compare-Script', 'Get-SampleSize'
        'Measure-Simulation'
        'Get-RandomRecord', 'Export-RandomRecord', 'Add-RandomProperty', 'Get-ArrivalTime', 'New-RandomPassword'
    )
    PrivateData            = @{
        PSData = @{
            Tags = 'Random', 'Sampling', 'Distribution', 'Statistics', 'Simulation', 'TestData', 'R',
            'PSEdition_Desktop', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS'
        }
    }
}
