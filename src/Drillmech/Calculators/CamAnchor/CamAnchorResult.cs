using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="CamAnchorDesign"/>. Forces are those on one row of cams.</summary>
public sealed class CamAnchorResult : Outcome
{
    internal CamAnchorResult(Sheet sheet) : base(sheet) { }

    /// <summary>From the pin to the contact, m.</summary>
    public double ContactRadius => Value();

    /// <summary>Between the bore's normal and the line from contact to pin, rad.</summary>
    public double PressureAngle => Value();

    /// <summary>At the pin, from the radial direction to the contact, rad.</summary>
    public double StrutAngle => Value();

    /// <summary>How far the cam has opened from its least bore, rad.</summary>
    public double CamRotation => Value();

    /// <summary>Least bore that the cams enter, m.</summary>
    public double MinBore => Value();

    /// <summary>Greatest bore that the cams reach, m.</summary>
    public double MaxBore => Value();

    /// <summary>Above this pressure angle the cam lets go by itself, rad.</summary>
    public double MinPressureAngle => Value();

    /// <summary>Below this pressure angle the cam wedges, rad.</summary>
    public double MaxPressureAngle => Value();

    /// <summary>Least friction on the casing at which the cam wedges, with the pin's friction unchanged.</summary>
    public double MinFriction => Value();

    /// <summary>Whole contact force at rest, N.</summary>
    public double RestContactForce => Value();

    /// <summary>Force on the pin at rest, N.</summary>
    public double RestPinForce => Value();

    /// <summary>Normal force in free run while the bore pushes the cam open, N.</summary>
    public double FreeRunForce => Value();

    /// <summary>Normal force in free run while the cam closes on the bore, N.</summary>
    public double FreeRunForceMin => Value();

    /// <summary>Friction torque of all rows in free run, N·m.</summary>
    public double DragTorque => Value();

    /// <summary>Power lost in free run, W.</summary>
    public double DragPower => Value();

    /// <summary>Least spring force that keeps the cam on the bore, N.</summary>
    public double MinSpringForce => Value();

    /// <summary>Torque that the anchor must hold, N·m.</summary>
    public double AnchorTorque => Value();

    /// <summary>Normal force when wedged, N.</summary>
    public double WedgeForce => Value();

    /// <summary>Peak Hertz stress, Pa.</summary>
    public double ContactStress => Value();

    /// <summary>Greatest stress in the casing as a free ring, Pa.</summary>
    public double CasingStress => Value();

    /// <summary>Mean shear stress in the pin, Pa.</summary>
    public double PinShearStress => Value();

    /// <summary>Radial give of the casing under a cam, m.</summary>
    public double CasingDeflection => Value();

    /// <summary>How far the contact moves along the profile as the casing gives, rad.</summary>
    public double WindUp => Value();

    /// <summary>Reverse torque that frees the cams, N·m; 0 when they let go by themselves.</summary>
    public double ReleaseTorque => Value();

    /// <summary>Anchor torque at which the first given stress limit is reached, N·m; null when none is given.</summary>
    public double? TorqueCapacity => Optional();

    /// <summary>The limit that sets the capacity: "contact-stress", "casing-stress" or "pin-shear".</summary>
    public string? CapacityLimit => Option(CamAnchorTerms.CapacityLimit);

    /// <summary>Anchor torque at which the cam rolls off its working arc, N·m.</summary>
    public double ArcTorque => Value();

    /// <summary>The wedging limit by the paper's cubic (30), rad; null when it has no root.</summary>
    public double? MaxPressureAnglePublished => Optional();

    /// <summary>The free-run force by the paper's (10), N.</summary>
    public double? FreeRunForcePublished => Optional();

    /// <summary>The least spring force by the paper's (12), N.</summary>
    public double? MinSpringForcePublished => Optional();

    /// <summary>The pressure angle is below the wedging limit.</summary>
    public CheckResult WedgesCheck => Checked();

    /// <summary>The spring force is above the least one.</summary>
    public CheckResult KeepsContactCheck => Checked();

    /// <summary>The contact stays on the working arc under load.</summary>
    public CheckResult StaysOnArcCheck => Checked();

    /// <summary>The cams clear the core and each other.</summary>
    public CheckResult CamsClearCheck => Checked();

    /// <summary>The Hertz stress is within its limit.</summary>
    public CheckResult ContactStressCheck => Checked();

    /// <summary>The casing does not yield.</summary>
    public CheckResult CasingStressCheck => Checked();

    /// <summary>The pin's shear stress is within its limit.</summary>
    public CheckResult PinShearCheck => Checked();
}
