namespace Tickbook.Import.Amendments;

/// <summary>Offers each line to the readers, and reports whatever none of them takes.</summary>
internal sealed class AmendmentScanner(AmendmentReading reading, IReadOnlyList<IContentReader> readers)
{
    public void Scan(Redline text) => Scan(new Passage(text, 0, IsStruck: false));

    private void Scan(Passage passage)
    {
        Passage? unread = null;
        while (true)
        {
            ScanStruck(passage);
            var next = passage.IsAtEnd
                ? null
                : readers.Select(reader => reader.Read(passage)).FirstOrDefault(end => end is not null);
            if (unread is { } from && (next is not null || passage.Gap == Gap.Paragraph))
            {
                Report(from, passage.Start);
                unread = null;
            }

            if (passage.IsAtEnd)
            {
                return;
            }

            if (next is null)
            {
                unread ??= passage;
                next = passage with { Start = passage.Text.NextLine(passage.Start) };
                reading.Outline.Skip(passage.Text.Text[passage.Start..next.Value.Start]);
            }

            passage = next.Value;
        }
    }

    private void ScanStruck(Passage passage)
    {
        foreach (var deletion in passage.Text.DeletionsIn(passage.Start, passage.Start))
        {
            var table = reading.Outline.Table;
            Scan(new Passage(deletion.Struck, 0, IsStruck: true));
            reading.Outline.Table = table;
        }
    }

    // Struck words are left to MarkedSpans, since they may still turn out to be the old value of a cell.
    private void Report(Passage from, int next)
    {
        var end = from.Text.Text.AsSpan(0, next).TrimEnd().Length;
        if (!from.IsStruck && from.Text.Text[from.Start..end].Any(char.IsLetterOrDigit))
        {
            reading.NotUnderstood(from.Place, from.Text.Quote(from.Start, end));
            reading.Marks.Reported(from, end);
        }
    }
}
