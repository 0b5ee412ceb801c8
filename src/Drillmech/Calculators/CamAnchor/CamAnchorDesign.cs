using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The curve of a cam's working face.</summary>
public enum CamProfile
{
    /// <summary>A logarithmic spiral: the same pressure angle in every bore.</summary>
    LogSpiral,

    /// <summary>Archimedes' spiral: the pressure angle falls slightly as the cam opens.</summary>
    Archimedes,

    /// <summary>A circle off the pin's axis: easy to make, but its pressure angle starts from zero.</summary>
    Eccentric,
}

/// <summary>A downhole cam anchor. Give the casing by <see cref="Bore"/> and <see cref="CasingWall"/>, or by <see cref="Casing"/>.</summary>
public sealed record CamAnchorDesign : Design
{
    /// <summary>A catalog size, such as "114.3x8.6" or "4-1/2 in 11.6".</summary>
    public string? Casing { get; init; }

    /// <summary>Inside diameter of the casing, m.</summary>
    public double? Bore { get; init; }

    /// <summary>Wall thickness of the casing, m.</summary>
    public double? CasingWall { get; init; }

    /// <summary>A catalog grade, such as "N80" or "Е", in place of <see cref="CasingYield"/>.</summary>
    public string? CasingGrade { get; init; }

    /// <summary>Yield strength of the casing, Pa. Without it or a grade, the casing's stress is not checked.</summary>
    public double? CasingYield { get; init; }

    /// <summary>The curve of the working face.</summary>
    public required CamProfile Profile { get; init; }

    /// <summary>Least radius of the working face about the pin, m.</summary>
    public required double BaseRadius { get; init; }

    /// <summary>Greatest pressure angle of the profile, rad.</summary>
    public required double ProfileAngle { get; init; }

    /// <summary>Polar angle that the working face spans, rad.</summary>
    public required double WorkingArc { get; init; }

    /// <summary>From the tool's axis to a pin's axis, m.</summary>
    public required double PinCircleRadius { get; init; }

    /// <summary>Radius of a pin, m.</summary>
    public required double PinRadius { get; init; }

    /// <summary>Rows of cams round the tool, at least 2.</summary>
    public required int CamCount { get; init; }

    /// <summary>Total contact length of one row, m.</summary>
    public required double CamLength { get; init; }

    /// <summary>Cams in one row, each shearing the pin twice; 1 by default.</summary>
    public int? CamsPerRow { get; init; }

    /// <summary>Radius of the shaft that the cams must clear, m; 0 by default.</summary>
    public double? CoreRadius { get; init; }

    /// <summary>Friction coefficient of cam on casing.</summary>
    public required double Friction { get; init; }

    /// <summary>Friction coefficient of cam on pin; <see cref="Friction"/> by default.</summary>
    public double? PinFriction { get; init; }

    /// <summary>Radial spring force on one row, N.</summary>
    public required double SpringForce { get; init; }

    /// <summary>Central angle from the pin to the spring's line, rad; or give the rod.</summary>
    public double? SpringAngle { get; init; }

    /// <summary>From the pin to the rod that the spring pushes, m.</summary>
    public double? RodOffset { get; init; }

    /// <summary>Angle at the pin from the tool's axis to the rod when the cam is folded, rad.</summary>
    public double? RodAngle { get; init; }

    /// <summary>Mass of one row, kg; 0 by default.</summary>
    public double? CamMass { get; init; }

    /// <summary>From the tool's axis to the row's centre of mass, m; <see cref="PinCircleRadius"/> by default.</summary>
    public double? MassRadius { get; init; }

    /// <summary>Central angle from the pin to the centre of mass, rad; 0 by default.</summary>
    public double? MassAngle { get; init; }

    /// <summary>Speed of the carrier in free run, rad/s; 0 by default.</summary>
    public double? Speed { get; init; }

    /// <summary>Angular acceleration of the carrier, positive in the wedging direction, rad/s²; 0 by default.</summary>
    public double? Acceleration { get; init; }

    /// <summary>Friction moment of a row's weight on its end face, N·m; 0 by default.</summary>
    public double? WeightFrictionMoment { get; init; }

    /// <summary>Torque that the tool gives to the stuck pipe, N·m.</summary>
    public required double OutputTorque { get; init; }

    /// <summary>Input speed over output speed of the reversing gear.</summary>
    public required double GearRatio { get; init; }

    /// <summary>Efficiency of the gear; 1 by default.</summary>
    public double? GearEfficiency { get; init; }

    /// <summary>Young's modulus of cam and casing, Pa; 210 GPa by default.</summary>
    public double? ElasticModulus { get; init; }

    /// <summary>Poisson's ratio of cam and casing; 0.3 by default.</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>Limit of the Hertz stress, Pa. Without it, that check is not made.</summary>
    public double? AllowableContactStress { get; init; }

    /// <summary>Limit of the pin's shear stress, Pa. Without it, that check is not made.</summary>
    public double? AllowablePinShear { get; init; }

    private protected override Calculator Calculator => CamAnchor.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public CamAnchorResult Check() => new(ToCase().Record());
}
