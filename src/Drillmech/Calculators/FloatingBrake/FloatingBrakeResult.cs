using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="FloatingBrakeDesign"/>.</summary>
public sealed class FloatingBrakeResult : Outcome
{
    internal FloatingBrakeResult(Sheet sheet) : base(sheet) { }

    /// <summary>Seating force, N. Of one pad on the rim at the initial speed, with the band loose.</summary>
    public double SeatingForce => Value();

    /// <summary>Lift-off speed, rad/s. At which the lowest pad leaves the rim.</summary>
    public double LiftOffSpeed => Value();

    /// <summary>Tension at first slip, N. Slack tension at which the pad at the tight end breaks loose from the rim. Null when the pads do not slip on the rim.</summary>
    public double? FirstSlipTension => Optional();

    /// <summary>Tension at ring slip, N. Slack tension at which the rim can no longer carry the whole ring round. Null when the pads do not slip on the rim.</summary>
    public double? RingSlipTension => Optional();

    /// <summary>Torque at ring slip, N·m. Braking torque at that tension. Null when the pads do not slip on the rim.</summary>
    public double? RingSlipTorque => Optional();

    /// <summary>Time of first slip, s. When a pad first slips on the rim in the simulation. Null when the pads do not slip on the rim.</summary>
    public double? FirstSlipTime => Optional();

    /// <summary>Stop time, s. From the first touch of the band until the drum stands. Null when the drum does not stop.</summary>
    public double? StopTime => Optional();

    /// <summary>Peak speed, rad/s. The load speeds the drum up until the brake outweighs it. Null when the pads are not seated at the start.</summary>
    public double? PeakSpeed => Optional();

    /// <summary>Peak torque, N·m. Greatest friction torque on the rim. Null when the pads are not seated at the start.</summary>
    public double? PeakTorque => Optional();

    /// <summary>Least spring tension, N. Zero when a spring goes slack. Null when the pads are not seated at the start.</summary>
    public double? MinSpringTension => Optional();

    /// <summary>Least gap between pads, m. At the springs' radius; zero when pads collide. Null when the pads are not seated at the start.</summary>
    public double? MinPadGap => Optional();

    /// <summary>Greatest pressure, Pa. A pad's normal force on the rim over its inner area. Null when the pads are not seated at the start.</summary>
    public double? MaxPressure => Optional();

    /// <summary>Outer friction work, J. Heat made between band and pads. Null when the pads are not seated at the start.</summary>
    public double? OuterWork => Optional();

    /// <summary>Inner friction work, J. Heat made between pads and rim. Null when the pads are not seated at the start.</summary>
    public double? InnerWork => Optional();

    /// <summary>Energy error. Share of the energy put in that the simulation does not account for. Null when the pads are not seated at the start.</summary>
    public double? EnergyError => Optional();

    /// <summary>Inner temperature rise, K. Peak rise of the rim's surface, on which the pads' inner faces lie. Null when the pads are not seated at the start.</summary>
    public double? InnerTemperatureRise => Optional();

    /// <summary>Peak rim temperature, K. Of its surface, in one stop from cold. Null when the pads are not seated at the start.</summary>
    public double? PeakRimTemperature => Optional();

    /// <summary>The drum stays below the lift-off speed throughout the stop.</summary>
    public CheckResult PadsSeatedCheck => Checked();

    /// <summary>The drum comes to rest within a minute of full application.</summary>
    public CheckResult StopsCheck => Checked();

    /// <summary>The greatest pressure is within allowable_pressure.</summary>
    public CheckResult PressureCheck => Checked();
}
