using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

internal static class Alphabets
{
    public const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    public const string Lower = "abcdefghijklmnopqrstuvwxyz";
    public const string Digits = "0123456789";
    public const string LowerHex = "0123456789abcdef";
    public const string UpperHex = "0123456789ABCDEF";

    public static char Pick(string alphabet, RandomSource source) =>
        alphabet[(int)UniformIndex.Below(source, alphabet.Length)];
}
