using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace VariatePS.Tests;

/// <summary>Keeps the folders in layers, from what the compiled code really uses.</summary>
public partial class LayerTests
{
    private static readonly string Root = Path.GetFullPath(Path.Combine(ThisFile(), "..", "..", ".."));

    public static TheoryData<string> Projects => ["VariatePS.Core", "VariatePS"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_top_folders_use_each_other(string project)
    {
        List<Use> uses = [.. Uses(project).Select(use => use with { From = Top(use.From), To = Top(use.To) })];

        Assert.NotEmpty(uses);
        AssertNone(InCycles([.. uses.Where(use => use.From != use.To)]));
    }

    [Theory]
    [InlineData("VariatePS.Core", "VariatePS")]
    [InlineData("VariatePS", "VariatePS.Commands")]
    public void An_internal_type_is_in_the_namespace_of_its_top_folder(string project, string root)
    {
        Dictionary<string, string> folders = FoldersOfTypes(Path.Combine(Root, "src", project));
        using ModuleDefinition module = Read(project);
        TypeDefinition[] types = [.. module.Types.Where(type => folders.ContainsKey(OuterName(type)))];
        string Home(TypeDefinition type) => type.IsPublic ? root : $"{root}.{Top(folders[OuterName(type)])}";

        Assert.NotEmpty(types);
        AssertNone(types.Where(type => type.Namespace != Home(type)));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_subfolders_use_each_other(string project) => AssertNone(InCycles(Uses(project)));

    [Fact]
    public void A_loop_through_three_folders_is_found()
    {
        Use[] loop = [new("A", "B", ""), new("B", "C", ""), new("C", "A", "")];

        Assert.Equal(loop, InCycles([.. loop, new("C", "D", "")]));
    }

    private static void AssertNone<T>(IEnumerable<T> faults) =>
        Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));

    private static IEnumerable<Use> InCycles(List<Use> uses)
    {
        ILookup<string, string> next = uses.ToLookup(use => use.From, use => use.To);
        bool Reaches(string from, string goal, HashSet<string> seen) =>
            from == goal || (seen.Add(from) && next[from].Any(step => Reaches(step, goal, seen)));

        return uses.DistinctBy(use => (use.From, use.To)).Where(use => Reaches(use.To, use.From, []));
    }

    private static string Top(string folder) => folder.Split('/')[0];

    private static ModuleDefinition Read(string project) => ModuleDefinition.ReadModule(
        Path.Combine(Root, "out", "artifacts", "bin", project, "release_net8.0", project + ".dll"));

    private static List<Use> Uses(string project)
    {
        Dictionary<string, string> folders = FoldersOfTypes(Path.Combine(Root, "src", project));
        using ModuleDefinition module = Read(project);
        IEnumerable<Use> uses =
            from type in module.GetTypes()
            let user = OuterName(type)
            from used in Mentions(type).SelectMany(Parts).Select(OuterName)
            where folders.ContainsKey(user) && folders.ContainsKey(used) && folders[user] != folders[used]
            select new Use(folders[user], folders[used], $"{user} uses {used}");
        return [.. uses.Distinct()];
    }

    private static Dictionary<string, string> FoldersOfTypes(string source)
    {
        Dictionary<string, string> folders = [];
        foreach (string file in Directory.EnumerateFiles(source, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetRelativePath(source, Path.GetDirectoryName(file)!).Replace('\\', '/');
            foreach (Match declaration in Declaration().Matches(File.ReadAllText(file)))
            {
                folders[declaration.Groups["name"].Value] = folder;
            }
        }

        return folders;
    }

    private static string OuterName(TypeReference type)
    {
        if (type.DeclaringType is not null)
        {
            return OuterName(type.DeclaringType);
        }

        return type.Namespace.StartsWith("VariatePS", StringComparison.Ordinal) ? type.Name.Split('`')[0] : "";
    }

    private static IEnumerable<TypeReference> Parts(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
        TypeSpecification wrapper => Parts(wrapper.ElementType),
        _ => [type],
    };

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Properties.SelectMany(property => property.CustomAttributes).Select(mark => mark.AttributeType),
        .. type.Methods.Select(method => method.ReturnType),
        .. type.Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType),
        .. type.Methods.SelectMany(method => method.Body?.Instructions ?? []).SelectMany(Mentions),
    ];

    private static IEnumerable<TypeReference?> Mentions(Instruction instruction) => instruction.Operand switch
    {
        TypeReference type => [type],
        GenericInstanceMethod method => [method.DeclaringType, .. method.GenericArguments],
        MemberReference member => [member.DeclaringType],
        _ => [],
    };

    private static string ThisFile([CallerFilePath] string path = "") => path;

    [GeneratedRegex(
        @"^(public|internal) [a-z ]*(class|struct|interface|enum|record|delegate \S+) (?<name>[A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private sealed record Use(string From, string To, string Example);
}
