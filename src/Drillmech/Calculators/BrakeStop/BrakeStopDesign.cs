using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A band brake stopping a string. For a whole trip give <see cref="Stands"/> and the three properties after it.</summary>
public sealed record BrakeStopDesign : BandDesign
{
    /// <summary>Mass on the hook, kg; in a trip, before the first stand.</summary>
    public required double HookMass { get; init; }

    /// <summary>Number of lines strung to the travelling block.</summary>
    public required int Lines { get; init; }

    /// <summary>Radius to the rope's centre, m.</summary>
    public required double DrumRadius { get; init; }

    /// <summary>Inertia of all that turns with the drum, kg·m².</summary>
    public required double DrumInertia { get; init; }

    /// <summary>Efficiency of the tackle in lowering; that of roller-bearing sheaves unless given.</summary>
    public double? BlockEfficiency { get; init; }

    /// <summary>Stiffness of all lines at the hook, N/m.</summary>
    public double? RopeStiffness { get; init; }

    /// <summary>Elastic modulus of the rope, Pa, in place of <see cref="RopeStiffness"/>.</summary>
    public double? RopeModulus { get; init; }

    /// <summary>Metal area of one line, m², with <see cref="RopeModulus"/>.</summary>
    public double? RopeArea { get; init; }

    /// <summary>Length of one line, m, with <see cref="RopeModulus"/>.</summary>
    public double? RopeLength { get; init; }

    /// <summary>Thermal conductivity of the rim, W/(m·K); 45 unless given.</summary>
    public double? RimConductivity { get; init; }

    /// <summary>Density of the rim, kg/m³; 7850 unless given.</summary>
    public double? RimDensity { get; init; }

    /// <summary>Specific heat of the rim, J/(kg·K); 470 unless given.</summary>
    public double? RimHeatCapacity { get; init; }

    /// <summary>Heat transfer coefficient at the rim's back, W/(m²·K); 40 unless given.</summary>
    public double? HeatTransfer { get; init; }

    /// <summary>Temperature of the surroundings and of the rim at the start, K; 293.15 unless given.</summary>
    public double? AmbientTemperature { get; init; }

    /// <summary>Speed of the steady descent, m/s.</summary>
    public required double HookSpeed { get; init; }

    /// <summary>Time over which the torque rises from holding to full, s.</summary>
    public required double ApplyTime { get; init; }

    /// <summary>Thickness of the rim, m.</summary>
    public required double RimThickness { get; init; }

    /// <summary>Friction against the rim's surface temperature, K, with the temperatures rising.</summary>
    public IReadOnlyList<(double Temperature, double Friction)>? FrictionCurve { get; init; }

    /// <summary>Number of stands that are run in.</summary>
    public int? Stands { get; init; }

    /// <summary>Length of a stand, m.</summary>
    public double? StandLength { get; init; }

    /// <summary>Mass that each stand adds, kg.</summary>
    public double? StandMass { get; init; }

    /// <summary>Time from the start of one descent to that of the next, s.</summary>
    public double? CycleTime { get; init; }

    /// <summary>Least ratio of full to holding torque; 1.5 unless given.</summary>
    public double? RequiredReserve { get; init; }

    /// <summary>Limit of the rim's surface temperature, K.</summary>
    public double? AllowableTemperature { get; init; }

    /// <summary>Limit of the hook's travel while braking, m.</summary>
    public double? AllowableStopDistance { get; init; }

    private protected override Calculator Calculator => BrakeStop.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public BrakeStopResult Check() => new(ToCase().Record());
}
