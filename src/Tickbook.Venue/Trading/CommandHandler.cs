namespace Tickbook.Venue;

/// <summary>Takes each kind of command. Whatever may refuse it is asked before anything changes.</summary>
internal sealed class CommandHandler(VenueClock clock, OrderRegister orders, Timetable timetable, Admission admission, OrderExecutor executor)
{
    public Refusal? Take(Command command) =>
        command switch
        {
            NewOrder order => Enter(order),
            CancelOrder cancel => Cancel(cancel),
            ModifyOrder change => Modify(change),
            ConfirmBlock consent => Confirm(consent),
            ForcePhase force => Force(force),
            _ => Refusal.Unsupported("The venue has no such command."),
        };

    private Refusal? Enter(NewOrder order)
    {
        if (admission.CheckKind(order) is { } unsupported)
        {
            return unsupported;
        }

        if (orders.IsInUse(order.Id, clock.Day))
        {
            return new Refusal(VenueCodes.IdInUse, "An order with this ID is open, or ended today.");
        }

        var market = timetable.Find(order.Series.Product);
        var proposal = new Proposal(order.Series, order.Channel, order.Price, order.Quantity, order.Market);
        if (admission.Check(market, proposal, out var limit) is { } refusal)
        {
            return refusal;
        }

        var book = market!.OpenBook(order.Series);
        var data = new OrderData(order.Id, ++orders.LastNumber, book.Series, order.Side, order.Channel, order.TimeInForce)
        {
            Until = LastDayOf(order, market),
            Account = order.Account,
            Counterparty = order.Channel == Channel.Book ? null : order.Counterparty,
            Limit = limit,
            Quantity = order.Quantity,
            MarketValues = order.Market,
            Priority = ++orders.LastPriority,
        };
        executor.Accept(orders.Add(data, book), admission.Explain(market, proposal));
        timetable.Schedule(market);
        return null;
    }

    private Refusal? Cancel(CancelOrder cancel)
    {
        if (FindOpen(cancel.Id, out var unknown) is { } order)
        {
            executor.Cancel(order, cancel.Code);
        }

        return unknown;
    }

    private Refusal? Modify(ModifyOrder change)
    {
        if (FindOpen(change.Id, out var unknown) is not { } order)
        {
            return unknown;
        }

        var proposal = Proposal.Of(order);
        proposal = proposal with { Price = change.Price ?? proposal.Price, Quantity = change.Quantity ?? proposal.Quantity };
        if (admission.Check(order.Book.Market, proposal, out var limit) is { } refusal)
        {
            return refusal;
        }

        if (proposal.Quantity <= order.Data.Filled)
        {
            executor.Cancel(order, VenueCodes.AlreadyFilled);
        }
        else
        {
            executor.Modify(order, limit, proposal.Quantity);
        }

        return null;
    }

    private Refusal? Confirm(ConfirmBlock consent)
    {
        if (FindOpen(consent.Id, out var unknown) is not { } block)
        {
            return unknown;
        }

        if (!block.IsBlock)
        {
            return Refusal.Unsupported("This is an order in the book. Only a block trade is confirmed.");
        }

        var (owner, named) = (block.Data.Account, block.Data.Counterparty);
        if (consent.Account is { } account && (named is null ? account == owner : account != named))
        {
            return new Refusal(VenueCodes.OrderUnknown, "Only the counterparty can confirm a block trade.");
        }

        if (admission.Check(block.Book.Market, Proposal.Of(block), out _) is { } refusal)
        {
            return refusal;
        }

        block.Data.Counterparty ??= consent.Account;
        executor.Conclude(block);
        return null;
    }

    private Refusal? Force(ForcePhase force)
    {
        if (force.Phase is not (Phase.Auction or Phase.Halt or Phase.Continuous))
        {
            return Refusal.Unsupported("Only auction and halt can be forced, and continuous lifts them.");
        }

        if (timetable.Find(force.Product ?? "") is not { Today.Rules: not null } market)
        {
            return admission.UnknownProduct(force.Product ?? "");
        }

        if (force.Phase != Phase.Continuous && !market.Today.TradesAfter(clock.TimeOfDay))
        {
            return Refusal.Closed($"{market.Product} has no more trading on {clock.Day.Iso()}.");
        }

        timetable.Force(market, force.Phase == Phase.Continuous ? null : force.Phase);
        return null;
    }

    private OrderEntry? FindOpen(string? id, out Refusal? unknown)
    {
        var order = orders.FindOpen(id ??= "");
        unknown = order is not null
            ? null
            : new Refusal(
                VenueCodes.OrderUnknown,
                orders.Find(id)?.Status switch
                {
                    OrderStatus.Filled => "The order is already filled.",
                    OrderStatus.Cancelled => "The order is already cancelled.",
                    OrderStatus.Expired => "The order has expired.",
                    _ => "No open order has this ID.",
                }
            );
        return order;
    }

    private DateOnly? LastDayOf(NewOrder order, ProductMarket market) =>
        order.TimeInForce switch
        {
            TimeInForce.GoodTillCancelled => null,
            TimeInForce.GoodTillDate => order.Until,
            _ when order.Channel == Channel.Book && market.Phase == Phase.PostTrading => market.Today.Rules!.Calendar.After(
                clock.Day
            ),
            _ => clock.Day,
        };
}
