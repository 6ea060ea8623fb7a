using System.CommandLine;

namespace Tickbook.Cli;

/// <summary>Shell scripts that complete commands, options and their fixed values. All else is completed as a file.</summary>
internal sealed class CompletionScripts(Command root)
{
    private string CommandNames => string.Join(' ', root.Subcommands.Select(command => command.Name));

    public IEnumerable<string> Bash() =>
        [
            "_tickbook() {",
            "  local word=${COMP_WORDS[COMP_CWORD]} words=",
            "  case \"$COMP_CWORD ${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD-1]} $word\" in",
            $"    1\\ *|2\\ help\\ *) words='{CommandNames}' ;;",
            .. Choices().Select(choice => $"    *\\ {choice.Command}\\ {choice.Option}\\ *) words='{choice.Values}' ;;"),
            .. root.Subcommands.Select(command => $"    *\\ {command.Name}\\ *\\ -*) words='{OptionNames(command)}' ;;"),
            "  esac",
            "  COMPREPLY=($(compgen -W \"$words\" -- \"$word\"))",
            "}",
            "complete -o default -F _tickbook tickbook",
        ];

    public IEnumerable<string> Zsh() => ["autoload -U +X compinit bashcompinit && compinit && bashcompinit", .. Bash()];

    public IEnumerable<string> Fish() =>
        [
            $"complete -c tickbook -f -n '__fish_use_subcommand; or __fish_seen_subcommand_from help' -a '{CommandNames}'",
            .. root.Subcommands.SelectMany(command => OptionsOf(command).Select(option => FishOption(command, option))),
        ];

    public IEnumerable<string> PowerShell() =>
        [
            "Register-ArgumentCompleter -Native -CommandName tickbook -ScriptBlock {",
            "  param($word, $line, $cursor)",
            "  $before = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { \"$_\" })",
            "  $words = switch -Wildcard (\"$($before.Count) $($before[1]) $($before[-1]) $word\") {",
            $"    '1 *' {{ '{CommandNames}'; break }}",
            $"    '2 help *' {{ '{CommandNames}'; break }}",
            .. Choices().Select(choice => $"    '* {choice.Command} {choice.Option} *' {{ '{choice.Values}'; break }}"),
            .. root.Subcommands.Select(command => $"    '* {command.Name} * -*' {{ '{OptionNames(command)}'; break }}"),
            "  }",
            "  \"$words\".Split(' ') | Where-Object { $_ -and $_.StartsWith($word) }",
            "}",
        ];

    private static string FishOption(Command command, Option option)
    {
        var line = $"complete -c tickbook -n '__fish_seen_subcommand_from {command.Name}' -l {option.Name[2..]}";
        return ValuesOf(option) is { } values ? $"{line} -x -a '{values}'" : line;
    }

    // An option with fixed values shows them in its help as one|two|three.
    private static string? ValuesOf(Option option) =>
        option.HelpName?.Contains('|') == true ? option.HelpName.Replace('|', ' ') : null;

    private IEnumerable<Option> OptionsOf(Command command) =>
        command.Options.Concat(root.Options.Where(option => option.Recursive)).Where(option => !option.Hidden);

    private string OptionNames(Command command) => string.Join(' ', OptionsOf(command).Select(option => option.Name));

    private IEnumerable<(string Command, string Option, string Values)> Choices() =>
        from command in root.Subcommands
        from option in OptionsOf(command)
        where ValuesOf(option) is not null
        select (command.Name, option.Name, ValuesOf(option)!);
}
