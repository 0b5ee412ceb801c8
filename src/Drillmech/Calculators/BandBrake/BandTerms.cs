using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks and tables of a band at its full torque, which band-brake and brake-stop share.</summary>
internal static class BandTerms
{
    public static readonly Terms BandPart = new("Band");

    private static readonly InputGroup Band = BandPart.Group("band");
    public static readonly Input Method = Band.Choice(Options.Of<BandMethod>()).Default((int)BandMethod.Pads);
    public static readonly Input RimDiameter = Band.Input("D", Length, 0.02, 10).Usual(0.2, 2);
    public static readonly Input WrapAngle = Band.Input("W", Angle, 10 * Degree, 720 * Degree).Usual(170 * Degree, 355 * Degree);
    public static readonly Input BandCount = Band.Input("z", Count, 1, 8).Usual(1, 2).Default(1);
    public static readonly Input BandThickness = Band.Input("δ_b", Length, 1e-6, 0.1).Usual(0.001, 0.012).RequiredWhen(ByPads);

    // Beside a friction curve, this coefficient only says how hard the band is pulled.
    public static readonly Input Friction = Band.Input("f", Ratio, 0.01, 1).Usual(0.15, 0.55).AdvisedWhen(source => !source.Given.ContainsKey(BrakeStopTerms.FrictionCurve));

    private static readonly InputGroup Pads = BandPart.Group("pads");
    public static readonly Input PadCount = Pads.Input("n", Count, 1, Input.MaxListLength).Usual(4, 60).RequiredWhen(NeedsCount);
    public static readonly Input PadWidth = Pads.Input("w", Length, 0.002, 2).Usual(0.04, 0.35).RequiredWhen(source => ByPads(source) || source.Calculator is BrakeStop);
    public static readonly Input PadLength = Pads.Input("l", Length, 0.0005, 5).Usual(0.04, 0.4).RequiredWhen(ByPads);
    public static readonly Input PadThickness = Pads.Input("δ_p", Length, 0, 0.3).Usual(0, 0.08).RequiredWhen(ByPads);
    public static readonly Input BandWidth = Band.Input("w_b", Length, 0.002, 2).Usual(0.04, 0.35).Follows(PadWidth);
    public static readonly Input Layout = Pads.Choice(Options.Of<PadLayout>()).Default((int)PadLayout.Uniform);
    public static readonly Input PadAngles = Pads.List("θ_i", [new(Angle, 0, 720 * Degree)]);
    public static readonly Input MinGap = Pads.Input("s_lim", Length, 0, 1).Usual(0, 0.03).Default(0.005);
    public static readonly Input BandClearance = Pads.Input("c_lim", Length, 0, 0.3).Usual(0, 0.03).Default(0.002);

    private static readonly InputGroup Load = BandPart.Group("load");
    public static readonly Input Torque = Load.Input("M", Units.Measure.Torque, 0.01, 1e8).Usual(100, 1e6).Derived().AlsoResult(main: true);
    public static readonly Input SlackTension = Load.Input("T_s", Force, 0.1, 1e8).Usual(100, 2e5).Derived().AlsoResult(main: true);
    public static readonly Input TightTension = Load.Input("T_t", Force, 0.1, 1e8).Usual(500, 1e6).Derived().AlsoResult(main: true);
    public static readonly Input LeverForce = Load.Input("P", Force, 0.1, 1e7).Usual(50, 5e4);

    private static readonly InputGroup Lever = BandPart.Group("lever");
    public static readonly Input LeverLength = Lever.Input("L", Length, 0.01, 20).Usual(0.2, 3).RequiredWhen(source => source.Given.ContainsKey(LeverForce));
    public static readonly Input SlackArm = Lever.Input("a_s", Length, 0.0005, 5).Usual(0.01, 0.4).RequiredWhen(HasLever);
    public static readonly Input TightArm = Lever.Input("a_t", Length, -5, 5).Usual(-0.2, 0.2).Default(0);

    private static readonly InputGroup Limits = BandPart.Group("limits");
    public static readonly Input Lining = Limits.Choice(Catalogs.Lining.Options).Supplying(LimitsOf).Optional();
    public static readonly Input AllowablePressure = Limits.Input("p_lim", Stress, 1e3, 1e8).Usual(0.2e6, 3e6).Optional();
    public static readonly Input AllowableBandStress = Limits.Input("σ_lim", Stress, 1e6, 3e9).Usual(40e6, 400e6).Optional();

    public static readonly Quantity RimRadius = BandPart.Step("r", Length);
    public static readonly Quantity BandRadius = BandPart.Step("r_b", Length);
    public static readonly Quantity HalfAngle = BandPart.Step("h", Angle);
    public static readonly Quantity HalfPitch = BandPart.Step("β", Angle);
    public static readonly Quantity MeanHalfGap = BandPart.Step("γ", Angle);
    public static readonly Quantity LeastHalfGap = BandPart.Step("γ_lo", Angle);
    public static readonly Quantity GreatestHalfGap = BandPart.Step("γ_hi", Angle);
    public static readonly Quantity SlackEndGap = BandPart.Step("γ_s", Angle);
    public static readonly Quantity TightEndGap = BandPart.Step("γ_t", Angle);
    public static readonly Quantity WidestHalfGap = BandPart.Step("γ_max", Angle);
    public static readonly Quantity BandSag = BandPart.Step("s_b", Length);

    public static readonly Quantity PadPosition = BandPart.Step("x", Angle);
    public static readonly Quantity LineLoad = BandPart.Step("q", Force);
    public static readonly Quantity ClassicPadRatio = BandPart.Step("κ_1", Ratio);
    public static readonly Quantity TensionRatio = BandPart.Result("κ", Ratio, main: true);
    public static readonly Quantity TensionRatioEuler = BandPart.Result("κ_E", Ratio);
    public static readonly Quantity TensionRatioClassic = BandPart.Result("κ_C", Ratio);
    public static readonly Quantity TorqueArm = BandPart.Step("R", Length);
    public static readonly Quantity LeverArm = BandPart.Step("a_e", Length);
    public static readonly Quantity RequiredLeverForce = BandPart.Result("P_req", Force, main: true);
    public static readonly Quantity BandStress = BandPart.Result("σ", Stress);

    public static readonly Quantity PeakPad = BandPart.Step("i", Count);
    public static readonly Quantity SlackReach = BandPart.Step("a", Angle);
    public static readonly Quantity TightReach = BandPart.Step("b", Angle);
    public static readonly Quantity EntryTension = BandPart.Step("T_0", Force);
    public static readonly Quantity ExitTension = BandPart.Step("T_1", Force);
    public static readonly Quantity EvenLoad = BandPart.Step("A", Force);
    public static readonly Quantity TiltLoad = BandPart.Step("B", Force);
    public static readonly Quantity PadForce = BandPart.Step("N", Force);
    public static readonly Quantity GreatestPadForce = BandPart.Step("N_max", Force);
    public static readonly Quantity LeastPadForce = BandPart.Step("N_min", Force);
    public static readonly Quantity MaxPressure = BandPart.Result("p_max", Stress, main: true);
    public static readonly Quantity UniformMaxPressure = BandPart.Result("p_uni", Stress, main: true);
    public static readonly Quantity MaxMeanPressure = BandPart.Result("p_m", Stress, main: true);
    public static readonly Quantity PressureSpread = BandPart.Result("ψ", Ratio, main: true);
    public static readonly Quantity MaxNeighbourRatio = BandPart.Result("ψ_1", Ratio);
    public static readonly Quantity MaxEdgeJump = BandPart.Result("Δp", Stress);
    public static readonly Quantity LiftedShare = BandPart.Result("ε", Share);

    public static readonly Check PressureCheck = BandPart.Check(Stress);
    public static readonly Check BandStressCheck = BandPart.Check(Stress);
    public static readonly Check NotSelfLockingCheck = BandPart.Check(Length);
    public static readonly Check BandClearsCheck = BandPart.Check(Length);

    public static readonly Column[] PadColumns =
    [
        BandPart.Column("angle", Angle), BandPart.Column("tension", Force), BandPart.Column("normal_force", Force), BandPart.Column("mean_pressure", Stress),
        BandPart.Column("leading_pressure", Stress), BandPart.Column("trailing_pressure", Stress), BandPart.Column("wear_share", Share),
    ];

    public static readonly TableLayout PadsTable = BandPart.Table(PadColumns);

    public static readonly FigureTerm BrakeFigure = BandPart.Figure();

    /// <summary>They belong among the calculator's alternatives.</summary>
    public static readonly OneOf[] BandWays = [new([Layout], [PadAngles]), new([Torque], [SlackTension], [TightTension], [LeverForce]) { NeedsOne = true }];

    public static BandMethod MethodOf(Sheet sheet) => (BandMethod)sheet[Method];

    public static bool IsEqualised(Sheet sheet) => sheet[Layout] == (int)PadLayout.Equalised;

    private static bool ByPads(Case source) => source.Number(Method) == (int)BandMethod.Pads;

    private static bool NeedsCount(Case source) => source.Number(Method) != (int)BandMethod.Euler && !source.Given.ContainsKey(PadAngles);

    private static bool HasLever(Case source) => source.Given.ContainsKey(LeverForce) || source.Given.ContainsKey(LeverLength);

    private static Supply[] LimitsOf(int row)
    {
        Catalogs.Lining lining = Catalogs.Lining.All[row];
        return [new(AllowablePressure, lining.Pressure, lining.Source), new(BrakeStopTerms.AllowableTemperature, lining.Temperature, lining.Source)];
    }
}
