using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>Draws the rows of one new table, and remembers who its people are.</summary>
internal sealed class LikeRun
{
    /// <summary>A row that breaks a rule is drawn again, up to so many times.</summary>
    private const int MostTries = 200;

    private readonly LikeModel _model;
    private readonly Templates? _templates;
    private readonly int?[] _scoreIndexes;

    /// <summary>For each variable that has a key, each person's value and the pass in which they got it.</summary>
    private readonly (double Value, long Pass)[]?[] _owned;
    private readonly Dictionary<object, object> _states = [];

    public LikeRun(LikeModel model, TextSet realTexts, RandomSource source)
    {
        (_model, RealTexts, Source) = (model, realTexts, source);
        _templates = model.UsesTemplates ? new(model.RowCount, model.People) : null;
        _scoreIndexes = new int?[model.Variables.Length];
        _owned = Array.ConvertAll(
            model.Variables,
            one => one is { IsDrawn: true, Key.Template: { } key } ? new (double, long)[key.Values.Count] : null);
        Inventor = new(realTexts, source);
        Row = new double[model.Variables.Length];
    }

    public RandomSource Source { get; }

    public TextSet RealTexts { get; }

    public Inventor Inventor { get; }

    /// <summary>The latest row, by <see cref="LikeVariable.Index"/>.</summary>
    public double[] Row { get; }

    /// <summary>The real row that it takes its repeats from.</summary>
    public int Template { get; private set; }

    /// <summary>The pass whose stand-in a key's value has. A fixture keeps its first.</summary>
    public long PassOf(RealColumn key, int code) => key.IsFixture(code) ? 1 : _templates!.Pass;

    public void UseScore(LikeVariable variable, int scoreIndex) => _scoreIndexes[variable.Index] = scoreIndex;

    /// <summary>What a field remembers in this table.</summary>
    public T StateOf<T>(LikeField field, Func<T> create)
        where T : class => (T)(_states.TryGetValue(field, out object? state) ? state : _states[field] = create());

    public LikeRun NewRun(LikeModel items) => new(items, RealTexts, Source);

    /// <param name="block">The block that has the copula's scores. An array's items have none.</param>
    /// <param name="row">The row in that block.</param>
    /// <param name="drawScores">Draws them again.</param>
    [MethodImpl(Jit.Hot)]
    public void Next(RowBlock? block, int row, Action<RowBlock, int>? drawScores)
    {
        double[][] scores = block?.Scores ?? [];
        NextTemplate();
        Draw(scores, row);
        for (int tries = 1; !_model.Relations.AreMetBy(Row); tries++)
        {
            if (tries == MostTries)
            {
                Repair();
                break;
            }

            drawScores?.Invoke(block!, row);
            Draw(scores, row);
        }

        for (int i = 0; i < _owned.Length; i++)
        {
            if (_owned[i] is { } owned && _model.Variables[i].Key!.Template is { } key)
            {
                owned[key.Codes[Template]] = (Row[i], PassOf(key, key.Codes[Template]));
            }
        }
    }

    private void NextTemplate()
    {
        if (_templates is null)
        {
            return;
        }

        long pass = _templates.Pass;
        Template = _templates.Next(Source);
        if (_templates.Pass != pass)
        {
            Inventor.StartPass();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Draw(double[][] scores, int row)
    {
        for (int i = 0; i < Row.Length; i++)
        {
            LikeVariable variable = _model.Variables[i];
            if (_model.Trees[i] is { } tree)
            {
                double? share = _scoreIndexes[i] is int score ? StandardNormal.Cdf(scores[score][row]) : null;
                Row[i] = OwnValue(variable) ?? tree.Draw(Row, share, Source);
            }
            else
            {
                Row[i] = variable.Derivation?.Compute(Row) ?? variable.Values[Template];
            }
        }
    }

    /// <summary>Null unless the row's person has had a row before.</summary>
    [MethodImpl(Jit.Inline)]
    private double? OwnValue(LikeVariable variable)
    {
        if (_owned[variable.Index] is not { } owned)
        {
            return null;
        }

        RealColumn key = variable.Key!.Template!;
        int code = key.Codes[Template];
        return code != RealColumn.Blank && owned[code].Pass == PassOf(key, code) ? owned[code].Value : null;
    }

    private void Repair()
    {
        _model.Relations.Orders.ForEach(rule => rule.Enforce(Row));
        foreach (LikeVariable variable in _model.Variables.Where(one => one.Derivation is { IsExact: true }))
        {
            Row[variable.Index] = variable.Derivation!.Compute(Row);
        }
    }
}
