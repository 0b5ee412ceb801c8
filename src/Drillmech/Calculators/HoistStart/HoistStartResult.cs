using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="HoistStartDesign"/>.</summary>
public sealed class HoistStartResult : Outcome
{
    internal HoistStartResult(Sheet sheet) : base(sheet) { }

    /// <summary>Fast-line load, N. In steady hoisting.</summary>
    public double FastLineLoad => Value();

    /// <summary>Load torque, N·m. On the drum, in steady hoisting.</summary>
    public double LoadTorque => Value();

    /// <summary>Steady hook speed, m/s. At which the motor's torque equals the load's. Null when the drive cannot lift the load.</summary>
    public double? SteadyHookSpeed => Optional();

    /// <summary>First natural frequency, Hz. With the clutch locked and the motor's torque steady.</summary>
    public double FirstFrequency => Value();

    /// <summary>Second natural frequency, Hz. With the clutch locked and the motor's torque steady.</summary>
    public double SecondFrequency => Value();

    /// <summary>Lift time, s. When the clutch first outweighs the load and the drum turns. Null when it never does.</summary>
    public double? LiftTime => Optional();

    /// <summary>Lock time, s. When the clutch first stops slipping on a turning drum. Null when the clutch never locks.</summary>
    public double? LockTime => Optional();

    /// <summary>Speed at lock, rad/s. Of the drum at that time. Null when the clutch never locks.</summary>
    public double? LockSpeed => Optional();

    /// <summary>Peak torque in engagement, N·m. In the drive, before the first lock.</summary>
    public double PeakEngagementTorque => Value();

    /// <summary>Peak torque in run-up, N·m. In the drive, from the first lock on. Null when the clutch never locks.</summary>
    public double? PeakRunUpTorque => Optional();

    /// <summary>Peak hook load, N. Greatest force of the lines on the hook.</summary>
    public double PeakHookLoad => Value();

    /// <summary>Dynamic factor. Peak hook load over the weight.</summary>
    public double DynamicFactor => Value();

    /// <summary>Peak fast-line load, N. At the peak hook load.</summary>
    public double PeakFastLineLoad => Value();

    /// <summary>Rope factor. Rope strength over the peak fast-line load. Null without a rope strength.</summary>
    public double? RopeFactor => Optional();

    /// <summary>Clutch heat, J. Work of the clutch's friction over the duration.</summary>
    public double ClutchHeat => Value();

    /// <summary>Energy error. Share of the energy put in that the simulation does not account for.</summary>
    public double EnergyError => Value();

    /// <summary>Both the clutch and the motor can give the load torque.</summary>
    public CheckResult LiftsCheck => Checked();

    /// <summary>The clutch locks on a turning drum within the duration.</summary>
    public CheckResult LocksCheck => Checked();

    /// <summary>The peak torque in the drive is within allowable_drive_torque.</summary>
    public CheckResult DriveTorqueCheck => Checked();

    /// <summary>The rope factor reaches required_rope_factor; the check needs rope_strength.</summary>
    public CheckResult RopeCheck => Checked();
}
