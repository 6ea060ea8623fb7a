namespace Tickbook;

/// <summary>A time of day for some of the months 1 to 12.</summary>
internal sealed class TimesByMonth
{
    private readonly TimeOnly?[] times = new TimeOnly?[12];

    public IEnumerable<TimeOnly> Values => times.OfType<TimeOnly>();

    public TimeOnly? this[int month]
    {
        get => times[month - 1];
        set => times[month - 1] = value;
    }
}
