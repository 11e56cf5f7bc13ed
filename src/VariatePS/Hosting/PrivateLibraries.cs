using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace VariatePS.Commands;

/// <summary>
/// Loads Math.NET and OxyPlot at first use, from a folder that the runtime does not search and into
/// a context of their own, so that another module can load another version of either.
/// </summary>
internal static class PrivateLibraries
{
    private static readonly Assembly Core = typeof(Distribution).Assembly;

#if NET
    private static readonly AssemblyLoadContext Context = new("VariatePS");
#endif

    static PrivateLibraries() => AppDomain.CurrentDomain.AssemblyResolve += Resolve;

    /// <summary>Runs the static constructor: once in a process, however many runspaces import the module.</summary>
    public static void Register()
    {
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        if (request.RequestingAssembly != Core)
        {
            return null;
        }

        string path = Path.Combine(Path.GetDirectoryName(Core.Location)!, "private", new AssemblyName(request.Name).Name + ".dll");
#if NET
        return File.Exists(path) ? Context.LoadFromAssemblyPath(path) : null;
#else
        return File.Exists(path) ? Assembly.LoadFile(path) : null;
#endif
    }
}
