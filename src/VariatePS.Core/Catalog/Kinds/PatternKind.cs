using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>Text in which some places are random: AA-9999.</summary>
/// <param name="places">For each place, the characters that it may hold.</param>
internal sealed class PatternKind(string[] places) : Kind<string>
{
    public override double Size => places.Aggregate(1.0, (size, choices) => size * choices.Length);

    public override bool MayBeSecret => true;

    public override Func<long, string> ValueAt => index =>
    {
        char[] text = new char[places.Length];
        for (int at = 0; at < text.Length; at++)
        {
            index = Math.DivRem(index, places[at].Length, out long choice);
            text[at] = places[at][(int)choice];
        }

        return new string(text);
    };

    public override Func<RandomSource, string> Start(KindRun run)
    {
        char[] text = new char[places.Length];
        return source =>
        {
            for (int at = 0; at < text.Length; at++)
            {
                string choices = places[at];
                text[at] = choices.Length == 1 ? choices[0] : Alphabets.Pick(choices, source);
            }

            return new string(text);
        };
    }
}
