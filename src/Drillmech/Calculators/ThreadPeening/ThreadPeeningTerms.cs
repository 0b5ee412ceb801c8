using Drillmech.Sheets;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The inputs, results, checks and figures of the peening estimate.</summary>
internal static class ThreadPeeningTerms
{
    public static readonly Terms All = new("ThreadPeening");

    private static readonly InputGroup Vibration = All.Group("vibration");
    public static readonly Input Frequency = Vibration.Input("f", Units.Measure.Frequency, 0.1, 2000).Usual(10, 60);
    public static readonly Input Amplitude = Vibration.Input("A", Length, 1e-6, 0.1).Usual(0.0003, 0.008);

    private static readonly InputGroup Ring = All.Group("ring");
    public static readonly Input Eccentricity = Ring.Input("e", Length, 1e-5, 0.2).Usual(0.001, 0.02);
    public static readonly Input RingMass = Ring.Input("m", Mass, 0.001, 1000).Usual(0.5, 50);
    public static readonly Input BallCount = Ring.Input("z", Count, 3, 400).Usual(8, 120);
    public static readonly Input BallsInContact = Ring.Input("n", Count, 1, 400).Usual(1, 12);
    public static readonly Input BallDiameter = Ring.Input("d", Length, 0.0001, 0.1).Usual(0.001, 0.015);

    private static readonly InputGroup Part = All.Group("part");
    public static readonly Input YieldStrength = Part.Input("σ_y", Stress, 1e6, 5e9).Usual(250e6, 1200e6);
    public static readonly Input ElasticModulus = Part.Input("E", Stress, 1e8, 1.2e12).Usual(60e9, 250e9).Default(210e9);
    public static readonly Input PoissonRatio = Part.Input("ν", Ratio, 0, 0.5).Usual(0.2, 0.4).Default(0.3);
    public static readonly Input RequiredDepth = Part.Input("h_req", Length, 1e-6, 0.05).Usual(0.0001, 0.003).Optional();

    public static readonly Quantity OrbitSpeed = All.Step("ω", new("rad/s", "rad/s", "rad/s"));
    public static readonly Quantity CentrifugalForce = All.Result("F_c", Force, main: true);
    public static readonly Quantity ImpactSpeed = All.Result("v", Speed, main: true);
    public static readonly Quantity MinAmplitude = All.Result("A_min", Length, main: true);
    public static readonly Quantity ImpactEnergy = All.Step("U", Energy);
    public static readonly Quantity FlowPressure = All.Step("p", Stress);
    public static readonly Quantity DentRadius = All.Step("a", Length);
    public static readonly Quantity DentDiameter = All.Result("d_a", Length, main: true);
    public static readonly Quantity ImpactForce = All.Result("F", Force, main: true);
    public static readonly Quantity HardenedDepth = All.Result("h", Length, main: true);
    public static readonly Quantity ContactModulus = All.Step("E_H", Stress);
    public static readonly Quantity PlasticityIndex = All.Result("Λ", Ratio);

    public static readonly Check KeepsRollingCheck = All.Check(Length);
    public static readonly Check DepthCheck = All.Check(Length);

    public static readonly TableLayout FrequenciesTable = All.Table([Frequency, CentrifugalForce, ImpactForce, DentDiameter, HardenedDepth, PlasticityIndex]);

    public static readonly FigureTerm RingFigure = All.Figure();
    public static readonly FigureTerm DepthFigure = All.Figure();
}
