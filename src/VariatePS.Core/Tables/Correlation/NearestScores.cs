using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>
/// For targets that no normal scores can meet all at once: the correlation matrix that misses them least. Each score is
/// a unit vector, so every matrix on the way is a possible one (Rebonato and Jaeckel 2000). Math.NET's minimisers know
/// no such constraint. Misses count by their eighth power, so that no pair is given up for the others.
/// </summary>
/// <param name="targets">The pairs that matter. Any other may get what suits them.</param>
internal sealed class NearestScores(IReadOnlyList<RankTarget> targets)
{
    /// <summary>The miss of a pair that was asked for counts as so many times its size.</summary>
    private const double AskedWeight = 20;
    private const double SlopeStep = 1e-4;
    private const double Momentum = 0.9;
    private const double FirstStride = 0.001;
    private const double StrideGrowth = 1.1;
    private const double Shrinking = 0.9;
    private const int FewestSteps = 50;
    private const int MostSteps = 1000;

    /// <summary>Steps times the cube of the number of columns: about a second's work.</summary>
    private const double WorkAllowed = 2e8;

    /// <summary>A miss of 0.001 in one pair.</summary>
    private const double NegligibleLoss = 1e-24;

    /// <summary>Keeps rounding from making the result impossible after all.</summary>
    private const double JustInside = 1 - 1e-9;

    /// <param name="wanted">The Pearson correlations that would meet each target alone.</param>
    public double[][] Find(double[][] wanted)
    {
        double[][] vectors = Start(wanted);
        double[][] motion = Zeros(wanted.Length);
        double[][] matrix = Products(vectors);
        double loss = Loss(matrix);
        double stride = FirstStride;
        int steps = (int)Elementary.Clamp(WorkAllowed / Math.Pow(wanted.Length, 3), FewestSteps, MostSteps);
        for (int step = 0; step < steps && loss > NegligibleLoss; step++)
        {
            LongWork.Checkpoint((double)step / steps);

            // By its share of the loss, since the loss itself falls through many powers of ten.
            Accelerate(motion, vectors, matrix, stride / loss);
            double[][] moved = Move(vectors, motion);
            double[][] movedMatrix = Products(moved);
            double movedLoss = Loss(movedMatrix);
            if (movedLoss < loss)
            {
                (vectors, matrix, loss) = (moved, movedMatrix, movedLoss);
                stride *= StrideGrowth;
            }
            else
            {
                motion = Zeros(wanted.Length);
                stride /= 2;
            }
        }

        return Weaken(matrix, JustInside);
    }

    private static double[][] Zeros(int size) => [.. Enumerable.Range(0, size).Select(_ => new double[size])];

    private static double[][] Weaken(double[][] matrix, double factor) =>
        [.. matrix.Select((row, i) => row.Select((r, j) => i == j ? 1 : r * factor).ToArray())];

    /// <summary>The vectors of the wanted correlations, weakened until they are possible.</summary>
    private static double[][] Start(double[][] matrix)
    {
        CholeskyFactor? factor = null;
        while (factor is null)
        {
            matrix = Weaken(matrix, Shrinking);
            factor = CholeskyFactor.TryCreate(matrix);
        }

        double[][] vectors = Zeros(matrix.Length);
        for (int place = 0; place < matrix.Length; place++)
        {
            factor.Rows[place].CopyTo(vectors[factor.Order[place]], 0);
        }

        return vectors;
    }

    private static double[][] Products(double[][] vectors)
    {
        double[][] matrix = Zeros(vectors.Length);
        for (int i = 0; i < vectors.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double product = CholeskyFactor.Dot(vectors[i], vectors[j], vectors.Length);
                matrix[i][j] = matrix[j][i] = Elementary.Clamp(product, -1, 1);
            }
        }

        return matrix;
    }

    private static double[][] Move(double[][] vectors, double[][] motion)
    {
        double[][] moved = Zeros(vectors.Length);
        for (int i = 0; i < moved.Length; i++)
        {
            vectors[i].CopyTo(moved[i], 0);
            AddMultiple(moved[i], motion[i], 1);
            Scale(moved[i], 1 / Math.Sqrt(CholeskyFactor.Dot(moved[i], moved[i], moved.Length)));
        }

        return moved;
    }

    [MethodImpl(Jit.Hot)]
    private static void AddMultiple(double[] sum, double[] vector, double factor)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += factor * vector[i];
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Scale(double[] vector, double factor)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] *= factor;
        }
    }

    private static double Loss(RankTarget target, double pearson)
    {
        double miss = (target.Link.Spearman(pearson) - target.Spearman) * (target.IsAsked ? AskedWeight : 1);
        double fourthPower = miss * miss * miss * miss;
        return fourthPower * fourthPower;
    }

    private double Loss(double[][] matrix) => targets.Sum(target => Loss(target, matrix[target.First][target.Second]));

    /// <summary>Adds to each vector's motion the way downhill along its sphere.</summary>
    private void Accelerate(double[][] motion, double[][] vectors, double[][] matrix, double stride)
    {
        Array.ForEach(motion, velocity => Scale(velocity, Momentum));
        foreach (RankTarget target in targets)
        {
            double r = matrix[target.First][target.Second];
            (double low, double high) = (Math.Max(r - SlopeStep, -1), Math.Min(r + SlopeStep, 1));
            double pull = stride * (Loss(target, low) - Loss(target, high)) / (high - low);
            Pull(target.First, target.Second);
            Pull(target.Second, target.First);

            void Pull(int own, int other)
            {
                AddMultiple(motion[own], vectors[other], pull);
                AddMultiple(motion[own], vectors[own], -pull * r);
            }
        }
    }
}
