namespace Tickbook.Tables;

/// <summary>One file of an input while it is being read: its content, and what its reader has to tell the user.</summary>
/// <param name="name">The name that messages give.</param>
/// <param name="shape">What the caller expects.</param>
/// <param name="skipped">The input's list of files and sheets that are left out.</param>
internal sealed class SourceFile(string name, TableShape shape, List<string> skipped)
{
    private readonly OrderedDictionary<string, (long Count, long FirstLine)> passedOver = [];
    private Stream? seekable;

    public string Name => name;

    public TableShape Shape => shape;

    public bool IsOneOfSeveral { get; private init; }

    public PeekedStream Content { get; private set; } = new(Stream.Null);

    /// <summary>The first bytes of the content that have not been read.</summary>
    public ReadOnlySpan<byte> Head => Content.Head;

    public List<string> Notes { get; } = [];

    public IReadOnlyList<RowsPassedOver> PassedOver =>
        [.. passedOver.Select(kind => new RowsPassedOver(kind.Key, kind.Value.Count, kind.Value.FirstLine))];

    private int Wrappers { get; init; }

    public void Open(Stream content)
    {
        seekable = content is { CanSeek: true, Position: 0 } ? content : null;
        Content = new PeekedStream(content);
    }

    /// <summary>What this file holds once it is unpacked, if that is a single file.</summary>
    public SourceFile Unpacked() => Inner(name, IsOneOfSeveral);

    /// <summary>One of the several files in this archive.</summary>
    public SourceFile Member(string path) => Inner($"{name}/{path}", isOneOfSeveral: true);

    /// <summary>A file in this folder.</summary>
    public SourceFile InFolder(string path) => new(path, shape, skipped) { IsOneOfSeveral = true };

    /// <summary>The content for a format that is read from its end. What comes through a pipe goes to a temporary file.</summary>
    /// <param name="temporary">The temporary file, if one was needed, for the caller to dispose.</param>
    public Stream Seekable(out Stream? temporary)
    {
        temporary = seekable is null ? CopyToTemporaryFile() : null;
        var content = temporary ?? seekable!;
        content.Position = 0;
        return content;
    }

    /// <summary>Counts a line that is not a row.</summary>
    public void PassOver(string what, long line)
    {
        var (count, firstLine) = passedOver.TryGetValue(what, out var earlier) ? earlier : (0, line);
        passedOver[what] = (count + 1, firstLine);
    }

    /// <summary>Leaves out a file that is no table. If it is the only file of the input, that is an error.</summary>
    public Table[] Skip(string cause)
    {
        skipped.Add(IsOneOfSeveral ? $"{SafeText.Escape(name)} was left out: it {cause}." : throw Fault(cause));
        return [];
    }

    public void SkipSheet(string sheet, string cause) =>
        skipped.Add($"The sheet {SafeText.Quote(sheet)} of {SafeText.Escape(name)} was left out: it {cause}.");

    public InputException Fault(string cause, long? line = null) => new(name, line, cause);

    private SourceFile Inner(string innerName, bool isOneOfSeveral) =>
        Wrappers < TableLimits.Wrappers
            ? new SourceFile(innerName, shape, skipped) { IsOneOfSeveral = isOneOfSeveral, Wrappers = Wrappers + 1 }
            : throw Fault($"is packed more often than {TableLimits.Counted(TableLimits.Wrappers)} times: unpack it first");

    private FileStream CopyToTemporaryFile()
    {
        // The file is deleted while it is open, so that not even Ctrl-C leaves a user's data behind.
        var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        try
        {
            File.Delete(copy.Name);
            var limit = TableLimits.TemporaryFileBytes;
            var tooLarge = $"is larger than {TableLimits.InMiB(limit)} for a piped or packed file: name the file itself";
            new MeteredStream(Content, limit, () => Fault(tooLarge)).CopyTo(copy);
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }
}
