using Drillmech.Mechanics;
using Drillmech.Sheets;
using static System.Math;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

internal enum CamLimit { ContactStress, CasingStress, PinShear }

/// <summary>The inputs, results, checks, tables and figures of the cam anchor.</summary>
internal static class CamAnchorTerms
{
    public static readonly Terms All = new("CamAnchor");

    private static readonly InputGroup Pipe = All.Group("casing");
    public static readonly Input Casing = Pipe.Choice(Catalogs.Casing.Options).Supplying(SizeOf);
    public static readonly Input Bore = Pipe.Input("D", Length, 0.005, 2).Usual(0.05, 0.5);
    public static readonly Input CasingWall = Pipe.Input("t", Length, 0.0002, 0.2).Usual(0.004, 0.025);
    public static readonly Input CasingGrade = Pipe.Choice(Catalogs.CasingGrade.Options).Supplying(YieldOf);
    public static readonly Input CasingYield = Pipe.Input("σ_y", Stress, 1e6, 5e9).Usual(250e6, 1200e6).Optional();

    private static readonly InputGroup Cams = All.Group("cams");
    public static readonly Input Profile = Cams.Choice(Options.Of<CamProfile>());
    public static readonly Input BaseRadius = Cams.Input("r_0", Length, 0.0005, 0.5).Usual(0.006, 0.08);
    public static readonly Input ProfileAngle = Cams.Input("ψ", Angle, 0.01 * Degree, 30 * Degree).Usual(1 * Degree, 10 * Degree);
    public static readonly Input WorkingArc = Cams.Input("Θ", Angle, 1 * Degree, 330 * Degree).Usual(30 * Degree, 270 * Degree);
    public static readonly Input PinCircleRadius = Cams.Input("R", Length, 0.001, 1).Usual(0.015, 0.2);
    public static readonly Input PinRadius = Cams.Input("r_1", Length, 0.0001, 0.2).Usual(0.002, 0.03);
    public static readonly Input CamCount = Cams.Input("z", Count, 2, 100).Usual(2, 12);
    public static readonly Input CamLength = Cams.Input("L", Length, 0.001, 20).Usual(0.02, 2);
    public static readonly Input CamsPerRow = Cams.Input("n", Count, 1, 400).Usual(1, 40).Default(1);
    public static readonly Input CoreRadius = Cams.Input("R_core", Length, 0, 1).Usual(0, 0.1).Default(0);

    private static readonly InputGroup Rubbing = All.Group("friction");
    public static readonly Input Friction = Rubbing.Input("f_1", Ratio, 0.001, 1).Usual(0.05, 0.3);
    public static readonly Input PinFriction = Rubbing.Input("f_2", Ratio, 0, 1).Usual(0.01, 0.3).Follows(Friction);

    private static readonly InputGroup Spring = All.Group("spring");
    public static readonly Input SpringForce = Spring.Input("P", Force, 0, 1e6).Usual(10, 5000);
    public static readonly Input SpringAngle = Spring.Input("γ", Angle, 0, PI).Usual(5 * Degree, 90 * Degree).Derived();
    public static readonly Input RodOffset = Spring.Input("ℓ", Length, 0.0001, 1).Usual(0.003, 0.06);
    public static readonly Input RodAngle = Spring.Input("ξ_0", Angle, -PI, PI).Usual(0, 90 * Degree);

    private static readonly InputGroup Motion = All.Group("free_run");
    public static readonly Input CamMass = Motion.Input("m", Mass, 0, 1000).Usual(0, 30).Default(0);
    public static readonly Input MassRadius = Motion.Input("ℓ_s", Length, 0, 1).Usual(0.015, 0.2).Follows(PinCircleRadius);
    public static readonly Input MassAngle = Motion.Input("γ_2", Angle, -PI / 2, PI / 2).Usual(-30 * Degree, 30 * Degree).Default(0);
    public static readonly Input Speed = Motion.Input("ω", AngularSpeed, 0, 10000 * Rpm).Usual(0, 300 * Rpm).Default(0);
    public static readonly Input Acceleration = Motion.Input("ε", AngularAcceleration, -1e5, 1e5).Usual(-500, 500).Default(0);
    public static readonly Input WeightFrictionMoment = Motion.Input("M_G", Torque, 0, 1e4).Usual(0, 2).Default(0);

    private static readonly InputGroup Drive = All.Group("torque");
    public static readonly Input OutputTorque = Drive.Input("M_out", Torque, 0.001, 1e7).Usual(100, 1e5);
    public static readonly Input GearRatio = Drive.Input("i", Ratio, 0.01, 1000).Usual(1, 10);
    public static readonly Input GearEfficiency = Drive.Input("η", Ratio, 0.05, 1).Usual(0.6, 1).Default(1);

    private static readonly InputGroup Steel = All.Group("material");
    public static readonly Input ElasticModulus = Steel.Input("E", Stress, 1e8, 1.2e12).Usual(60e9, 250e9).Default(210e9);
    public static readonly Input PoissonRatio = Steel.Input("ν", Ratio, 0, 0.5).Usual(0.2, 0.4).Default(0.3);
    public static readonly Input AllowableContactStress = Steel.Input("σ_H,lim", Stress, 1e6, 1e10).Usual(300e6, 2500e6).Optional();
    public static readonly Input AllowablePinShear = Steel.Input("τ_lim", Stress, 1e6, 5e9).Usual(50e6, 900e6).Optional();

    public static readonly Quantity BoreRadius = All.Step("R_0", Length);
    public static readonly Quantity SpiralRise = All.Step("k", Length);
    public static readonly Quantity CircleRadius = All.Step("a", Length);
    public static readonly Quantity Eccentricity = All.Step("e", Length);
    public static readonly Quantity TipRadius = All.Step("r_Θ", Length);
    public static readonly Quantity StartPressureAngle = All.Step("φ_start", Angle);
    public static readonly Quantity TipPressureAngle = All.Step("φ_Θ", Angle);
    public static readonly Quantity ContactAngle = All.Step("θ", Angle);
    public static readonly Quantity CurvatureRadius = All.Step("r_c", Length);
    public static readonly Quantity ContactRadius = All.Result("r", Length);
    public static readonly Quantity PressureAngle = All.Result("φ_0", Angle, main: true);
    public static readonly Quantity StrutAngle = All.Result("α", Angle);
    public static readonly Quantity StartStrutAngle = All.Step("α_start", Angle);
    public static readonly Quantity CentralAngle = All.Step("γ_1", Angle);
    public static readonly Quantity CamRotation = All.Result("β", Angle);
    public static readonly Quantity MinBore = All.Result("D_min", Length, main: true);
    public static readonly Quantity MaxBore = All.Result("D_max", Length, main: true);
    public static readonly Quantity FreeRadius = All.Step("r_free", Length);
    public static readonly Quantity HalfPitch = All.Step("x", Angle);

    public static readonly Quantity FrictionCircle = All.Step("ρ", Length);
    public static readonly Quantity MinPressureAngle = All.Result("γ_3", Angle, main: true);
    public static readonly Quantity MaxPressureAngle = All.Result("φ_max", Angle, main: true);
    public static readonly Quantity MinFriction = All.Result("f_min", Ratio, main: true);

    public static readonly Quantity UnitX = All.Step("c_x", Ratio);
    public static readonly Quantity UnitY = All.Step("c_y", Ratio);
    public static readonly Quantity OpeningArm = All.Step("d", Length);
    public static readonly Quantity PivotA = All.Step("A", Area);
    public static readonly Quantity SpringX = All.Step("P_x", Force);
    public static readonly Quantity SpringY = All.Step("P_y", Force);
    public static readonly Quantity SpringArm = All.Step("h", Length);
    public static readonly Quantity SpringMoment = All.Step("M_P", Torque);
    public static readonly Quantity RestB = All.Step("B_0", Pivot.MeasureOfB);
    public static readonly Quantity RestC = All.Step("C_0", Pivot.MeasureOfC);
    public static readonly Quantity RestDiscriminant = All.Step("Q_0", Pivot.MeasureOfDiscriminant);
    public static readonly Quantity RestForce = All.Step("N_0", Force);
    public static readonly Quantity RestContactForce = All.Result("T", Force);
    public static readonly Quantity RestPinForce = All.Result("S", Force);
    public static readonly Quantity CentrifugalForce = All.Step("P_n", Force);
    public static readonly Quantity TangentialForce = All.Step("P_t", Force);
    public static readonly Quantity InertiaX = All.Step("I_x", Force);
    public static readonly Quantity InertiaY = All.Step("I_y", Force);
    public static readonly Quantity InertiaMoment = All.Step("M_I", Torque);
    public static readonly Quantity LoadX = All.Step("L_x", Force);
    public static readonly Quantity LoadY = All.Step("L_y", Force);
    public static readonly Quantity ClosingMoment = All.Step("M", Torque);
    public static readonly Quantity OpeningB = All.Step("B_1", Pivot.MeasureOfB);
    public static readonly Quantity OpeningDiscriminant = All.Step("Q_1", Pivot.MeasureOfDiscriminant);
    public static readonly Quantity FreeRunForce = All.Result("N_1", Force);
    public static readonly Quantity ClosingB = All.Step("B_2", Pivot.MeasureOfB);
    public static readonly Quantity ClosingC = All.Step("C_2", Pivot.MeasureOfC);
    public static readonly Quantity ClosingDiscriminant = All.Step("Q_2", Pivot.MeasureOfDiscriminant);
    public static readonly Quantity FreeRunForceMin = All.Result("N_2", Force);
    public static readonly Quantity DragTorque = All.Result("M_drag", Torque, main: true);
    public static readonly Quantity DragPower = All.Result("W_drag", Power);
    public static readonly Quantity SpringA = All.Step("A_3", Area);
    public static readonly Quantity SpringB = All.Step("B_3", Pivot.MeasureOfB);
    public static readonly Quantity SpringDiscriminant = All.Step("Q_3", Pivot.MeasureOfDiscriminant);
    public static readonly Quantity MinSpringForce = All.Result("P_min", Force);

    public static readonly Quantity AnchorTorque = All.Result("M_a", Torque, main: true);
    public static readonly Quantity WedgeForce = All.Result("N", Force, main: true);
    public static readonly Quantity ContactModulus = All.Step("E_H", Stress);
    public static readonly Quantity EquivalentRadius = All.Step("R_H", Length);
    public static readonly Quantity HalfWidth = All.Step("b_H", Length);
    public static readonly Quantity ContactStress = All.Result("σ_H", Stress);
    public static readonly Quantity MeanRadius = All.Step("R_m", Length);
    public static readonly Quantity RingMoment = All.Step("M_r", Torque);
    public static readonly Quantity HoopForce = All.Step("H", Force);
    public static readonly Quantity CasingStress = All.Result("σ_c", Stress);
    public static readonly Quantity PinShearStress = All.Result("τ", Stress);
    public static readonly Quantity RingRigidity = All.Step("EI", Rigidity);
    public static readonly Quantity RingFactor = All.Step("K_r", Ratio);
    public static readonly Quantity CasingDeflection = All.Result("δ", Length);
    public static readonly Quantity WindUp = All.Result("Δθ", Angle);
    public static readonly Quantity ReleaseTorque = All.Result("M_rel", Torque);
    public static readonly Quantity ContactCapacity = All.Step("M_H", Torque);
    public static readonly Quantity CasingCapacity = All.Step("M_σ", Torque);
    public static readonly Quantity PinCapacity = All.Step("M_τ", Torque);
    public static readonly Quantity TorqueCapacity = All.Result("M_cap", Torque, main: true);
    public static readonly Quantity CapacityLimit = All.Result(Options.Of<CamLimit>(), main: true);
    public static readonly Quantity ArcTorque = All.Result("M_arc", Torque);

    public static readonly Quantity CubicA = All.Step("a_30", Ratio);
    public static readonly Quantity CubicB = All.Step("b_30", Ratio);
    public static readonly Quantity CubicC = All.Step("c_30", Ratio);
    public static readonly Quantity MaxPressureAnglePublished = All.Published(MaxPressureAngle);
    public static readonly Quantity NormalLoad = All.Step("Σ", Force);
    public static readonly Quantity FreeRunForcePublished = All.Published(FreeRunForce);
    public static readonly Quantity MinSpringForcePublished = All.Published(MinSpringForce);

    public static readonly Check WedgesCheck = All.Check(Angle);
    public static readonly Check KeepsContactCheck = All.Check(Force);
    public static readonly Check StaysOnArcCheck = All.Check(Angle);
    public static readonly Check CamsClearCheck = All.Check(Length);
    public static readonly Check ContactStressCheck = All.Check(Stress);
    public static readonly Check CasingStressCheck = All.Check(Stress);
    public static readonly Check PinShearCheck = All.Check(Stress);

    private static readonly Column[] CasingColumns = [Casing, Bore, All.Column("least_bore", Length), All.Column("greatest_bore", Length), All.Column("drift", Length)];
    public static readonly TableLayout CasingsTable = All.Table([.. CasingColumns, TorqueCapacity, CapacityLimit, All.Column("verdict")]);
    public static readonly TableLayout CasingsInPartTable = All.Table(CasingColumns);
    public static readonly TableLayout ForcesTable = All.Table([CamRotation, Bore, PressureAngle, RestContactForce, RestPinForce, FreeRunForce, WedgeForce]);
    public static readonly TableLayout DragTable = All.Table([Speed, FreeRunForce, DragTorque, DragPower]);
    public static readonly TableLayout WindowTable = All.Table([Friction, MinPressureAngle, MaxPressureAngle]);

    public static readonly FigureTerm SectionFigure = All.Figure();
    public static readonly FigureTerm CamFigure = All.Figure();
    public static readonly FigureTerm WindowFigure = All.Figure();
    public static readonly FigureTerm ForcesFigure = All.Figure();
    public static readonly FigureTerm DragFigure = All.Figure();

    private static Supply[] SizeOf(int row)
    {
        Catalogs.Casing size = Catalogs.Casing.All[row];
        return [new(Bore, size.Bore, size.Source, (size.LeastBore, size.GreatestBore)), new(CasingWall, size.Wall, size.Source, (size.LeastWall, size.Wall))];
    }

    private static Supply[] YieldOf(int row) => [new(CasingYield, Catalogs.CasingGrade.All[row].Yield, Catalogs.CasingGrade.All[row].Source)];
}
