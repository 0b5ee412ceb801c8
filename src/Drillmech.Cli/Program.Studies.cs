using System.CommandLine;
using Drillmech.Cli.Commands;

namespace Drillmech.Cli;

internal static partial class Program
{
    static partial void AddStudies(RootCommand root, Terminal terminal)
    {
        root.Add(SolveCommand.Create(terminal));
        root.Add(ToleranceCommand.Create(terminal));
        root.Add(OptimizeCommand.Create(terminal));
    }
}
