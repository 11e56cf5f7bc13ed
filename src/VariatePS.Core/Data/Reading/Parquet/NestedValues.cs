#if NET
using Parquet.Schema;

namespace VariatePS.Data;

/// <summary>Rebuilds Parquet's structures, lists and maps from their columns, in the form of JSON's values.</summary>
/// <param name="columnOf">Gives the column of a leaf.</param>
internal sealed class NestedValues(Func<DataField, ParquetColumn> columnOf)
{
    private readonly Dictionary<Field, Cursor[]> _cursors = new(ReferenceEqualityComparer.Instance);

    public Cell[] Assemble(Field field, int rows) =>
        [.. Enumerable.Range(0, rows).Select(_ => Cell.FromObject(Next(field)))];

    private static IEnumerable<Field> Children(Field field) => field switch
    {
        StructField structure => structure.Fields,
        ListField list => [list.Item],
        _ => [((MapField)field).Key, ((MapField)field).Value],
    };

    private static JsonObject Members(IEnumerable<KeyValuePair<string, object?>> members)
    {
        JsonObject all = [];
        all.AddRange(members);
        return all;
    }

    private object? Next(Field field)
    {
        Cursor[] leaves = CursorsOf(field);
        bool repeats = field is ListField or MapField or DataField { IsArray: true };
        int missing = field.MaxDefinitionLevel - leaves[0].Definition;
        if (missing > 0)
        {
            Array.ForEach(leaves, leaf => leaf.Take());
            bool isEmpty = repeats && missing == 1;
            return !isEmpty ? null : field is MapField ? new JsonObject() : Array.Empty<object?>();
        }

        return field switch
        {
            StructField structure =>
                Members(structure.Fields.Select(inner => KeyValuePair.Create(inner.Name, Next(inner)))),
            MapField map => Members(Repeat(field, () => KeyValuePair.Create($"{Next(map.Key)}", Next(map.Value)))),
            ListField list => Repeat(field, () => Next(list.Item)).ToArray(),
            _ => repeats ? Repeat(field, leaves[0].Take).ToArray() : leaves[0].Take(),
        };
    }

    private IEnumerable<T> Repeat<T>(Field field, Func<T> next)
    {
        do
        {
            yield return next();
        }
        while (CursorsOf(field)[0].Repetition == field.MaxRepetitionLevel);
    }

    private Cursor[] CursorsOf(Field field)
    {
        if (!_cursors.TryGetValue(field, out Cursor[]? leaves))
        {
            leaves = field is DataField leaf ? [new(columnOf(leaf))] : [.. Children(field).SelectMany(CursorsOf)];
            _cursors[field] = leaves;
        }

        return leaves;
    }

    private sealed class Cursor(ParquetColumn column)
    {
        private readonly Cells _cells = column.AllCells();
        private int _entry;

        public int Definition => column.DefinitionAt(_entry);

        public int Repetition => column.RepetitionAt(_entry);

        public object? Take() => _cells.Box(_entry++);
    }
}
#endif
