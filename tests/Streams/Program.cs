using VariatePS;
using VariatePS.Streams;

const long Seed = 2021;
const int Neighbours = 16;

return args switch
{
    ["ziggurats"] => ZigguratTrial.Run(Seed),
    ["one-stream"] => Dieharder.Run([Fast(Seed, 0)]),
    ["neighbouring-streams"] => Dieharder.Run([.. Enumerable.Range(0, Neighbours).Select(k => Fast(Seed, k))]),
    ["neighbouring-seeds"] => Dieharder.Run([.. Enumerable.Range(0, Neighbours).Select(k => Fast(Seed + k, 0))]),
    _ => throw new ArgumentException("Give one of: ziggurats, one-stream, neighbouring-streams, neighbouring-seeds."),
};

static RandomSource Fast(long seed, long stream) => RandomGenerator.Create(seed, RandomEngine.Fast, stream).Source;
