using Drillmech.Documents.Reports;
using Drillmech.Texts;

namespace Drillmech.Cli;

/// <summary>A study's answer on the screen.</summary>
internal static class StudyView
{
    private static readonly TextBook Book = new(typeof(StudyView).Assembly, "StudyCommands");

    /// <summary>A text of the commands solve, tolerance and optimize.</summary>
    public static string Say(Terminal terminal, string key) => Book.Say(key).Print(terminal.Locale);

    /// <summary>Writes blocks with an empty line between them. Captions and remarks are left to reports.</summary>
    public static void Show(IEnumerable<Block> blocks, Terminal terminal)
    {
        foreach ((int place, Block block) in blocks.Index())
        {
            terminal.Out.Write(place > 0 ? terminal.Out.NewLine : "");
            switch (block)
            {
                case Banner banner:
                    terminal.Wrap(banner.Detail, banner.Word + "  ", banner.Word.Length + 2);
                    break;
                case Paragraph paragraph:
                    terminal.Wrap(paragraph.Text, indent: 0);
                    break;
                case Bullets list:
                    list.Items.ToList().ForEach(item => terminal.Wrap(item));
                    break;
                case Grid grid:
                    terminal.Columns([.. grid.Rows.Prepend(grid.Header).Select(row => row.Select(cell => cell.Text).ToArray())],
                        [.. grid.Header.Index().Where(cell => cell.Item.Style == CellStyle.Number).Select(cell => cell.Index)]);
                    break;
            }
        }
    }
}
