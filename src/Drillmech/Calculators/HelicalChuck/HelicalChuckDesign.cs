using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A coil of rectangular wire that grips a thin tube when a nut stretches it.</summary>
public sealed record HelicalChuckDesign : Design
{
    /// <summary>Outside diameter of the tube, m.</summary>
    public required double WorkpieceDiameter { get; init; }

    /// <summary>Wall thickness of the tube, m.</summary>
    public required double WorkpieceWall { get; init; }

    /// <summary>Young's modulus of the tube, Pa; 210 GPa by default.</summary>
    public double? WorkpieceModulus { get; init; }

    /// <summary>Limit of the tube's mean loss of diameter, m. Without it, that check is not made.</summary>
    public double? AllowableShrink { get; init; }

    /// <summary>Radial gap between the free coil and the tube, m.</summary>
    public required double Gap { get; init; }

    /// <summary>Radial side of the wire, m.</summary>
    public required double SectionWidth { get; init; }

    /// <summary>Axial side of the wire, m.</summary>
    public required double SectionHeight { get; init; }

    /// <summary>Rise of the free coil at its mean radius, rad.</summary>
    public required double HelixAngle { get; init; }

    /// <summary>Working turns; need not be whole.</summary>
    public required double Turns { get; init; }

    /// <summary>Radius at which the lugs run in their slots, m.</summary>
    public required double SlotRadius { get; init; }

    /// <summary>Young's modulus of the coil, Pa; 210 GPa by default.</summary>
    public double? ElasticModulus { get; init; }

    /// <summary>Poisson's ratio of coil and tube; 0.3 by default.</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>A catalog steel, such as <c>65G</c>. Without <see cref="AllowableCoilStress"/> its yield strength is the limit, with no safety factor.</summary>
    public string? CoilSteel { get; init; }

    /// <summary>Limit of the coil's equivalent stress, Pa. Without it or a steel, that check is not made.</summary>
    public double? AllowableCoilStress { get; init; }

    /// <summary>Friction coefficient of coil on tube.</summary>
    public required double Friction { get; init; }

    /// <summary>Sum of the radial forces on the tube, N. Give it, or <see cref="CuttingTorque"/> with <see cref="SafetyFactor"/>.</summary>
    public double? GripForce { get; init; }

    /// <summary>Torque that the grip must hold, N·m.</summary>
    public double? CuttingTorque { get; init; }

    /// <summary>Axial force that the grip must hold with that torque, N; none by default.</summary>
    public double? FeedForce { get; init; }

    /// <summary>Factor against slip under the cutting torque and the feed force.</summary>
    public double? SafetyFactor { get; init; }

    private protected override Calculator Calculator => HelicalChuck.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public HelicalChuckResult Check() => new(ToCase().Record());
}
