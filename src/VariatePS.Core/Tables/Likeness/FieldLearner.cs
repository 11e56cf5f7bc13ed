using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Learns one table: it flattens nested objects, judges the plain columns together, and models them.</summary>
/// <param name="options">What the call says of the columns.</param>
/// <param name="realTexts">Gets the values that must not come back.</param>
/// <param name="people">Gets the words of names and accounts.</param>
/// <param name="source">What the file shows of its numbers, if there is one.</param>
internal sealed class FieldLearner(LikeOptions options, TextSet realTexts, PersonalWords people, TableInfo? source)
{
    private readonly List<ColumnProfile> _profiles = [];
    private readonly List<LikeVariable> _variables = [];
    private readonly Dictionary<ColumnProfile, LikeVariable> _variableOf = [];

    /// <summary>The model, and a field for each column that is not replaced.</summary>
    /// <param name="columns">The real columns, all of one length.</param>
    /// <param name="outerPath">Null for the rows themselves, or else the path of the arrays that hold them.</param>
    /// <param name="isKept">Whether -Keep names those arrays.</param>
    public (LikeModel Model, LikeField?[] Fields) Learn(
        IReadOnlyList<RealColumn> columns, string? outerPath, bool isKept)
    {
        // A field can be made only once all columns have been judged.
        Func<LikeField?> Plan(RealColumn column) => outerPath is null
            ? Flatten(column, column.Name, isKept, options.IsReplaced(column.Name))
            : Flatten(column, outerPath, isKept, isReplaced: false);
        Func<LikeField?>[] plans = [.. columns.Select(Plan)];
        _profiles.ForEach(one => one.Measurements = new ScaleReader(one, _profiles, source).Read(options.Culture));

        // A date inside an object or an array is written as any other object's is.
        _profiles.FindAll(one => outerPath is null && columns.Contains(one.Real)).ForEach(KeepDateForm);
        Identifiers.Judge(_profiles);
        SharedIds.Hide(_profiles);
        people.Hide(_profiles);
        _profiles.ForEach(Settle);
        SharedIds.Link(_profiles);

        LikeField?[] fields = Array.ConvertAll(plans, plan => plan());
        LikeModel model = new(_variables, columns[0].Codes.Count, hasCopula: outerPath is null);
        foreach (ColumnProfile profile in _profiles.Where(profile => !profile.IsReplaced))
        {
            options.Verbose(LikeReport.Describe(profile, _variableOf[profile], model.Relations.Orders, realTexts));
        }

        return (model, fields);
    }

    private static Func<LikeField?> Unless(bool isReplaced, Func<LikeField> plan) => () => isReplaced ? null : plan();

    private static void KeepDateForm(ColumnProfile profile)
    {
        if (profile.Measurements is { Scale.Kinds: Kinds.Time, HasWords: false } times)
        {
            Scale scale = times.Scale with { Form = TimeScales.FormOf(profile.Real, times.ByCode) };
            profile.Measurements = times with { Scale = scale };
        }
    }

    private static HashSet<string> KeysOfData(JsonObject?[] objects, int objectCount)
    {
        Dictionary<string, int> counts = [];
        foreach (string key in objects.SelectMany(one => one ?? []).Select(member => member.Key))
        {
            counts.TryGetValue(key, out int count);
            counts[key] = count + 1;
        }

        return [.. counts.Keys.Where(key => !CategoryRule.IsPropertyName(key, counts[key], objectCount))];
    }

    private Func<LikeField?> Flatten(RealColumn column, string path, bool isKept, bool isReplaced)
    {
        isKept |= options.IsKept(path);
        if (column.Values.Exists(value => value is object?[]))
        {
            return Unless(isReplaced, () => LearnArrays(column, path, isKept));
        }

        if (column.Values.Exists(value => value is JsonObject))
        {
            return Unless(isReplaced, FlattenObjects(column, path, isKept, isReplaced));
        }

        ColumnProfile profile = new(path, column) { IsKept = isKept, IsReplaced = isReplaced };
        _profiles.Add(profile);
        RealTable.LimitColumns(_profiles.Count);
        return Unless(isReplaced, () => FieldOf(profile));
    }

    private Func<LikeField> FlattenObjects(RealColumn column, string path, bool isKept, bool isReplaced)
    {
        JsonObject?[] objects = [.. column.Codes.Select(code => column.Values[code] as JsonObject)];
        int count = objects.Count(one => one is not null);
        HashSet<string> dropped = isKept ? [] : KeysOfData(objects, count);
        RealTable table = new();
        Array.ForEach(objects, one => table.AddRow(one?.Where(member => !dropped.Contains(member.Key)) ?? []));
        RealColumn[] members = [.. table.Columns];
        Dictionary<RealColumn, Func<LikeField?>> plans = [];
        Dictionary<RealColumn, ColumnProfile[]> profiles = [];
        foreach (RealColumn member in members)
        {
            int first = _profiles.Count;
            plans[member] = Flatten(member, $"{path}.{member.Name}", isKept, isReplaced);
            profiles[member] = [.. _profiles.Skip(first)];
        }

        double[] levels = Array.ConvertAll(objects, one => one is null ? 0.0 : 1);
        LikeVariable? presence =
            count == objects.Length || isReplaced ? null : Add(new(path, levels, scale: null) { IsCopied = isKept });
        return () =>
        {
            // Who the people are is known only once all columns have been judged.
            bool IsKept(RealColumn member) => isKept || Array.Exists(profiles[member], one => one.IsKept);
            RealColumn[] named = [.. people.AmongKeys(members, count).Where(member => !IsKept(member))];
            Array.ForEach([.. named.SelectMany(member => profiles[member])], one => one.IsReplaced = true);
            if (dropped.Count + named.Length is > 0 and int left)
            {
                string share = $"{Show.Number(left)} of the keys of {Show.Value(path)}";
                options.Verbose($"Like leaves out {share}, which may be data.");
            }

            return new ObjectField(
                presence, column, [.. members.Except(named).Select(one => (one, plans[one]()!))], options.NewRecord);
        };
    }

    /// <summary>A single value among arrays is an array of one, as PowerShell writes it.</summary>
    private ArrayField LearnArrays(RealColumn column, string path, bool isKept)
    {
        static object?[]? AsArray(object? cell) => cell is null ? null : cell as object?[] ?? [cell];
        object?[]?[] arrays = [.. column.Codes.Select(code => AsArray(column.Values[code]))];
        double[] lengths = Array.ConvertAll(arrays, array => array?.Length ?? double.NaN);
        RealColumn items = RealColumn.Of(column.Name, arrays.SelectMany(array => array ?? []));
        items.PadTo(1);
        (LikeModel model, LikeField?[] fields) =
            new FieldLearner(options, realTexts, people, source).Learn([items], path, isKept);
        return new(Add(new($"{path} (length)", lengths, Scale.Plain(lengths))), column, model, fields[0]!);
    }

    private LikeVariable Add(LikeVariable variable)
    {
        _variables.Add(variable);
        return variable;
    }

    private void Settle(ColumnProfile profile)
    {
        if (profile.IsKept)
        {
            // A kept city only says where a row belongs, but a kept name still says whose it is.
            profile.IsKey = profile.IsKey
                && !NameHints.IsOfPlace(profile.Path)
                && (NameHints.IsPersonal(profile.Hint) || TextForm.Of(profile).Style == TextStyle.Names);
            profile.Treatment = Treatment.Keep;
        }
        else if (profile.Treatment == Treatment.Invent)
        {
            profile.Running = RunningIds.Find(profile);
        }

        foreach (string text in profile.Treatment == Treatment.Measure ? [] : profile.Texts)
        {
            realTexts.Add(text);
            realTexts.AddWords(text);
        }

        if (profile is { IsReplaced: true, IsKey: true })
        {
            Copied(profile);
        }
    }

    private LikeVariable Copied(ColumnProfile profile) => _variableOf[profile] = Add(
        new(profile.Path, [.. profile.Real.Codes.Select(code => (double)code)], scale: null)
        {
            IsCopied = true,
            IsKey = profile.IsKey,
            Template = profile.Real,
        });

    private LikeField FieldOf(ColumnProfile profile)
    {
        if (profile.Treatment == Treatment.Invent)
        {
            Copied(profile);
            return new InventedField(profile);
        }

        if (profile.Measurements is { } numbers && !(profile.IsKept && numbers.HasWords))
        {
            return Measured(profile, numbers);
        }

        return profile.IsKept
            ? new CategoryField(Copied(profile), profile, [.. Enumerable.Range(0, profile.Real.Values.Count)])
            : Categories(profile);
    }

    private MeasuredField Measured(ColumnProfile profile, Measurements numbers)
    {
        // A kept id is also a key, whose levels are a variable of their own.
        if (profile.IsKey)
        {
            Copied(profile);
        }

        _variableOf[profile] = Add(new(profile.Path, profile.Real.ByRow(numbers.ByCode), numbers.Scale)
        {
            IsCopied = profile.IsKept,
            IsCode = profile.HoldsCodes,
            IsCorrelated = !profile.IsKept && options.IsCorrelated(profile.Path),
            Holders = profile.Holders,
        });
        return new(_variableOf[profile], profile.Real, numbers.Others(profile.Real, people));
    }

    /// <summary>Levels are in the order of their text, which is how -Correlation ranks them.</summary>
    private CategoryField Categories(ColumnProfile profile)
    {
        RealColumn real = profile.Real;
        int[] codes = [RealColumn.Blank, .. ValueOrder.Sort(real.FilledCodes, real.Text)];
        double[] levels = new double[codes.Length];
        for (int level = 0; level < codes.Length; level++)
        {
            levels[codes[level]] = level;
        }

        bool isCorrelated = options.IsCorrelated(profile.Path);
        _variableOf[profile] = Add(new(profile.Path, real.ByRow(levels), scale: null) { IsCorrelated = isCorrelated });
        return new(_variableOf[profile], profile, codes);
    }
}
