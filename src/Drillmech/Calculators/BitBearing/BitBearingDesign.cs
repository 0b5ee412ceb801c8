using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The row of cageless rollers on which a cone of a tricone bit turns.</summary>
public sealed record BitBearingDesign : Design
{
    /// <summary>Radius of the rollers' race on the journal, m.</summary>
    public required double JournalRadius { get; init; }

    /// <summary>Radius of a roller, m.</summary>
    public required double RollerRadius { get; init; }

    /// <summary>Length of a roller in contact, m.</summary>
    public required double RollerLength { get; init; }

    /// <summary>Number of rollers in the row.</summary>
    public required int RollerCount { get; init; }

    /// <summary>Diametral play of the row, m; none by default.</summary>
    public double? Clearance { get; init; }

    /// <summary>Speed of the bit, rad/s.</summary>
    public required double BitSpeed { get; init; }

    /// <summary>Turns of the cone for one turn of the bit.</summary>
    public required double ConeRatio { get; init; }

    /// <summary>Axial force on all three cones, N.</summary>
    public required double WeightOnBit { get; init; }

    /// <summary>Load on the most loaded cone over the mean; 1 by default.</summary>
    public double? Unevenness { get; init; }

    /// <summary>Between the journal's axis and the hole's bottom, rad.</summary>
    public required double JournalAngle { get; init; }

    /// <summary>Part of the cone's radial load that this row takes.</summary>
    public required double LoadShare { get; init; }

    /// <summary>Greatest tangential force of the rock over the cone's load.</summary>
    public required double RockFriction { get; init; }

    /// <summary>Mean radius at which the cone rolls on the rock, m.</summary>
    public required double ConeRadius { get; init; }

    /// <summary>Force on a roller's end over its radial load.</summary>
    public required double ThrustRatio { get; init; }

    /// <summary>Friction coefficient of a roller's end on a flange.</summary>
    public required double FlangeFriction { get; init; }

    /// <summary>Part of the elastic work that rolling loses; 0.01 by default. Not with <see cref="BedViscosity"/>.</summary>
    public double? HysteresisLoss { get; init; }

    /// <summary>Viscosity of a Kelvin–Voigt bed, N·s/m³, in place of hysteresis.</summary>
    public double? BedViscosity { get; init; }

    /// <summary>Stiffness of that bed, N/m³; by default it is fitted to each contact's Hertz width.</summary>
    public double? BedStiffness { get; init; }

    /// <summary>Young's modulus of rollers and races, Pa; 210 GPa by default.</summary>
    public double? ElasticModulus { get; init; }

    /// <summary>Their Poisson's ratio; 0.3 by default.</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>Limit of the Hertz stress, Pa. Without it, that check is not made.</summary>
    public double? AllowableContactStress { get; init; }

    private protected override Calculator Calculator => BitBearing.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public BitBearingResult Check() => new(ToCase().Record());
}
