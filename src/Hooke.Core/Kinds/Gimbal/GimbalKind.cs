using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal partial class GimbalKind(string name, string summary, Declarations declarations) : Kind(name, summary, declarations)
{
    public static readonly Declarations Ring = new(ElasticInputs.All);

    public static readonly Input MeanRadius = Ring.Size("mean_radius", "radius of the ribbon's centre line");
    public static readonly Input Width = Ring.Size("width", "radial width of the ribbon");
    public static readonly Input Thickness = Ring.Size("thickness", "thickness, normal to the surface");
    public static readonly Input ArcWaves = Ring.Count("arc_waves", 0, 12, "waves along a quarter of the ring", 0);
    public static readonly Input ArcDepth = Ring.SizeOrZero("arc_depth", "their depth, crest to trough");
    public static readonly Input CrossWaves = Ring.Count("cross_waves", 0, 6, "waves across the ribbon", 0);
    public static readonly Input CrossDepth = Ring.SizeOrZero("cross_depth", "their depth, crest to trough");
    public static readonly Input ProofMass = Ring.Required("proof_mass", Dimension.Mass, new(1e-18, 1e4), "the mass that the ring carries");
    public static readonly Input Acceleration = Ring.Required("acceleration", Dimension.Acceleration, new(1e-7 * UnitTable.StandardGravity, 1e6 * UnitTable.StandardGravity), "the range, in both directions along the axis");

    public static readonly Result Stiffness = Ring.Governing("stiffness", Dimension.Stiffness, "axial force per travel at zero load");
    public static readonly Result Frequency = Ring.Governing("frequency", Dimension.Frequency, "natural frequency of the proof mass on that stiffness", Stiffness);
    public static readonly Result Travel = Ring.Governing("travel", Dimension.Length, "travel of the mass at full range");
    public static readonly Result Nonlinearity = Ring.Result("nonlinearity", Dimension.Fraction, "largest departure from the end-point line, over half the span");
    public static readonly Result Stress = Ring.PeakStress("largest principal stress on the surface, at least two thicknesses from the clamps");
    public static readonly Result TorsionStress = Ring.Stress("torsion_", "largest shear stress from twisting, in a flat ring");

    public static readonly GimbalKind Instance = new("gimbal", "a flat or corrugated ring that guides a proof mass along its axis", Ring);

    public override IReadOnlyList<Formula> Formulas => GimbalHandbook.Formulas;

    public override int FinestLevel => 3;

    public override bool IsSlow => true;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<Gimbal>();

    public override void Check(Part part, Faults faults)
    {
        var ring = (Gimbal)part;
        if (ring.Width > 1.5 * ring.MeanRadius)
            faults.Add(Width, "must be at most 1.5 times mean_radius");
        else if (ring.Thickness > ring.InnerRadius / 4)
            faults.Add(Thickness, $"must be at most a quarter of the inner radius ({Dimension.Length.Show(ring.InnerRadius)})");
        else if (ring.MeanRadius > 2000 * Math.Min(ring.Thickness, ring.Width))
            faults.Add(ring.Thickness < ring.Width ? Thickness : Width, "must be at least 1/2000 of mean_radius");
        else
            CheckWaves(ring, faults);
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => GimbalHandbook.Evaluate((Gimbal)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => new GimbalGeometry((Gimbal)part).Plan(level);

    public override double EstimateError(Result result, double change, Evaluation fine) => SolidModel.EstimateError(result, change, least: result == Nonlinearity || result.Needs.Contains(Nonlinearity) ? 0.05 : 0.005, leastInStress: 0.035);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new GimbalModel(plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        var ring = (Gimbal)part;
        evaluation[Frequency] = Math.Sqrt(evaluation[Stiffness] / ring.ProofMass) / Math.Tau;
        if (!evaluation.Explains)
            return;
        if (ring.ArcWaves > 0 != ring.ArcDepth > 0 || ring.CrossWaves > 0 != ring.CrossDepth > 0)
            evaluation.Warn("a corrugation needs both its waves and its depth, so one with either at zero is left flat");
        if (part[ElasticInputs.Density] * Math.Tau * ring.MeanRadius * ring.Width * ring.Thickness > 0.1 * ring.ProofMass)
            evaluation.Warn("the ring weighs over a tenth of the proof mass, and its own mass is left out");
    }

    private static void CheckWaves(Gimbal ring, Faults faults)
    {
        foreach ((Input depth, double radius) in (ReadOnlySpan<(Input, double)>)[(ArcDepth, ring.ArcCrestRadius), (CrossDepth, ring.CrossCrestRadius)])
        {
            if (radius < 0.75 * ring.Thickness)
                faults.Add(depth, $"makes the waves too sharp for the thickness: their crests have a radius of {Dimension.Length.Show(radius)}, under three quarters of the thickness");
        }
    }
}
