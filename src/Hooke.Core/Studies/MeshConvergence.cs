using Hooke.Modeling;
using Hooke.Units;

namespace Hooke.Studies;

/// <summary>Solves on finer and finer meshes until two in a row agree, and estimates the error from their difference.</summary>
internal sealed class MeshConvergence
{
    /// <summary>How closely two meshes must agree on stiffness-like results.</summary>
    public const double Goal = 0.005;

    /// <summary>How closely they must agree on stresses.</summary>
    private const double StressGoal = 0.03;

    /// <summary>A mesh of more elements is not worth solving only to confirm an estimate.</summary>
    private const int MostConfirmingElements = 2000;

    /// <summary>A result that two meshes give further apart than this is near a zero or a jump, where their ratio means nothing.</summary>
    private const double MostCorrection = 0.1;

    private readonly List<Evaluation> levels;

    private MeshConvergence(List<Evaluation> levels, Dictionary<string, double> estimates, int studyLevel) => (this.levels, Estimates, StudyLevel) = (levels, estimates, studyLevel);

    /// <summary>The results on the finest mesh.</summary>
    public Evaluation Fine => levels[^1];

    public Dictionary<string, double> Estimates { get; }

    public int FineLevel => levels.Count - 1;

    /// <summary>The coarser of the first two meshes that agreed, which is the one that studies use.</summary>
    public int StudyLevel { get; }

    public static MeshConvergence Run(Part part, IReadOnlyList<Result>? wanted, Supervisor supervisor)
    {
        Kind kind = part.Kind;
        supervisor.Report("solving the first mesh");
        Task<Evaluation>? second = kind.IsSlow && supervisor.ThreadCount > 1 ? Task.Run(() => Solve(1), CancellationToken.None) : null;
        List<Evaluation> levels = [Solve(0)];
        int? studyLevel = null;
        for (int level = 1; ; level++)
        {
            supervisor.Report($"solving mesh {level + 1} of at most {kind.FinestLevel + 1}");
            Evaluation coarse = levels[^1], fine = level == 1 && second is not null ? second.GetAwaiter().GetResult() : Solve(level);
            levels.Add(fine);
            Dictionary<string, double> estimates = [];
            List<string> unsettled = [];
            foreach (Result result in kind.Results.Where(fine.Has))
            {
                // A beam's error falls by four with each level, so the change before is a second measure, for when two meshes agree by chance.
                double change = Change(coarse[result], fine[result]), before = kind.IsOfBeams && level > 1 && levels[^3].Has(result) ? Change(levels[^3][result], coarse[result]) : 0;
                estimates[result.Name] = kind.EstimateError(result, Math.Max(change, before / 4), fine);
                if (change > (result.GovernsMesh ? Goal : result.Dimension == Dimension.Stress ? StressGoal : 1))
                    unsettled.Add($"{result.Name} by {QuantityFormat.Percent(change)}");
            }
            studyLevel = unsettled.Count > 0 ? null : studyLevel ?? level - 1;
            if (level < kind.FinestLevel && (unsettled.Count > 0 ? CanMesh(part, level + 1, int.MaxValue) : kind.IsOfBeams && level == 1 && CanMesh(part, 2, MostConfirmingElements)))
                continue;
            if (unsettled.Count > 0)
                fine.Warn($"the finest mesh still changed {string.Join(", ", unsettled)}");
            return new(levels, estimates, studyLevel ?? level - 1);
        }

        Evaluation Solve(int level)
        {
            var evaluation = new Evaluation(kind, wanted) { Explains = level > 0, Cancellation = supervisor.Cancellation };
            new Evaluator(part, Method.Fe, level).Evaluate(part, evaluation);
            return evaluation;
        }
    }

    /// <summary>The factor that takes a result from the study's mesh to the finest.</summary>
    public double Correction(Result result) => Fine[result] / levels[StudyLevel][result] is var ratio && Math.Abs(ratio - 1) <= MostCorrection ? ratio : 1;

    private static bool CanMesh(Part part, int level, int mostElements)
    {
        try
        {
            return part.Kind.PlanMesh(part, level).Total <= mostElements;
        }
        catch (SolverException)
        {
            return false;
        }
    }

    /// <summary>The relative change, at most 1, which also stands for a result that only one mesh gave.</summary>
    private static double Change(double coarse, double fine) =>
        coarse == fine ? 0 : !double.IsFinite(coarse) ? 1 : Math.Min(1, Math.Abs((coarse - fine) / fine));
}
