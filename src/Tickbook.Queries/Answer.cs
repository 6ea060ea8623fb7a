using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Tickbook.Tables;

namespace Tickbook.Queries;

/// <summary>
/// The answer to a question about the rulebook. The program and the HTTP routes write it through the same code.
/// </summary>
internal abstract class Answer
{
    /// <summary>Doubts and limits of knowledge, as sentences.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Whether the answer is a "no" that a script should notice.</summary>
    public virtual bool IsFinding => false;

    public void WriteJson(Stream output)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };
        using (var json = new Utf8JsonWriter(output, options))
        {
            Write(json);
        }

        output.Write("\n"u8);
    }

    public void WriteCsv(Stream output)
    {
        var csv = new CsvWriter(output);
        Write(csv);
        csv.Flush();
    }

    public abstract void Write(Utf8JsonWriter json);

    protected abstract void Write(CsvWriter csv);

    protected static string? Word(bool? flag) =>
        flag is null ? null
        : flag.Value ? "true"
        : "false";
}
