using Drillmech.Sheets;
using Drillmech.Texts;
using Drillmech.Units;

namespace Drillmech.Studies;

/// <summary>A change of one input that helps a failed check. Without a value, it helps but is not enough alone.</summary>
internal sealed record Move(Input Input, bool Raise, double? Value, IReadOnlyList<Check> Breaks) : IPrintable
{
    public string Print(Locale locale)
    {
        string way = Raise ? "raise" : "lower";
        Text move = Value is { } value ? Advice.Book.Say(way + "_to", Input, Input.Show(value, Digits.Typed)) : Advice.Book.Say(way, Input);
        return (Breaks.Count == 0 ? move : Advice.Book.Say("breaks", move, string.Join(", ", Breaks))).Print(locale);
    }
}

/// <summary>What to change when a check fails, found by moving each input of the case alone and running the model.</summary>
internal sealed class Advice
{
    public static readonly TextBook Book = new("Advice");

    private const int MovesKept = 4;
    private static readonly double[] FineLadder = [1.003, 1.01, 1.03, 1.06, 1.1, 1.2, 1.4, 1.7, 2, 3, 5, 10], CoarseLadder = [1.1, 1.5, 3];

    private readonly Sheet sheet;
    private readonly Check check;
    private readonly UnitSystem units;

    private Advice(Sheet sheet, Check check, UnitSystem units) => (this.sheet, this.check, this.units) = (sheet, check, units);

    /// <summary>The best moves for each failed check, best first. Values are rounded in the reader's units, and pass as rounded.</summary>
    public static IReadOnlyList<(Check Check, IReadOnlyList<Move> Moves)> For(Sheet sheet, UnitSystem units, CancellationToken cancellation = default) =>
        [.. sheet.Calculator.Checks.Where(check => sheet[check] < 0).Select(check => (check, new Advice(sheet, check, units).Moves(cancellation)))];

    /// <summary>The moves as one sentence.</summary>
    public static Text Say(IEnumerable<Move> moves) => moves.Any() ? new Text(locale => Text.Join(Book.Say("or").Print(locale) + " ", moves).Print(locale)) : Book.Say("none");

    private IReadOnlyList<Move> Moves(CancellationToken cancellation)
    {
        Input[] inputs = [.. sheet.Calculator.Inputs.Where(input => input.IsNumber && sheet.Inputs.OriginOf(input) is Origin.Given or Origin.Catalog)];
        var leads = new Lead?[2 * inputs.Length];
        Parallel.For(0, leads.Length, new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = sheet.Calculator.Simulates ? -1 : 1 },
            i => leads[i] = Climb(inputs[i / 2], raise: i % 2 == 0));

        // Relaxing a requirement always passes a check, so it comes after the changes to the design itself.
        List<(Lead Lead, Move Move)> found = [.. leads.OfType<Lead>()
            .OrderBy(lead => (lead.Passing is null, IsRequirement(lead.Input), lead.Cost)).Take(3 * MovesKept).Select(lead => (lead, Refine(lead, cancellation)))];
        bool anyPasses = found.Any(entry => entry.Move.Value is not null && !IsRequirement(entry.Lead.Input));
        return [.. found.Where(entry => !anyPasses || entry.Move.Value is not null)
            .OrderBy(entry => (IsRequirement(entry.Lead.Input), entry.Move.Breaks.Count > 0, entry.Lead.Cost))
            .Select(entry => entry.Move).DistinctBy(move => move.Input).Take(MovesKept)];
    }

    private static bool IsRequirement(Input input) => input.Key.StartsWith("allowable_", StringComparison.Ordinal) || input.Key.StartsWith("required_", StringComparison.Ordinal);

    private Lead? Climb(Input input, bool raise)
    {
        var trial = new Trial(sheet.Case, input);
        double start = sheet[input], failing = start, best = sheet[check];
        foreach (double factor in sheet.Calculator.Simulates ? CoarseLadder : FineLadder)
        {
            double value = Rung(input, start, factor, raise);
            if (value == failing)
            {
                continue;
            }

            Sheet run = trial.Run(value);
            if (run.Refused || run[check] < best)
            {
                break;
            }

            if (run[check] >= 0)
            {
                return new Lead(input, raise, failing, value, start > 0 && value > 0 ? Math.Abs(Math.Log(value / start)) : Math.Log(factor));
            }

            (failing, best) = (value, run.Has(check) ? run[check] : best);
        }

        double gain = best - sheet[check];
        return gain > 1e-3 * Math.Abs(sheet[check]) ? new Lead(input, raise, failing, null, 1 / gain) : null;
    }

    private static double Rung(Input input, double start, double factor, bool raise)
    {
        (double low, double high) = input.UsualRange ?? (input.Min, input.Max);
        bool scales = start > 0 && input.Min >= 0 && input.Measure != Measure.Temperature;
        double value = scales ? (raise ? start * factor : start / factor) : start + (raise ? 1 : -1) * (factor - 1) * (high - low) / 10;
        return Math.Clamp(!input.IsWhole ? value : raise ? Math.Ceiling(value) : Math.Floor(value), input.Min, input.Max);
    }

    private Move Refine(Lead lead, CancellationToken cancellation)
    {
        Input input = lead.Input;
        if (lead.Passing is not { } passing)
        {
            return new Move(input, lead.Raise, null, []);
        }

        var trial = new Trial(sheet.Case, input);
        double failing = lead.Failing;
        for (int halving = 0; halving < (sheet.Calculator.Simulates ? 4 : 14); halving++)
        {
            cancellation.ThrowIfCancellationRequested();
            double middle = input.IsWhole ? Math.Floor((failing + passing) / 2) : (failing + passing) / 2;
            (failing, passing) = Clears(trial.Run(middle)) ? (failing, middle) : (middle, passing);
        }

        double value = Enumerable.Range(3, 5).Select(figures => RoundOutward(input, passing, figures, lead.Raise)).FirstOrDefault(rounded => Clears(trial.Run(rounded)), passing);
        Sheet run = trial.Run(value);
        return new Move(input, lead.Raise, value, [.. sheet.Calculator.Checks.Where(other => sheet[other] >= 0 && run[other] < 0)]);
    }

    private bool Clears(Sheet run) => !run.Refused && run[check] >= 0;

    private double RoundOutward(Input input, double value, int figures, bool up)
    {
        DisplayUnit unit = input.Measure.UnitFor(value, units);
        double shown = unit.FromSi(value);
        if (input.IsWhole || shown == 0)
        {
            return value;
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(shown))) - figures + 1);
        return unit.Unit.ToSi(Digits.Round((up ? Math.Ceiling(shown / step) : Math.Floor(shown / step)) * step, Digits.Typed));
    }

    private sealed record Lead(Input Input, bool Raise, double Failing, double? Passing, double Cost);
}
