using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>What is found for a band at its full torque. A result is null when the method or the inputs do not give it.</summary>
public abstract class BandResult : Outcome
{
    private protected BandResult(Sheet sheet) : base(sheet) { }

    /// <summary>Full torque of all bands, N·m.</summary>
    public double Torque => Value();

    /// <summary>Tension at the slack end of one band, N.</summary>
    public double SlackTension => Value();

    /// <summary>Tension at the tight end of one band, N.</summary>
    public double TightTension => Value();

    /// <summary>Tight over slack tension, by the chosen method.</summary>
    public double TensionRatio => Value();

    /// <summary>The same ratio for a plain band.</summary>
    public double TensionRatioEuler => Value();

    /// <summary>The same ratio by the textbook formula for blocks.</summary>
    public double? TensionRatioClassic => Optional();

    /// <summary>Force needed at the handle, N; negative when the brake locks itself.</summary>
    public double? RequiredLeverForce => Optional();

    /// <summary>Tensile stress at the tight end, Pa.</summary>
    public double? BandStress => Optional();

    /// <summary>Greatest local pressure on any pad, Pa.</summary>
    public double? MaxPressure => Optional();

    /// <summary>For an equalised layout, the greatest local pressure with equal gaps, Pa.</summary>
    public double? UniformMaxPressure => Optional();

    /// <summary>Greatest mean pressure of a pad, Pa.</summary>
    public double? MaxMeanPressure => Optional();

    /// <summary>Greatest normal force on a pad over the least.</summary>
    public double? PressureSpread => Optional();

    /// <summary>Greatest ratio of the normal forces on adjacent pads.</summary>
    public double? MaxNeighbourRatio => Optional();

    /// <summary>Greatest step in pressure between facing edges, Pa.</summary>
    public double? MaxEdgeJump => Optional();

    /// <summary>Share, from 0 to 1, of the pad with the peak pressure that is off the rim.</summary>
    public double? LiftedShare => Optional();

    /// <summary>The greatest mean pressure against its limit.</summary>
    public CheckResult PressureCheck => Checked();

    /// <summary>The band's stress against its limit.</summary>
    public CheckResult BandStressCheck => Checked();

    /// <summary>Whether the tight end alone cannot apply the brake.</summary>
    public CheckResult NotSelfLockingCheck => Checked();

    /// <summary>Whether the band stays off the rim between pads.</summary>
    public CheckResult BandClearsCheck => Checked();
}
