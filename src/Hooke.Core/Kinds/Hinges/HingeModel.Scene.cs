using Hooke.Fem.Solids;
using Hooke.Materials;
using Hooke.Modeling;
using static Hooke.Kinds.HingeKind;

namespace Hooke.Kinds;

internal sealed partial class HingeModel : ISceneModel
{
    /// <summary>Each end turns through half of the angle, which makes the state symmetric in both mirrors.</summary>
    public Scene BuildScene(Part part, CancellationToken cancellation)
    {
        var hinge = (Hinge)part;
        var evaluation = new Evaluation(kind, [Stress]) { Cancellation = cancellation };
        IHingeGeometry geometry = kind.Geometry(hinge);
        (SolidMesh mesh, Block[] blocks) = Quarter(geometry, plan, Classes[0]);
        var model = new SolidModel();
        model.Begin(mesh, SolidModel.Material(hinge, hinge.TurnedCrystal, evaluation), evaluation);
        Turn(model, hinge, new(hinge, evaluation), evaluation);

        SymmetricTensor[] atNodes = SolidStress.AtNodes(model.Solid, model.Path.Last.State);
        double peak = geometry.Read(plan, blocks, atNodes, Freedom.Pivot).Max(stress => stress.VonMises);
        var scene = new Scene(kind, hinge is FanHinge ? "stress along a beam, mean over its width" : "von Mises stress", []) { PeakStress = peak };
        double[] stresses = hinge is FanHinge fan ? MeansOverWidth(fan, mesh, blocks, atNodes) : Array.ConvertAll(atNodes, stress => stress.VonMises);
        SolidScene.Mirror(scene, model.Solid, stresses, model.Path.Last.State);
        scene.Notes.Add($"Each rigid end turns through half of the angle. Stress in the singular corners at the {(hinge is FanHinge ? "hub and the rim" : "ends")} is capped.");
        if (hinge.PairSpacing is not null)
            scene.Notes.Add("One hinge of the pair is shown.");
        return scene;
    }

    /// <summary>The size of the mean stress along each beam, by the trapezoidal rule on every row of nodes across it.</summary>
    private static double[] MeansOverWidth(FanHinge fan, SolidMesh mesh, Block[] blocks, SymmetricTensor[] atNodes)
    {
        var means = new double[atNodes.Length];
        foreach ((int beam, Block block) in blocks.Index())
        {
            foreach (int[] row in block.Nodes().GroupBy(at => (at.J, at.K), at => at.Node).Select(row => row.ToArray()))
            {
                double[] along = Array.ConvertAll(row, node => atNodes[node].Between(fan.BeamAxes(beam).Z, fan.BeamAxes(beam).Z));
                double sum = 0;
                for (int i = 1; i < row.Length; i++)
                    sum += (mesh.Nodes[row[i]].X - mesh.Nodes[row[i - 1]].X) * (along[i] + along[i - 1]) / 2;
                foreach (int node in row)
                    means[node] = Math.Max(means[node], Math.Abs(sum) / (fan.Width / 2));
            }
        }
        return means;
    }
}
