namespace Drillmech.Units;

/// <summary>Named constants in SI. A formula may use any of them, and prints it by its symbol.</summary>
internal static class Constants
{
    public const double Gravity = 9.80665;
    public const double Newton = 1;
    public const double Millimetre = 1e-3;
    public const double Inch = 0.0254;
    public const double Degree = Math.PI / 180;
    public const double Rpm = 2 * Math.PI / 60;
    public const double Megapascal = 1e6;
    public const double ZeroCelsius = 273.15;
}
