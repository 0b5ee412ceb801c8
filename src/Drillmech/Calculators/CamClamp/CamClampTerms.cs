using Drillmech.Mechanics;
using Drillmech.Sheets;
using Drillmech.Units;
using static System.Math;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks and figures of the cam clamp.</summary>
internal static class CamClampTerms
{
    public static readonly Terms All = new("CamClamp");

    private static readonly InputGroup Handle = All.Group("handle");
    public static readonly Input Force = Handle.Input("P", Measure.Force, 0.01, 1e6).Usual(20, 5000);
    public static readonly Input ForceArm = Handle.Input("l", Length, 0.0001, 10).Usual(0.03, 0.5);
    public static readonly Input ForceAngle = Handle.Input("γ_0", Angle, -PI, PI).Usual(-PI / 2, PI / 2);

    private static readonly InputGroup Cam = All.Group("cam");
    public static readonly Input ContactRadius = Cam.Input("r", Length, 0.0005, 1).Usual(0.008, 0.08);
    public static readonly Input LeadAngle = Cam.Input("α", Angle, 0, 45 * Degree).Usual(1 * Degree, 15 * Degree);
    public static readonly Input PinRadius = Cam.Input("r_1", Length, 0.0001, 0.5).Usual(0.002, 0.03);
    public static readonly Input Friction = Cam.Input("f", Ratio, 0.001, 1).Usual(0.05, 0.3);
    public static readonly Input PinFriction = Cam.Input("f_2", Ratio, 0, 1).Usual(0.01, 0.3).Follows(Friction);

    private static readonly InputGroup Part = All.Group("part");
    public static readonly Input PartTolerance = Part.Input("δ", Length, 0, 0.1).Usual(0, 0.002);
    public static readonly Input Clearance = Part.Input("Δ", Length, 0, 0.1).Usual(0.0001, 0.002);
    public static readonly Input FixtureStiffness = Part.Input("J", Stiffness, 1e3, 1e12).Usual(2e6, 2e8);
    public static readonly Input RequiredClampForce = Part.Input("N_req", Measure.Force, 0.01, 1e8).Usual(100, 1e5).Optional();

    public static readonly Quantity FrictionCircle = All.Step("ρ", Length);
    public static readonly Quantity OpeningArm = All.Step("d", Length);
    public static readonly Quantity LoadX = All.Step("L_x", Measure.Force);
    public static readonly Quantity LoadY = All.Step("L_y", Measure.Force);
    public static readonly Quantity ClosingMoment = All.Step("M", Torque);
    public static readonly Quantity PivotA = All.Step("A", Area);
    public static readonly Quantity PivotB = All.Step("B", Pivot.MeasureOfB);
    public static readonly Quantity PivotC = All.Step("C", Pivot.MeasureOfC);
    public static readonly Quantity PivotDiscriminant = All.Step("Q", Pivot.MeasureOfDiscriminant);
    public static readonly Quantity ClampForce = All.Result("N", Measure.Force, main: true);
    public static readonly Quantity ContactForce = All.Result("T", Measure.Force, main: true);
    public static readonly Quantity PinForce = All.Result("S", Measure.Force, main: true);
    public static readonly Quantity Stroke = All.Result("s", Length, main: true);
    public static readonly Quantity MaxLeadAngle = All.Result("α_max", Angle, main: true);

    public static readonly Check SelfLocksCheck = All.Check(Angle);
    public static readonly Check ClampsCheck = All.Check(Measure.Force);

    public static readonly TableLayout LeadTable = All.Table([LeadAngle, ClampForce, PinForce]);

    public static readonly FigureTerm ClampFigure = All.Figure();
    public static readonly FigureTerm LeadFigure = All.Figure();
}
