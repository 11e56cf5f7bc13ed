namespace VariatePS.Data;

/// <summary>Knows the text that a spreadsheet would run as a formula when it opens a delimited file.</summary>
internal static class FormulaGuard
{
    /// <summary>
    /// It begins with a sign of a formula, perhaps after spaces, or with a tab or a carriage return. A sign that
    /// stands alone, or begins an amount or a phone number, runs nothing and stays as it is.
    /// </summary>
    public static bool WouldRun(string text)
    {
        int start = 0;
        while (start < text.Length && char.IsWhiteSpace(text[start]))
        {
            start++;
        }

        if (start == text.Length)
        {
            return false;
        }

        if (text[0] is '\t' or '\r')
        {
            return true;
        }

        bool standsAlone = start == text.Length - 1;
        return !standsAlone && text[start] switch
        {
            '=' or '@' => true,
            '+' => !IsPhoneNumber(text, start + 1) && !Quantity.Read(text).IsNumber,
            '-' => !Quantity.Read(text).IsNumber,

            // Spreadsheets for East Asia take the full-width signs too.
            '\uFF1D' or '\uFF20' or '\uFF0B' or '\uFF0D' => true,
            _ => false,
        };
    }

    private static bool IsPhoneNumber(string text, int start) =>
        text.Skip(start).All(character => character is (>= '0' and <= '9') or ' ' or '-' or '.' or '(' or ')');
}
