using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>
/// A triangular L whose product with its transpose is a given positive semidefinite matrix. Math.NET's
/// factor refuses singular matrices; this one pivots for them (Higham 1990, "Analysis of the Cholesky
/// decomposition of a semi-definite matrix"). Tolerances are relative to each variance, so units play no part.
/// </summary>
internal sealed class CholeskyFactor
{
    /// <summary>A variable with no more than this share of its variance left is fixed by the others.</summary>
    public const double NegligibleShare = 1e-12;

    /// <summary>How much of a correlation may be left unexplained, as rounding error.</summary>
    private const double RoundingAllowance = 1e-8;

    private CholeskyFactor(double[][] rows, int[] order, int rank)
    {
        Rows = [.. order.Select((variable, place) => rows[variable].Take(Math.Min(place + 1, rank)).ToArray())];
        (Order, Rank) = (order, rank);
    }

    /// <summary>The rows of L, without their trailing zeros.</summary>
    public double[][] Rows { get; }

    /// <summary>The variable that each row belongs to. At full rank it is 0, 1, 2 and so on, as in R's chol.</summary>
    public int[] Order { get; }

    public int Rank { get; }

    /// <summary>
    /// Factors a symmetric matrix with no negative diagonal. Gives null if it is not positive semidefinite.
    /// </summary>
    public static CholeskyFactor? TryCreate(double[][] matrix)
    {
        // Only pivoting shows the rank reliably.
        CholeskyFactor pivoted = Eliminate(matrix, pivot: true);
        if (pivoted.Rank < matrix.Length)
        {
            return pivoted.Explains(matrix) ? pivoted : null;
        }

        CholeskyFactor plain = Eliminate(matrix, pivot: false);
        return plain.Rank == matrix.Length ? plain : pivoted;
    }

    [MethodImpl(Jit.Hot)]
    public static double Dot(double[] first, double[] second, int length)
    {
        double sum = 0;
        for (int i = 0; i < length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    private static CholeskyFactor Eliminate(double[][] matrix, bool pivot)
    {
        int size = matrix.Length;
        int[] order = [.. Enumerable.Range(0, size)];
        double[][] rows = [.. order.Select(_ => new double[size])];
        double[] varianceLeft = [.. order.Select(i => matrix[i][i])];
        double ShareLeft(int place)
        {
            int variable = order[place];
            return varianceLeft[variable] > 0 ? varianceLeft[variable] / matrix[variable][variable] : 0;
        }

        int rank = 0;
        for (; rank < size; rank++)
        {
            int best = rank;
            for (int place = rank + 1; pivot && place < size; place++)
            {
                best = ShareLeft(place) > ShareLeft(best) ? place : best;
            }

            if (ShareLeft(best) <= NegligibleShare)
            {
                break;
            }

            (order[rank], order[best]) = (order[best], order[rank]);
            int chosen = order[rank];
            double root = rows[chosen][rank] = Math.Sqrt(varianceLeft[chosen]);
            for (int place = rank + 1; place < size; place++)
            {
                int other = order[place];
                double covarianceLeft = matrix[chosen][other] - Dot(rows[chosen], rows[other], rank);
                double entry = covarianceLeft / root;
                rows[other][rank] = entry;
                varianceLeft[other] -= entry * entry;
            }

            LongWork.Checkpoint((double)rank / size);
        }

        return new CholeskyFactor(rows, order, rank);
    }

    /// <summary>Whether the rows that were never pivots give back their part of the matrix.</summary>
    private bool Explains(double[][] matrix)
    {
        for (int place = Rank; place < Order.Length; place++)
        {
            for (int other = Rank; other <= place; other++)
            {
                (int i, int j) = (Order[place], Order[other]);
                double left = matrix[i][j] - Dot(Rows[place], Rows[other], Rank);
                if (!(Math.Abs(left) <= RoundingAllowance * Math.Sqrt(matrix[i][i]) * Math.Sqrt(matrix[j][j])))
                {
                    return false;
                }
            }

            LongWork.Checkpoint();
        }

        return true;
    }
}
