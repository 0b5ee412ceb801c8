using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>What the band brake calculator found. The load on each pad is in the table <c>pads</c>.</summary>
public sealed class BandBrakeResult : BandResult
{
    internal BandBrakeResult(Sheet sheet) : base(sheet) { }

    /// <summary>Share by which a plain band overstates the torque at the same slack tension.</summary>
    public double? EulerExcess => Optional();

    /// <summary>Share by which the textbook formula overstates it.</summary>
    public double? ClassicExcess => Optional();

    /// <summary>Pressure at the leading edge by the paper's law of first touch, Pa.</summary>
    public double? MaxPressurePublished => Optional();

    /// <summary>Share of a pad that is off the rim by that law.</summary>
    public double? LiftedSharePublished => Optional();
}
