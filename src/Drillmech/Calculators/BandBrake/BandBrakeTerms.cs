using Drillmech.Sheets;
using static Drillmech.Calculators.BandTerms;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>What band-brake adds to the shared band: its comparisons with the handbooks and the paper, and its tables and figures.</summary>
internal static class BandBrakeTerms
{
    public static readonly Terms All = new("BandBrake");

    public static readonly Quantity EulerExcess = All.Result("e_E", Share, main: true);
    public static readonly Quantity ClassicExcess = All.Result("e_C", Share, main: true);

    public static readonly Quantity FrictionAngle = All.Step("ρ", Angle);
    public static readonly Quantity TouchShape = All.Step("S", Length);
    public static readonly Quantity TouchIntegral = All.Step("I", Length);
    public static readonly Quantity MaxPressurePublished = All.Published(MaxPressure);
    public static readonly Quantity LiftedSharePublished = All.Published(LiftedShare);

    public static readonly TableLayout MarkingTable =
        All.Table([All.Column("pad", Count), PadColumns[0], All.Column("gap", Length), All.Column("band_position", Length)]);

    public static readonly TableLayout UniformPadsTable = All.Table(PadColumns);

    public static readonly FigureTerm LayoutsFigure = All.Figure();
    public static readonly FigureTerm LeverFigure = All.Figure();
    public static readonly FigureTerm TensionFigure = All.Figure();
    public static readonly FigureTerm PressuresFigure = All.Figure();
    public static readonly FigureTerm PadFigure = All.Figure();
}
