using QuickFix;
using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>A client's TradeCaptureReport (AE), which enters, confirms, declines or withdraws a block trade.</summary>
internal sealed class BlockRequest(JournaledVenue venue, string client, Request request)
{
    // FIX 4.4 has no tags for the inputs of the entry interval.
    private const int Settlement = 20001,
        Margin = 20002,
        High = 20003,
        Low = 20004,
        SyntheticHigh = 20005,
        SyntheticLow = 20006;

    /// <summary>The TradeCaptureReportAck (AR).</summary>
    public Reply Answer()
    {
        var (execType, result) = (
            request.Text(Tags.TradeReportTransType) ?? "0",
            request.Text(Tags.TradeReportType) ?? "0"
        ) switch
        {
            ("0", "0") => ("0", Enter()),
            (_, "2") => ("F", Consent(id => new ConfirmBlock(venue.Now, id, client), OrderStatus.Filled)),
            (_, "3") => ("4", Consent(id => new CancelOrder(venue.Now, id), OrderStatus.Cancelled)),
            (_, "6") or ("1", "0") => ("4", Withdraw()),
            _ => throw new IncorrectTagValue(
                request.Has(Tags.TradeReportType) ? Tags.TradeReportType : Tags.TradeReportTransType
            ),
        };
        var rejected = result.Rejection;
        var ack = new FixMessage(MsgType.TRADE_CAPTURE_REPORT_ACK)
            .EchoSeries(request)
            .Echo(request, Tags.TradeReportID, Tags.TradeReportRefID, Tags.TradeReportType)
            .SetTransactTime(venue.Now)
            .Set(Tags.ExecType, rejected is null ? execType : ExecutionReports.Rejected)
            .Set(Tags.TrdRptStatus, rejected is null ? "0" : "1");
        return new Reply([rejected is null ? ack : ack.SetReason(rejected)], result.Events);
    }

    private CommandResult Enter()
    {
        var sides = request.Groups(Tags.NoSides).ToList() is [_, ..] given ? given : throw new RequiredTagMissing(Tags.Side);
        var counterparty = sides[0]
            .Groups(Tags.NoPartyIDs)
            .FirstOrDefault(party => party.Text(Tags.PartyRole) == BlockReports.ContraFirm)
            ?? sides.Skip(1).SelectMany(side => side.Groups(Tags.NoPartyIDs)).FirstOrDefault();
        var reference = new ClientReference(client, request.RequiredName(Tags.TradeReportID), sides[0].Name(Tags.Account));
        var (side, quantity) = (sides[0].ReadSide(), ClientNumbers.Whole(request.RequiredNumber(Tags.LastQty)));
        var block = new NewOrder(
            venue.Now,
            reference.Id,
            request.ReadSeries(),
            side ?? default,
            request.Number(Tags.LastPx),
            quantity ?? 0
        )
        {
            Channel = request.Text(Tags.TrdSubType) == BlockReports.EnLight ? Channel.EnLight : Channel.Tes,
            Account = client,
            Counterparty = counterparty?.Name(Tags.PartyID),
            Market = ReadMarket(),
        };
        var refusal =
            quantity is null ? new Refusal(Codes.QuantityInvalid.Name(), ClientNumbers.NotWhole)
            : side is null ? Refusal.Unsupported("Side (54) must be 1 or 2.")
            : block.Counterparty is null ? Refusal.Unsupported("Name the counterparty: PartyID (448) with PartyRole (452) 17.")
            : null;
        return refusal is null && request.MayBeRepeated && venue.Find(reference.Id)?.IsRetriedBy(block) == true
            ? new CommandResult([])
            : venue.ExecuteForGateway(block, reference, refusal);
    }

    private CommandResult Consent(Func<string, Command> command, OrderStatus goal)
    {
        var id = Reference();
        return Change(id, command, goal, venue.Find(id)?.State is { } block && block.Counterparty == client ? block : null);
    }

    private CommandResult Withdraw()
    {
        var id = OrderIds.Of(client, Reference());
        return Change(id, _ => new CancelOrder(venue.Now, id), OrderStatus.Cancelled, venue.Find(id)?.State);
    }

    private CommandResult Change(string id, Func<string, Command> command, OrderStatus goal, OrderState? found)
    {
        var block = found is { Channel: not Channel.Book } ? found : null;
        var refusal = block is null
            ? new Refusal(VenueCodes.OrderUnknown, "This session has no block trade with that TradeReportRefID.")
            : null;
        return request.MayBeRepeated && block?.Status == goal
            ? new CommandResult([])
            : venue.ExecuteForGateway(command(id), null, refusal);
    }

    // Another client's block trade is named with its CompID, so this may be twice as long as an ID.
    private string Reference() =>
        request.Text(Tags.TradeReportRefID) is not { } id ? throw new RequiredTagMissing(Tags.TradeReportRefID)
        : id.Length <= (2 * OrderIds.MaxLength) + 1 ? id
        : throw new IncorrectTagValue(Tags.TradeReportRefID);

    private MarketValues? ReadMarket() =>
        !request.Has(Settlement) && !request.Has(Margin)
            ? null
            : new(request.RequiredNumber(Settlement), ReadMargin())
            {
                High = request.Number(High),
                Low = request.Number(Low),
                SyntheticHigh = request.Number(SyntheticHigh),
                SyntheticLow = request.Number(SyntheticLow),
            };

    private Margin ReadMargin() => ClientNumbers.Margin(request.RequiredName(Margin)) ?? throw new IncorrectTagValue(Margin);
}
