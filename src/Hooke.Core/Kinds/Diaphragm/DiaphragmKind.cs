using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class DiaphragmKind() : Kind("diaphragm", "a round diaphragm, flat, corrugated or domed, under pressure or a central force", All)
{
    private static readonly Declarations All = new(ElasticInputs.All);

    public static readonly Input Radius = All.Size("radius", "radius of the edge");
    public static readonly Input Thickness = All.Size("thickness", "thickness, normal to the surface");
    public static readonly Input CenterRadius = All.SizeOrZero("center_radius", "radius of the centre that has no waves");
    public static readonly Input RigidCenter = All.Flag("rigid_center", "whether the centre is a rigid boss");
    public static readonly Input Waves = All.Count("waves", 0, 200, "waves between the centre and the edge; 0 is flat", 0);
    public static readonly Input Depth = All.SizeOrZero("depth", "depth of the waves, crest to trough");
    public static readonly Input Profile = All.Choice("profile", ["sine", "trapezoid", "arc", "points"], "shape of a wave, or a list of your own [r, z] points");
    public static readonly Input FlankAngle = All.Optional("flank_angle", Dimension.Angle, new(Math.PI / 1800, Math.PI / 2), "slope of a trapezoid's flanks");
    public static readonly Input Edge = All.Choice("edge", ["clamped", "sliding"], "a sliding edge is radially free; neither rotates");
    public static readonly Input DomeHeight = All.Optional("dome_height", Dimension.Length, Bounds.Within(100), "height of a spherical cap under the waves, toward +z", 0);
    public static readonly Input Prestress = All.Optional("prestress", Dimension.Stress, Bounds.Within(1e11), "residual tension of a film", 0);
    public static readonly Input Pressure = All.Optional("pressure", Dimension.Pressure, Bounds.Within(1e10), "pressure; positive moves the centre toward +z", 0);
    public static readonly Input Force = All.Optional("force", Dimension.Force, Bounds.Within(1e9), "force on the centre, toward +z", 0);

    public static readonly Result Deflection = All.Governing("deflection", Dimension.Length, "travel of the centre");
    public static readonly Result Stiffness = All.Governing("stiffness", Dimension.PressureStiffness, "pressure per deflection at zero load");
    public static readonly Result Nonlinearity = All.Result("nonlinearity", Dimension.Fraction, "largest departure from the end-point line, over the full deflection");
    public static readonly Result Stress = All.PeakStress("peak von Mises stress at the surfaces");
    public static readonly Result Frequency = All.Governing("frequency", Dimension.Frequency, "first axisymmetric natural frequency, unloaded");
    public static readonly Result Volume = All.Governing("volume", Dimension.Volume, "volume displaced");
    public static readonly Result EffectiveArea = All.Governing("effective_area", Dimension.Area, "blocked force per pressure at small load");
    public static readonly Result SnapPressure = All.Governing("snap_pressure", Dimension.Pressure, "pressure at which it snaps through, if it does");

    public static readonly DiaphragmKind Instance = new();

    public override bool CyclesFromZero => true;

    public override IReadOnlyList<Formula> Formulas => DiaphragmHandbook.Formulas;

    public override IReadOnlyList<string> StructureKeys => ["profile"];

    public override Part Create(Setting file, SettingReader reader)
    {
        Diaphragm part = Activator.CreateInstance<Diaphragm>();
        return file["profile"] is { Form: SettingForm.List } list ? part with { Points = ReadPoints(list, reader) } : part;
    }

    private static List<(double, double)> ReadPoints(Setting list, SettingReader reader)
    {
        List<(double, double)> points = [];
        foreach (Setting point in list.Children)
        {
            if (point is not { Form: SettingForm.List, Children: [var r, var z] })
                reader.Fail(point, "must be a radius and a height, as in [\"5 mm\", \"0.2 mm\"]");
            else
                points.Add((reader.Value(r, Dimension.Length) ?? 0, reader.Value(z, Dimension.Length) ?? 0));
        }
        if (list.Children is [])
            reader.Fail(list, "has no points");
        return points;
    }

    public override void Check(Part part, Faults faults) => DiaphragmChecks.Check((Diaphragm)part, faults);

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => DiaphragmHandbook.Evaluate((Diaphragm)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => ShellModel.Plan(new DiaphragmGeometry((Diaphragm)part).Pieces(), level);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new DiaphragmModel((Diaphragm)part, plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        if (evaluation.Explains)
            DiaphragmChecks.Warn((Diaphragm)part, evaluation);
    }
}
