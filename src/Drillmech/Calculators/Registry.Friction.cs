namespace Drillmech.Calculators;

public static partial class Registry
{
    static partial void AddFloatingBrake() => Entries["floating-brake"] = () => FloatingBrake.Instance;

    static partial void AddHoist() => Entries["hoist-start"] = () => HoistStart.Instance;
}
