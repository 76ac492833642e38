using Hooke.Fem.Beams;
using Hooke.Fem.Decks;
using Hooke.Modeling;
using Hooke.Numerics;
using static Hooke.Kinds.FrameKind;

namespace Hooke.Kinds;

/// <summary>A frame's loads, its stroke, a nudge of the probe for each stiffness, and its frequencies.</summary>
internal sealed class FrameDeckSteps(BeamDeck deck, FrameNode probe, Evaluation own)
{
    private readonly FrameLayout layout = deck.Layout;
    private readonly double size = deck.Layout.Beams.Max(beam => beam.Length);

    public Deck Build()
    {
        if (layout.HasLoad && layout.HasMotion)
            deck.Add(Step("the loads", DeckProcedure.Nonlinear, stroke: 0, first: 0.5));
        DeckStep? full = layout.HasLoad || layout.HasMotion ? deck.Add(Step("the full stroke", DeckProcedure.Nonlinear, first: 0.25, printsFields: true)) : null;
        for (int freedom = 0; freedom < 6; freedom++)
        {
            if (full is not null)
                ReadState(full, freedom);
            if (own.Has(Stiffnesses[freedom]))
                Nudge(full, freedom);
        }
        int modes = Frequencies.Count(own.Has);
        if (modes > 0)
        {
            DeckStep step = deck.Add(new("the frequencies", DeckProcedure.Frequency) { Motions = deck.Supports(0), Modes = modes });
            deck.Readings.AddRange(Frequencies.Take(modes).Select((frequency, mode) => new DeckReading(frequency.Name, 1, new DeckFrequency(step, mode))));
        }
        if (modes > 0 && full is not null)
            deck.Notes.Add("The frequencies are those of the loaded state, but CalculiX leaves out the stiffness that forces give a rigid body by turning with it, as in a pendulum.");
        if (layout.Nodes.Exists(node => node.Moment != default) && layout.PlaneNormal is null)
            deck.Notes.Add("CalculiX's moments work on the rotation vector and Hooke's keep their axes. The two differ once a node turns far about another axis than its moment's.");
        if (deck.Steps.Count == 0)
            throw new DesignException("the frame has no load, motion, stiffness or frequency, so a deck would have nothing to solve");
        return deck;
    }

    private DeckFreedom At(int freedom) => freedom < 3 ? new(deck.PointOf(probe), freedom) : deck[probe, freedom];

    private DeckStep Step(string purpose, DeckProcedure procedure, double stroke = 1, double first = 1, bool printsFields = false) =>
        new(purpose, procedure)
        {
            Motions = deck.Supports(stroke),
            Forces = deck.Loads(),
            Acceleration = layout.Density > 0 ? layout.Acceleration : default,
            FirstIncrement = first,
            PrintsFields = printsFields,
            // Otherwise the error that the full load's step leaves is several per cent of a nudge.
            IsStrict = true,
        };

    private void ReadState(DeckStep full, int freedom)
    {
        deck.Readings.Add(new(Motions[freedom].Name, 1, new DeckNodeValue(full, At(freedom))));
        if (probe.Leader != probe || !(probe.Held | probe.Driven).HasFlag((Freedoms)(1 << freedom)))
            return;
        // The printed force is the reaction and the body's own loads together. The moment of those changes as the body turns.
        FrameNode[] body = [.. layout.Nodes.Where(node => node.Leader == probe)];
        if (freedom >= 3 && Array.Exists(body, node => node.Arm != default && node.Force + node.Mass * layout.Acceleration != default))
            return;
        double load = body.Sum(node => freedom < 3 ? (node.Force + node.Mass * layout.Acceleration)[freedom] : node.Moment[freedom - 3]);
        deck.Readings.Add(new(Reactions[freedom].Name, 1, new DeckNodeValue(full, At(freedom), IsForce: true), Offset: -load));
    }

    /// <summary>The nudge is a thousandth of the motion that is there already, so that it shows in the seven digits that are printed.</summary>
    private void Nudge(DeckStep? full, int freedom)
    {
        Result stiffness = Stiffnesses[freedom];
        DeckStep step = deck.Add(Step($"a nudge for {stiffness.Name}", full is null ? DeckProcedure.Linear : DeckProcedure.Nonlinear));
        DeckFreedom at = At(freedom);
        bool driven = probe.Driven.HasFlag((Freedoms)(1 << freedom));
        double motion = Math.Max(1e-3 * Math.Abs(own[Motions[freedom]]), (driven ? 1e-5 : 1e-6) * (freedom < 3 ? size : 1));
        if (driven)
        {
            step.Motions[at] += motion;
            deck.Readings.Add(new(stiffness.Name, 1 / motion, new DeckNodeValue(step, at, IsForce: true, full)));
            return;
        }
        double load = motion * Math.Abs(own[stiffness]);
        // CalculiX's moments work on the rotation vector, and Hooke's stiffness is about a fixed axis: both the load and the reading are turned.
        Vector3D weights = freedom < 3 ? Vector3D.Axis(freedom) : RotationVector.Spin(new(own[Motions[3]], own[Motions[4]], own[Motions[5]]))[freedom - 3];
        foreach (DeckFreedom loaded in Enumerable.Range(0, 3).Where(axis => weights[axis] != 0).Select(axis => at with { Axis = axis }).Where(loaded => !step.Motions.ContainsKey(loaded)))
            step.Forces[loaded] = step.Forces.GetValueOrDefault(loaded) + load * weights[loaded.Axis];
        deck.Readings.Add(new(stiffness.Name, load, null, new DeckNodeValue(step, at, Since: full) { Weights = weights }));
    }
}
