using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>Someone who gets a new name in each row, when the first column asks for it.</summary>
internal sealed class Person(Locale locale)
{
    private readonly NameList[] _firstNames = locale.Names.First;
    private readonly NameList[] _lastNames = locale.Names.Last;

    /// <summary>The columns that a new name must not repeat a value of.</summary>
    private readonly List<(Detail Detail, UsedValues<string> Used, string Subject)> _unique = [];

    private long _row;
    private int _group;
    private int _first;
    private int _last;

    /// <summary>What makes one detail for a row's number.</summary>
    /// <param name="field">A detail that follows from the name.</param>
    /// <param name="uniqueSubject">The user's text if no value may come twice, and otherwise null.</param>
    public Func<RandomSource, long, string> Maker(PersonField field, string? uniqueSubject)
    {
        Detail detail = field.Detail;
        if (detail is Detail.UserName or Detail.Email)
        {
            Accounts accounts = new(locale.Names, field, isUnique: uniqueSubject is not null);
            return (source, row) =>
            {
                MoveTo(row, source);
                return accounts.Next(_group, _first, _last, source);
            };
        }

        UsedValues<string>? used = null;
        if (uniqueSubject is not null)
        {
            used = new(Size(detail));
            _unique.Add((detail, used, uniqueSubject));
        }

        return (source, row) =>
        {
            MoveTo(row, source);
            string text = Text(detail);
            used?.TryAdd(text);
            return text;
        };
    }

    private void MoveTo(long row, RandomSource source)
    {
        if (row == _row)
        {
            return;
        }

        do
        {
            _group = _firstNames.Length == 1 ? 0 : (int)UniformIndex.Below(source, _firstNames.Length);
            _first = (int)UniformIndex.Below(source, _firstNames[_group].Names.Length);
            _last = (int)UniformIndex.Below(source, _lastNames[_group].Names.Length);
        }
        while (IsRepeat());

        _row = row;
    }

    private bool IsRepeat()
    {
        foreach ((Detail detail, UsedValues<string> used, string subject) in _unique)
        {
            if (used.Contains(Text(detail)))
            {
                used.CountRepeat(subject);
                return true;
            }
        }

        return false;
    }

    private string Text(Detail detail)
    {
        string first = _firstNames[_group].Names[_first];
        string last = _lastNames[_group].Names[_last];
        return detail switch
        {
            Detail.FirstName => first,
            Detail.LastName => last,
            _ => locale.FullName(first, last),
        };
    }

    private double Size(Detail detail)
    {
        double size = 0;
        for (int group = 0; group < _firstNames.Length; group++)
        {
            double firsts = detail == Detail.LastName ? 1 : _firstNames[group].Names.Length;
            double lasts = detail == Detail.FirstName ? 1 : _lastNames[group].Names.Length;
            size += firsts * lasts;
        }

        return size;
    }
}
