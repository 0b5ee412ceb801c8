using Drillmech.Sheets;

namespace Drillmech.Calculators;

/// <summary>A band brake with pads, checked at its full torque.</summary>
public sealed record BandBrakeDesign : BandDesign
{
    private protected override Calculator Calculator => BandBrake.Instance;

    /// <summary>Runs the calculation.</summary>
    /// <exception cref="DesignException">An input is missing or out of range, or the design is impossible.</exception>
    public BandBrakeResult Check() => new(ToCase().Record());
}
