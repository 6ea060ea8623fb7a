namespace Tickbook.Tests;

/// <summary>A user's rule folders, written for one test.</summary>
internal sealed class Layers : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private int count;

    public string Root => scratch.Root;

    public Rulebook Rulebook => Rulebook.Bundled.With(Root);

    /// <summary>Adds an amendment. A table is its file's name and its lines, all joined by <c>|</c>.</summary>
    public Layers Add(string effective, params string[] tables) => AddDated($"effective = {effective}", tables);

    public Layers AddDated(string dates, params string[] tables) =>
        AddFiles([$"amendment.toml|format = 1|title = \"Layer {count + 1}\"|{dates}", .. tables]);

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

    /// <summary>The faults that refuse the folders, as <c>file:line: cause</c> without the path.</summary>
    public string[] Faults() =>
        [
            .. Assert
                .Throws<InputException>(() => Rulebook)
                .Faults.Select(fault => $"{Path.GetFileName(fault.File)}:{fault.Line}: {fault.Cause}"),
        ];

    public void Dispose() => scratch.Dispose();
}
