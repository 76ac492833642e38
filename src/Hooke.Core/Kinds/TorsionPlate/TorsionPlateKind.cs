using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class TorsionPlateKind() : Kind("torsion-plate", "a rigid plate on two torsion bars, as in a scanning mirror", All)
{
    /// <summary>(βL)² of the first mode of a free strip.</summary>
    private const double FreeStripMode = 22.373;

    private static readonly Declarations All = new(ElasticInputs.All);

    public static readonly Input PlateLength = All.Size("plate_length", "size of the plate across the axis");
    public static readonly Input PlateWidth = All.Size("plate_width", "size of the plate along the axis");
    public static readonly Input Thickness = All.Size("thickness", "of the plate and the bars");
    public static readonly Input BarLength = All.Size("bar_length", "length of one bar, which lies along x");
    public static readonly Input BarWidth = All.Size("bar_width", "width of a bar, in the plate's plane");
    public static readonly Input Angle = All.Optional("angle", Dimension.Angle, Bounds.Within(Math.PI / 2), "rotation of the plate about the bars", 0);

    public static readonly Result Stiffness = All.Governing("stiffness", Dimension.RotaryStiffness, "torque per angle of both bars, at rest");
    public static readonly Result Frequency = All.Governing("frequency", Dimension.Frequency, "natural frequency of the plate's rotation about the bars");
    public static readonly Result OtherFrequency = All.Governing("other_frequency", Dimension.Frequency, "natural frequency of the nearest other mode", Frequency);
    public static readonly Result Stress = All.PeakStress("largest principal stress in a bar at the angle");

    public static readonly TorsionPlateKind Instance = new();

    public override IReadOnlyList<Formula> Formulas => TorsionPlateHandbook.Formulas;

    public override bool IsOfBeams => true;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<TorsionPlate>();

    public override IEnumerable<StressSite> Sites(Part part, Evaluation evaluation) => [new("clamps of the bars", evaluation[Stress], 4)];

    public override void Check(Part part, Faults faults)
    {
        if (part[BarWidth] >= part[PlateLength])
            faults.Add(BarWidth, $"must be less than plate_length ({Dimension.Length.Show(part[PlateLength])}), the edge that the bar joins");
        else if (part[BarWidth] >= part[BarLength])
            faults.Add(BarWidth, $"must be less than bar_length ({Dimension.Length.Show(part[BarLength])}), or it is no beam");
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => TorsionPlateHandbook.Evaluate((TorsionPlate)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => FrameModel.Plan(TorsionPlateModel.Suspension((TorsionPlate)part), level);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new TorsionPlateModel(plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        if (!evaluation.Explains)
            return;
        var plate = (TorsionPlate)part;
        double side = Math.Max(plate.PlateLength, plate.PlateWidth);
        double bending = FreeStripMode * plate.Thickness / (side * side) * Resonance.Frequency(plate.PlateElasticity.Modulus, 12 * part[ElasticInputs.Density]);
        if (bending < 5 * evaluation[Frequency])
            evaluation.Warn($"the plate itself bends at about {Dimension.Frequency.Show(bending, 3)}, under five times the torsion frequency: it is taken as rigid, so the true frequency is lower");
        if (!part.Has(ElasticInputs.Density))
            evaluation.Warn("the material has no density, so there are no frequencies");
        GuidedBeam.WarnIfStubby(BarLength, plate.BarLength / Math.Max(plate.BarWidth, plate.Thickness), evaluation);
    }
}
