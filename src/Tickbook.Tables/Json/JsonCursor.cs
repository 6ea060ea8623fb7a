using System.Text;
using System.Text.Json;

namespace Tickbook.Tables;

/// <summary>Rows of JSON Lines: an object on each line, whose keys are the columns.</summary>
internal sealed class JsonCursor : RowCursor
{
    public static readonly JsonReaderOptions Lenient = new() { AllowTrailingCommas = true };

    private readonly byte[][] keys;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> columns;
    private readonly Func<string, bool> isColumn;
    private readonly RowBuilder row;
    private readonly JsonTokenType[] types;
    private byte[] unescaped = [];

    public JsonCursor(IReadOnlyList<string> header, Func<string, bool> isColumn)
        : base(header.Count)
    {
        this.isColumn = isColumn;
        keys = [.. header.Select(Encoding.UTF8.GetBytes)];
        columns = header
            .Index()
            .DistinctBy(key => key.Item)
            .ToDictionary(key => key.Item, key => key.Index, StringComparer.Ordinal)
            .GetAlternateLookup<ReadOnlySpan<char>>();
        row = new RowBuilder(Width);
        types = new JsonTokenType[Width];
    }

    /// <summary>Every key that the objects of a chunk have, in the order of their first appearance.</summary>
    public static List<string> KeysOf(Chunk chunk)
    {
        var keys = new List<string>();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        var cursor = new JsonCursor([], key =>
        {
            keys.AddRange(seen.Add(key) ? [key] : []);
            return false;
        });
        cursor.Start(chunk);
        while (cursor.MoveNext()) { }

        return keys;
    }

    /// <summary>A comment, or the fence of a block that was copied from Markdown.</summary>
    public static bool IsRemark(ReadOnlySpan<byte> line) =>
        line is [(byte)'#', ..] or [(byte)'/', (byte)'/', ..] or [(byte)'`', (byte)'`', ..];

    public override bool IsNumber(int column) => types[column] == JsonTokenType.Number;

    public override bool MoveNext()
    {
        while (Position < End)
        {
            var line = CellText.Trim(TakeLine()).TrimEnd((byte)',');

            if (line.IsEmpty || IsRemark(line))
            {
                continue;
            }

            row.Clear();
            types.AsSpan().Clear();
            Fault = null;
            Count = Width;
            Split(line);
            Bytes = row.LayOut(Bounds);
            if (Fault is not null || !row.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    private ReadOnlySpan<byte> TakeLine()
    {
        var text = Chunk.Bytes.AsSpan(Position..End);
        var length = Lines.LineLength(text);
        Position += length + Lines.EndLength(text[length..]);
        Line = NextLine++;
        return text[..length];
    }

    private void Split(ReadOnlySpan<byte> line)
    {
        try
        {
            var json = new Utf8JsonReader(line, Lenient);
            json.Read();
            if (json.TokenType != JsonTokenType.StartObject)
            {
                Fault = "the line is not a JSON object";
                return;
            }

            for (var next = 0; json.Read() && json.CurrentDepth > 0;)
            {
                var column = ReadKey(ref json, next);
                var value = ReadValue(ref json, line);
                if (column >= 0)
                {
                    Fault ??=
                        types[column] == JsonTokenType.None
                            ? null
                            : $"the key {SafeText.Quote(CellText.Decode(keys[column]))} stands twice";
                    types[column] = json.TokenType;
                    row.Set(column, value);
                    next = column + 1;
                }
            }

            // Throws if anything follows the record.
            json.Read();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            Fault = "the line is not valid JSON";
        }
    }

    private int ReadKey(ref Utf8JsonReader json, int expected)
    {
        var column = expected < Width && json.ValueTextEquals(keys[expected]) ? expected : Find(Text(in json));
        json.Read();
        return column;
    }

    private int Find(ReadOnlySpan<byte> key)
    {
        Span<char> letters = stackalloc char[128];
        if (Encoding.UTF8.TryGetChars(key, letters, out var length) && columns.TryGetValue(letters[..length], out var column))
        {
            return column;
        }

        var text = CellText.Decode(key);
        if (columns.TryGetValue(text, out column))
        {
            return column;
        }

        Fault ??= isColumn(text)
            ? $"the key {SafeText.Quote(text)} is not among those of the first lines: name it with --column"
            : null;
        return -1;
    }

    private ReadOnlySpan<byte> ReadValue(scoped ref Utf8JsonReader json, ReadOnlySpan<byte> line)
    {
        var start = (int)json.TokenStartIndex;
        json.Skip();
        return json.TokenType switch
        {
            JsonTokenType.Null => [],
            JsonTokenType.String when json.ValueIsEscaped => Unescaped(json),
            JsonTokenType.String => line.Slice(start + 1, json.ValueSpan.Length),
            _ => line[start..(int)json.BytesConsumed],
        };
    }

    private ReadOnlySpan<byte> Text(in Utf8JsonReader json) => json.ValueIsEscaped ? Unescaped(json) : json.ValueSpan;

    private ReadOnlySpan<byte> Unescaped(scoped Utf8JsonReader json)
    {
        if (unescaped.Length < json.ValueSpan.Length)
        {
            unescaped = new byte[2 * json.ValueSpan.Length];
        }

        return unescaped.AsSpan(0, json.CopyString(unescaped));
    }
}
