using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>One detail of the person whom a row describes.</summary>
internal sealed class PersonKind(PersonField field) : Kind<string>
{
    public PersonField Field { get; } = field;

    public override Func<RandomSource, string> Start(KindRun run) => Join(run, uniqueSubject: null);

    public override Func<RandomSource, string> StartUnique(KindRun run, string subject) =>
        Field.FollowsName ? Join(run, subject) : base.StartUnique(run, subject);

    private Func<RandomSource, string> Join(KindRun run, string? uniqueSubject)
    {
        Func<RandomSource, long, string> next = run.People.Add(Field, uniqueSubject);
        return source => next(source, run.Row);
    }
}
