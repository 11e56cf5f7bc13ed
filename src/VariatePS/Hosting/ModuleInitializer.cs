using VariatePS.Commands.Hosting;

namespace VariatePS.Commands;

/// <summary>PowerShell calls this when it imports the assembly.</summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    public void OnImport() => PrivateLibraries.Register();
}
