namespace Tickbook.Venue;

/// <summary>The listener behind the calls that return their events as records.</summary>
internal sealed class EventCollector : IVenueListener
{
    private readonly List<VenueEvent> events = [];

    public void OnEvent(in EventView view) => events.Add(view.ToEvent());

    /// <summary>The events since the last call.</summary>
    public VenueEvent[] Take()
    {
        VenueEvent[] taken = events is [var only] ? [only] : [.. events];
        events.Clear();
        return taken;
    }
}
