using System.CommandLine;
using Drillmech.Calculators;
using Drillmech.Documents.Json;
using Drillmech.Sheets;

namespace Drillmech.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var asJson = new Option<bool>("--json") { Description = terminal.Say("option.json") };
        var command = new Command("list", terminal.Say("list")) { asJson };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(asJson))
            {
                terminal.Out.WriteLine(JsonOutput.Object(json => CalculatorJson.WriteList(json, terminal.Locale)));
                return;
            }

            int indent = Registry.CalculatorNames.Max(name => name.Length) + 2;
            foreach (Calculator calculator in Registry.All)
            {
                terminal.Wrap(calculator.Summary.Print(terminal.Locale), calculator.Name.PadRight(indent), indent);
            }

            terminal.Tell(Terminal.Book.Say("list.next"));
        });
        return command;
    }
}
