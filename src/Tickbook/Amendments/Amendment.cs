namespace Tickbook;

/// <summary>One change to the rulebook: what a rule folder holds.</summary>
public sealed class Amendment
{
    internal Amendment(string title, DateOnly effective) => (Title, Effective) = (title, effective);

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

    internal DateOnly? CompleteUntil { get; init; }

    internal string Folder { get; init; } = "";

    internal bool IsBundled { get; init; }

    /// <summary>The folder with which the bundled rules start states what held by then, not what changed.</summary>
    internal bool IsBase => IsBundled && CompleteUntil is not null;

    internal List<Fact> Facts { get; } = [];

    /// <summary>The title, and the circular if there is one.</summary>
    public override string ToString() => Circular is null ? Title : $"{Title} (circular {Circular})";

    internal bool MayHaveBegunOn(DateOnly day) => NotBefore <= day && day < Effective;

    internal string DescribeWindow() => $"'{Title}' took effect on a day between {NotBefore?.Iso()} and {Effective.Iso()}.";
}
