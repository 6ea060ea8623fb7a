using Tickbook.Venue;
using MsgType = QuickFix.Fields.MsgType;
using ResponseType = QuickFix.Fields.SecurityResponseType;
using Result = QuickFix.Fields.SecurityRequestResult;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>A SecurityDefinitionRequest (c) or a SecurityListRequest (x). Both are answered from the rules of the venue's day.</summary>
internal sealed class SecurityRequest(JournaledVenue venue, InboundMessage message)
{
    private const int ContractsInMessage = 100;
    private const string ListingUnknown = "The rulebook does not say which contracts of this product are listed.";

    private readonly FixRequest request = message.Body!;
    private readonly NamedSeries named = new SeriesReader(venue, message.Body!).Read();

    /// <summary>Answers with the SecurityDefinition (d) of one series, or with one for each listed contract of a product.</summary>
    public FixReply Define()
    {
        var asksForList = request.Text(Tags.SecurityRequestType) == "3";
        var refusal = named switch
        {
            _ when request.Text(Tags.SecurityRequestType) == "2" => Refusal.Unsupported("SecurityRequestType (321) must be 0, 1 or 3."),
            { Product: null } => Refusal.Unsupported("Name the product in Symbol (55)."),
            _ => named.RefusalOfBook,
        };
        var rules = venue.RulesOf(named.Product);
        refusal ??= asksForList && rules is not null ? null : venue.Venue.CheckSeries(named.ToSeries());
        if (rules is null || refusal is { Code: not FindingCodes.MarketClosed })
        {
            return Refuse(refusal ?? new Refusal(FindingCodes.ProductUnknown, $"The rulebook has no product {named.Product} today."));
        }

        if (!asksForList)
        {
            return FixReply.Of(Definition(ResponseType.ACCEPT_SECURITY_PROPOSAL_AS_IS, 1, rules, named.ToSeries()));
        }

        var definitions = ContractsOf(rules)
            .Select((series, index) => Definition(ResponseType.LIST_OF_SECURITIES_RETURNED_PER_REQUEST, index + 1, rules, series))
            .ToList();
        return definitions.Count > 0 ? FixReply.Of(definitions) : Refuse(new Refusal(FindingCodes.NoSuchExpiry, "No listed contract matches."));
    }

    /// <summary>Answers with SecurityLists (y) of the listed contracts that match the request.</summary>
    public FixReply List()
    {
        // SecurityListRequestType is 0 by symbol, 1 by type, 2 by product, 3 by trading session, or 4 for all.
        var isValid = request.Text(Tags.SecurityListRequestType) switch
        {
            "0" or "2" => named.Product is not null,
            "1" => named.Kind is not null,
            "4" => true,
            _ => false,
        };
        if (!isValid || named is not { Refusal: null, IsSpread: false } || request.Text(Tags.SubscriptionRequestType) is "1" or "2")
        {
            return FixReply.Of(StartList(Result.INVALID_OR_UNSUPPORTED_REQUEST, 1));
        }

        var products = named.Product is null ? venue.Rulebook.Products(venue.Today) : new[] { venue.RulesOf(named.Product) }.OfType<ProductRules>();
        var contracts = products
            .Where(rules => named.Kind is null || rules.Instrument == named.Kind)
            .SelectMany(rules => ContractsOf(rules).Select(series => (Rules: rules, Series: series)))
            .ToList();
        if (contracts.Count == 0)
        {
            return FixReply.Of(StartList(Result.NO_INSTRUMENTS_FOUND_THAT_MATCH_SELECTION_CRITERIA, 1));
        }

        var fragments = contracts.Chunk(ContractsInMessage).ToList();
        return FixReply.Of([
            .. fragments.Select((fragment, index) =>
                fragment.Aggregate(
                    StartList(Result.VALID_REQUEST, index + 1)
                        .Set(Tags.TotNoRelatedSym, contracts.Count)
                        .Set(Tags.LastFragment, index == fragments.Count - 1 ? "Y" : "N")
                        .Set(Tags.NoRelatedSym, fragment.Length),
                    (list, contract) => Describe(list, contract.Rules, contract.Series, contract.Series.Expiry is not null)
                )
            ),
        ]);
    }

    // The fields are in the order that the list's repeating group needs.
    private static FixMessage Describe(FixMessage answer, ProductRules rules, Series series, bool isListingKnown)
    {
        var (cfiCode, securityType) = (rules.Instrument, series.PutCall) switch
        {
            _ when series.IsSpread => ("FMXXXX", SeriesWriting.Multileg),
            (InstrumentKind.Future, _) => ("FXXXXX", "FUT"),
            (InstrumentKind.Option, PutCall.Call) => ("OCXXXX", "OPT"),
            (InstrumentKind.Option, PutCall.Put) => ("OPXXXX", "OPT"),
            (InstrumentKind.Option, _) => ("OXXXXX", "OPT"),
            _ => (null, null),
        };
        var expiry = series.IsSpread ? null : series.Expiry;
        answer
            .Set(Tags.Symbol, rules.Id)
            .Set(Tags.CFICode, cfiCode)
            .Set(Tags.SecurityType, securityType)
            .SetMonth(Tags.MaturityMonthYear, expiry)
            .Set(Tags.MaturityDate, expiry is { } contract ? rules.LastTradingDay(contract) : null)
            .SetOptionTerms(series)
            .Set(Tags.ContractMultiplier, series.Version == 0 ? rules.ContractSize : null)
            .Set(Tags.SecurityExchange, "XEUR")
            .SetText(rules.Name, Tags.SecurityDesc)
            .Set(Tags.Currency, rules.Currency);
        return (series.IsSpread ? answer.SetLegs(series) : answer).SetText(isListingKnown ? null : ListingUnknown);
    }

    // A product whose listing is unknown is given alone, so that an empty answer always means that nothing is listed.
    private IEnumerable<Series> ContractsOf(ProductRules rules)
    {
        if (rules.Expiries() is not { } listed)
        {
            return [new Series(rules.Id)];
        }

        var wanted = new NamedSeries { Expiry = named.Expiry };
        return listed.Select(contract => new Series(rules.Id, contract.Expiry)).Where(series => wanted.Describes(series, venue));
    }

    private FixMessage Start(string type, int number) =>
        new FixMessage(type).Echo(request, Tags.SecurityReqID).Set(Tags.SecurityResponseID, $"{message.Seq}-{number}");

    private FixMessage StartList(int result, int number) => Start(MsgType.SECURITY_LIST, number).Set(Tags.SecurityRequestResult, result);

    private FixMessage Definition(int responseType, int number, ProductRules rules, Series series) =>
        Describe(Start(MsgType.SECURITY_DEFINITION, number).Set(Tags.SecurityResponseType, responseType), rules, series, rules.Expiries() is not null);

    private FixReply Refuse(Refusal refusal) =>
        FixReply.Of(
            Start(MsgType.SECURITY_DEFINITION, 1)
                .Set(Tags.SecurityResponseType, ResponseType.REJECT_SECURITY_PROPOSAL)
                .EchoSeries(request)
                .SetReason(refusal)
        );
}
