using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>What the stop came to; for a trip, the worst of its stands. The figures of the stop are null when the brake cannot stop the string.</summary>
public sealed class BrakeStopResult : BandResult
{
    internal BrakeStopResult(Sheet sheet) : base(sheet) { }

    /// <summary>Speed of the rim under the pads in the descent, m/s.</summary>
    public double SlidingSpeed => Value();

    /// <summary>Torque that keeps the descent steady, N·m.</summary>
    public double HoldingTorque => Value();

    /// <summary>Least full torque that the friction curve leaves, N·m.</summary>
    public double? FadedTorque => Optional();

    /// <summary>Least full torque over holding torque.</summary>
    public double BrakeReserve => Value();

    /// <summary>Time until the drum first comes to rest, s.</summary>
    public double? StopTime => Optional();

    /// <summary>What the drum pays out until then, at the hook, m.</summary>
    public double? StopDistance => Optional();

    /// <summary>What it pays out afterwards under the string's bounce, m.</summary>
    public double? BounceSlip => Optional();

    /// <summary>Heat of one stop, J.</summary>
    public double? BrakeEnergy => Optional();

    /// <summary>Greatest hook load, the bounce included, N.</summary>
    public double? PeakHookLoad => Optional();

    /// <summary>Greatest temperature of the rim's face, K.</summary>
    public double? PeakRimTemperature => Optional();

    /// <summary>Heat of a whole trip, J.</summary>
    public double? TripEnergy => Optional();

    /// <summary>Share of the energy that the simulation does not account for.</summary>
    public double? EnergyError => Optional();

    /// <summary>Whether the string is stopped with the required reserve.</summary>
    public CheckResult HoldsCheck => Checked();

    /// <summary>The rim's temperature against its limit.</summary>
    public CheckResult TemperatureCheck => Checked();

    /// <summary>The stop distance, with any later slip, against its limit.</summary>
    public CheckResult StopDistanceCheck => Checked();
}
