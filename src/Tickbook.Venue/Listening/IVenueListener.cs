namespace Tickbook.Venue;

/// <summary>Receives the events of a <see cref="VenueConnection"/> as they happen.</summary>
public interface IVenueListener
{
    /// <summary>
    /// Is called in the middle of a command, so it must not call the venue. If it gives a command or throws, the venue refuses
    /// all further commands with an <see cref="InvalidOperationException"/>.
    /// </summary>
    void OnEvent(in EventView view);
}

/// <summary>The kinds of <see cref="VenueEvent"/>.</summary>
public enum EventKind
{
    /// <summary>See <see cref="Venue.Accepted"/>.</summary>
    Accepted,

    /// <summary>See <see cref="Venue.Rejected"/>.</summary>
    Rejected,

    /// <summary>See <see cref="Venue.Modified"/>.</summary>
    Modified,

    /// <summary>See <see cref="Venue.Triggered"/>.</summary>
    Triggered,

    /// <summary>See <see cref="Venue.Cancelled"/>.</summary>
    Cancelled,

    /// <summary>See <see cref="Venue.Expired"/>.</summary>
    Expired,

    /// <summary>See <see cref="Venue.Traded"/>.</summary>
    Traded,

    /// <summary>See <see cref="Venue.StrategyTraded"/>.</summary>
    StrategyTraded,

    /// <summary>See <see cref="Venue.BlockTraded"/>.</summary>
    BlockTraded,

    /// <summary>See <see cref="Venue.PhaseChanged"/>.</summary>
    PhaseChanged,
}
