using Hooke.Modeling;
using Hooke.Modeling.Settings;
using Hooke.Units;

namespace Hooke.Kinds;

internal sealed partial class LinearGyroKind() : Kind("gyro-ll", "a MEMS gyroscope whose mass translates on four drive and four sense springs", All)
{
    private static readonly Declarations All = new(ElasticInputs.All);

    public static readonly Input ProofMass = All.Required("proof_mass", Dimension.Mass, new(1e-18, 1e4), "mass that moves along both axes");
    public static readonly Input FrameMass = All.Optional("frame_mass", Dimension.Mass, new(0, 1e4), "mass of the frame between the two sets of beams", 0);
    public static readonly Input FrameMoves = All.Choice("frame_moves", ["drive", "sense"], "motion that the frame shares with the proof mass");
    public static readonly Input Layout = All.Choice("layout", ["single", "folded"], "each spring is one beam, which stretches, or a pair in series");
    public static readonly Input Thickness = All.Size("thickness", "size of every beam across the wafer");
    public static readonly Input DriveLength = All.Size("drive_length", "length of a drive beam, which lies along y");
    public static readonly Input DriveWidth = All.Size("drive_width", "width of a drive beam, in the wafer's plane");
    public static readonly Input SenseLength = All.Size("sense_length", "length of a sense beam, which lies along x");
    public static readonly Input SenseWidth = All.Size("sense_width", "width of a sense beam, in the wafer's plane");
    public static readonly Input DriveAmplitude = All.Optional("drive_amplitude", Dimension.Length, Bounds.SizeOrZero, "amplitude along x", 0, imposed: true);
    public static readonly Input SenseAmplitude = All.Optional("sense_amplitude", Dimension.Length, Bounds.SizeOrZero, "amplitude along y", 0, imposed: true);
    public static readonly Input QualityFactor = All.Optional("quality_factor", Dimension.Number, new(1, 1e9), "of the sense mode; the scale factor and the bandwidth need it");
    public static readonly Input LeverRatio = All.Optional("lever_ratio", Dimension.Number, new(0, 1e3), "the read-out moves 1 + this times as far as the mass", 0);

    public static readonly BeamSet Drive = Declare("drive", 0, DriveLength, DriveWidth, DriveAmplitude);
    public static readonly BeamSet Sense = Declare("sense", 1, SenseLength, SenseWidth, SenseAmplitude);
    public static readonly Result Stress = All.PeakStress("the larger of the two sets' stresses", Drive.Stress, Sense.Stress);
    public static readonly Result VerticalStiffness = All.Governing("vertical_stiffness", Dimension.Stiffness, "along z, of the two sets in series");
    public static readonly Result VerticalFrequency = All.Governing("vertical_frequency", Dimension.Frequency, "lowest natural frequency of translation along z", VerticalStiffness);
    public static readonly Result FrequencySplit = All.Result("frequency_split", Dimension.Frequency, "sense frequency less drive frequency", Drive.Frequency, Sense.Frequency);
    public static readonly Result FrequencyShift = All.Result("frequency_shift", Dimension.Frequency, "rise of the drive frequency at its amplitude", Drive.Frequency, Drive.Force);
    public static readonly Result ScaleFactor = All.Result("scale_factor", Dimension.LengthPerRate, "amplitude of the read-out per rate of turn about z", FrequencySplit);
    public static readonly Result Bandwidth = All.Result("bandwidth", Dimension.Frequency, "frequency of the rate at which the scale factor has changed by 3 dB", FrequencySplit);

    public static readonly LinearGyroKind Instance = new();

    public override IReadOnlyList<Formula> Formulas => LinearGyroHandbook.Formulas;

    /// <summary>Sets the frequencies from the sets' stiffnesses. Along each axis the outer set carries the frame, and the inner set hangs the proof mass on that.</summary>
    public static void FindModes(LinearGyro part, SetDynamics drive, SetDynamics sense, Evaluation evaluation)
    {
        bool driveIsOuter = part.FrameMoves == GyroMotion.Drive;
        (BeamSet outerSet, BeamSet innerSet, SetDynamics outer, SetDynamics inner) = driveIsOuter ? (Drive, Sense, drive, sense) : (Sense, Drive, sense, drive);
        evaluation[outerSet.Frequency] = Chain(outer.Sideways, inner.Lengthwise);
        evaluation[innerSet.Frequency] = Chain(outer.Lengthwise, inner.Sideways);
        evaluation[VerticalFrequency] = Chain(outer.Vertical, inner.Vertical);
        evaluation[VerticalStiffness] = 1 / (1 / outer.Vertical.Stiffness + 1 / inner.Vertical.Stiffness);

        double Chain(SpringSet ofOuter, SpringSet ofInner) => SpringSet.ChainFrequency(ofOuter, part.FrameMass, ofInner, part.ProofMass);
    }

    public override bool IsOfBeams => true;

    public override Part Create(Setting file, SettingReader reader) => Activator.CreateInstance<LinearGyro>();

    public override IEnumerable<StressSite> Sites(Part part, Evaluation evaluation) =>
        [new("clamps of the drive beams", evaluation[Drive.Stress], 8 * ((LinearGyro)part).Folds), new("clamps of the sense beams", evaluation[Sense.Stress], 8 * ((LinearGyro)part).Folds)];

    public override void Check(Part part, Faults faults)
    {
        foreach (BeamSet set in (ReadOnlySpan<BeamSet>)[Drive, Sense])
        {
            double reach = ((LinearGyro)part).Folds * part[set.Length] / 2;
            if (part[set.Width] >= part[set.Length])
                faults.Add(set.Width, $"must be less than {set.Length.Name} ({Dimension.Length.Show(part[set.Length])}), or it is no beam");
            else if (part[set.Amplitude] > reach)
                faults.Add(set.Amplitude, $"must be at most {Dimension.Length.Show(reach)}, which moves each beam by half its length");
        }
    }

    public override void EvaluateHandbook(Part part, Evaluation evaluation) => LinearGyroHandbook.Evaluate((LinearGyro)part, evaluation);

    public override MeshPlan PlanMesh(Part part, int level) => FrameModel.Plan(LinearGyroModel.Spring((LinearGyro)part, Drive), level);

    public override IFeModel CreateModel(Part part, MeshPlan plan) => new LinearGyroModel(plan);

    public override void Derive(Part part, Evaluation evaluation)
    {
        var gyro = (LinearGyro)part;
        double drive = evaluation[Drive.Frequency], sense = evaluation[Sense.Frequency];
        evaluation[Stress] = Math.Max(evaluation[Drive.Stress], evaluation[Sense.Stress]);
        evaluation[FrequencySplit] = sense - drive;
        if (gyro.QualityFactor is { } quality)
        {
            double senseMass = Resonance.Mass(evaluation[Sense.Stiffness], sense);
            evaluation[ScaleFactor] = 2 * gyro.ProofMass / senseMass * gyro.DriveAmplitude * (1 + gyro.LeverRatio) * Resonance.VelocityGain(drive, sense, quality);
            if (evaluation.Wants(Bandwidth))
                evaluation[Bandwidth] = Resonance.Bandwidth(drive, sense, quality);
        }
        if (!evaluation.Explains)
            return;
        if (evaluation[Stress] > 0)
            evaluation.Places[Stress] = evaluation[Drive.Stress] >= evaluation[Sense.Stress] ? "a drive beam, at a clamp" : "a sense beam, at a clamp";
        if (gyro is { DriveAmplitude: 0, SenseAmplitude: 0 })
            evaluation.Warn("there is no load: give a drive_amplitude or a sense_amplitude");
        if (Math.Abs(evaluation[FrequencyShift]) > 0.2 * evaluation[Bandwidth])
            evaluation.Warn($"the drive frequency moves by {Dimension.Frequency.Show(evaluation[FrequencyShift], 3)} at its amplitude, but scale_factor and bandwidth are for the small-amplitude frequency");
        foreach (BeamSet set in (ReadOnlySpan<BeamSet>)[Drive, Sense])
            GuidedBeam.WarnIfStubby(set.Length, part[set.Length] / Math.Max(part[set.Width], gyro.Thickness), evaluation);
    }

    private static BeamSet Declare(string name, int freedom, Input length, Input width, Input amplitude) => new(
        freedom,
        length,
        width,
        amplitude,
        All.Governing($"{name}_stiffness", Dimension.Stiffness, $"of the four {name} springs, at rest"),
        All.Governing($"{name}_frequency", Dimension.Frequency, $"natural frequency of the {name} mode at small amplitude"),
        All.Governing($"{name}_force", Dimension.Force, $"force that holds the {name} amplitude"),
        All.Result($"{name}_moment", Dimension.Torque, $"bending moment at a clamp of a {name} beam"),
        All.Stress($"{name}_", $"largest principal stress in a {name} beam"));
}
