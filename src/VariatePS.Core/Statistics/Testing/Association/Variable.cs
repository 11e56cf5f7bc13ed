using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>A column in a test of association: a number or a category for each row.</summary>
internal sealed class Variable
{
    public Variable(string name, double[] numbers) => (Name, Numbers) = (name, numbers);

    /// <param name="name">For messages.</param>
    /// <param name="codes">Each row's category, from 0. Codes that no row has are dropped.</param>
    public Variable(string name, int[] codes)
    {
        long[] totals = new long[codes.Length == 0 ? 0 : codes.Max() + 1];
        Array.ForEach(codes, code => totals[code]++);
        int used = 0;
        int[] renumbered = Array.ConvertAll(totals, total => total > 0 ? used++ : -1);
        Name = name;
        Codes = Array.ConvertAll(codes, code => renumbered[code]);
        Totals = Array.FindAll(totals, total => total > 0);
    }

    public string Name { get; }

    public double[]? Numbers { get; }

    public int[]? Codes { get; }

    /// <summary>How many rows each category has.</summary>
    public long[] Totals { get; } = [];

    public int Count => Numbers?.Length ?? Codes!.Length;

    /// <summary>Itself, if it holds categories or a few numbers that repeat. Otherwise null.</summary>
    public Variable? AsCategories()
    {
        if (Numbers is null)
        {
            return this;
        }

        return FewValues.Of(FewValues.MostAsCategories, Numbers) is { } values
            ? new(Name, Array.ConvertAll(Numbers, number => Sorted.CountBelow(values, number)))
            : null;
    }

    public void RequireSpread()
    {
        bool isConstant = Numbers is null ? Totals.Length == 1 : Array.TrueForAll(Numbers, x => x == Numbers[0]);
        if (isConstant)
        {
            string message = $"A test of two columns needs values that differ, but those of {Name} are all the same.";
            throw new VariateException(ErrorId.InsufficientData, message, Name);
        }
    }
}
