using Hooke.Numerics;

namespace Hooke.Fem.Beams;

/// <summary>
/// How a layout is cut into joints and elements. Each leading node is a joint, and so is each point inside a beam.
/// The beams' elements come first, and then one for each leading node, which carries its body's loads and masses.
/// </summary>
internal sealed class FrameTopology
{
    public FrameTopology(FrameLayout layout, IReadOnlyList<int> divisions)
    {
        Leaders = [.. layout.Nodes.Where(node => node.Leader == node).Select(node => node.Index)];
        JointOf = new int[layout.Nodes.Count];
        foreach ((int joint, int node) in Leaders.Index())
        {
            JointOf[node] = joint;
            Held.Add(layout.Nodes[node].Held | layout.Nodes[node].Driven | layout.OutOfPlane);
        }
        foreach (FrameNode node in layout.Nodes)
            JointOf[node.Index] = JointOf[node.Leader.Index];

        int[] endRates = WarpingEnds.Number(layout);
        RateCount = endRates.Max() + 1;
        foreach ((int index, FrameBeam beam) in layout.Beams.Index())
        {
            FirstElements.Add(Joints.Count);
            for (int piece = 0, start = JointOf[beam.From.Index], rate = endRates[2 * index]; piece < divisions[index]; piece++)
            {
                bool isLast = piece == divisions[index] - 1;
                if (!isLast)
                    Held.Add(layout.OutOfPlane);
                Joints.Add([start, start = isLast ? JointOf[beam.To.Index] : Held.Count - 1]);
                Rates.Add([rate, rate = isLast ? endRates[2 * index + 1] : WarpingEnds.Warps(layout, beam) ? RateCount++ : WarpingEnds.Held]);
                Places.Add(beam.At((piece + 0.5) / divisions[index]));
            }
        }
        FirstElements.Add(Joints.Count);
        foreach ((int joint, int node) in Leaders.Index())
        {
            Joints.Add([joint]);
            Rates.Add([]);
            Places.Add(layout.Nodes[node].Position);
        }
        Signature = SignatureOf(layout);
    }

    /// <summary>The node of each of the first joints.</summary>
    public int[] Leaders { get; }

    /// <summary>The joint that carries each node.</summary>
    public int[] JointOf { get; }

    /// <summary>Each joint's held freedoms.</summary>
    public List<Freedoms> Held { get; } = [];

    /// <summary>Each element's joints.</summary>
    public List<int[]> Joints { get; } = [];

    /// <summary>The numbers of the rates of twist at each element's ends.</summary>
    public List<int[]> Rates { get; } = [];

    public int RateCount { get; }

    public List<Vector3D> Places { get; } = [];

    /// <summary>Each beam's first element, and then the number of beam elements.</summary>
    public List<int> FirstElements { get; } = [];

    private List<int> Signature { get; }

    /// <summary>Whether a layout is joined and held in the same way.</summary>
    public bool Fits(FrameLayout layout) => Signature.SequenceEqual(SignatureOf(layout));

    private static List<int> SignatureOf(FrameLayout layout)
    {
        List<int> signature = [layout.Nodes.Count, (int)layout.OutOfPlane];
        foreach (FrameNode node in layout.Nodes)
            signature.AddRange(node.Leader.Index, (int)(node.Held | node.Driven));
        foreach (FrameBeam beam in layout.Beams)
            signature.AddRange(beam.From.Index, beam.To.Index, WarpingEnds.Warps(layout, beam) ? 1 : 0);
        signature.AddRange(WarpingEnds.Number(layout));
        return signature;
    }
}
