using System.Globalization;

namespace VariatePS.Tables;

/// <summary>
/// One dimension of Sobol's sequence, with the direction numbers of Joe and Kuo (2008), in the Gray code order of
/// Antonov and Saleev (1979). A point is a binary fraction of <see cref="Bits"/> digits.
/// </summary>
internal sealed class SobolSequence
{
    public const int Bits = 30;
    public const int Dimensions = 1024;

    private static readonly string[] TableRows = ReadTable();

    private readonly int[] _directions;
    private int _index;
    private int _point;

    /// <param name="dimension">From 0.</param>
    public SobolSequence(int dimension) =>
        _directions = dimension == 0 ? Halvings() : Directions(TableRows[dimension - 1]);

    public void Restart() => (_index, _point) = (0, 0);

    public int Next()
    {
        int point = _point;
        int lowestZero = 0;
        while (((_index >> lowestZero) & 1) == 1)
        {
            lowestZero++;
        }

        _point ^= _directions[lowestZero];
        _index++;
        return point;
    }

    private static string[] ReadTable()
    {
        using StreamReader table = new(typeof(SobolSequence).Assembly.GetManifestResourceStream("SobolDirections")!);
        return Array.FindAll(table.ReadToEnd().Split('\n'), line => line is [not '#', ..]);
    }

    private static int[] Halvings() => [.. Enumerable.Range(1, Bits).Select(digit => 1 << (Bits - digit))];

    private static int[] Directions(string tableRow)
    {
        int[] numbers = Array.ConvertAll(tableRow.Split(' '), text => int.Parse(text, CultureInfo.InvariantCulture));
        int polynomial = numbers[0];
        int degree = numbers.Length - 1;
        int[] directions = new int[Bits];
        for (int i = 0; i < degree; i++)
        {
            directions[i] = numbers[i + 1] << (Bits - 1 - i);
        }

        // The rest follow the recurrence whose coefficients are the polynomial's.
        for (int i = degree; i < Bits; i++)
        {
            directions[i] = directions[i - degree] >> degree;
            for (int back = 1; back <= degree; back++)
            {
                int coefficient = (polynomial >> (degree - back)) & 1;
                directions[i] ^= coefficient * directions[i - back];
            }
        }

        return directions;
    }
}
