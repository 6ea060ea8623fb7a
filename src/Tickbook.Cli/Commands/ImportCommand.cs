using System.CommandLine;
using Tickbook.Import;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Cli;

internal sealed class ImportCommand : Subcommand
{
    public ImportCommand()
        : base(
            "import",
            "Turn an amendment or Eurex's reference files into a rule folder, with a review",
            "tickbook import circular.pdf --out my-rules/2027-01-04-ticks --effective 2027-01-04"
        )
    {
        Add(
            new Argument<string[]>("FILE")
            {
                Description =
                    "An amendment (text or PDF), a product list, trading parameters or an API reply; - is standard input",
                Arity = ArgumentArity.OneOrMore,
            }
        );
        Add(CommonOptions.Text("--out", "DIR", "The folder to write", required: true));
        Add(CommonOptions.Text("--effective", "DATE", "The day from which the rules hold; the file's own date unless given"));
        Add(CommonOptions.Text("--not-before", "DATE", "If the day is not known: the earliest that it can be"));
        Add(CommonOptions.Text("--title", "TEXT", "What the folder changes, in a line"));
        Add(CommonOptions.Text("--circular", "NUMBER", "The circular that findings will cite"));
        Add(new Option<bool>("--force") { Description = "Replace the rules of an existing rule folder" });
        Add(new Option<bool>("--strict") { Description = "Exit with 1 if anything is incomplete, in doubt or not understood" });
    }

    public override int Run(Call call)
    {
        var review = Importer.Run(
            new ImportRequest(call.Arguments.GetRequiredValue<string[]>("FILE"), call.Required("--out"))
            {
                Effective = Day(call, "--effective"),
                NotBefore = Day(call, "--not-before"),
                Title = call.Text("--title"),
                Circular = call.Text("--circular"),
                Force = call.Arguments.GetValue<bool>("--force"),
                BaseRules = call.BaseRules,
                RuleFolders = call.RuleFolders,
                OpenInput = call.Terminal.OpenInput,
            }
        );
        call.Reply(new ReviewAnswer(review, review.Folder));
        foreach (var remark in review.RemarksOf(RemarkKind.Incomplete))
        {
            call.Say($"Warning: {remark.Origin}: {remark.InBrief()}");
        }

        call.Say($"Wrote {review.Folder}. {review.Summary()}");
        call.Say($"Read {Path.Join(review.Folder, ImportReview.FileName)}, then add --rules {review.Folder} to your calls.");
        var fails = review.NeedsAttention && (review.StatesNothing || call.Arguments.GetValue<bool>("--strict"));
        return fails ? ExitStatus.Findings : ExitStatus.Fine;
    }

    private static DateOnly? Day(Call call, string option) =>
        call.Text(option) switch
        {
            null => null,
            var text when QueryArguments.Day(option, text, call.Terminal.Clock) is { Year: >= 1900 } day => day,
            var text => throw OptionText.Wrong(option, text, "a date like 2019-05-20"),
        };
}
