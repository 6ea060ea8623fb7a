using System.Globalization;

namespace Tickbook.Venue.Tests;

/// <summary>A venue, a time and a series to trade. Each step gives the events that it caused, a line each.</summary>
public abstract class VenueTests
{
    private protected TradingVenue Venue { get; set; } = new(Rulebook.Bundled);

    private protected DateTimeOffset Now { get; set; }

    private protected Series Series { get; set; } = new("ASM");

    private protected static DateTimeOffset Time(string local) =>
        Frankfurt.FromLocal(DateTime.Parse(local, CultureInfo.InvariantCulture));

    /// <summary>Lets time pass. These lines start with the day of the month and the time.</summary>
    private protected string[] At(string local) =>
        [.. Venue.AdvanceTo(Now = Time(local)).Select(e => $"{e.Time:dd HH:mm} {Describe(e)}")];

    private protected string[] Do(Command command) => [.. Venue.Execute(command).Select(Describe)];

    private protected NewOrder Order(string id, Side side, long quantity, decimal? price) =>
        new(Now, id, Series, side, price, quantity);

    private protected string[] Buy(string id, long quantity, decimal? at, TimeInForce validity = default) =>
        Do(Order(id, Side.Buy, quantity, at) with { TimeInForce = validity });

    private protected string[] Sell(string id, long quantity, decimal? at, TimeInForce validity = default) =>
        Do(Order(id, Side.Sell, quantity, at) with { TimeInForce = validity });

    private protected string[] Force(Phase phase) => Do(new ForcePhase(Now, Series.Product, phase));

    private protected static string Describe(VenueEvent happened) =>
        happened switch
        {
            Accepted e => $"accepted {e.Order.Id}",
            Rejected e => $"rejected {e.Code}",
            Modified e => $"modified {e.Order.Id}, leaves {e.Order.Leaves} {e.Code}".TrimEnd(),
            Triggered e => $"triggered {e.Order.Id}",
            Cancelled e => $"cancelled {e.Order.Id} {e.Code}".TrimEnd(),
            Expired e => $"expired {e.Order.Id} {e.Code}",
            Traded e => $"{e.Order.Id} x {e.Contra.Id}: {e.Quantity} at {e.Price}",
            StrategyTraded e =>
                $"strategy {e.Order.Id}{(e.Contra is null ? "" : $" x {e.Contra.Id}")}: {e.Quantity} at {e.Price}",
            BlockTraded e => $"block {e.Order.Id} with {e.Order.Counterparty}: {e.Order.Filled} at {e.Order.AveragePrice}",
            PhaseChanged e => $"{e.Series?.ToString() ?? e.Product} {e.Phase.Name()}",
            _ => throw new ArgumentException("An event of a new kind.", nameof(happened)),
        };
}
