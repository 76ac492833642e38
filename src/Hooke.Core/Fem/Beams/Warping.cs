namespace Hooke.Fem.Beams;

/// <summary>
/// How an element resists a twist that varies along it, after Vlasov. With the twist τ between its ends and the rates of
/// twist p and q at them, the energy beyond Saint-Venant's is ½ Bow (l(q − p))² + ½ Shape (l(p + q) − 2τ)².
/// The two stiffnesses are those of the exact hyperbolic solution, so an element may be far longer than the reach of a clamp.
/// </summary>
internal readonly struct Warping
{
    private readonly double length, bow, shape;

    /// <param name="length">The element's length l.</param>
    /// <param name="twisting">GJ/l.</param>
    /// <param name="reach">√(EC/GJ), over which a restraint of warping dies away.</param>
    public Warping(double length, double twisting, double reach)
    {
        // A square section does not warp, but its rates of twist are unknowns all the same, and need some stiffness.
        double u = Math.Min(length / (2 * reach), 1e9), tanh = Math.Tanh(u);
        double shortfall = u < 0.01 ? u * u * u * (1.0 / 3 - 2 * u * u / 15) : u - tanh;
        (this.length, bow, shape) = (length, twisting / (4 * u * tanh), twisting * tanh / (4 * shortfall));
    }

    /// <summary>The rate of <see cref="Torque"/> with either end's rate of twist.</summary>
    public double Coupling => -2 * shape * length;

    /// <summary>The rate of an end's bimoment with its own rate of twist.</summary>
    public double Own => (shape + bow) * length * length;

    /// <summary>The same with the other end's.</summary>
    public double Mutual => (shape - bow) * length * length;

    /// <summary>The torque that is carried by warping.</summary>
    public double Torque(double twist, double startRate, double endRate) => 4 * shape * twist + Coupling * (startRate + endRate);

    /// <summary>What does work on the rate of twist at one end.</summary>
    public double Bimoment(double twist, double ownRate, double otherRate) => Coupling * twist + Own * ownRate + Mutual * otherRate;
}
