using VariatePS.Engines;

namespace VariatePS.Commands.Generators;

/// <summary>
/// The member that carries a seeded generator's place through Export-Clixml, jobs and remoting. PowerShell serializes
/// a member set, yet lists, CSV and JSON leave it out. Its value is made when read, so it is always current.
/// </summary>
internal sealed class SavedState(RandomGenerator generator) : PSNoteProperty(PropertyName, null)
{
    // Stored files hold these two names.
    private const string SetName = "Saved";
    private const string PropertyName = "State";

    public RandomGenerator Generator => generator;

    public override object Value
    {
        get => GeneratorText.Write(generator);
        set => throw new SetValueException("A generator's state cannot be set. Use New-RandomGenerator.");
    }

    /// <summary>Makes an object, a generator or a copy of one, save that generator's place from now on.</summary>
    public static void Attach(PSObject target, RandomGenerator generator)
    {
        target.Members.Remove(SetName);
        target.Members.Add(new PSMemberSet(SetName, [new SavedState(generator)]));
    }

    /// <summary>An object's member: one of these, or plain text on a copy that is not in use yet.</summary>
    public static PSPropertyInfo? Find(PSObject target) =>
        (target.Members[SetName] as PSMemberSet)?.Properties[PropertyName];

    public override PSMemberInfo Copy() => new SavedState(generator);
}
