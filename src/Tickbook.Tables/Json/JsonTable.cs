using System.Text.Json;

namespace Tickbook.Tables;

/// <summary>JSON objects whose keys are the columns: one on each line, or all in an array.</summary>
internal sealed class JsonTable : Table
{
    private readonly ChunkReader chunks;
    private readonly List<string> header;

    private JsonTable(SourceFile file, Stream lines, string description)
        : base(file)
    {
        Description = description;
        chunks = new ChunkReader(file, lines, hasQuotes: false);
        var first = chunks.ReadFirst();
        header = JsonCursor.KeysOf(first);
        HeaderSearch.RequireWidth(file, header.Count, HeaderLine);
        PutBack(first);
    }

    public override TableForm Form => TableForm.JsonLines;

    public override string Description { get; }

    public override IReadOnlyList<string> Header => header;

    public static bool Recognises(SourceFile file) =>
        WithoutRemarks(file.Head) switch
        {
            [(byte)'{', ..] => true,
            [(byte)'[', .. var inner] => CellText.Trim(inner) is [(byte)'{', ..] or [(byte)']'],
            _ => false,
        };

    public static IEnumerable<Table> Read(SourceFile file)
    {
        var text = WithoutRemarks(file.Head);
        file.Head.Overlaps(text, out var remarks);
        var array = text[0] == '[' ? 0 : IndexOfRowArray(text, file.Shape);
        if (array < 0 && HasObjectOnEachLine(text))
        {
            return [new JsonTable(file, file.Content, "JSON Lines")];
        }

        var start = remarks + array + 1;
        var objects = new JsonObjectLines(file, start, isArray: array >= 0, endsFile: array <= 0);
        var table = new JsonTable(file, objects, array >= 0 ? "a JSON array" : "JSON objects");
        return table.header.Count > 0 ? [table] : file.Skip("is JSON without any rows");
    }

    public override int Expect(string key)
    {
        if (header.Contains(key))
        {
            return -1;
        }

        header.Add(key);
        return header.Count - 1;
    }

    public override RowCursor NewCursor() => new JsonCursor(header, File.Shape.IsColumn);

    private protected override bool ReadChunk(Chunk chunk) => chunks.Read(chunk);

    private static ReadOnlySpan<byte> WithoutRemarks(ReadOnlySpan<byte> text)
    {
        text = CellText.Trim(text);
        while (JsonCursor.IsRemark(text))
        {
            text = CellText.Trim(text[Lines.LineLength(text)..]);
        }

        return text;
    }

    // If the first line is no whole object, it is either a faulty row or the start of an object that spans several lines.
    private static bool HasObjectOnEachLine(ReadOnlySpan<byte> text)
    {
        var length = Lines.LineLength(text);
        return CellText.Trim(text[..length]).TrimEnd((byte)',') is [.., (byte)'}']
            || CellText.Trim(text[length..]) is [] or [(byte)'{', ..];
    }

    // An API's reply wraps its rows, as in {"count": 2, "orders": [{...}, {...}]}. They are the first array whose first
    // object has more known columns than the wrapper has shown by then, and at least two. Returns -1 if there is none.
    private static int IndexOfRowArray(ReadOnlySpan<byte> text, TableShape shape)
    {
        var json = new Utf8JsonReader(text, isFinalBlock: false, new JsonReaderState(JsonCursor.Lenient));
        try
        {
            var wrapper = Math.Max(CountKnownKeys(json, shape), 1);
            while (json.Read() && json is not { CurrentDepth: 0, TokenType: JsonTokenType.EndObject })
            {
                if (json.TokenType == JsonTokenType.StartArray && CountKnownKeys(json, shape) > wrapper)
                {
                    return (int)json.TokenStartIndex;
                }
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // The cursor reports the line that is not valid.
        }

        return -1;
    }

    // Looks at the object that is the reader's next value.
    private static int CountKnownKeys(Utf8JsonReader json, TableShape shape)
    {
        var keys = new List<string>();
        var isObject = json.Read() && json.TokenType == JsonTokenType.StartObject;
        while (isObject && json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            keys.Add(json.GetString()!);
            isObject = json.TrySkip();
        }

        return shape.CountKnown(keys);
    }
}
