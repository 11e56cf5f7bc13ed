namespace VariatePS.Engines;

/// <summary>Independent sources for the parts of one fill, on the engine of the source that they replace.</summary>
internal sealed class SplitSources
{
    /// <summary>Each part's starting state, end to end. Null on Secure, whose parts each ask the system.</summary>
    private readonly ulong[]? _states;

    /// <param name="parent">A source that <see cref="RandomSource.CanSplit"/>.</param>
    /// <param name="parts">How many sources are needed.</param>
    public SplitSources(RandomSource parent, int parts)
    {
        if (parent.Engine == RandomEngine.Secure)
        {
            return;
        }

        _states = new ulong[parts * XoshiroLanes.StateLength];
        lock (parent)
        {
            for (int i = 0; i < _states.Length; i++)
            {
                // Scrambled, so that no part's state is linearly related to the parent's.
                _states[i] = XoshiroState.Scramble(parent.NextWord());
            }
        }
    }

    public RandomSource Open(int part)
    {
        if (_states is null)
        {
            return new RandomSource(RandomEngine.Secure, SystemEntropy.Fill);
        }

        ulong[] state = new ulong[XoshiroLanes.StateLength];
        Array.Copy(_states, part * state.Length, state, 0, state.Length);
        return new RandomSource(RandomEngine.Fast, new XoshiroLanes(state).Fill);
    }
}
