using Hooke.Modeling.Settings;

namespace Hooke.Modeling;

/// <summary>A family of parts: its inputs and results, and the methods between them. Files, studies and reports work from this alone.</summary>
internal abstract partial class Kind(string name, string summary, Declarations declarations)
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    public Declarations Declarations { get; } = declarations;

    public IReadOnlyList<Result> Results => Declarations.Results;

    public virtual IReadOnlyList<Method> Methods => [Method.Handbook, Method.Fe];

    /// <summary>The method that requirements and studies use unless they are told otherwise.</summary>
    public Method DecidingMethod => Methods[^1];

    public virtual IReadOnlyList<Formula> Formulas => [];

    /// <summary>The finest mesh that may be tried; level 0 is the coarsest.</summary>
    public virtual int FinestLevel => 4;

    /// <summary>Whether an FE evaluation takes tenths of a second or more, and not milliseconds.</summary>
    public virtual bool IsSlow => false;

    /// <summary>Whether its load goes from zero to the full value and back, as a pressure does, and not equally both ways.</summary>
    public virtual bool CyclesFromZero => false;

    /// <summary>The frequency at which it cycles unless <c>[fatigue]</c> gives a rate.</summary>
    public Result? CycleRate { get; } = declarations.FindResult("drive_frequency");

    /// <summary>Keys of a design file, other than inputs, that <see cref="Create"/> reads.</summary>
    public virtual IReadOnlyList<string> StructureKeys => [];

    /// <summary>A commented design file that runs as it is.</summary>
    public string Template
    {
        get
        {
            using var reader = new StreamReader(typeof(Kind).Assembly.GetManifestResourceStream($"templates/{Name}.toml")!);
            return reader.ReadToEnd();
        }
    }

    /// <summary>A part with its defaults, and with whatever lists and tables the file gives it. The inputs are read afterwards.</summary>
    public abstract Part Create(Setting file, SettingReader reader);

    /// <summary>Adds the faults of a part whose inputs are each within range: impossible geometry, and inputs that clash.</summary>
    public abstract void Check(Part part, Faults faults);

    public virtual void EvaluateHandbook(Part part, Evaluation evaluation) => throw new NotSupportedException();

    public virtual MeshPlan PlanMesh(Part part, int level) => throw new NotSupportedException();

    /// <summary>Whether its elements are beams, whose error falls with the square of their length.</summary>
    public virtual bool IsOfBeams => false;

    /// <summary>The error that a result may still have, from its relative change between the last two meshes and from the results on the last.</summary>
    public virtual double EstimateError(Result result, double change, Evaluation fine) => change;

    public virtual IFeModel CreateModel(Part part, MeshPlan plan) => throw new NotSupportedException();

    /// <summary>Adds the results and warnings that follow from others by the same formulas in both methods.</summary>
    public virtual void Derive(Part part, Evaluation evaluation)
    {
    }

    /// <summary>The places where an evaluated part can break, of which any one ends its life.</summary>
    public virtual IEnumerable<StressSite> Sites(Part part, Evaluation evaluation) => [new("the peak stress", evaluation[Declarations.FindResult("stress")!], 1)];

    /// <summary>Everything that is wrong with a part.</summary>
    public Faults Validate(Part part)
    {
        var faults = new Faults();
        IReadOnlyList<Input> inputs = part.Inputs;
        for (int i = 0; i < inputs.Count; i++)
        {
            if (inputs[i].Fault(part[inputs[i]]) is { } fault)
                faults.Add(inputs[i], fault);
        }
        if (faults.Any)
            return faults;
        (part as ElasticPart)?.CheckMaterial(faults);
        Check(part, faults);
        return faults;
    }
}
