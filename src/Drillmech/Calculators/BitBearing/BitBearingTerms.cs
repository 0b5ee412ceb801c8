using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks, tables and figures of the bit bearing.</summary>
internal static class BitBearingTerms
{
    public static readonly Terms All = new("BitBearing");

    private static readonly InputGroup Row = All.Group("row");
    public static readonly Input JournalRadius = Row.Input("r_j", Length, 0.001, 1).Usual(0.008, 0.08);
    public static readonly Input RollerRadius = Row.Input("r_0", Length, 0.0002, 0.1).Usual(0.002, 0.02);
    public static readonly Input RollerLength = Row.Input("l", Length, 0.001, 0.5).Usual(0.005, 0.05);
    public static readonly Input RollerCount = Row.Input("Z", Count, 3, 400).Usual(8, 40);
    public static readonly Input Clearance = Row.Input("Δ", Length, 0, 0.01).Usual(0, 0.0005).Default(0);

    private static readonly InputGroup Bit = All.Group("bit");
    public static readonly Input BitSpeed = Bit.Input("ω_b", AngularSpeed, 0.001 * Rpm, 10000 * Rpm).Usual(30 * Rpm, 700 * Rpm);
    public static readonly Input ConeRatio = Bit.Input("k", Ratio, 0.1, 10).Usual(1, 2);
    public static readonly Input WeightOnBit = Bit.Input("G", Force, 1, 1e7).Usual(1e4, 5e5);
    public static readonly Input Unevenness = Bit.Input("k_u", Ratio, 1, 3).Usual(1, 1.8).Default(1);
    public static readonly Input JournalAngle = Bit.Input("β", Angle, 0, 89 * Degree).Usual(30 * Degree, 45 * Degree);
    public static readonly Input LoadShare = Bit.Input("k_s", Ratio, 0.01, 1).Usual(0.3, 1);
    public static readonly Input RockFriction = Bit.Input("f_r", Ratio, 0.001, 3).Usual(0.1, 0.8);
    public static readonly Input ConeRadius = Bit.Input("R_k", Length, 0.001, 1).Usual(0.015, 0.15);

    private static readonly InputGroup Resistance = All.Group("resistance");
    public static readonly Input ThrustRatio = Resistance.Input("a", Ratio, 0, 5).Usual(0, 0.5);
    public static readonly Input FlangeFriction = Resistance.Input("f", Ratio, 0, 1).Usual(0.03, 0.4);
    public static readonly Input HysteresisLoss = Resistance.Input("α_h", Ratio, 0, 1).Usual(0.002, 0.05).Default(0.01);
    public static readonly Input BedViscosity = Resistance.Input("μ", Units.Measure.BedViscosity, 1e3, 1e20).Usual(1e8, 1e13);
    public static readonly Input BedStiffness = Resistance.Input("K", Units.Measure.BedStiffness, 1e6, 1e20).Usual(1e13, 1e16).Optional();

    private static readonly InputGroup Steel = All.Group("material");
    public static readonly Input ElasticModulus = Steel.Input("E", Stress, 1e8, 1.2e12).Usual(190e9, 220e9).Default(210e9);
    public static readonly Input PoissonRatio = Steel.Input("ν", Ratio, 0, 0.5).Usual(0.2, 0.4).Default(0.3);
    public static readonly Input AllowableContactStress = Steel.Input("σ_H,lim", Stress, 1e6, 1e10).Usual(1200e6, 4200e6).Optional();

    public static readonly Quantity RaceRadius = All.Step("r_c", Length);
    public static readonly Quantity PitchRadius = All.Step("r_p", Length);
    public static readonly Quantity SizeRatio = All.Step("γ", Ratio);
    public static readonly Quantity RollerGap = All.Result("s", Length);

    public static readonly Quantity ConeLoad = All.Step("W", Force);
    public static readonly Quantity RadialLoad = All.Result("F_r", Force, main: true);
    public static readonly Quantity RollerAngle = All.Step("ψ_i", Angle);
    public static readonly Quantity RollerSqueeze = All.Step("δ_i", FineLength);
    public static readonly Quantity RollerLoad = All.Step("Q_i", Force);
    public static readonly Quantity MaxSqueeze = All.Step("δ", FineLength);
    public static readonly Quantity LoadedRollers = All.Result("Z_Q", Count, main: true);
    public static readonly Quantity MaxRollerLoad = All.Result("Q", Force, main: true);
    public static readonly Quantity ContactModulus = All.Step("E_H", Stress);
    public static readonly Quantity InnerRadius = All.Step("R_j", Length);
    public static readonly Quantity OuterRadius = All.Step("R_c", Length);
    public static readonly Quantity InnerHalfWidth = All.Step("b_j", Length);
    public static readonly Quantity OuterHalfWidth = All.Step("b_c", Length);
    public static readonly Quantity ContactStress = All.Result("σ_H", Stress, main: true);

    public static readonly Quantity ConeSpeed = All.Step("ω", AngularSpeed);
    public static readonly Quantity CageSpeed = All.Result("ω_0", AngularSpeed);
    public static readonly Quantity RollingSpeed = All.Result("v", Speed);

    public static readonly Quantity FlangeMoment = All.Result("M_f", Torque);
    public static readonly Quantity InnerBed = All.Step("K_j", Units.Measure.BedStiffness);
    public static readonly Quantity InnerLag = All.Step("λ_j", FineLength);
    public static readonly Quantity InnerFront = All.Step("x_1j", FineLength);
    public static readonly Quantity InnerRear = All.Step("x_2j", FineLength);
    public static readonly Quantity InnerMoment = All.Step("M_j", Torque);
    public static readonly Quantity DeborahNumber = All.Result("De", Ratio);
    public static readonly Quantity OuterBed = All.Step("K_c", Units.Measure.BedStiffness);
    public static readonly Quantity OuterLag = All.Step("λ_c", FineLength);
    public static readonly Quantity OuterFront = All.Step("x_1c", FineLength);
    public static readonly Quantity OuterRear = All.Step("x_2c", FineLength);
    public static readonly Quantity OuterMoment = All.Step("M_c", Torque);
    public static readonly Quantity RollingMoment = All.Result("M", Torque);
    public static readonly Quantity RollerTraction = All.Result("P", Force, main: true);

    public static readonly Quantity RollerTorque = All.Step("T_0", Torque);
    public static readonly Quantity ResistingTorque = All.Result("T", Torque, main: true);
    public static readonly Quantity FrictionPower = All.Result("N", Power, main: true);
    public static readonly Quantity RockTorque = All.Result("T_r", Torque, main: true);

    public static readonly Quantity RatingFactor = All.Step("f_c", Ratio);
    public static readonly Quantity DynamicRating = All.Result("C", Force);
    public static readonly Quantity RatingLife = All.Result("L_10", Time);

    public static readonly Quantity RollerTractionPublished = All.Published(RollerTraction);

    public static readonly Check ConeRollsCheck = All.Check(Torque);
    public static readonly Check ContactStressCheck = All.Check(Stress);

    public static readonly TableLayout RollersTable = All.Table(
    [
        All.Column("angle", Angle), All.Column("squeeze", FineLength), All.Column("load", Force),
        FlangeMoment, RollingMoment, All.Column("traction", Force), All.Column("torque", Torque),
    ]);

    public static readonly TableLayout SizesTable = All.Table([RollerLength, All.Column("thinner", Force), All.Column("present", Force), All.Column("thicker", Force)]);
    public static readonly TableLayout SpeedsTable = All.Table([BitSpeed, DeborahNumber, RollerTraction, RollerTractionPublished]);

    public static readonly FigureTerm BearingFigure = All.Figure();
    public static readonly FigureTerm LoadsFigure = All.Figure();
    public static readonly FigureTerm SizesFigure = All.Figure();
    public static readonly FigureTerm SpeedsFigure = All.Figure();
}
