namespace VariatePS.Tables;

/// <summary>How a simulation's trials are spread over the values that its columns can take.</summary>
internal enum SimulationDesign
{
    /// <summary>Each trial on its own, as Get-RandomRecord makes rows.</summary>
    Random,

    /// <summary>Evenly over each column, and over their combinations.</summary>
    Sobol,

    /// <summary>Evenly over each column.</summary>
    LatinHypercube,
}
