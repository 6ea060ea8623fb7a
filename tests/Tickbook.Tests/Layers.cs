namespace Tickbook.Tests;

/// <summary>A user's rule folders, written for one test.</summary>
internal sealed class Layers : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private int count;

    public string Root => scratch.Root;

    public Rulebook Rulebook => Beneath.With(Root);

    public Rulebook Beneath { get; private init; } = FirstTexts.Rulebook;

    /// <summary>Folders over no bundled rules: only Eurex's holidays, and the classes <c>future</c> and <c>option</c>.</summary>
    public static Layers Alone() =>
        new Layers { Beneath = new Rulebook([]) }.Add(
            "2015-01-01",
            "classes.csv|id,title,instrument,clause|future,Futures,future,§1|option,Options,option,§2",
            "expiries.csv|scope,id,expiry_day,clause|class,future option,third-friday,§3",
            "closures.csv|scope,day,clause|"
                + string.Join(
                    '|',
                    "saturday sunday 01-01 easter-2 easter+1 05-01 12-24 12-25 12-26 12-31"
                        .Split(' ')
                        .Select(day => $"exchange,{day},C")
                )
        );

    /// <summary>Adds an amendment. A table is its file's name and its lines, all joined by <c>|</c>.</summary>
    public Layers Add(string effective, params string[] tables) => AddDated($"effective = {effective}", tables);

    public Layers AddDated(string dates, params string[] tables) =>
        AddFiles([$"amendment.toml|format = 2|title = \"Layer {count + 1}\"|{dates}", .. tables]);

    public Layers AddFiles(params string[] files)
    {
        count++;
        foreach (var lines in files.Select(file => file.Split('|')))
        {
            scratch.Write($"{count}/{lines[0]}", string.Join('\n', lines[1..]) + "\n");
        }

        return this;
    }

    public string Check(string order) => Rulebook.Check(Rules.Order(order)).ToString();

    /// <summary>The verdict, and then what it left unchecked after a slash.</summary>
    public string CheckInFull(string order)
    {
        var verdict = Rulebook.Check(Rules.Order(order));
        return verdict.Unchecked.Count == 0 ? $"{verdict}" : $"{verdict} / {string.Join(' ', verdict.Unchecked)}";
    }

    public ProductRules On(string id, string day) => Rulebook.Product(id, Day(day));

    /// <summary>The faults that refuse the folders, as <c>file:line: cause</c> without the path.</summary>
    public string[] Faults() =>
        [
            .. Assert
                .Throws<InputException>(() => Rulebook)
                .Faults.Select(fault => $"{Path.GetFileName(fault.File)}:{fault.Line}: {fault.Cause}"),
        ];

    public void Dispose() => scratch.Dispose();
}
