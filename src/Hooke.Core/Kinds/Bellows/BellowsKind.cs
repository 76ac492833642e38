using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class BellowsKind() : Kind("bellows", "a formed bellows of U-shaped convolutions, under pressure and stroke", All)
{
    private static readonly Declarations All = new(ElasticInputs.All);

    public static readonly Input OuterRadius = All.Size("outer_radius", "radius of the crests, at the mid-surface");
    public static readonly Input InnerRadius = All.Size("inner_radius", "radius of the roots, at the mid-surface");
    public static readonly Input Thickness = All.Size("thickness", "thickness of one ply");
    public static readonly Input Pitch = All.Size("pitch", "length of one convolution");
    public static readonly Input Convolutions = All.Count("convolutions", 1, 300, "number of convolutions");
    public static readonly Input Plies = All.Count("plies", 1, 20, "number of plies, which slide on each other freely", 1);
    public static readonly Input Pressure = All.Optional("pressure", Dimension.Pressure, Bounds.Within(1e10), "pressure inside", 0);
    public static readonly Input Stroke = All.Optional("stroke", Dimension.Length, Bounds.Within(100), "extension at which the end is held; left out, the end is free", imposed: true);

    public static readonly Result Stiffness = All.Governing("stiffness", Dimension.Stiffness, "axial force per extension at zero load");
    public static readonly Result EffectiveArea = All.Governing("effective_area", Dimension.Area, "blocked force per pressure at small load");
    public static readonly Result Force = All.Governing("force", Dimension.Force, "pull that holds the end at the stroke");
    public static readonly Result Travel = All.Governing("travel", Dimension.Length, "extension of a free end");
    public static readonly Result Nonlinearity = All.Result("nonlinearity", Dimension.Fraction, "largest departure from the end-point line, over the full range");
    public static readonly Result Stress = All.PeakStress("peak von Mises stress at the surfaces");
    public static readonly Result Frequency = All.Governing("frequency", Dimension.Frequency, "first axial natural frequency, unloaded, with the end held or free as given");
    public static readonly Result SquirmPressure = All.Result("squirm_pressure", Dimension.Pressure, "pressure at which it buckles as a column with both ends fixed", Stiffness);

    public static readonly BellowsKind Instance = new();

    public override bool CyclesFromZero => true;

    public override IReadOnlyList<Formula> Formulas => BellowsHandbook.Formulas;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<Bellows>();

    public override void Check(Part part, Faults faults)
    {
        var bellows = (Bellows)part;
        double height = bellows.OuterRadius - bellows.InnerRadius, wall = bellows.Plies * bellows.Thickness;
        if (height <= 0)
            faults.Add(InnerRadius, $"must be less than outer_radius ({Dimension.Length.Show(bellows.OuterRadius)})");
        else if (bellows.Pitch > 2 * height * (1 + 1e-9))
            faults.Add(Pitch, $"must be at most twice the convolution's height ({Dimension.Length.Show(2 * height)}), or the crests' and roots' semicircles overlap");
        if (bellows.Gap <= 0)
            faults.Add(Thickness, $"of all plies must be less than half the pitch ({Dimension.Length.Show(bellows.Pitch / 2)}), or the walls touch");
        else if (wall >= bellows.InnerRadius)
            faults.Add(Thickness, "of all plies must be less than inner_radius");
        else if (bellows.OuterRadius > 1e5 * bellows.Thickness)
            faults.Add(Thickness, "must be at least 1/100000 of outer_radius");
        else if (bellows.Stroke <= -2 * bellows.Gap * bellows.Convolutions)
            faults.Add(Stroke, $"closes the convolutions, which are solid at {Dimension.Length.Show(-2 * bellows.Gap * bellows.Convolutions)}");
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => BellowsHandbook.Evaluate((Bellows)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => ShellModel.Plan(BellowsGeometry.Pieces((Bellows)part), level);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new BellowsModel((Bellows)part, plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        var bellows = (Bellows)part;
        double squirm = evaluation[SquirmPressure] = Math.Tau * evaluation[Stiffness] / bellows.Length;
        if (!evaluation.Explains)
            return;
        if (bellows.Pressure > squirm)
            evaluation.Warn($"the pressure is above the squirm pressure, {Dimension.Pressure.Show(squirm)}: the bellows would buckle sideways");
        if (bellows is { Pressure: 0, Stroke: null })
            evaluation.Warn("there is no load: give a pressure or a stroke");
        if (bellows.Thickness > bellows.Pitch / 6)
            evaluation.Warn("the wall is thick for its convolutions, so shell theory may be several per cent off, most of all in stress");
        if (bellows.Crystal is not null)
            evaluation.Warn("the crystal is taken as isotropic, with its stiffness averaged in the wafer");
    }
}
