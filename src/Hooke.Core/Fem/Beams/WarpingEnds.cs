using Hooke.Numerics;

namespace Hooke.Fem.Beams;

/// <summary>Numbers the rates of twist at the ends of a frame's beams. Two ends share one where a leaf runs straight on through a node.</summary>
internal static class WarpingEnds
{
    /// <summary>The number of every rate that is held at zero: at a solid, or in a beam that has no warping.</summary>
    public const int Held = 0;

    private const double LeastCosine = 0.999;

    /// <summary>Only a rectangle warps, and a planar frame does not twist.</summary>
    public static bool Warps(FrameLayout layout, FrameBeam beam) => beam.Section is RectangleSection && layout.PlaneNormal is null;

    /// <summary>Two numbers a beam, for its start and its end. The free ones count from 1.</summary>
    public static int[] Number(FrameLayout layout)
    {
        int[] numbers = new int[2 * layout.Beams.Count], meeting = new int[layout.Nodes.Count], firstEnds = new int[layout.Nodes.Count];
        for (int end = numbers.Length - 1; end >= 0; end--)
        {
            meeting[NodeAt(end).Index]++;
            firstEnds[NodeAt(end).Index] = end;
        }
        for (int end = 0, last = Held; end < numbers.Length; end++)
        {
            FrameNode node = NodeAt(end);
            int first = firstEnds[node.Index];
            if (!node.IsSolid && Warps(layout, layout.Beams[end / 2]))
                numbers[end] = meeting[node.Index] == 2 && first < end && numbers[first] != Held && RunsOn(first, end) ? numbers[first] : ++last;
        }
        return numbers;

        FrameNode NodeAt(int end) => end % 2 == 0 ? layout.Beams[end / 2].From : layout.Beams[end / 2].To;

        bool RunsOn(int one, int other)
        {
            (Vector3D inward, Vector3D wide) = Directions(layout.Beams[one / 2], one % 2);
            (Vector3D otherInward, Vector3D otherWide) = Directions(layout.Beams[other / 2], other % 2);
            return inward.Dot(otherInward) < -LeastCosine && Math.Abs(wide.Dot(otherWide)) > LeastCosine;
        }
    }

    /// <summary>The directions, at an end, into the beam and along its section's longer side.</summary>
    private static (Vector3D Inward, Vector3D Wide) Directions(FrameBeam beam, int end)
    {
        Matrix3 axes = beam.AxesAt(end);
        return (end == 0 ? axes.X : -axes.X, beam.Section.WidthInertia > beam.Section.ThicknessInertia ? axes.Y : axes.Z);
    }
}
