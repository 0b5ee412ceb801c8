using System.CommandLine;
using Drillmech.Documents.Files;
using Drillmech.Documents.Json;
using Drillmech.Documents.Reports;
using Drillmech.Sheets;

namespace Drillmech.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", terminal.Say("check"));
        var source = new CaseOptions(command, terminal);
        var report = new Option<string>("--report") { Description = terminal.Say("option.report"), HelpName = "FILE" };
        command.Add(report);
        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(report);
            string? ending = path is null ? null : UserFiles.Vet(path, [source.Path(parsed)], ReportFile.Endings);
            Sheet sheet = source.Read(parsed).Record();
            if (path is not null)
            {
                byte[] bytes = ReportFile.Bytes(new CheckReport(sheet, terminal.Locale).Build(), ending!);
                UserFiles.Write(path, stream => stream.Write(bytes));
            }

            if (source.Json(parsed))
            {
                terminal.Out.WriteLine(JsonOutput.Object(json => SheetJson.WriteWithAdvice(json, sheet, terminal.Locale, default)));
            }
            else
            {
                SheetView.Show(sheet, terminal);
            }

            if (path is not null)
            {
                terminal.Tell(Terminal.Book.Say("wrote", path));
            }

            return sheet.Passes ? Program.Done : Program.Failed;
        });
        return command;
    }
}
