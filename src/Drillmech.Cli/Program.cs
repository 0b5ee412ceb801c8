using System.CommandLine;
using Drillmech.Cli.Commands;
using Drillmech.Texts;

namespace Drillmech.Cli;

internal static partial class Program
{
    public const int Done = 0, Failed = 1, BadInput = 2, Fault = 3, Interrupted = 130;

    public static int Main(string[] args) => Run(args, Terminal.OfProcess());

    public static int Run(string[] args, Terminal terminal)
    {
        // The language is needed before parsing, for the help texts.
        terminal.Locale = Locale.Named(Peek(args, "--lang"), Peek(args, "--units"));
        try
        {
            ParseResult parsed = Commands(terminal).Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                Usage.Explain(parsed, terminal);
                return BadInput;
            }

            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (DesignException refusal)
        {
            terminal.Tell(new Text(refusal.Print));
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell(Terminal.Book.Say("interrupted"));
            return Interrupted;
        }
        catch (Exception failure)
        {
            terminal.Tell(Terminal.Book.Say("internal_fault", Environment.GetEnvironmentVariable("DRILLMECH_TRACE") is null ? failure.Message : failure.ToString()));
            return Fault;
        }
        finally
        {
            terminal.Flush();
        }
    }

    private static RootCommand Commands(Terminal terminal)
    {
        var root = new RootCommand(terminal.Say("root"))
        {
            ListCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            NewCommand.Create(terminal),
            CheckCommand.Create(terminal),
            ExportCommand.Create(terminal),
        };
        AddStudies(root, terminal);
        AddTableStudies(root, terminal);
        root.Add(ServeCommand.Create(terminal));
        root.Add(Choice("--lang", terminal.Say("option.lang"), "en", "uk"));
        root.Add(Choice("--units", terminal.Say("option.units"), "si", "oilfield"));
        return root;
    }

    static partial void AddStudies(RootCommand root, Terminal terminal);

    static partial void AddTableStudies(RootCommand root, Terminal terminal);

    private static Option<string> Choice(string name, string description, params string[] values)
    {
        var option = new Option<string>(name) { Description = description, Recursive = true };
        option.CompletionSources.Add(values);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !values.Contains(token.Value, StringComparer.OrdinalIgnoreCase))
            {
                result.AddError($"{name}: {string.Join(" | ", values)}");
            }
        });
        return option;
    }

    private static string? Peek(string[] args, string name) => args.Select((arg, i) => arg == name ? args.ElementAtOrDefault(i + 1)
        : arg.StartsWith(name + "=", StringComparison.Ordinal) || arg.StartsWith(name + ":", StringComparison.Ordinal) ? arg[(name.Length + 1)..] : null).LastOrDefault(value => value is not null);
}
