using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="CamClampDesign"/>.</summary>
public sealed class CamClampResult : Outcome
{
    internal CamClampResult(Sheet sheet) : base(sheet) { }

    /// <summary>Normal force on the part, N.</summary>
    public double ClampForce => Value();

    /// <summary>Clamp force together with its friction, N.</summary>
    public double ContactForce => Value();

    /// <summary>Force on the pin, N.</summary>
    public double PinForce => Value();

    /// <summary>Rise that the cam must have, m.</summary>
    public double Stroke => Value();

    /// <summary>Greatest lead angle at which the cam stays clamped, rad.</summary>
    public double MaxLeadAngle => Value();

    /// <summary>The cam stays clamped when the handle is let go.</summary>
    public CheckResult SelfLocksCheck => Checked();

    /// <summary>The clamp force reaches the required one.</summary>
    public CheckResult ClampsCheck => Checked();
}
