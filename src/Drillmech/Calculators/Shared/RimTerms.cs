using Drillmech.Mechanics;
using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The thermal inputs of a brake's rim. Each calculator declares the thickness itself.</summary>
internal static class RimTerms
{
    public static readonly Terms RimPart = new("Rim");

    private static readonly InputGroup Heat = RimPart.Group("rim_heat");
    public static readonly Input RimConductivity = Heat.Input("λ", Conductivity, 0.1, 1000).Usual(15, 120).Default(45);
    public static readonly Input RimDensity = Heat.Input("ρ", Density, 500, 25000).Usual(2500, 9000).Default(7850);
    public static readonly Input RimHeatCapacity = Heat.Input("c_p", HeatCapacity, 50, 5000).Usual(350, 1000).Default(470);
    public static readonly Input HeatTransfer = Heat.Input("α_c", Units.Measure.HeatTransfer, 0, 1e5).Usual(5, 5000).Default(40);
    public static readonly Input AmbientTemperature = Heat.Input("ϑ_0", Temperature, ZeroCelsius - 100, ZeroCelsius + 500)
        .Usual(ZeroCelsius - 45, ZeroCelsius + 55).Default(ZeroCelsius + 20);

    /// <summary>A rim of the sheet's material, at the ambient temperature.</summary>
    public static Conduction ColdRim(Sheet sheet, double thickness) =>
        new(thickness, sheet[RimConductivity], sheet[RimDensity], sheet[RimHeatCapacity], sheet[HeatTransfer]);
}
