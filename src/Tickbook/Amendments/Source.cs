namespace Tickbook;

/// <summary>Who says so: the clause and the amendment behind a fact, and how it is known.</summary>
public sealed class Source
{
    private string? citation;

    internal Source(Amendment amendment, string clause, string? note, string file, long line)
    {
        Amendment = amendment;
        Clause = clause;
        Note = note;
        File = file;
        Line = line;
    }

    /// <summary>The amendment that stated the fact.</summary>
    public Amendment Amendment { get; }

    /// <summary>The clause of the Contract Specifications, such as <c>§2.6.11 and Annex B</c>.</summary>
    public string Clause { get; }

    /// <summary>A corrected misprint or a doubt. Show it wherever you show the fact.</summary>
    public string? Note { get; }

    /// <summary>Whether the fact is stated, observed or assumed.</summary>
    public Basis Basis { get; internal init; }

    /// <summary>The day on which an observed fact was seen.</summary>
    public DateOnly? ObservedOn { get; internal init; }

    /// <summary>The address or file that the fact comes from.</summary>
    public string? Origin { get; internal init; }

    /// <summary>For how many days before and after its observation the fact can reject an order, if the folder says so.</summary>
    internal int? FirmDays { get; init; }

    internal string File { get; }

    internal long Line { get; }

    /// <summary>The clause, since when it is in force or how else it is known, and the circular.</summary>
    public override string ToString() => citation ??= Cite();

    /// <summary>Whether the fact is sure enough on a day to reject an order. If not, a finding is a warning.</summary>
    /// <param name="day">The order's day.</param>
    /// <param name="usualFirmDays">The limit for a kind of rule that the exchange changes without notice.</param>
    internal bool IsFirmOn(DateOnly day, int usualFirmDays = int.MaxValue)
    {
        if (ObservedOn is not { } first)
        {
            return Basis == Basis.Stated;
        }

        var last = Amendment.Whole.ConfirmedUntil is { } confirmed && confirmed > first ? confirmed : first;
        return Math.Max(first.DayNumber - day.DayNumber, day.DayNumber - last.DayNumber) <= (FirmDays ?? usualFirmDays);
    }

    private string Cite()
    {
        var circular = Amendment.Circular is null ? "" : $" (circular {Amendment.Circular})";
        var since = Amendment.NotBefore is { } earliest
            ? $"a day between {earliest.Iso()} and {Amendment.Effective.Iso()}"
            : Amendment.Effective.Iso();
        return Basis switch
        {
            Basis.Observed => $"{Clause}, observed on {ObservedOn?.Iso()}{circular}",
            Basis.Assumed => $"{Clause}, assumed from {since}{circular}",
            _ => $"{Clause}, in force since {since}{(Amendment.IsBase ? " or earlier" : "")}{circular}",
        };
    }
}
