using System.Text;
using Drillmech.Documents.Tables;
using Drillmech.Sheets;
using Drillmech.Texts;
using Drillmech.Units;

namespace Drillmech.Tests.Product;

public class CsvWriterTests
{
    [Theory]
    [InlineData("en", "si", "gap [mm],turn [deg],moment [N*m],name\n25.4,90,1.5,pass\n-12.7,,0,\"'=1+2;\"\"a\"\"\"\n")]
    [InlineData("uk", "oilfield", "\uFEFFgap [in];turn [deg];moment [ft*lbf];name\n1;90;1,10634322392;pass\n-0,5;;0;\"'=1+2;\"\"a\"\"\"\n")]
    public void A_table_is_written_for_its_reader(string language, string units, string expected)
    {
        Text label = Text.Verbatim("");
        Column[] columns = [new("gap", label, Measure.Length), new("turn", label, Measure.Angle), new("moment", label, Measure.Torque), new("name", label, null)];
        var table = new Table(new TableLayout(Case.Book, "t", columns), [[0.0254, Math.PI / 2, 1.5, new Word("pass", label)], [-0.0127, null, -0.0, "=1+2;\"a\""]]);
        using var stream = new MemoryStream();
        CsvWriter.Write(table, stream, Locale.Named(language, units));
        Assert.Equal(expected, Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public void Every_unit_of_a_header_is_ascii_and_reads_back()
    {
        foreach (Measure measure in typeof(Measure).GetFields().Select(field => field.GetValue(null)).OfType<Measure>().Where(measure => measure.SiUnit != ""))
        {
            foreach (DisplayUnit unit in new[] { 0, 1e30 }.SelectMany(size => Enum.GetValues<UnitSystem>().Select(system => measure.UnitFor(size, system))))
            {
                string symbol = RowWriter.Header("", unit)[2..^1];
                Assert.True(Ascii.IsValid(symbol), symbol);
                Assert.Null(AmountReader.ReadUnit(symbol, measure, out Unit read));
                Near.Equal(unit.Unit.ToSi(7), read.ToSi(7), 1e-14, symbol);
            }
        }
    }
}
