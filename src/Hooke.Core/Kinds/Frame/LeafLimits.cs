using Hooke.Fem.Beams;

namespace Hooke.Kinds;

/// <summary>Where a leaf acts so much as a plate that the beam misses a solid model by 3 % or more.</summary>
internal static class LeafLimits
{
    private const double MostWidthShare = 0.7;

    /// <summary>The largest κw²/t, for the curvature κ, the longer side w and the shorter t.</summary>
    private const double MostBend = 15;

    /// <summary>Each beam that is past a limit in the solver's present state, and why.</summary>
    public static IEnumerable<(FrameBeam Beam, string Reason)> Find(FrameSolver solver)
    {
        FrameLayout layout = solver.Frame.Layout;
        int[] ends = WarpingEnds.Number(layout), sharers = new int[ends.Length + 1];
        foreach (int end in ends)
            sharers[end]++;
        foreach ((int index, FrameBeam beam) in layout.Beams.Index())
        {
            if (beam.Section is RectangleSection section && Reason(solver, index, section, IsLoose(2 * index) && IsLoose(2 * index + 1)) is { } reason)
                yield return (beam, reason);
        }

        bool IsLoose(int end) => ends[end] != WarpingEnds.Held && sharers[ends[end]] == 1;
    }

    private static string? Reason(FrameSolver solver, int index, RectangleSection section, bool hasLooseEnds)
    {
        FrameLayout layout = solver.Frame.Layout;
        (double thin, double wide, double length) = (Math.Min(section.Width, section.Thickness), Math.Max(section.Width, section.Thickness), layout.Beams[index].Length);
        double curvature = 12 * Math.Max(Moment(atEnd: false), Moment(atEnd: true)) / (layout.Material.Modulus * wide * thin * thin * thin);
        return wide <= 3 * thin ? null
            : wide > length ? "is wider than it is long; as a plate its stiffness may differ by 10 % or more"
            : layout.PlaneNormal is not null ? null
            : curvature * section.CurlingRadius > MostBend ? "bends so far for its width that it stays flat across, as a plate does, so stiffnesses and frequencies that twist it may be 3 % or more too low"
            : wide > MostWidthShare * length ? "is nearly as wide as it is long, so stiffnesses and frequencies that twist it may be 3 % or more too low"
            : wide > 10 * thin && wide > length / 10 && hasLooseEnds ? "is a wide leaf with neither end on a body or a clamp, so its ends are free to warp and it may twist too easily"
            : null;

        double Moment(bool atEnd) => solver.ForcesAt(index, atEnd) is var forces && section.Width < section.Thickness ? Math.Abs(forces.WidthMoment) : Math.Abs(forces.ThicknessMoment);
    }
}
