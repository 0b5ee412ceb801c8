using Drillmech.Sheets;
using static Drillmech.Units.Constants;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>What brake-stop adds to the shared band, tackle and rim.</summary>
internal static class BrakeStopTerms
{
    public static readonly Terms All = new("BrakeStop");

    private static readonly InputGroup Stopping = All.Group("stop");
    public static readonly Input HookSpeed = Stopping.Input("v_0", Speed, 0.001, 20).Usual(0.1, 4);
    public static readonly Input ApplyTime = Stopping.Input("t_a", Time, 0, 60).Usual(0.1, 5);
    public static readonly Input RimThickness = Stopping.Input("δ_r", Length, 0.001, 0.5).Usual(0.01, 0.08);
    public static readonly Input FrictionCurve = Stopping.List("f_ϑ", [new(Temperature, ZeroCelsius - 100, ZeroCelsius + 1500), new(Ratio, 0.01, 1)]).Optional();

    private static readonly InputGroup Tripping = All.Group("trip");
    public static readonly Input Stands = Tripping.Input("n_st", Count, 1, 1000).Usual(1, 350);
    public static readonly Input StandLength = Tripping.Input("l_st", Distance, 0.1, 200).Usual(6, 42);
    public static readonly Input StandMass = Tripping.Input("m_st", HungMass, 0, 1e5).Usual(50, 8000);
    public static readonly Input CycleTime = Tripping.Input("t_c", Time, 1, 86400).Usual(30, 900);

    private static readonly InputGroup Limits = All.Group("stop_limits");
    public static readonly Input RequiredReserve = Limits.Input("S_lim", Ratio, 1, 20).Usual(1.1, 3).Default(1.5);
    public static readonly Input AllowableTemperature = Limits.Input("ϑ_lim", Temperature, ZeroCelsius, ZeroCelsius + 1500).Usual(ZeroCelsius + 100, ZeroCelsius + 1100).Optional();
    public static readonly Input AllowableStopDistance = Limits.Input("y_lim", Distance, 0.001, 100).Usual(0.1, 10).Optional();

    public static readonly Quantity DrumSpeed = All.Step("ω_0", AngularSpeed);
    public static readonly Quantity SlidingSpeed = All.Result("v_r", Speed);
    public static readonly Quantity RimArea = All.Step("A_f", new("m^2", "m²", "ft²"));
    public static readonly Quantity LoweringTime = All.Step("t_l", Time);
    public static readonly Quantity WorstStand = All.Step("j", Count);
    public static readonly Quantity StringMass = All.Step("m_j", HungMass);
    public static readonly Quantity HoldingTorque = All.Result("M_h", Torque, main: true);
    public static readonly Quantity FadedTorque = All.Result("M_f", Torque);
    public static readonly Quantity BrakeReserve = All.Result("S", Ratio, main: true);

    public static readonly Quantity Elapsed = All.Step("t", Time);
    public static readonly Quantity DrumAngle = All.Step("φ", Angle);
    public static readonly Quantity HookTravel = All.Step("y", Distance);
    public static readonly Quantity HookLoad = All.Step("F", Force);
    public static readonly Quantity BrakeTorque = All.Step("M_b", Torque);
    public static readonly Quantity RimFlux = All.Step("q_r", HeatFlux);
    public static readonly Quantity StopTime = All.Result("t_s", Time, main: true);
    public static readonly Quantity StopDistance = All.Result("y_s", Distance, main: true);
    public static readonly Quantity BounceSlip = All.Result("y_b", Distance);
    public static readonly Quantity BrakeEnergy = All.Result("Q", Energy);
    public static readonly Quantity PeakHookLoad = All.Result("F_max", Force, main: true);
    public static readonly Quantity PeakRimTemperature = All.Result("ϑ_max", Temperature, main: true);
    public static readonly Quantity EstimatedTemperature = All.Step("ϑ_est", Temperature);
    public static readonly Quantity TripEnergy = All.Result("Q_trip", Energy);
    public static readonly Quantity EnergyError = All.Result("e", Share);

    public static readonly Check HoldsCheck = All.Check(Ratio);
    public static readonly Check TemperatureCheck = All.Check(Temperature);
    public static readonly Check StopDistanceCheck = All.Check(Distance);

    public static readonly TableLayout TripTable = All.Table(
    [
        All.Column("stand", Count), HoistingTerms.HookMass, All.Column("start_temperature", Temperature), All.Column("temperature", Temperature),
        All.Column("reserve", Ratio), All.Column("stop_distance", Distance), PeakHookLoad, All.Column("verdict"),
    ]);

    public static readonly FigureTerm RigFigure = All.Figure();
    public static readonly FigureTerm SpeedsFigure = All.Figure();
    public static readonly FigureTerm TorquesFigure = All.Figure();
    public static readonly FigureTerm HookLoadFigure = All.Figure();
    public static readonly FigureTerm HeatFigure = All.Figure();
    public static readonly FigureTerm TripHeatFigure = All.Figure();
    public static readonly FigureTerm TripReserveFigure = All.Figure();
}
