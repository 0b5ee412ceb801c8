using Drillmech.Sheets;
using Drillmech.Units;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks and figures of the hoist's start. Every speed, torque and inertia is reduced to the drum's shaft.</summary>
internal static class HoistStartTerms
{
    public static readonly Terms All = new("HoistStart");

    private static readonly Measure CircularFrequency = new("rad/s", "rad/s", "rad/s");
    private static readonly Measure FrequencySquared = new("1/s^2", "s⁻²", "s⁻²");

    private static readonly InputGroup Motor = All.Group("motor");
    public static readonly Input MotorInertia = Motor.Input("I_1", Inertia, 0.01, 1e7).Usual(100, 5e4);
    public static readonly Input IdleSpeed = Motor.Input("ω_0", AngularSpeed, 0.1, 500).Usual(2, 60);
    public static readonly Input RatedSpeed = Motor.Input("ω_n", AngularSpeed, 0.01, 500).Usual(1.5, 60);
    public static readonly Input RatedTorque = Motor.Input("M_n", Torque, 0.001, 1e7).Usual(3e3, 4e5);
    public static readonly Input MaxMotorTorque = Motor.Input("M_m", Torque, 0.001, 1e7).Usual(5e3, 8e5);

    private static readonly InputGroup Drive = All.Group("drive");
    public static readonly Input DriveStiffness = Drive.Input("c", TorsionalStiffness, 10, 1e10).Usual(2e5, 1e8);
    public static readonly Input ClutchInertia = Drive.Input("I_2", Inertia, 0.01, 1e6).Usual(20, 5000);
    public static readonly Input ClutchTorque = Drive.Input("M_c", Torque, 0.1, 1e7).Usual(5e3, 6e5);
    public static readonly Input FillTime = Drive.Input("t_f", Time, 0, 60).Usual(0.3, 6);
    public static readonly Input Duration = Drive.Input("t_end", Time, 0.01, 600).Usual(2, 30).AdvisedWhen(_ => false);

    private static readonly InputGroup Limits = All.Group("limits");
    public static readonly Input AllowableDriveTorque = Limits.Input("M_adm", Torque, 0.1, 1e8).Usual(1e4, 1e6).Optional();
    public static readonly Input RopeStrength = Limits.Input("F_b", Force, 10, 1e8).Usual(1e5, 2.5e6).Optional();
    public static readonly Input RequiredRopeFactor = Limits.Input("n_req", Ratio, 1, 20).Usual(2, 6).Default(3);

    public static readonly Quantity HookWeight = All.Step("Q", Force);
    public static readonly Quantity StallTorque = All.Step("M_st", Torque);
    public static readonly Quantity LockedInertia = All.Step("I_23", Inertia);
    public static readonly Quantity StringInertia = All.Step("I_4", Inertia);
    public static readonly Quantity ReducedRopeStiffness = All.Step("c_r", TorsionalStiffness);
    public static readonly Quantity DriveFrequency = All.Step("Ω_d", CircularFrequency);
    public static readonly Quantity RopeFrequency = All.Step("Ω_r", CircularFrequency);
    public static readonly Quantity FrequencySplit = All.Step("B", FrequencySquared);
    public static readonly Quantity HighFrequency = All.Step("Ω_2", CircularFrequency);
    public static readonly Quantity LowFrequency = All.Step("Ω_1", CircularFrequency);
    public static readonly Quantity SteadySpeed = All.Step("ω_s", AngularSpeed);

    // These change through the start, so they appear only in its equations and plots.
    public static readonly Quantity Instant = All.Step("t", Time);
    public static readonly Quantity MotorAngle = All.Step("φ_1", Angle);
    public static readonly Quantity ClutchAngle = All.Step("φ_2", Angle);
    public static readonly Quantity DrumAngle = All.Step("φ_3", Angle);
    public static readonly Quantity HookRise = All.Step("x", Length);
    public static readonly Quantity PassedTorque = All.Step("M", Torque);
    public static readonly Quantity HookLoad = All.Step("F", Force);

    public static readonly Quantity FastLineLoad = All.Result("F_f", Force);
    public static readonly Quantity LoadTorque = All.Result("M_L", Torque, main: true);
    public static readonly Quantity SteadyHookSpeed = All.Result("v", Speed);
    public static readonly Quantity FirstFrequency = All.Result("f_1", Frequency);
    public static readonly Quantity SecondFrequency = All.Result("f_2", Frequency);
    public static readonly Quantity LiftTime = All.Result("t_lift", Time);
    public static readonly Quantity LockTime = All.Result("t_lock", Time, main: true);
    public static readonly Quantity LockSpeed = All.Result("ω_lock", AngularSpeed);
    public static readonly Quantity PeakEngagementTorque = All.Result("M_I", Torque, main: true);
    public static readonly Quantity PeakRunUpTorque = All.Result("M_II", Torque, main: true);
    public static readonly Quantity PeakHookLoad = All.Result("F_max", Force, main: true);
    public static readonly Quantity DynamicFactor = All.Result("k_d", Ratio, main: true);
    public static readonly Quantity PeakFastLineLoad = All.Result("F_f,max", Force);
    public static readonly Quantity RopeFactor = All.Result("n", Ratio);
    public static readonly Quantity ClutchHeat = All.Result("A", Energy, main: true);
    public static readonly Quantity EnergyError = All.Result("ε", Share);

    public static readonly Check LiftsCheck = All.Check(Torque);
    public static readonly Check LocksCheck = All.Check(null);
    public static readonly Check DriveTorqueCheck = All.Check(Torque);
    public static readonly Check RopeCheck = All.Check(Ratio);

    public static readonly TableLayout EventsTable = All.Table([All.Column("time", Time), All.Column("event"), All.Column("drum_speed", AngularSpeed)]);

    public static readonly FigureTerm SchemeFigure = All.Figure();
    public static readonly FigureTerm SpeedsFigure = All.Figure();
    public static readonly FigureTerm TorquesFigure = All.Figure();
    public static readonly FigureTerm HookLoadFigure = All.Figure();
}
