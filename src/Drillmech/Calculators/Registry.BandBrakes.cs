namespace Drillmech.Calculators;

public static partial class Registry
{
    static partial void AddBandBrakes()
    {
        Entries["band-brake"] = () => BandBrake.Instance;
        Entries["brake-stop"] = () => BrakeStop.Instance;
    }
}
