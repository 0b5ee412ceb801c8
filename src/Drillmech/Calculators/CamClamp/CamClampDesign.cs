using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>An eccentric cam that clamps a flat part.</summary>
public sealed record CamClampDesign : Design
{
    /// <summary>Force on the handle, N.</summary>
    public required double Force { get; init; }

    /// <summary>Its arm about the pin, m.</summary>
    public required double ForceArm { get; init; }

    /// <summary>Its angle from the part's normal, rad.</summary>
    public required double ForceAngle { get; init; }

    /// <summary>From the pin to the contact, m.</summary>
    public required double ContactRadius { get; init; }

    /// <summary>Between the part's normal and the line from contact to pin, rad.</summary>
    public required double LeadAngle { get; init; }

    /// <summary>Radius of the pin, m.</summary>
    public required double PinRadius { get; init; }

    /// <summary>Friction coefficient of cam on part.</summary>
    public required double Friction { get; init; }

    /// <summary>Friction coefficient of cam on pin; <see cref="Friction"/> by default.</summary>
    public double? PinFriction { get; init; }

    /// <summary>Spread of the part's height, m.</summary>
    public required double PartTolerance { get; init; }

    /// <summary>Gap needed to load the part, m.</summary>
    public required double Clearance { get; init; }

    /// <summary>Stiffness of the fixture along the clamp force, N/m.</summary>
    public required double FixtureStiffness { get; init; }

    /// <summary>Clamp force that the work needs, N. Without it, that check is not made.</summary>
    public double? RequiredClampForce { get; init; }

    private protected override Calculator Calculator => CamClamp.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public CamClampResult Check() => new(ToCase().Record());
}
