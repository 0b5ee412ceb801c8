using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A band brake whose pads lie loose between band and rim, held by a ring of springs.</summary>
public sealed record FloatingBrakeDesign : Design
{
    /// <summary>Rim diameter, m. Of the surface on which the pads lie.</summary>
    public required double RimDiameter { get; init; }

    /// <summary>Rim thickness, m. Of the wall that takes the heat. 0.03 by default.</summary>
    public double? RimThickness { get; init; }

    /// <summary>Wrap angle, rad. Arc of the band, from its tight end to its slack end.</summary>
    public required double WrapAngle { get; init; }

    /// <summary>Pads. Number of pads round the whole rim.</summary>
    public required int PadCount { get; init; }

    /// <summary>Pad angle, rad. Arc of one pad; the usual range is the paper's.</summary>
    public required double PadAngle { get; init; }

    /// <summary>Pad thickness, m. From rim to band.</summary>
    public required double PadThickness { get; init; }

    /// <summary>Pad width, m. Along the drum's axis.</summary>
    public required double PadWidth { get; init; }

    /// <summary>Pad mass, kg. Of one pad, with its share of the springs.</summary>
    public required double PadMass { get; init; }

    /// <summary>Spring preload, N. Tension between two neighbouring pads when all are evenly spaced.</summary>
    public required double SpringPreload { get; init; }

    /// <summary>Spring rate, N/m. Of the springs between two neighbouring pads, together.</summary>
    public required double SpringRate { get; init; }

    /// <summary>Outer friction. Sliding coefficient of band on pad.</summary>
    public required double OuterFriction { get; init; }

    /// <summary>Outer static friction. Coefficient of band on pad at rest. <see cref="OuterFriction"/> by default.</summary>
    public double? OuterStaticFriction { get; init; }

    /// <summary>Inner friction. Sliding coefficient of pad on rim.</summary>
    public required double InnerFriction { get; init; }

    /// <summary>Inner static friction. Coefficient of pad on rim at rest. <see cref="InnerFriction"/> by default.</summary>
    public double? InnerStaticFriction { get; init; }

    /// <summary>Allowable pressure, Pa. Of the lining, as a mean over a pad's inner face. Without it, that check is not made.</summary>
    public double? AllowablePressure { get; init; }

    /// <summary>Initial speed, rad/s. Of the drum, as the brake begins to act.</summary>
    public required double Speed { get; init; }

    /// <summary>Drum inertia, kg·m². Without the pads; add the load's mass, reduced to the drum's shaft.</summary>
    public required double DrumInertia { get; init; }

    /// <summary>Load torque, N·m. Steady torque with which the load drives the drum.</summary>
    public required double LoadTorque { get; init; }

    /// <summary>Slack tension, N. At the band's slack end, with the brake fully applied.</summary>
    public required double SlackTension { get; init; }

    /// <summary>Apply time, s. Over which the slack tension rises evenly from zero.</summary>
    public required double ApplyTime { get; init; }

    /// <summary>Rim conductivity, W/(m·K). Thermal conductivity of the rim; the default is for carbon steel. 45 by default.</summary>
    public double? RimConductivity { get; init; }

    /// <summary>Rim density, kg/m³. Density of the rim's material. 7850 by default.</summary>
    public double? RimDensity { get; init; }

    /// <summary>Rim heat capacity, J/(kg·K). Specific heat of the rim's material. 470 by default.</summary>
    public double? RimHeatCapacity { get; init; }

    /// <summary>Heat transfer coefficient, W/(m²·K). From the back of the rim to the air or the cooling water. 40 by default.</summary>
    public double? HeatTransfer { get; init; }

    /// <summary>Ambient temperature, K. Of the air or the cooling water, and of the rim at the start. 293.15 by default.</summary>
    public double? AmbientTemperature { get; init; }

    private protected override Calculator Calculator => FloatingBrake.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public FloatingBrakeResult Check() => new(ToCase().Record());
}
