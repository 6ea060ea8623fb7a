using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>From the gravest to the mildest.</summary>
public enum RemarkKind
{
    /// <summary>The input itself says that something is missing from it.</summary>
    Incomplete,

    /// <summary>It can be read in two ways. The text says which reading is taken.</summary>
    Doubt,

    /// <summary>A passage or a row that gave no rule.</summary>
    NotUnderstood,

    /// <summary>Understood, but no rule that the rulebook holds.</summary>
    LeftOut,
}

/// <summary>Something for the reviewer. <paramref name="Subjects"/> are the products that it concerns, if it names any.</summary>
public sealed record ReviewRemark(RemarkKind Kind, Origin Origin, string Text, IReadOnlyList<string> Subjects)
{
    private const int MostSubjectsInBrief = 6;
    private const int LongestInBrief = 400;

    /// <summary>The text with the first of its subjects.</summary>
    public string InBrief() => SafeText.Shorten(InWords(MostSubjectsInBrief), LongestInBrief);

    /// <summary>The text with so many of its subjects.</summary>
    public string InWords(int mostSubjects = int.MaxValue) =>
        Subjects.Count == 0
            ? Text
            : $"{Text} Concerns {string.Join(", ", Subjects.Take(mostSubjects))}"
                + (Subjects.Count > mostSubjects ? $" and {Subjects.Count - mostSubjects} more." : ".");
}

/// <summary>Collects remarks. The same words about many products of a file become one remark.</summary>
internal sealed class Remarks
{
    private readonly OrderedDictionary<(RemarkKind Kind, Origin Origin, string Text), Alike> made = [];

    public void Add(RemarkKind kind, Origin origin, string text, string? subject = null)
    {
        var file = subject is null ? origin : new Origin(origin.File);
        if (made.TryGetValue((kind, file, text), out var alike))
        {
            alike.Origin = file;
        }
        else
        {
            made[(kind, file, text)] = alike = new Alike { Origin = origin };
        }

        if (subject is not null)
        {
            alike.Subjects.TryAdd(subject, true);
        }
    }

    public void Doubt(Origin origin, string text, string? subject = null) => Add(RemarkKind.Doubt, origin, text, subject);

    public List<ReviewRemark> ToList() =>
        [
            .. made.OrderBy(one => one.Key.Kind)
                .Select(one => new ReviewRemark(one.Key.Kind, one.Value.Origin, one.Key.Text, [.. one.Value.Subjects.Keys])),
        ];

    private sealed class Alike
    {
        public required Origin Origin { get; set; }

        public OrderedDictionary<string, bool> Subjects => field ??= [];
    }
}
