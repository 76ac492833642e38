namespace Hooke.Numerics;

/// <summary>
/// The lowest positive eigenvalues of K x = λ B x, for a positive definite K that is already factorised and any symmetric B.
/// It runs the Lanczos iteration on K⁻¹B in the inner product of K, and finds one mode at a time away from those
/// before it, so that repeated eigenvalues are all found.
/// </summary>
internal sealed class Lanczos(int size)
{
    private const int MostSteps = 200;
    private const double Tolerance = 1e-7;

    private readonly List<(double[] Vector, double[] Stiff)> basis = [];
    private readonly double[] diagonal = new double[MostSteps], offDiagonal = new double[MostSteps], ritz = new double[MostSteps];
    private readonly double[] upper = new double[MostSteps], lower = new double[MostSteps];
    private int found;

    public delegate void Operator(ReadOnlySpan<double> vector, Span<double> product);

    /// <summary>The mode that <see cref="Next"/> found last, with xᵀKx = 1.</summary>
    public ReadOnlySpan<double> Mode => basis[found - 1].Vector;

    public void Restart() => found = 0;

    /// <summary>The next eigenvalue: infinite if there is no further positive one, and NaN if the iteration did not settle.</summary>
    public double Next(Factor stiffness, Operator multiply)
    {
        if (found == size)
            return double.PositiveInfinity;
        Span<double> start = Slot(found).Stiff, noise = Slot(found + 1).Vector;
        uint seed = 12345 + 7919 * (uint)found;
        for (int i = 0; i < size; i++)
            noise[i] = (seed = seed * 1664525 + 1013904223) / (double)uint.MaxValue - 0.3;
        multiply(noise, start);
        if (!(Orthonormalize(stiffness, found, out _) > 0))
            return double.PositiveInfinity;

        double spread = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            multiply(basis[found + step].Vector, Slot(found + step + 1).Stiff);
            offDiagonal[step] = Orthonormalize(stiffness, found + step + 1, out diagonal[step]);
            spread = Math.Max(spread, Math.Abs(diagonal[step]) + offDiagonal[step]);
            double largest = LargestRitzValue(step + 1, spread);
            bool exhausted = found + step + 1 == size || offDiagonal[step] <= 1e-12 * spread;
            bool none = largest <= 1e-9 * spread;
            if (none && (exhausted || step == MostSteps / 2))
                return double.PositiveInfinity;
            if (!none && (exhausted || offDiagonal[step] * Math.Abs(ritz[step]) <= Tolerance * largest))
            {
                Keep(step + 1);
                return 1 / largest;
            }
        }
        return double.NaN;
    }

    private (double[] Vector, double[] Stiff) Slot(int index)
    {
        while (basis.Count <= index)
            basis.Add((new double[size], new double[size]));
        return basis[index];
    }

    /// <summary>Turns a slot that holds K q into a unit vector q that is orthogonal to all before it, and returns its former length.</summary>
    private double Orthonormalize(Factor stiffness, int index, out double alongLast)
    {
        (double[] vector, double[] stiff) = basis[index];
        alongLast = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = index - 1; i >= 0; i--)
            {
                double along = Vectors.Dot(basis[i].Vector, stiff);
                Vectors.AddScaled(stiff, -along, basis[i].Stiff);
                alongLast += i == index - 1 ? along : 0;
            }
        }
        stiff.CopyTo(vector, 0);
        stiffness.Solve(vector);
        double length = Math.Sqrt(Math.Max(0, Vectors.Dot(vector, stiff)));
        Vectors.Scale(vector, 1 / length);
        Vectors.Scale(stiff, 1 / length);
        return length;
    }

    /// <summary>The top eigenvalue of the tridiagonal matrix, by Newton's method from above; its unit vector goes into <see cref="ritz"/>.</summary>
    private double LargestRitzValue(int order, double spread)
    {
        double value = double.NegativeInfinity;
        for (int i = 0; i < order; i++)
            value = Math.Max(value, diagonal[i] + (i > 0 ? offDiagonal[i - 1] : 0) + (i < order - 1 ? offDiagonal[i] : 0));
        for (int iteration = 0; iteration < 2000; iteration++)
        {
            // The pivots of value·I − T multiply to the characteristic polynomial, so their logarithmic slopes add.
            double pivot = 1, slope = 0, sum = 0;
            for (int i = 0; i < order && pivot > 0; i++)
            {
                double coupling = i > 0 ? offDiagonal[i - 1] * offDiagonal[i - 1] / pivot : 0;
                (slope, pivot) = (1 + coupling * slope / pivot, value - diagonal[i] - coupling);
                sum += slope / pivot;
            }
            if (!(pivot > 0 && 1 / sum > 1e-15 * spread))
                break;
            value -= 1 / sum;
        }
        FindRitzVector(order, value + 1e-13 * spread);
        return value;
    }

    /// <summary>Inverse iteration with a shift just above the top eigenvalue, which leaves shift·I − T positive definite.</summary>
    private void FindRitzVector(int order, double shift)
    {
        for (int i = 0; i < order; i++)
        {
            lower[i] = i > 0 ? offDiagonal[i - 1] / upper[i - 1] : 0;
            upper[i] = shift - diagonal[i] - (i > 0 ? lower[i] * offDiagonal[i - 1] : 0);
            ritz[i] = 1;
        }
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 1; i < order; i++)
                ritz[i] += lower[i] * ritz[i - 1];
            for (int i = order - 1; i >= 0; i--)
                ritz[i] = ritz[i] / upper[i] + (i < order - 1 ? lower[i + 1] * ritz[i + 1] : 0);
            Span<double> vector = ritz.AsSpan(0, order);
            Vectors.Scale(vector, 1 / Math.Sqrt(Vectors.Dot(vector, vector)));
        }
    }

    private void Keep(int order)
    {
        (double[] vector, double[] stiff) = basis[found];
        Vectors.Scale(vector, ritz[0]);
        Vectors.Scale(stiff, ritz[0]);
        for (int i = 1; i < order; i++)
        {
            Vectors.AddScaled(vector, ritz[i], basis[found + i].Vector);
            Vectors.AddScaled(stiff, ritz[i], basis[found + i].Stiff);
        }
        found++;
    }
}
