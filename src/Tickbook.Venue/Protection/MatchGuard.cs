using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>Answers the matcher's questions before a trade: on self-matches, and on volatility interruptions.</summary>
internal sealed class MatchGuard(VenueClock clock, OrderRegister orders, MarketSchedule schedule, EventPublisher events)
    : IMatchGuard
{
    public SelfMatchAction SelfMatchActionOf(long id)
    {
        var order = orders[id];
        if (order.Data.SelfMatchId is null)
        {
            return SelfMatchAction.None;
        }

        return (order.Data.SelfMatchMode ?? order.Book.Market.Today.Matching.SelfMatchMode) switch
        {
            SelfMatchMode.CancelIncoming => SelfMatchAction.CancelIncoming,
            SelfMatchMode.CancelResting => SelfMatchAction.CancelResting,
            _ => SelfMatchAction.ReduceBoth,
        };
    }

    public bool HaveSameOwner(long id, long contraId) => orders[id].Data.SelfMatchId == orders[contraId].Data.SelfMatchId;

    public bool MayTrade(long id, long price)
    {
        var book = orders[id].Book;
        if (book.Recent?.Allows(price, clock.Ticks) != false)
        {
            return true;
        }

        Interrupt(book, book.Market.Volatility!);
        return false;
    }

    private void Interrupt(SeriesBook book, VolatilityInterruption setting)
    {
        var market = book.Market;
        var until = Frankfurt.At(clock.Now + setting.Auction);
        if (setting.InterruptsProduct)
        {
            market.Forced = market.Phase = Phase.Auction;
            market.AuctionEnds = until;
            events.PhaseChanged(market);
        }
        else
        {
            market.SetInterruption(book, until);
            events.PhaseChanged(book);
        }

        foreach (var each in market.AllBooks)
        {
            each.FollowMarket();
        }

        schedule.Update(market);
    }
}
