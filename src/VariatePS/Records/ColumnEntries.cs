using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Commands.Scripting;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>One column of a table.</summary>
/// <param name="Name">Its name. That of a nested object's property is a dotted path.</param>
/// <param name="Definition">Its value in -Column, or a <see cref="Column"/>.</param>
/// <param name="Reads">For a script block, how it uses its row. Otherwise null.</param>
internal sealed record ColumnEntry(string Name, object? Definition, RowReads? Reads)
{
    /// <summary>Whether it is made only for other columns to read.</summary>
    public bool IsHidden { get; init; }
}

/// <summary>
/// Reads -Column into a flat list, in the order in which the columns are made, so that no block reads one that is not
/// there yet. A nested object becomes a hidden column for each property, and then a column that gathers them.
/// </summary>
internal sealed class ColumnEntries
{
    private const int MostLevels = 32;

    private readonly List<ColumnEntry> _flat = [];

    /// <summary>The nested objects that are being laid out, from the outermost, with their properties so far.</summary>
    private readonly List<(Node Node, List<Node> Made)> _open = [];

    /// <param name="column">The value of -Column.</param>
    /// <param name="mayExist">Whether rows bring an old value for one of these, which blocks may then read.</param>
    public static List<ColumnEntry> Read(object? column, Predicate<ColumnEntry> mayExist)
    {
        if (Entries.TryRead(column) is not { Items.Length: > 0 } entries)
        {
            const string Rule = "a dictionary with at least one column, such as @{ Cpu = 'Beta(2, 5)' }";
            VariateException error = Guard.Broken("Column", Rule, Values.Unwrap(column), ErrorId.InvalidColumn);
            throw new VariateException(error.Id, error.Message + Advice(Values.Unwrap(column)), error.Target);
        }

        List<Node> nodes = Nodes(entries, []);
        Rows.CheckNames("Column", nodes.SelectMany(node => node.AllNames), ErrorId.InvalidColumn);
        ColumnEntries layout = new();
        Arrange(nodes, entries.IsOrdered, nodes.Exists(node => mayExist(node.Entry))).ForEach(layout.Add);
        return layout._flat;
    }

    public static object NewRecord(string[] names, object?[] values)
    {
        PSObject record = Rows.New(names.Length);
        for (int i = 0; i < names.Length; i++)
        {
            Rows.Add(record, names[i], values[i]);
        }

        return record;
    }

    private static string Advice(object? column) => column switch
    {
        string text when text.TrimStart() is ['{', ..] => " Pass JSON through ConvertFrom-Json first.",
        string or FileInfo or object[] =>
            " For rows like real ones, give them or their file to -Like of Get-RandomRecord or Export-RandomRecord.",
        _ => string.Empty,
    };

    private static List<Node> Nodes(Entries entries, string[] outer)
    {
        Guard.Limit("The depth of nested columns", outer.Length, MostLevels);
        Rows.CheckNames("Column", entries.Named.Select(entry => entry.Name), ErrorId.InvalidColumn);
        List<Node> nodes = [];
        foreach ((string key, object? definition) in entries.Named)
        {
            LongWork.Checkpoint();
            string[] path = [.. outer, key];
            ScriptBlock? block = definition is ScriptBlock given ? SeededBlock.Unwrap(given) : null;
            RowReads? reads = block is null ? null : new RowReads(block);
            ColumnEntry entry = new(string.Join(".", path), block ?? definition, reads) { IsHidden = outer.Length > 0 };
            Entries? nested = ColumnDefinition.AsNested(definition);
            List<Node> fields = nested is null ? [] : Arrange(Nodes(nested, path), nested.IsOrdered, mayExist: false);
            nodes.Add(new Node(path, entry, fields));
        }

        return nodes;
    }

    /// <summary>With no order from the user, each block goes after the drawn columns and those that it reads.</summary>
    private static List<Node> Arrange(List<Node> nodes, bool isOrdered, bool mayExist)
    {
        HashSet<string> unmade = new(nodes.Select(node => node.Key), StringComparer.OrdinalIgnoreCase);
        bool MayReadItself(Node node, string name) =>
            (mayExist || node.Fields.Count > 0) && name.Equals(node.Key, StringComparison.OrdinalIgnoreCase);
        string? WaitsFor(Node node) =>
            node.SiblingsRead.FirstOrDefault(name => unmade.Contains(name) && !MayReadItself(node, name));

        List<Node> waiting = isOrdered ? [.. nodes] : [.. nodes.OrderBy(node => node.HasBlock)];
        List<Node> arranged = [];
        while (waiting.Count > 0)
        {
            Node next = isOrdered ? waiting[0] : waiting.Find(node => WaitsFor(node) is null) ?? waiting[0];
            if (!mayExist && WaitsFor(next) is string missing)
            {
                throw new VariateException(
                    ErrorId.InvalidColumn,
                    $"Column {Show.Value(next.Entry.Name)} reads {Show.Value(missing)}, which is not made until later. "
                        + "A block sees only the columns before it.",
                    next.Entry.Name);
            }

            arranged.Add(next);
            unmade.Remove(next.Key);
            waiting.Remove(next);
        }

        return arranged;
    }

    private void Add(Node node)
    {
        if (node.Fields.Count == 0)
        {
            AddUnfinishedObjects(node);
            _flat.Add(node.Entry);
            return;
        }

        List<Node> made = [];
        _open.Add((node, made));
        foreach (Node field in node.Fields)
        {
            Add(field);
            made.Add(field);
        }

        _open.RemoveAt(_open.Count - 1);
        _flat.Add(node.Gather(made));
    }

    /// <summary>A block inside a nested object sees that object so far, as it sees the row so far.</summary>
    private void AddUnfinishedObjects(Node reader)
    {
        if (reader.Entry.Reads?.Names.Contains(reader.Path[0], StringComparer.OrdinalIgnoreCase) != true)
        {
            return;
        }

        Node[] inner = [];
        foreach ((Node node, List<Node> made) in Enumerable.Reverse(_open))
        {
            _flat.Add(node.Gather([.. made, .. inner]) with { IsHidden = true });
            inner = [node];
        }
    }

    /// <summary>A column, or a property of a nested one.</summary>
    private sealed class Node(string[] path, ColumnEntry entry, List<Node> fields)
    {
        public string[] Path => path;

        public string Key => path[path.Length - 1];

        public ColumnEntry Entry => entry;

        public List<Node> Fields => fields;

        public bool HasBlock => entry.Reads is not null || fields.Exists(node => node.HasBlock);

        public IEnumerable<string> AllNames => [entry.Name, .. fields.SelectMany(node => node.AllNames)];

        /// <summary>The names at its own level that its blocks read.</summary>
        public string[] SiblingsRead => field ??=
        [
            .. PathsRead()
                .Where(read => read.Length >= path.Length && IsInSameObject(read))
                .Select(read => read[path.Length - 1]),
        ];

        public ColumnEntry Gather(List<Node> made) => entry with
        {
            Definition = new NestedColumn(entry.Name, [.. made.Select(node => (node.Key, node.Entry.Name))], NewRecord),
        };

        private bool IsInSameObject(string[] other) =>
            other.Take(path.Length - 1).SequenceEqual(path.Take(path.Length - 1), StringComparer.OrdinalIgnoreCase);

        private IEnumerable<string[]> PathsRead() => entry is { Definition: ScriptBlock block, Reads: { } reads }
            ? [.. reads.Names.Select(name => new[] { name }), .. ColumnSyntax.RowPaths(block)]
            : fields.SelectMany(node => node.PathsRead());
    }
}
