using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class BourdonKind() : Kind("bourdon", "a Bourdon tube, seamless or welded from two strips, under pressure", All)
{
    private static readonly Declarations All = new(ElasticInputs.All);

    public static readonly Input Radius = All.Size("radius", "radius of the centre line");
    public static readonly Input Angle = All.Required("angle", Dimension.Angle, new(double.DegreesToRadians(10), double.DegreesToRadians(355)), "angle of the arc");
    public static readonly Input Section = All.Choice("section", ["ellipse", "flat-oval", "lens"], "shape of the section; a lens is welded from two strips");
    public static readonly Input SemiMajor = All.Size("semi_major", "half axis normal to the plane of the arc, at the mid-surface and without a seam");
    public static readonly Input SemiMinor = All.Size("semi_minor", "radial half axis, at the mid-surface");
    public static readonly Input Thickness = All.Size("thickness", "thickness of the wall");
    public static readonly Input SeamWidth = All.SizeOrZero("seam_width", "width of each seam of a lens");
    public static readonly Input StressConcentration = All.Optional("stress_concentration", Dimension.Number, new(1, 100), "factor on the stress at a seam's root, from a test", 1);
    public static readonly Input Pressure = All.Required("pressure", Dimension.Pressure, Bounds.Within(1e10), "pressure inside, less that outside");

    public static readonly Result Unbending = All.Governing("unbending", Dimension.Fraction, "relative loss of angle over the middle third");
    public static readonly Result TipRotation = All.Governing("tip_rotation", Dimension.Angle, "rotation of the tip, positive as the tube opens");
    public static readonly Result TipTravel = All.Governing("tip_travel", Dimension.Length, "distance that the tip moves, negative as the tube closes");
    public static readonly Result TipRadial = All.Result("tip_radial", Dimension.Length, "part of the travel away from the arc's centre");
    public static readonly Result TipTangential = All.Result("tip_tangential", Dimension.Length, "part of the travel back along the arc");
    public static readonly Result TipForce = All.Governing("tip_force", Dimension.Force, "force on a stop that blocks the tip along its travel");
    public static readonly Result Nonlinearity = All.Result("nonlinearity", Dimension.Fraction, "largest departure from the end-point line, over the full travel");
    public static readonly Result Stress = All.PeakStress("peak von Mises value of membrane plus bending stress at mid-arc, the seam's included");
    public static readonly Result SeamStress = All.Stress("seam_", "that stress at a seam's root, times stress_concentration");

    public static readonly BourdonKind Instance = new();

    public override bool CyclesFromZero => true;

    public override IReadOnlyList<Formula> Formulas => BourdonHandbook.Formulas;

    public override int FinestLevel => 3;

    public override bool IsSlow => true;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<Bourdon>();

    public override void Check(Part part, Faults faults)
    {
        var tube = (Bourdon)part;
        double a = tube.SemiMajor, b = tube.SemiMinor, t = tube.Thickness;
        if (b > 0.95 * a)
            faults.Add(SemiMinor, $"must be at most 95 % of semi_major ({Dimension.Length.Show(a)}): only a flattened tube unbends");
        else if (t > 4 * b / 3)
            faults.Add(Thickness, $"must be at most 4/3 of semi_minor ({Dimension.Length.Show(b)}), or the walls all but fill the bore");
        else if (tube.Section == BourdonSection.Ellipse && b * b / a < 0.55 * t)
            faults.Add(Thickness, $"is too great for the ellipse's ends, whose radius of {Dimension.Length.Show(b * b / a)} must be at least 0.55 of it; a flat-oval has rounder ends");
        else if (tube.IsWelded && t > a / 3)
            faults.Add(Thickness, $"of a lens must be at most a third of semi_major ({Dimension.Length.Show(a)})");
        else if (Math.Max(tube.Radius, a) > 2000 * t)
            faults.Add(Thickness, "must be at least 1/2000 of radius and of semi_major");
        if (tube.Radius < 1.5 * (b + t / 2))
            faults.Add(Radius, $"must be at least {Dimension.Length.Show(1.5 * (b + t / 2))}, or the section is too large for the arc");
        else if (tube.Radius * tube.Angle < 2 * a)
            faults.Add(SemiMajor, $"must be at most half the arc's length ({Dimension.Length.Show(tube.Radius * tube.Angle)}), or the section is too large for the arc");
        CheckSeam(tube, faults);
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => BourdonHandbook.Evaluate((Bourdon)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => new BourdonGeometry((Bourdon)part).Plan(level);

    public override double EstimateError(Result result, double change, Evaluation fine) => SolidModel.EstimateError(result, change, least: result == Nonlinearity ? 0.01 : 0.005);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new BourdonModel(plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        if (!evaluation.Explains)
            return;
        var tube = (Bourdon)part;
        if (tube is { IsWelded: true, StressConcentration: 1 })
            evaluation.Warn("the seam's root is a sharp notch, which the stresses leave out while stress_concentration is 1; only a test of the weld can give that factor");
        if (tube.Pressure == 0)
            evaluation.Warn("there is no load: give a pressure");
        if (tube.Crystal is not null)
            evaluation.Warn("the crystal is taken as isotropic");
    }

    private static void CheckSeam(Bourdon tube, Faults faults)
    {
        if (tube.IsWelded && (tube.SeamWidth < tube.Thickness || tube.SeamWidth > 2 * tube.SemiMajor))
            faults.Add(SeamWidth, $"of a lens must be from the thickness ({Dimension.Length.Show(tube.Thickness)}) to twice semi_major");
        if (!tube.IsWelded && tube.SeamWidth > 0)
            faults.Add(SeamWidth, "is only for section = \"lens\"");
        if (!tube.IsWelded && tube.StressConcentration != 1)
            faults.Add(StressConcentration, "is only for section = \"lens\"");
    }
}
