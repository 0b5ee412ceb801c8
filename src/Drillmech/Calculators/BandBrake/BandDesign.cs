using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>How the tensions of a band brake are found.</summary>
public enum BandMethod
{
    /// <summary>Each rigid pad is balanced on its own, which gives the pressure along it.</summary>
    Pads,

    /// <summary>The textbook formula for a band with evenly spaced blocks.</summary>
    Classic,

    /// <summary>Euler's formula for a plain band.</summary>
    Euler,
}

/// <summary>How the pads are spaced along the band.</summary>
public enum PadLayout
{
    /// <summary>With equal gaps.</summary>
    Uniform,

    /// <summary>With the gaps that give the least peak pressure.</summary>
    Equalised,
}

/// <summary>A band at its full torque. Give one of <see cref="Torque"/>, <see cref="SlackTension"/>, <see cref="TightTension"/> and <see cref="LeverForce"/>.</summary>
public abstract record BandDesign : Design
{
    private protected BandDesign() { }

    /// <summary>How the tensions are found; pad by pad unless given.</summary>
    public BandMethod? Method { get; init; }

    /// <summary>Diameter of the rubbed surface, m.</summary>
    public required double RimDiameter { get; init; }

    /// <summary>Angle that the band wraps, rad.</summary>
    public required double WrapAngle { get; init; }

    /// <summary>Number of bands; 1 unless given.</summary>
    public int? BandCount { get; init; }

    /// <summary>Thickness of the steel band, m.</summary>
    public double? BandThickness { get; init; }

    /// <summary>Coefficient of sliding friction between lining and rim.</summary>
    public required double Friction { get; init; }

    /// <summary>Number of pads on one band.</summary>
    public int? PadCount { get; init; }

    /// <summary>Width of a pad along the rim's axis, m.</summary>
    public double? PadWidth { get; init; }

    /// <summary>Length of a pad's arc on the rim, m.</summary>
    public double? PadLength { get; init; }

    /// <summary>Thickness of a pad, m.</summary>
    public double? PadThickness { get; init; }

    /// <summary>Width of the band, m; that of a pad unless given.</summary>
    public double? BandWidth { get; init; }

    /// <summary>How the pads are spaced; uniformly unless given.</summary>
    public PadLayout? Layout { get; init; }

    /// <summary>Angles of the pads' centres from the slack end, rad, in place of <see cref="Layout"/>.</summary>
    public IReadOnlyList<double>? PadAngles { get; init; }

    /// <summary>Least gap between pads, m; 5 mm unless given.</summary>
    public double? MinGap { get; init; }

    /// <summary>Least clearance of the band from the rim between pads, m; 2 mm unless given.</summary>
    public double? BandClearance { get; init; }

    /// <summary>Full torque of all bands, N·m.</summary>
    public double? Torque { get; init; }

    /// <summary>Tension at the slack end of one band, N.</summary>
    public double? SlackTension { get; init; }

    /// <summary>Tension at the tight end of one band, N.</summary>
    public double? TightTension { get; init; }

    /// <summary>Force at the handle, N.</summary>
    public double? LeverForce { get; init; }

    /// <summary>Length of the lever from pivot to handle, m.</summary>
    public double? LeverLength { get; init; }

    /// <summary>Arm of the slack end about the pivot, m.</summary>
    public double? SlackArm { get; init; }

    /// <summary>Arm of the tight end, m, positive where it helps to apply the brake; 0 unless given.</summary>
    public double? TightArm { get; init; }

    /// <summary>A catalog grade, such as "FK-24A", which gives the limits that are left out.</summary>
    public string? Lining { get; init; }

    /// <summary>Limit of a pad's mean pressure, Pa.</summary>
    public double? AllowablePressure { get; init; }

    /// <summary>Limit of the band's tensile stress, Pa.</summary>
    public double? AllowableBandStress { get; init; }
}
