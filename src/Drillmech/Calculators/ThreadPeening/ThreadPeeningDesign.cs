using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A ring of balls that rolls round a vibrating part and peens it. The model is an estimate that no measurement has confirmed.</summary>
public sealed record ThreadPeeningDesign : Design
{
    /// <summary>Frequency of the part's circular vibration, Hz.</summary>
    public required double Frequency { get; init; }

    /// <summary>Radius of that vibration, m.</summary>
    public required double Amplitude { get; init; }

    /// <summary>Radius of the circle on which the ring's centre runs, m.</summary>
    public required double Eccentricity { get; init; }

    /// <summary>Mass of the ring with its balls, kg.</summary>
    public required double RingMass { get; init; }

    /// <summary>Number of balls round the ring.</summary>
    public required int BallCount { get; init; }

    /// <summary>Number of balls that share one blow.</summary>
    public required int BallsInContact { get; init; }

    /// <summary>Diameter of a ball, m.</summary>
    public required double BallDiameter { get; init; }

    /// <summary>Yield strength of the part, Pa.</summary>
    public required double YieldStrength { get; init; }

    /// <summary>Young's modulus of ball and part, Pa; 210 GPa by default.</summary>
    public double? ElasticModulus { get; init; }

    /// <summary>Their Poisson's ratio; 0.3 by default.</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>Depth that the hardened layer must have, m. Without it, that check is not made.</summary>
    public double? RequiredDepth { get; init; }

    private protected override Calculator Calculator => ThreadPeening.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public ThreadPeeningResult Check() => new(ToCase().Record());
}
