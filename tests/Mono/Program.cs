using System.Reflection;
using VariatePS.Mono;

// Does the jobs of a file, one a line, and prints where the assemblies that they needed came from.
// It must stand beside the module's portable assemblies, and so finds their libraries only through the real loader.
Assembly cmdlets = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "VariatePS.dll"));
cmdlets.GetType("VariatePS.Commands.Hosting.PrivateLibraries", throwOnError: true).GetMethod("Register").Invoke(null, null);

foreach (string line in File.ReadLines(args[0]))
{
    Job job = new(line);
    try
    {
        Clixml.Write(job["Result"], Work.Do(job));
    }
    catch (Exception error)
    {
        File.WriteAllText(job["Result"] + ".error", error.ToString());
    }
}

foreach (Assembly loaded in AppDomain.CurrentDomain.GetAssemblies().Where(assembly => !assembly.IsDynamic))
{
    Console.WriteLine(loaded.Location);
}
