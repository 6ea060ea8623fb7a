using System.CommandLine;

namespace Tickbook.Cli;

/// <summary>A command of the program. It parses, calls and prints; faults are thrown, and reported in one place.</summary>
/// <remarks>Every command is constructed on every start, so a constructor does nothing but add its options.</remarks>
internal abstract class Subcommand(string name, string description, string example) : Command(name, description)
{
    /// <summary>One or more whole calls, a line each, shown by <c>--help</c>.</summary>
    public string Example => example;

    /// <returns>The exit status.</returns>
    public abstract int Run(Call call);
}
