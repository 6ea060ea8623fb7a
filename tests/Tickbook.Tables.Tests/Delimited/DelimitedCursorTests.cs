namespace Tickbook.Tables.Tests;

public sealed class DelimitedCursorTests
{
    private static readonly TableShape Shape = new(name => name.StartsWith('h'));

    // The twin is the writer: whatever it is given must come back, on the line where it was put.
    [Fact]
    public void Any_table_is_read_back_as_it_was_written_wherever_its_chunks_are_cut()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var (width, delimiter) = (random.Next(2, 40), ",;\t|"[seed % 4]);
            var text = string.Join(delimiter, Enumerable.Range(0, width).Select(column => $"h{column}"));
            var expected = new List<string>();
            for (var row = 0; row < 30; row++)
            {
                text += random.GetItems(["\n", "\r\n", "\r", "\n\n"], 1)[0];
                var letters = row % 3 == 0 ? "ab,;|\"\n" : "abc";
                var cells = Enumerable.Range(0, width).Select(_ => $"x{random.GetString(letters, random.Next(6))}x").ToList();
                expected.Add($"{text.ReplaceLineEndings("\n").Count('\n') + 1} {string.Join('/', cells)}");
                text += string.Join(delimiter, cells.Select(cell => Quoted(cell, always: random.Next(50) < seed % 3)));
            }

            Assert.Equal(expected, Read(text, chunkBytes: random.Next(1, 700)));
        }
    }

    [Fact]
    public void Stray_quotes_give_the_same_rows_wherever_the_chunks_are_cut()
    {
        for (var seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            var text = "h1,h2,h3\n" + random.GetString("aaaaaa,,,\"\n\n\r ", 400);

            Assert.True(Read(text, chunkBytes: 4096).SequenceEqual(Read(text, chunkBytes: random.Next(1, 200))), $"Seed {seed}");
        }
    }

    private static string Quoted(string cell, bool always) =>
        always || cell.AsSpan().ContainsAny(",;|\"\n") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;

    private static List<string> Read(string text, int chunkBytes)
    {
        using var table = Table.Open(new MemoryStream(Saved.Utf8(text)), "t", Shape with { ChunkBytes = chunkBytes });
        return [.. table.Rows().Select(row => $"{row.Line} {row.Fault}{string.Join('/', row.Cells)}")];
    }
}
