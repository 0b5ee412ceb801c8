using System.Buffers;
using System.Globalization;
using Drillmech.Sheets;
using Drillmech.Texts;
using Drillmech.Units;

namespace Drillmech.Documents.Tables;

/// <summary>How a CSV file is spelled. Without the byte-order mark, Excel takes UTF-8 for the system's code page.</summary>
internal sealed record CsvDialect(char Separator, bool DecimalComma, bool ByteOrderMark)
{
    /// <summary>What the reader's spreadsheet opens with a double click.</summary>
    public static CsvDialect Of(Locale locale) => locale.IsUkrainian ? new(';', true, true) : new(',', false, false);

    public ReadOnlySpan<byte> Preamble => ByteOrderMark ? "\uFEFF"u8 : [];
}

/// <summary>Writes rows as CSV in UTF-8.</summary>
internal sealed class CsvWriter(CsvDialect dialect) : RowWriter
{
    // All separators are quoted, since a spreadsheet may split at another one than ours.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\n");

    private bool inRow;

    /// <summary>Writes one of a sheet's tables, in the reader's units.</summary>
    public static void Write(Table table, Stream stream, Locale locale)
    {
        var dialect = CsvDialect.Of(locale);
        var writer = new CsvWriter(dialect);
        DisplayUnit?[] units = [.. table.Layout.Columns.Select((_, i) => table.UnitOf(i, locale.Units))];
        foreach (object?[] row in table.Rows.Prepend([.. table.Layout.Columns.Select((column, i) => Header(column.Key, units[i]))]))
        {
            for (int i = 0; i < row.Length; i++)
            {
                if (row[i] is double value)
                {
                    writer.Number(units[i]?.FromSi(value) ?? value);
                }
                else
                {
                    writer.Words(row[i] is Word word ? word.Key : Text.Print(row[i], locale));
                }
            }

            writer.EndRow();
        }

        stream.Write(dialect.Preamble);
        writer.Drain(stream);
    }

    public override void Number(double value)
    {
        Separate();
        if (double.IsFinite(value))
        {
            ReadOnlySpan<byte> quote = dialect is { DecimalComma: true, Separator: ',' } ? "\""u8 : [];
            Put(quote);
            PutNumber(value, dialect.DecimalComma);
            Put(quote);
        }
    }

    public override void Words(string text)
    {
        Separate();
        text = Markup.Printable(text);
        text = LooksLikeFormula(text) ? "'" + text : text;
        Put(text.AsSpan().ContainsAny(NeedQuotes) ? '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"' : text);
    }

    public override void EndRow()
    {
        Put("\n"u8);
        inRow = false;
    }

    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..]
        && !double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private void Separate()
    {
        Put(inRow ? [(byte)dialect.Separator] : ""u8);
        inRow = true;
    }
}
