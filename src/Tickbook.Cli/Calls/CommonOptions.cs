using System.CommandLine;

namespace Tickbook.Cli;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>The options and arguments that several commands share. Values stay text until a call reads them.</summary>
internal static class CommonOptions
{
    public const string RulesVariable = "TICKBOOK_RULES";

    public static Option<string> Format() =>
        new("--format")
        {
            Description = "The form of the results; a table unless given",
            HelpName = "table|csv|json",
            Recursive = true,
        };

    public static Option<string> Output() =>
        new("--output", "-o")
        {
            Description = "Write the results to this file, in the format of its extension unless --format is given",
            HelpName = "FILE",
            Recursive = true,
        };

    public static Option<string[]> Rules() =>
        new("--rules")
        {
            Description =
                $"A rule folder, or a folder of them, on top of the bundled rules. Repeatable; {RulesVariable} unless given",
            HelpName = "DIR",
            Arity = ArgumentArity.OneOrMore,
            Recursive = true,
        };

    public static Option<bool> BundledOnly() =>
        new("--bundled-only") { Description = "Leave out the rules that 'update' has stored", Recursive = true };

    public static Option<string> On() => Text("--on", "DATE", "The day whose rules apply; today in Frankfurt unless given");

    public static Argument<string> Product() =>
        new("ID") { Description = "Eurex's product ID, the product's ISIN, or a symbol such as FESXH6" };

    public static Option<string> Text(string name, string valueName, string description, bool required = false) =>
        new(name)
        {
            HelpName = valueName,
            Description = description,
            Required = required,
        };
}
