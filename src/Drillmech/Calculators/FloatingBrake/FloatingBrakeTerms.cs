using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks and figures of the brake with floating pads.</summary>
internal static class FloatingBrakeTerms
{
    public static readonly Terms All = new("FloatingBrake");

    private static readonly InputGroup Rim = All.Group("rim");
    public static readonly Input RimDiameter = Rim.Input("D", Length, 0.05, 5).Usual(0.5, 1.8);
    public static readonly Input RimThickness = Rim.Input("s", Length, 0.001, 0.5).Usual(0.012, 0.08).Default(0.03);
    public static readonly Input WrapAngle = Rim.Input("W", Angle, 120 * Degree, 355 * Degree).Usual(240 * Degree, 345 * Degree);

    private static readonly InputGroup Pads = All.Group("pads");
    public static readonly Input PadCount = Pads.Input("n", Count, 3, Input.MaxListLength).Usual(4, 18);
    public static readonly Input PadAngle = Pads.Input("α", Angle, 0.1 * Degree, 120 * Degree).Usual(20 * Degree, 75 * Degree);
    public static readonly Input PadThickness = Pads.Input("h", Length, 0.002, 0.3).Usual(0.015, 0.06);
    public static readonly Input PadWidth = Pads.Input("w", Length, 0.01, 1).Usual(0.1, 0.3);
    public static readonly Input PadMass = Pads.Input("m", Mass, 0.01, 500).Usual(1, 40);
    public static readonly Input SpringPreload = Pads.Input("S_0", Force, 1, 1e6).Usual(1e3, 5e4);
    public static readonly Input SpringRate = Pads.Input("c", Stiffness, 100, 1e8).Usual(2e4, 2e6);

    private static readonly InputGroup Faces = All.Group("faces");
    public static readonly Input OuterFriction = Faces.Input("f_1", Ratio, 0.02, 0.8).Usual(0.2, 0.55);
    public static readonly Input OuterStaticFriction = Faces.Input("f_1s", Ratio, 0.02, 1).Usual(0.2, 0.65).Follows(OuterFriction);
    public static readonly Input InnerFriction = Faces.Input("f_2", Ratio, 0.02, 0.8).Usual(0.15, 0.5);
    public static readonly Input InnerStaticFriction = Faces.Input("f_2s", Ratio, 0.02, 1).Usual(0.15, 0.6).Follows(InnerFriction);
    public static readonly Input AllowablePressure = Faces.Input("p_adm", Stress, 1e3, 1e8).Usual(2e5, 3e6).Optional();

    private static readonly InputGroup Stop = All.Group("stop");
    public static readonly Input Speed = Stop.Input("ω_0", AngularSpeed, 0.01, 300).Usual(2, 60);
    public static readonly Input DrumInertia = Stop.Input("J", Inertia, 0.1, 1e7).Usual(100, 2e4);
    public static readonly Input LoadTorque = Stop.Input("M_L", Torque, 0, 1e7).Usual(0, 2e5);
    public static readonly Input SlackTension = Stop.Input("T_s", Force, 1, 2e6).Usual(1e3, 1e5);
    public static readonly Input ApplyTime = Stop.Input("t_a", Time, 0, 60).Usual(0.1, 5);

    public static readonly Quantity RimRadius = All.Step("R", Length);
    public static readonly Quantity OuterRadius = All.Step("R_0", Length);
    public static readonly Quantity PadPitch = All.Step("γ", Angle);
    public static readonly Quantity CentroidRadius = All.Step("r_c", Length);
    public static readonly Quantity SpringSeating = All.Step("N_S", Force);
    public static readonly Quantity SlipArm = All.Step("X", Length);
    public static readonly Quantity SpringRadius = All.Step("r_s", Length);
    public static readonly Quantity PadInertia = All.Step("I", Inertia);
    public static readonly Quantity PadModulus = All.Step("E", Stress);
    public static readonly Quantity EndStiffness = All.Step("c_e", Stiffness);
    public static readonly Quantity PeakNormal = All.Step("N_max", Force);

    // These change through the stop, so they appear only in its equations and plots.
    public static readonly Quantity Instant = All.Step("t", Time);
    public static readonly Quantity DrumSpeed = All.Step("ω", AngularSpeed);
    public static readonly Quantity PadSpeed = All.Step("ω_i", AngularSpeed);
    public static readonly Quantity TensionIn = All.Step("T_i", Force);
    public static readonly Quantity Grip = All.Step("μ_i", Ratio);
    public static readonly Quantity CoveredArc = All.Step("Δ_i", Angle);
    public static readonly Quantity OuterForce = All.Step("F_i", Force);
    public static readonly Quantity InnerForce = All.Step("G_i", Force);
    public static readonly Quantity InnerNormal = All.Step("N_i", Force);
    public static readonly Quantity SpacingAhead = All.Step("γ_i", Angle);
    public static readonly Quantity SpacingBehind = All.Step("γ_j", Angle);
    public static readonly Quantity PullAhead = All.Step("S_i", Force);
    public static readonly Quantity PullBehind = All.Step("S_j", Force);

    public static readonly Quantity SeatingForce = All.Result("N_0", Force);
    public static readonly Quantity LiftOffSpeed = All.Result("ω_lift", AngularSpeed);
    public static readonly Quantity FirstSlipTension = All.Result("T_first", Force, main: true);
    public static readonly Quantity RingSlipTension = All.Result("T_ring", Force, main: true);
    public static readonly Quantity RingSlipTorque = All.Result("M_ring", Torque);
    public static readonly Quantity FirstSlipTime = All.Result("t_first", Time);
    public static readonly Quantity StopTime = All.Result("t_stop", Time, main: true);
    public static readonly Quantity PeakSpeed = All.Result("ω_max", AngularSpeed);
    public static readonly Quantity PeakTorque = All.Result("M_max", Torque, main: true);
    public static readonly Quantity MinSpringTension = All.Result("S_min", Force);
    public static readonly Quantity MinPadGap = All.Result("δ_min", Length);
    public static readonly Quantity MaxPressure = All.Result("p_max", Stress);
    public static readonly Quantity OuterWork = All.Result("A_1", Energy, main: true);
    public static readonly Quantity InnerWork = All.Result("A_2", Energy, main: true);
    public static readonly Quantity EnergyError = All.Result("ε", Share);
    public static readonly Quantity InnerTemperatureRise = All.Result("Δϑ", TemperatureRise, main: true);
    public static readonly Quantity PeakRimTemperature = All.Result("ϑ_max", Temperature);

    public static readonly Check PadsSeatedCheck = All.Check(AngularSpeed);
    public static readonly Check StopsCheck = All.Check(null);
    public static readonly Check PressureCheck = All.Check(Stress);

    public static readonly TableLayout EventsTable = All.Table([All.Column("time", Time), All.Column("pad", Count), All.Column("face"), All.Column("event")]);

    public static readonly FigureTerm BrakeFigure = All.Figure();
    public static readonly FigureTerm SpeedsFigure = All.Figure();
    public static readonly FigureTerm TorqueFigure = All.Figure();
    public static readonly FigureTerm TemperatureFigure = All.Figure();
}
