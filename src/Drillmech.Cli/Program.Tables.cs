using System.CommandLine;
using Drillmech.Cli.Commands;

namespace Drillmech.Cli;

internal static partial class Program
{
    static partial void AddTableStudies(RootCommand root, Terminal terminal)
    {
        root.Add(SweepCommand.Create(terminal));
        root.Add(BatchCommand.Create(terminal, Choice("--decimal", TallyView.Say(terminal, "batch.decimal"), "comma", "point")));
    }
}
