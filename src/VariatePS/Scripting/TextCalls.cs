using System.Globalization;
using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Reflection;
using System.Text.RegularExpressions;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>Compiles what makes, matches or takes apart text.</summary>
internal static class TextCalls
{
    /// <summary>The culture is fixed when compiling, since the code may run on another thread.</summary>
    public static ConstantExpression Culture => Expression.Constant(CultureInfo.CurrentCulture, typeof(CultureInfo));

    /// <summary>A string such as "user$RowNumber", from the values of its nested expressions.</summary>
    public static Term Expand(ExpandableStringExpressionAst text, Term[] values)
    {
        // No public member gives the text between the nested expressions with its escapes resolved.
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        if (text.GetType().GetProperty("FormatExpression", Hidden)?.GetValue(text) is not string format)
        {
            throw new NotCompiledException(text);
        }

        const char Hole = '\uFFFF';
        object[] holes = Array.ConvertAll(values, _ => (object)Hole);
        string[] between = string.Format(CultureInfo.InvariantCulture, format, holes).Split(Hole);
        if (between.Length != values.Length + 1)
        {
            throw new NotCompiledException(text);
        }

        List<Term> parts = [Term.Constant(between[0])];
        for (int i = 0; i < values.Length; i++)
        {
            parts.Add(values[i]);
            parts.Add(Term.Constant(between[i + 1]));
        }

        parts.RemoveAll(part => part.Known is "");
        return JoinTexts(parts.Select(part => part.To(typeof(string))), string.Empty);
    }

    /// <summary>The operator -join.</summary>
    public static Term? Join(Term[] values, string separator)
    {
        static Expression Text(Term value) =>
            Term.Call(typeof(Scalar), nameof(Scalar.ToLocal), value.AsCell(), Culture);
        bool hasTimes = Array.Exists(values, value => value.MayBe(Kinds.Time));
        return hasTimes ? null : JoinTexts(values.Select(Text), separator);
    }

    /// <summary>The operator -f.</summary>
    public static Term Format(Ast part, Term format, Term[] values)
    {
        if (format.Known is not string pattern)
        {
            throw new NotCompiledException(part, "has a format that is not fixed text");
        }

        // PowerShell gives a double 15 digits if a cmdlet output it, and otherwise up to 17.
        if (HasBareDouble(pattern, values))
        {
            throw new NotCompiledException(part, "may format a [double] with no format such as {0:N2}");
        }

        Expression boxed = Expression.NewArrayInit(typeof(object), values.Select(value => value.Box()));
        Type[] signature = [typeof(IFormatProvider), typeof(string), typeof(object[])];
        MethodInfo method = typeof(string).GetMethod(nameof(string.Format), signature)!;
        return Term.Of(Expression.Call(method, Culture, format.To(typeof(string)), boxed));
    }

    public static Term AreEqual(Term left, Term right, bool ignoreCase)
    {
        Expression[] arguments = [left.To(typeof(string)), right.To(typeof(string)), Expression.Constant(ignoreCase)];
        return Term.Of(Term.Call(typeof(Comparisons), nameof(Comparisons.AreEqual), arguments));
    }

    /// <summary>The operator -like.</summary>
    public static Term Like(Ast part, Term value, Term pattern, bool ignoreCase)
    {
        if (pattern.Known is not string wildcards)
        {
            throw new NotCompiledException(part, "has a pattern that is not fixed text");
        }

        WildcardPattern matcher = new(wildcards, ignoreCase ? WildcardOptions.IgnoreCase : WildcardOptions.None);
        try
        {
            // The first match prepares the pattern, which must happen on this thread.
            matcher.IsMatch(string.Empty);
        }
        catch (WildcardPatternException)
        {
            throw new NotCompiledException(part, "has a pattern that is not valid");
        }

        Expression[] arguments = [value.To(typeof(string)), Expression.Constant(matcher)];
        return Term.Of(Term.Call(typeof(Comparisons), nameof(Comparisons.IsLike), arguments));
    }

    /// <summary>The operator -match. A block that reads $Matches is invoked.</summary>
    public static Term Match(BinaryExpressionAst binary, Term value, Term pattern) =>
        Term.Of(Expression.Call(Pattern(binary, pattern), nameof(Regex.IsMatch), null, value.To(typeof(string))));

    /// <summary>The operator -replace, with a pattern and perhaps a replacement.</summary>
    public static Term? Replace(BinaryExpressionAst binary, Term value, Term[] operands)
    {
        Term replacement = operands.Length > 1 ? operands[1] : Term.Constant(string.Empty);
        if (operands.Length > 2 || !value.Is(Kinds.Text) || !replacement.Is(Kinds.Text))
        {
            return null;
        }

        Expression[] arguments = [value.To(typeof(string)), replacement.To(typeof(string))];
        return Term.Of(Expression.Call(Pattern(binary, operands[0]), nameof(Regex.Replace), null, arguments));
    }

    /// <summary>One of the parts that -split gives.</summary>
    public static Term? SplitByPattern(BinaryExpressionAst binary, Term value, Term pattern, int index)
    {
        if (!value.Is(Kinds.Text))
        {
            return null;
        }

        Expression text = value.To(typeof(string));
        return PartOf(Expression.Call(Pattern(binary, pattern), nameof(Regex.Split), null, text), index);
    }

    /// <summary>One of the parts that Split gives. A longer separator means another thing on each runtime.</summary>
    public static Term? SplitByLetter(Term value, Term separator, int index)
    {
        if (!value.Is(Kinds.Text) || separator.Known is not string { Length: 1 } letter)
        {
            return null;
        }

        MethodInfo split = typeof(string).GetMethod(nameof(string.Split), [typeof(char[])])!;
        Expression letters = Expression.Constant(letter.ToCharArray());
        return PartOf(Expression.Call(value.To(typeof(string)), split, letters), index);
    }

    /// <summary>As PowerShell indexes: a negative index counts from the end, and one out of range gives null.</summary>
    public static Cell Element(string[] parts, int index) =>
        Cell.FromString(parts.ElementAtOrDefault(index < 0 ? parts.Length + index : index));

    private static Term PartOf(Expression parts, int index) =>
        new(Term.Call(typeof(TextCalls), nameof(Element), parts, Expression.Constant(index)), Kinds.Text | Kinds.Null);

    private static ConstantExpression Pattern(BinaryExpressionAst binary, Term pattern)
    {
        RegexOptions options = Operators.IgnoresCase(binary) ? RegexOptions.IgnoreCase : RegexOptions.None;
        try
        {
            return pattern.Known is string text
                ? Expression.Constant(new Regex(text, options))
                : throw new NotCompiledException(binary, "has a pattern that is not fixed text");
        }
        catch (ArgumentException)
        {
            throw new NotCompiledException(binary, "has a pattern that is not valid");
        }
    }

    private static Term JoinTexts(IEnumerable<Expression> texts, string separator)
    {
        MethodInfo join = typeof(string).GetMethod(nameof(string.Join), [typeof(string), typeof(string[])])!;
        Expression array = Expression.NewArrayInit(typeof(string), texts);
        return Term.Of(Expression.Call(join, Expression.Constant(separator), array));
    }

    private static bool HasBareDouble(string pattern, Term[] values)
    {
        FormatProbe[] probes = Array.ConvertAll(values, _ => new FormatProbe());
        try
        {
            _ = string.Format(CultureInfo.InvariantCulture, pattern, [.. probes]);
        }
        catch (FormatException)
        {
            // The error belongs to the run, and only if the run comes this way.
            return false;
        }

        return values.Where((value, i) => value.MayBe(Kinds.Double) && probes[i].IsBare).Any();
    }

    private sealed class FormatProbe : IFormattable
    {
        public bool IsBare { get; private set; }

        public string ToString(string? format, IFormatProvider? formatProvider)
        {
            IsBare |= string.IsNullOrEmpty(format);
            return string.Empty;
        }
    }
}
