using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Graphics;

namespace Tickbook.Import.Amendments;

/// <summary>A straight line on a page: at height or offset <paramref name="At"/>, along the other axis.</summary>
internal readonly record struct Stroke(double At, double From, double To)
{
    public bool Covers(double point) => From <= point && point <= To;
}

/// <summary>The lines drawn on a page. A PDF does not say which of them underline, strike out, or rule a table.</summary>
internal sealed class Strokes
{
    private const double ThickestLine = 2.5;
    private const double Slack = 0.3;

    private readonly List<Stroke> across = [];
    private readonly List<Stroke> down = [];

    public Strokes(Page page)
    {
        foreach (var path in page.Paths.Where(IsVisible))
        {
            path.ForEach(subpath => Add(subpath, path.IsStroked));
        }

        foreach (var annotation in page.GetAnnotations().Where(note => note.Type is AnnotationType.StrikeOut))
        {
            AddStrikeOut(annotation);
        }

        across.Sort((a, b) => a.At.CompareTo(b.At));
    }

    /// <summary>The horizontal lines between two heights.</summary>
    public IEnumerable<Stroke> Across(double top, double bottom)
    {
        var first = ~across.BinarySearch(default, Comparer<Stroke>.Create((stroke, _) => stroke.At < top ? -1 : 1));
        return across.Skip(first).TakeWhile(stroke => stroke.At <= bottom);
    }

    /// <summary>Where vertical lines cross a height.</summary>
    public double[] Down(double height) => [.. down.Where(stroke => stroke.Covers(height)).Select(stroke => stroke.At).Order()];

    private static bool IsVisible(PdfPath path) =>
        path.IsStroked || (path.IsFilled && path.FillColor?.ToRGBValues() is not ( > 0.97, > 0.97, > 0.97));

    private void Add(PdfSubpath subpath, bool stroked)
    {
        if (subpath.GetBoundingRectangle() is not { } box)
        {
            return;
        }

        if (Math.Min(box.Width, box.Height) <= ThickestLine)
        {
            AddLine(box.BottomLeft, box.TopRight);
        }
        else if (stroked)
        {
            var lines = subpath.Commands.OfType<PdfSubpath.Line>().ToList();
            lines.ForEach(line => AddLine(line.From, line.To));
            if (lines.Count > 0 && subpath.IsClosed())
            {
                AddLine(lines[^1].To, lines[0].From);
            }
        }
    }

    private void AddStrikeOut(Annotation annotation)
    {
        var quads = annotation.QuadPoints.Select(quad => quad.Points.ToArray()).ToList();
        foreach (var points in quads.DefaultIfEmpty([annotation.Rectangle.BottomLeft, annotation.Rectangle.TopRight]))
        {
            var middle = points.Average(point => point.Y);
            across.Add(new Stroke(-middle, points.Min(point => point.X), points.Max(point => point.X)));
        }
    }

    private void AddLine(PdfPoint from, PdfPoint to)
    {
        var (width, height) = (Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y));
        if (height <= ThickestLine && width > height)
        {
            across.Add(new Stroke(-(from.Y + to.Y) / 2, Math.Min(from.X, to.X), Math.Max(from.X, to.X)));
        }
        else if (width <= ThickestLine && height > ThickestLine)
        {
            down.Add(new Stroke((from.X + to.X) / 2, -Math.Max(from.Y, to.Y) - Slack, -Math.Min(from.Y, to.Y) + Slack));
        }
    }
}
