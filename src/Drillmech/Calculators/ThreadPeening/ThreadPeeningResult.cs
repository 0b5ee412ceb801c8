using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>The results of a <see cref="ThreadPeeningDesign"/>: an unconfirmed estimate.</summary>
public sealed class ThreadPeeningResult : Outcome
{
    internal ThreadPeeningResult(Sheet sheet) : base(sheet) { }

    /// <summary>Force with which the ring presses on the part, N.</summary>
    public double CentrifugalForce => Value();

    /// <summary>Speed of a blow, m/s.</summary>
    public double ImpactSpeed => Value();

    /// <summary>Least amplitude that keeps the ring rolling, m.</summary>
    public double MinAmplitude => Value();

    /// <summary>Diameter of the dent from one blow, m.</summary>
    public double DentDiameter => Value();

    /// <summary>Peak force on one ball, N.</summary>
    public double ImpactForce => Value();

    /// <summary>Depth of the plastic zone under a dent, m.</summary>
    public double HardenedDepth => Value();

    /// <summary>A blow is fully plastic, as the estimate assumes, when this is about 30 or more.</summary>
    public double PlasticityIndex => Value();

    /// <summary>The amplitude keeps the ring rolling.</summary>
    public CheckResult KeepsRollingCheck => Checked();

    /// <summary>The estimated depth reaches the required one.</summary>
    public CheckResult DepthCheck => Checked();
}
