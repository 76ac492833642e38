using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class RotaryGyroKind() : Kind("gyro-rr", "a MEMS gyroscope whose rotor swings and tilts on four spokes", All)
{
    private static readonly Declarations All = new(ElasticInputs.All);
    private static readonly Bounds Angles = Bounds.Within(Math.PI / 6);

    public static readonly Input Thickness = All.Size("thickness", "size of the spokes and the rotor across the wafer");
    public static readonly Input LongLength = All.Size("long_length", "length of a spoke along x");
    public static readonly Input LongWidth = All.Size("long_width", "width of a spoke along x");
    public static readonly Input ShortLength = All.Size("short_length", "length of a spoke along y");
    public static readonly Input ShortWidth = All.Size("short_width", "width of a spoke along y");
    public static readonly Input HubRadius = All.SizeOrZero("hub_radius", "radius at which the spokes start");
    public static readonly Input RotorInnerRadius = All.Optional("rotor_inner_radius", Dimension.Length, Bounds.SizeOrZero, "of the ring that gives the rotor's inertia; the frequencies need it");
    public static readonly Input RotorOuterRadius = All.Optional("rotor_outer_radius", Dimension.Length, Bounds.Size, "of that ring");
    public static readonly Input DriveAngle = All.Optional("drive_angle", Dimension.Angle, Angles, "rotation about z", 0);
    public static readonly Input XAngle = All.Optional("x_angle", Dimension.Angle, Angles, "tilt about x, at the same time", 0);
    public static readonly Input YAngle = All.Optional("y_angle", Dimension.Angle, Angles, "tilt about y, at the same time", 0);
    public static readonly Input QualityFactor = All.Optional("quality_factor", Dimension.Number, new(1, 1e9), "of the tilting modes; the scale factors need it");

    public static readonly Result DriveStiffness = All.Governing("drive_stiffness", Dimension.RotaryStiffness, "about z, at rest");
    public static readonly Result XStiffness = All.Governing("x_stiffness", Dimension.RotaryStiffness, "about x, at rest");
    public static readonly Result YStiffness = All.Governing("y_stiffness", Dimension.RotaryStiffness, "about y, at rest");
    public static readonly Result DriveFrequency = All.Governing("drive_frequency", Dimension.Frequency, "natural frequency about z at small amplitude", DriveStiffness);
    public static readonly Result XFrequency = All.Governing("x_frequency", Dimension.Frequency, "natural frequency about x at small amplitude", XStiffness);
    public static readonly Result YFrequency = All.Governing("y_frequency", Dimension.Frequency, "natural frequency about y at small amplitude", YStiffness);
    public static readonly Result DriveTorque = All.Result("drive_torque", Dimension.Torque, "torque about z that holds the rotor at the three angles");
    public static readonly SpokePair LongSpokes = Declare("long", 0, LongLength, LongWidth);
    public static readonly SpokePair ShortSpokes = Declare("short", 1, ShortLength, ShortWidth);
    public static readonly Result Stress = All.PeakStress("the larger of the two pairs' stresses", LongSpokes.Stress, ShortSpokes.Stress);
    public static readonly Result XScaleFactor = All.Result("x_scale_factor", Dimension.AnglePerRate, "tilt about x per rate of turn about y", DriveFrequency, XFrequency);
    public static readonly Result YScaleFactor = All.Result("y_scale_factor", Dimension.AnglePerRate, "tilt about y per rate of turn about x", DriveFrequency, YFrequency);
    public static readonly Result ScaleFactor = All.Result("scale_factor", Dimension.AnglePerRate, "the larger of the two scale factors", XScaleFactor, YScaleFactor);

    /// <summary>What belongs to the rotations about x, y and z.</summary>
    public static readonly (Input Angle, Result Stiffness, Result Frequency)[] Rotations =
        [(XAngle, XStiffness, XFrequency), (YAngle, YStiffness, YFrequency), (DriveAngle, DriveStiffness, DriveFrequency)];

    public static readonly SpokePair[] Pairs = [LongSpokes, ShortSpokes];

    public static readonly RotaryGyroKind Instance = new();

    public override IReadOnlyList<Formula> Formulas => RotaryGyroHandbook.Formulas;

    public override bool IsOfBeams => true;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<RotaryGyro>();

    public override IEnumerable<StressSite> Sites(Part part, Evaluation evaluation) =>
        [new("clamps of the long spokes", evaluation[LongSpokes.Stress], 4), new("clamps of the short spokes", evaluation[ShortSpokes.Stress], 4)];

    public override void Check(Part part, Faults faults)
    {
        foreach (SpokePair pair in Pairs)
        {
            if (part[pair.Width] >= part[pair.Length])
                faults.Add(pair.Width, $"must be less than {pair.Length.Name} ({Dimension.Length.Show(part[pair.Length])}), or it is no beam");
        }
        if (part.Has(RotorInnerRadius) != part.Has(RotorOuterRadius))
            faults.Add(part.Has(RotorInnerRadius) ? RotorOuterRadius : RotorInnerRadius, "is missing: the rotor's inertia needs both radii");
        else if (part[RotorInnerRadius] >= part[RotorOuterRadius])
            faults.Add(RotorInnerRadius, $"must be less than rotor_outer_radius ({Dimension.Length.Show(part[RotorOuterRadius])})");
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => RotaryGyroHandbook.Evaluate((RotaryGyro)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => FrameModel.Plan(RotaryGyroModel.Wheel((RotaryGyro)part), level);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new RotaryGyroModel(plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        var gyro = (RotaryGyro)part;
        evaluation[Stress] = Math.Max(evaluation[LongSpokes.Stress], evaluation[ShortSpokes.Stress]);
        if (gyro.QualityFactor is { } quality)
        {
            // The gyroscopic moment is the polar inertia times the rate times the rotor's angular velocity.
            double swing = gyro.RotorInertia.Polar * Math.Abs(gyro.DriveAngle);
            evaluation[XScaleFactor] = Tilt(XStiffness, XFrequency);
            evaluation[YScaleFactor] = Tilt(YStiffness, YFrequency);
            evaluation[ScaleFactor] = Math.Max(evaluation[XScaleFactor], evaluation[YScaleFactor]);

            double Tilt(Result stiffness, Result frequency) =>
                swing / Resonance.Mass(evaluation[stiffness], evaluation[frequency]) * Resonance.VelocityGain(evaluation[DriveFrequency], evaluation[frequency], quality);
        }
        if (!evaluation.Explains)
            return;
        if (evaluation[Stress] > 0)
            evaluation.Places[Stress] = evaluation[LongSpokes.Stress] >= evaluation[ShortSpokes.Stress] ? "a long spoke" : "a short spoke";
        if (gyro is { DriveAngle: 0, XAngle: 0, YAngle: 0 })
            evaluation.Warn("there is no load: give a drive_angle, an x_angle or a y_angle");
        if (part.Has(RotorOuterRadius) && !part.Has(ElasticInputs.Density))
            evaluation.Warn("the material has no density, so there are no frequencies or scale factors");
        else if (part.Has(QualityFactor) && !part.Has(RotorOuterRadius))
            evaluation.Warn("the scale factors need rotor_inner_radius and rotor_outer_radius");
        if (gyro.DriveAngle != 0 && evaluation[DriveTorque] / (evaluation[DriveStiffness] * gyro.DriveAngle) > 1.05)
            evaluation.Warn("the spokes stretch and stiffen the drive by over 5 % at these angles, but the frequencies and scale factors are for small amplitudes");
        if (gyro.Crystal is { } crystal && !crystal.IsMirroredAcross(0) && !crystal.IsMirroredAcross(1) && Math.Abs(evaluation[XFrequency] / evaluation[YFrequency] - 1) < 0.25)
            evaluation.Warn("this cut of the crystal couples the two tilts, so their true frequencies lie further apart than these; a frame gives the coupled modes");
        foreach (SpokePair pair in Pairs)
            GuidedBeam.WarnIfStubby(pair.Length, part[pair.Length] / Math.Max(part[pair.Width], gyro.Thickness), evaluation);
    }

    private static SpokePair Declare(string name, int axis, Input length, Input width) => new(
        axis,
        length,
        width,
        All.Result($"{name}_drive_moment", Dimension.Torque, $"larger clamp moment of a {name} spoke, in the wafer's plane"),
        All.Result($"{name}_tilt_moment", Dimension.Torque, $"larger clamp moment of a {name} spoke, out of that plane"),
        All.Stress($"{name}_", $"largest principal stress in a {name} spoke"));
}
