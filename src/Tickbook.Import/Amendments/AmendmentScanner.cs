namespace Tickbook.Import.Amendments;

/// <summary>Offers each line to the readers, and reports whatever none of them takes.</summary>
internal sealed class AmendmentScanner(AmendmentReading reading, IReadOnlyList<IContentReader> readers)
{
    // Anything shorter is an old value or name beside its replacement.
    private const int FewestWordsOfStruckPassage = 5;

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

    private void Report(Passage from, int end)
    {
        var text = from.Text.Text[from.Start..end].Trim();
        if (!from.IsStruck && text.Any(char.IsLetterOrDigit))
        {
            reading.NotUnderstood(from.Place, text);
        }
        else if (from.IsStruck && text.Split(' ').Length >= FewestWordsOfStruckPassage)
        {
            reading.NotUnderstood(from.Place, $"(struck out) {text}");
        }
    }
}
