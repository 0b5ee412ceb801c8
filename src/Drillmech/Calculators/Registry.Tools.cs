namespace Drillmech.Calculators;

public static partial class Registry
{
    static partial void AddTools()
    {
        Entries["bit-bearing"] = () => BitBearing.Instance;
        Entries["helical-chuck"] = () => HelicalChuck.Instance;
        Entries["thread-peening"] = () => ThreadPeening.Instance;
    }
}
