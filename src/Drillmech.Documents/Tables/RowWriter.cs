using System.Buffers;
using System.Globalization;
using System.Text;
using Drillmech.Units;

namespace Drillmech.Documents.Tables;

/// <summary>Turns rows into the bytes of a table file. Each thread fills a writer of its own, and they are drained in the rows' order.</summary>
internal abstract class RowWriter
{
    private readonly ArrayBufferWriter<byte> bytes = new();

    /// <summary>A column's header, <c>key [unit]</c>. It is ASCII and the same in every language, for scripts.</summary>
    public static string Header(string key, DisplayUnit? unit) => unit is null or { Symbol: "" } ? key : $"{key} [{Ascii(unit.Symbol).TrimStart()}]";

    /// <summary>Our own text with its units and powers in ASCII, which no program can open in a wrong encoding.</summary>
    public static string Ascii(string text)
    {
        var plain = new StringBuilder(text.Length);
        bool raised = false;
        foreach (char c in text.Replace("°C", "degC", StringComparison.Ordinal).Replace("°F", "degF", StringComparison.Ordinal))
        {
            int power = (Texts.Digits.Superscripts + "⁻").IndexOf(c);
            plain.Append(power >= 0 ? (raised ? "" : "^") + "0123456789-"[power] : c switch { '°' => " deg", '·' or '×' => "*", 'µ' => "u", '−' => "-", '…' => "...", _ => c.ToString() });
            raised = power >= 0;
        }

        return plain.ToString();
    }

    /// <summary>Adds a number; NaN leaves the cell empty.</summary>
    public abstract void Number(double value);

    /// <summary>Adds text, which no spreadsheet will take for a formula.</summary>
    public abstract void Words(string text);

    public abstract void EndRow();

    /// <summary>Moves the rows written so far to the stream.</summary>
    public void Drain(Stream stream)
    {
        stream.Write(bytes.WrittenSpan);
        bytes.ResetWrittenCount();
    }

    protected void Put(ReadOnlySpan<byte> utf8) => bytes.Write(utf8);

    protected void Put(ReadOnlySpan<char> text) => Encoding.UTF8.GetBytes(text, bytes);

    // Twelve figures keep all that a model knows, and hide the rounding of a unit's factor.
    protected void PutNumber(double value, bool decimalComma = false)
    {
        Span<byte> digits = bytes.GetSpan(32);
        (value + 0.0).TryFormat(digits, out int length, "G12", CultureInfo.InvariantCulture);
        if (decimalComma)
        {
            digits[..length].Replace((byte)'.', (byte)',');
        }

        bytes.Advance(length);
    }
}
