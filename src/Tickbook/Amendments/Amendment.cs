namespace Tickbook;

/// <summary>One change to the rulebook, or one observation of it: what a rule folder holds.</summary>
public sealed class Amendment
{
    private readonly List<Fact> facts = [];
    private List<Amendment>? parts;

    internal Amendment(string title, DateOnly effective)
    {
        Title = title;
        Effective = effective;
        Whole = this;
    }

    /// <summary>What it changes, in a line.</summary>
    public string Title { get; }

    /// <summary>The first day on which it surely holds.</summary>
    public DateOnly Effective { get; }

    /// <summary>The earliest day on which it may have taken effect, if the day is not known.</summary>
    public DateOnly? NotBefore { get; internal init; }

    /// <summary>The number of the circular that announced it.</summary>
    public string? Circular { get; internal init; }

    /// <summary>The address or file that its facts come from.</summary>
    public string? Address { get; internal init; }

    /// <summary>The basis of its facts, unless a row gives its own.</summary>
    public Basis Basis { get; internal init; }

    internal DateOnly? ObservedOn { get; init; }

    /// <summary>The last day on which a later look at the same data found the facts unchanged.</summary>
    internal DateOnly? ConfirmedUntil { get; set; }

    internal int? FirmDays { get; init; }

    internal DateOnly? CompleteUntil { get; init; }

    internal int Format { get; init; }

    internal string Folder { get; init; } = "";

    internal bool IsBundled { get; init; }

    /// <summary>
    /// The folder's own amendment. It is another object only for rows that have a day or circular of their own.
    /// </summary>
    internal Amendment Whole { get; private init; }

    /// <summary>Where the facts are read from on demand, if they were not read with the folder.</summary>
    internal FactArchive? Archive { get; set; }

    /// <summary>The folder with which the bundled rules start states what held by then, not what changed.</summary>
    internal bool IsBase => IsBundled && CompleteUntil is not null;

    /// <summary>Every fact of the folder. For an archived folder, this reads the whole archive.</summary>
    internal List<Fact> Facts => Whole.Archive?.FactsOf(Whole) ?? Whole.facts;

    /// <summary>The title, and the circular if there is one.</summary>
    public override string ToString() => Circular is null ? Title : $"{Title} (circular {Circular})";

    /// <summary>
    /// A user's folder of format 1 was written before the bundled folders of format 2 existed, so they never override it.
    /// </summary>
    internal bool YieldsTo(Amendment other) => IsBundled && Format > 1 && !other.IsBundled && other.Format == 1;

    /// <summary>The amendment of the rows that give their own day or circular.</summary>
    internal Amendment Part(DateOnly effective, string? circular)
    {
        if (effective == Effective && circular == Circular)
        {
            return this;
        }

        parts ??= [];
        if (parts.Find(part => part.Effective == effective && part.Circular == circular) is { } known)
        {
            return known;
        }

        parts.Add(
            new Amendment(Title, effective)
            {
                NotBefore = effective == Effective ? NotBefore : null,
                Circular = circular,
                Address = Address,
                Basis = Basis,
                ObservedOn = ObservedOn,
                FirmDays = FirmDays,
                Format = Format,
                Folder = Folder,
                IsBundled = IsBundled,
                Whole = this,
            }
        );
        return parts[^1];
    }

    internal bool MayHaveBegunOn(DateOnly day) => NotBefore <= day && day < Effective;

    internal string DescribeWindow() => $"'{Title}' took effect on a day between {NotBefore?.Iso()} and {Effective.Iso()}.";
}
