using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

/// <summary>A file that was checked against the bundled rules.</summary>
internal sealed class Checked
{
    public Checked(string text, ReadOptions? reading = null)
        : this(Saved.Utf8(text), new CheckOptions { Reading = reading ?? new ReadOptions() }) { }

    public Checked(byte[] file, CheckOptions? options = null)
    {
        using var output = new MemoryStream();
        var check = new FileCheck(Rulebook.Bundled, (options ?? new CheckOptions()) with { Report = output });
        check.Check(new MemoryStream(file), "t");
        (Report, Summary) = (Encoding.UTF8.GetString(output.ToArray()), check.Summary);
    }

    public string Report { get; }

    public CheckSummary Summary { get; }

    /// <summary>Every line that the summary says about how the file was read.</summary>
    public string Notes => string.Join('\n', Summary.Files[0].Lines.Concat(Summary.Notes));

    /// <summary>Each row's verdict and codes, such as <c>reject PRICE_OFF_TICK</c>.</summary>
    public string[] Verdicts => Cells("verdict", "codes");

    /// <summary>For each row of the CSV report, the named cells that are not empty.</summary>
    public string[] Cells(params string[] columns)
    {
        using var table = Table.Open(
            new MemoryStream(Saved.Utf8(Report)),
            "report",
            new TableShape(VerdictWriter.Columns.Contains)
        );
        var places = columns.Select(column => table.Header.ToList().IndexOf(column)).ToList();
        return
        [
            .. table
                .Rows()
                .Select(row => string.Join(' ', places.Select(place => row.Cells[place]).Where(cell => cell.Length > 0))),
        ];
    }
}
