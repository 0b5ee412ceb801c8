using Drillmech.Mechanics;
using Drillmech.Sheets;
using static Drillmech.Units.Measure;

namespace Drillmech.Calculators;

/// <summary>The drum, the tackle and the string that hangs on it, with the steps that fill in what the case leaves out.</summary>
internal static class HoistingTerms
{
    public static readonly Terms HoistingPart = new("Hoisting");

    private static readonly InputGroup Tackle = HoistingPart.Group("hoisting");
    public static readonly Input HookMass = Tackle.Input("m", HungMass, 1, 5e6).Usual(2e3, 700e3);
    public static readonly Input Lines = Tackle.Input("u", Count, 1, 32).Usual(4, 16);
    public static readonly Input DrumRadius = Tackle.Input("r_d", Length, 0.02, 3).Usual(0.15, 0.8);
    public static readonly Input DrumInertia = Tackle.Input("J", Inertia, 0.01, 1e6).Usual(50, 2e4);
    public static readonly Input BlockEfficiency = Tackle.Input("η", Ratio, 0.1, 1).Usual(0.65, 1).Derived();
    public static readonly Input RopeStiffness = Tackle.Input("k", Stiffness, 1e3, 1e10).Usual(5e5, 1e8).Derived();
    public static readonly Input RopeModulus = Tackle.Input("E_r", Stress, 1e9, 3e11).Usual(70e9, 160e9);
    public static readonly Input RopeArea = Tackle.Input("A_r", Area, 1e-6, 0.01).Usual(1e-4, 1.5e-3);
    public static readonly Input RopeLength = Tackle.Input("L_r", Distance, 0.5, 5000).Usual(5, 70);

    public static readonly Quantity SheaveFactor = HoistingPart.Step("K", Ratio);

    /// <summary>Belongs among the calculator's alternatives.</summary>
    public static readonly OneOf RopeWays = new([RopeStiffness], [RopeModulus, RopeArea, RopeLength]) { NeedsOne = true };

    /// <summary>Gives the rope's stiffness and the block's efficiency their values, each by a step unless the case has it.</summary>
    public static void DeriveTackle(Sheet sheet, bool lowering)
    {
        if (!sheet.Has(RopeStiffness))
        {
            sheet.Step(RopeStiffness, Reeving.Stiffness(sheet[Lines], sheet[RopeModulus], sheet[RopeArea], sheet[RopeLength]));
        }

        if (sheet.Has(BlockEfficiency))
        {
            return;
        }

        double sheaveFactor = sheet.Found(SheaveFactor, Reeving.RollerSheaveFactor, "how.sheave_factor");
        if (lowering)
        {
            sheet.Step(BlockEfficiency, Reeving.LoweringEfficiency(sheet[Lines], sheaveFactor));
        }
        else
        {
            sheet.Step(BlockEfficiency, Reeving.HoistingEfficiency(sheet[Lines], sheaveFactor));
        }
    }
}
