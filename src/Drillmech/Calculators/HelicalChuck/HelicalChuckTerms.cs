using Drillmech.Catalogs;
using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks, tables and figures of the helical chuck.</summary>
internal static class HelicalChuckTerms
{
    public static readonly Terms All = new("HelicalChuck");

    private static readonly InputGroup Tube = All.Group("workpiece");
    public static readonly Input WorkpieceDiameter = Tube.Input("D_2", Length, 0.001, 2).Usual(0.015, 0.3);
    public static readonly Input WorkpieceWall = Tube.Input("t", Length, 1e-5, 0.5).Usual(0.0003, 0.01);
    public static readonly Input WorkpieceModulus = Tube.Input("E_w", Stress, 1e8, 1.2e12).Usual(40e9, 250e9).Default(210e9);
    public static readonly Input AllowableShrink = Tube.Input("Δ_lim", FineLength, 1e-9, 0.01).Usual(1e-6, 2e-4).Optional();

    private static readonly InputGroup Wire = All.Group("coil");
    public static readonly Input Gap = Wire.Input("δ", Length, 1e-8, 0.1).Usual(1e-5, 0.001);
    public static readonly Input SectionWidth = Wire.Input("B", Length, 0.0001, 0.2).Usual(0.0015, 0.02);
    public static readonly Input SectionHeight = Wire.Input("H", Length, 0.0001, 0.2).Usual(0.003, 0.03);
    public static readonly Input HelixAngle = Wire.Input("α_0", Angle, 0.1 * Degree, 45 * Degree).Usual(3 * Degree, 20 * Degree);
    public static readonly Input Turns = Wire.Input("i", Ratio, 1, 100).Usual(2, 10);
    public static readonly Input SlotRadius = Wire.Input("r_s", Length, 0.001, 2).Usual(0.01, 0.2);

    private static readonly InputGroup Material = All.Group("material");
    public static readonly Input ElasticModulus = Material.Input("E", Stress, 1e8, 1.2e12).Usual(100e9, 220e9).Default(210e9);
    public static readonly Input PoissonRatio = Material.Input("ν", Ratio, 0, 0.5).Usual(0.2, 0.4).Default(0.3);
    public static readonly Input CoilSteel = Material.Choice(Steel.Options).Optional().Supplying(YieldOf);
    public static readonly Input AllowableCoilStress = Material.Input("σ_lim", Stress, 1e6, 1e10).Usual(200e6, 1600e6).Optional();

    private static readonly InputGroup Grip = All.Group("grip");
    public static readonly Input Friction = Grip.Input("f", Ratio, 0.001, 1).Usual(0.05, 0.3);
    public static readonly Input GripForce = Grip.Input("P_r", Force, 0.01, 1e8).Usual(200, 1e5).Derived().AlsoResult(main: true);
    public static readonly Input CuttingTorque = Grip.Input("M", Torque, 0, 1e6).Usual(0.5, 500);
    public static readonly Input FeedForce = Grip.Input("F", Force, 0, 1e7).Usual(0, 5000).Default(0);
    public static readonly Input SafetyFactor = Grip.Input("K", Ratio, 1, 20).Usual(1.3, 4);

    public static readonly Quantity Bore = All.Step("D_1", Length);
    public static readonly Quantity FreeRadius = All.Step("R_0", Length);
    public static readonly Quantity ClosedRadius = All.Step("R", Length);
    public static readonly Quantity Pitch = All.Step("p", Length);
    public static readonly Quantity WireLength = All.Step("L", Length);
    public static readonly Quantity LongSide = All.Step("a", Length);
    public static readonly Quantity ShortSide = All.Step("b", Length);
    public static readonly Quantity StiffnessFactor = All.Step("ζ", Ratio);
    public static readonly Quantity StressFactor = All.Step("k_τ", Ratio);
    public static readonly Quantity TorsionConstant = All.Result("J", SecondMoment);
    public static readonly Quantity TorsionModulus = All.Step("W_t", SectionModulus);
    public static readonly Quantity ShearModulus = All.Step("G", Stress);
    public static readonly Quantity BendingRigidity = All.Step("C_b", Rigidity);
    public static readonly Quantity TwistRigidity = All.Step("C_t", Rigidity);

    public static readonly Quantity ClosedAngle = All.Result("α", Angle);
    public static readonly Quantity BendingMoment = All.Step("M_b", Torque);
    public static readonly Quantity TwistMoment = All.Step("M_t", Torque);
    public static readonly Quantity ClosingForce = All.Result("P_1", Force, main: true);
    public static readonly Quantity ClosingForceLinear = All.Result("P_1,lin", Force);
    public static readonly Quantity ClosingTravel = All.Result("Δh", Length, main: true);
    public static readonly Quantity EndRotation = All.Result("φ", Angle);
    public static readonly Quantity SlotAngle = All.Result("χ", Angle, main: true);
    public static readonly Quantity GripLength = All.Result("l_g", Length);

    public static readonly Quantity WrapAngle = All.Step("Θ", Angle);
    public static readonly Quantity PressureUnevenness = All.Result("u", Ratio);
    public static readonly Quantity WedgeForce = All.Result("P_2", Force);
    public static readonly Quantity NutForce = All.Result("P", Force, main: true);
    public static readonly Quantity GripPerNewton = All.Result("k_P", Ratio);

    public static readonly Quantity CoilIndex = All.Step("C", Ratio);
    public static readonly Quantity ShearStress = All.Step("τ", Stress);
    public static readonly Quantity TensionStress = All.Step("σ_t", Stress);
    public static readonly Quantity NormalStress = All.Step("σ", Stress);
    public static readonly Quantity CoilStress = All.Result("σ_e", Stress);
    public static readonly Quantity CoilYield = All.Step("σ_y", Stress);
    public static readonly Quantity YieldSafety = All.Result("n_y", Ratio);
    public static readonly Quantity MaxGap = All.Result("δ_max", Length, main: true);

    public static readonly Quantity TubeRadius = All.Step("r_m", Length);
    public static readonly Quantity WorkpieceShrink = All.Result("Δ", FineLength, main: true);
    public static readonly Quantity PeakPressure = All.Result("q", Stress);
    public static readonly Quantity BucklingPressure = All.Result("q_cr", Stress);
    public static readonly Quantity TubeRigidity = All.Step("C_w", Rigidity);
    public static readonly Quantity JawHalfPitch = All.Step("x", Angle);
    public static readonly Quantity FactorAtJaw = All.Step("k_1", Ratio);
    public static readonly Quantity FactorBetweenJaws = All.Step("k_2", Ratio);
    public static readonly Quantity ThreeJawOutOfRound = All.Result("Δ_3", FineLength, main: true);

    public static readonly Quantity ClosingForcePublished = All.Published(ClosingForce);
    public static readonly Quantity WedgeForcePublished = All.Published(WedgeForce);
    public static readonly Quantity NutForcePublished = All.Published(NutForce);

    public static readonly Check CoilStressCheck = All.Check(Stress);
    public static readonly Check WorkpieceShrinkCheck = All.Check(FineLength);
    public static readonly Check WorkpieceBucklingCheck = All.Check(Stress);

    public static readonly TableLayout GapsTable = All.Table([Gap, ClosingTravel, SlotAngle, NutForce, CoilStress]);
    public static readonly TableLayout WidthsTable = All.Table([SectionWidth, NutForce, NutForcePublished, CoilStress]);

    public static readonly FigureTerm CoilFigure = All.Figure();
    public static readonly FigureTerm StressFigure = All.Figure();
    public static readonly FigureTerm WidthsFigure = All.Figure();
    public static readonly FigureTerm TubeFigure = All.Figure();

    private static Supply[] YieldOf(int row) => [new(AllowableCoilStress, Steel.All[row].Yield, Steel.All[row].Source)];
}
