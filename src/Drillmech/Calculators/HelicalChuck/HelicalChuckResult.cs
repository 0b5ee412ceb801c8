using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="HelicalChuckDesign"/>.</summary>
public sealed class HelicalChuckResult : Outcome
{
    internal HelicalChuckResult(Sheet sheet) : base(sheet) { }

    /// <summary>Sum of the radial forces on the tube, N.</summary>
    public double GripForce => Value();

    /// <summary>Torsion constant of the wire's section, m⁴.</summary>
    public double TorsionConstant => Value();

    /// <summary>Helix angle when the gap has closed, rad.</summary>
    public double ClosedAngle => Value();

    /// <summary>Pull that just closes the gap, N.</summary>
    public double ClosingForce => Value();

    /// <summary>The same by linear theory, N.</summary>
    public double ClosingForceLinear => Value();

    /// <summary>Travel of the coil's end while the gap closes, m.</summary>
    public double ClosingTravel => Value();

    /// <summary>Rotation of that end, rad; negative when the coil unwinds.</summary>
    public double EndRotation => Value();

    /// <summary>Slant of the slots from the axis, rad; positive with the coil's own hand.</summary>
    public double SlotAngle => Value();

    /// <summary>Length of the closed coil, m.</summary>
    public double GripLength => Value();

    /// <summary>Peak pressure on the tube over the mean.</summary>
    public double PressureUnevenness => Value();

    /// <summary>Further pull that raises the grip once the coil touches, N.</summary>
    public double WedgeForce => Value();

    /// <summary>Whole axial force of the nut, N.</summary>
    public double NutForce => Value();

    /// <summary>Grip force that each further newton of the nut adds, N/N.</summary>
    public double GripPerNewton => Value();

    /// <summary>Equivalent stress in the coil, Pa.</summary>
    public double CoilStress => Value();

    /// <summary>The steel's yield strength over that stress; null without a catalog steel.</summary>
    public double? YieldSafety => Optional();

    /// <summary>Greatest gap at which the coil closes within its allowable stress, m; null without that limit.</summary>
    public double? MaxGap => Optional();

    /// <summary>Mean loss of the tube's diameter, m.</summary>
    public double WorkpieceShrink => Value();

    /// <summary>Greatest pressure on the tube, Pa.</summary>
    public double PeakPressure => Value();

    /// <summary>Pressure at which the tube buckles as a ring, Pa.</summary>
    public double BucklingPressure => Value();

    /// <summary>Radial distortion, peak to valley, under the same grip in three jaws, m.</summary>
    public double ThreeJawOutOfRound => Value();

    /// <summary>Closing force by the paper's (3), N.</summary>
    public double ClosingForcePublished => Value();

    /// <summary>Gripping pull by the paper's (7), N.</summary>
    public double WedgeForcePublished => Value();

    /// <summary>Nut force by the paper's (8), N.</summary>
    public double NutForcePublished => Value();

    /// <summary>The coil's stress is within its limit.</summary>
    public CheckResult CoilStressCheck => Checked();

    /// <summary>The tube's loss of diameter is within its limit.</summary>
    public CheckResult WorkpieceShrinkCheck => Checked();

    /// <summary>The peak pressure is below the buckling pressure.</summary>
    public CheckResult WorkpieceBucklingCheck => Checked();
}
