using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="BitBearingDesign"/>.</summary>
public sealed class BitBearingResult : Outcome
{
    internal BitBearingResult(Sheet sheet) : base(sheet) { }

    /// <summary>Arc of the pitch circle that is left when all rollers touch, m.</summary>
    public double RollerGap => Value();

    /// <summary>Load on the row, N.</summary>
    public double RadialLoad => Value();

    /// <summary>Number of rollers that carry the load.</summary>
    public int LoadedRollers => (int)Value();

    /// <summary>Load on the most loaded roller, N.</summary>
    public double MaxRollerLoad => Value();

    /// <summary>Peak Hertz pressure on the journal, Pa.</summary>
    public double ContactStress => Value();

    /// <summary>Speed at which the rollers travel round the journal, rad/s.</summary>
    public double CageSpeed => Value();

    /// <summary>Speed at which each contact sweeps along its race, m/s.</summary>
    public double RollingSpeed => Value();

    /// <summary>Friction moment at one end of the most loaded roller, N·m.</summary>
    public double FlangeMoment => Value();

    /// <summary>The bed's lag length over the contact's front edge, at the journal; null without a bed viscosity.</summary>
    public double? DeborahNumber => Optional();

    /// <summary>Rolling resistance of both contacts of the most loaded roller, N·m.</summary>
    public double RollingMoment => Value();

    /// <summary>Pull that keeps the most loaded roller turning, N.</summary>
    public double RollerTraction => Value();

    /// <summary>Torque of the whole row on the cone, N·m.</summary>
    public double ResistingTorque => Value();

    /// <summary>Heat made in the row, W.</summary>
    public double FrictionPower => Value();

    /// <summary>Greatest torque with which the rock can turn the cone, N·m.</summary>
    public double RockTorque => Value();

    /// <summary>Dynamic load rating by ISO 281, N.</summary>
    public double DynamicRating => Value();

    /// <summary>Rating life by ISO 281, s. It compares designs, and does not predict a bit's run.</summary>
    public double RatingLife => Value();

    /// <summary>Traction by the paper's (21), N; null without a bed viscosity.</summary>
    public double? RollerTractionPublished => Optional();

    /// <summary>The row's torque is below what the rock can give.</summary>
    public CheckResult ConeRollsCheck => Checked();

    /// <summary>The Hertz stress is within its limit.</summary>
    public CheckResult ContactStressCheck => Checked();
}
