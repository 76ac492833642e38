using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Hooke.Fem.Shells;

/// <summary>Sums Bᵀ H B over an element's samples. One vector holds the three motions of a node.</summary>
internal static class ShellStiffness
{
    private const int Variables = ShellPoint.Variables;

    /// <param name="basis">The shape functions, whose values and slopes make B.</param>
    /// <param name="samples">The element's samples.</param>
    /// <param name="hessians">H at each sample: three values and then three slopes, in both rows and columns.</param>
    /// <param name="matrix">Receives the whole symmetric matrix.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Integrate(ShellBasis basis, ReadOnlySpan<ShellSample> samples, ReadOnlySpan<double> hessians, Span<double> matrix)
    {
        int nodes = basis.Order + 1, size = 3 * nodes, terms = 2 * samples.Length;

        // A term is the value or the slope at one sample.
        Span<double> shapes = stackalloc double[nodes * terms];
        for (int sample = 0; sample < samples.Length; sample++)
        {
            for (int node = 0; node < nodes; node++)
                (shapes[node * terms + 2 * sample], shapes[node * terms + 2 * sample + 1]) = (basis.Values[sample][node], basis.Slopes[sample][node] * samples[sample].InverseJacobian);
        }
        Span<Rows> blocks = stackalloc Rows[2 * terms], products = stackalloc Rows[terms];
        for (int block = 0; block < blocks.Length; block++)
            blocks[block] = Rows.Of(hessians[(block / 2 * 3 * Variables + block % 2 * 3)..], samples[block / 4].Area);

        for (int node = 0; node < nodes; node++)
        {
            for (int term = 0; term < terms; term++)
            {
                int first = term & ~1;
                products[term] = default(Rows).Plus(shapes[node * terms + first], blocks[first + term]).Plus(shapes[node * terms + first + 1], blocks[first + term + 2]);
            }
            for (int other = 0; other <= node; other++)
            {
                Rows sum = default;
                ReadOnlySpan<double> weights = shapes.Slice(other * terms, terms);
                for (int term = 0; term < weights.Length; term++)
                    sum = sum.Plus(weights[term], products[term]);
                Place(sum.Radial, 3 * node, 3 * other, size, matrix);
                Place(sum.Axial, 3 * node + 1, 3 * other, size, matrix);
                Place(sum.Rotation, 3 * node + 2, 3 * other, size, matrix);
            }
        }
    }

    /// <summary>Writes three entries of a row and their mirror images. In a block on the diagonal the later rows win, so it too is symmetric.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Place(Vector256<double> entries, int row, int column, int size, Span<double> matrix)
    {
        matrix[row * size + column] = matrix[column * size + row] = entries[0];
        matrix[row * size + column + 1] = matrix[(column + 1) * size + row] = entries[1];
        matrix[row * size + column + 2] = matrix[(column + 2) * size + row] = entries[2];
    }

    /// <summary>A 3 × 3 block.</summary>
    private readonly struct Rows(Vector256<double> radial, Vector256<double> axial, Vector256<double> rotation)
    {
        public readonly Vector256<double> Radial = radial, Axial = axial, Rotation = rotation;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Rows Of(ReadOnlySpan<double> corner, double weight) => new(
            weight * Vector256.Create(corner[0], corner[1], corner[2], 0),
            weight * Vector256.Create(corner[Variables], corner[Variables + 1], corner[Variables + 2], 0),
            weight * Vector256.Create(corner[2 * Variables], corner[2 * Variables + 1], corner[2 * Variables + 2], 0));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Rows Plus(double weight, in Rows other) => new(Radial + weight * other.Radial, Axial + weight * other.Axial, Rotation + weight * other.Rotation);
    }
}
