namespace Drillmech.Sheets;

/// <summary>What every document lists from a recorded sheet.</summary>
internal static class Findings
{
    /// <summary>The inputs that have a value: given, defaulted, from a catalog or derived.</summary>
    public static IEnumerable<Input> UsedInputs(this Sheet sheet) =>
        sheet.Calculator.Inputs.Where(input => sheet.Has(input) && sheet.Inputs.OriginOf(input) is not (Origin.Unused or Origin.Absent));

    public static IEnumerable<Quantity> FoundResults(this Sheet sheet) => sheet.Calculator.Results.Where(sheet.Has);

    public static CheckResult ResultOf(this Sheet sheet, Check check)
    {
        Comparison? sides = sheet.Record!.Comparisons.GetValueOrDefault(check);
        bool made = sheet.Has(check);
        return new CheckResult(made ? sheet[check] >= 0 : null, Finite(sides?.Value), Finite(sides?.Limit), made && sides is not null ? sheet[check] : null);
    }

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
