using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace VariatePS.Commands.Hosting;

/// <summary>
/// Loads the core's libraries at first use, from a folder that the runtime does not search and into
/// a context of their own, so that another module can load other versions of them.
/// </summary>
internal static class PrivateLibraries
{
    private static readonly Assembly Core = typeof(Distribution).Assembly;
#if NET
    private static readonly AssemblyLoadContext Context = new("VariatePS");
#endif

    static PrivateLibraries() => AppDomain.CurrentDomain.AssemblyResolve += Resolve;

    private static string Folder => field ??= FindFolder(Path.GetDirectoryName(Core.Location)!);

    /// <summary>Runs the static constructor: once in a process, however many runspaces import the module.</summary>
    public static void Register()
    {
    }

    /// <summary>Precompiled files lie one folder down, and share the libraries of the plain ones.</summary>
    private static string FindFolder(string build)
    {
        string beside = Path.Combine(build, "private");
        return Directory.Exists(beside) ? beside : Path.Combine(Path.GetDirectoryName(build)!, "private");
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        if (!IsOurs(request))
        {
            return null;
        }

        string path = Path.Combine(Folder, new AssemblyName(request.Name).Name + ".dll");
        return File.Exists(path) ? Load(path) : null;
    }

    /// <summary>
    /// .NET Framework does not say who asks when that is a module, which PowerShell loads with LoadFrom.
    /// Such a request counts as ours if it is for the very version that one of our assemblies names.
    /// </summary>
    private static bool IsOurs(ResolveEventArgs request)
    {
        if (request.RequestingAssembly is Assembly asker)
        {
            return IsOurs(asker);
        }

        IEnumerable<Assembly> ours = AppDomain.CurrentDomain.GetAssemblies().Where(IsOurs);
        IEnumerable<AssemblyName> needed = ours.SelectMany(assembly => assembly.GetReferencedAssemblies());
        return needed.Any(name => name.FullName == request.Name);
    }

    private static bool IsOurs(Assembly assembly) =>
        assembly == Core || (!assembly.IsDynamic && assembly.Location.StartsWith(Folder, StringComparison.Ordinal));

#if NET
    private static Assembly Load(string path) => Context.LoadFromAssemblyPath(path);
#else
    private static Assembly Load(string path) => Assembly.LoadFile(path);
#endif
}
