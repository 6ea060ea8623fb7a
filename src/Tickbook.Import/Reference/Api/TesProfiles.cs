namespace Tickbook.Import;

/// <summary>The API's <c>TESProfiles</c>: the least size and the finest step of off-book trades.</summary>
internal static class TesProfiles
{
    public static void State(ReferenceImport import, HashSet<(string Product, Channel Channel)> haveLadders)
    {
        var profiles = import.Read(ReferenceKind.TesProfiles, record => Read(record, import));
        foreach (var alike in profiles.GroupBy(profile => (profile.Row.Product, profile.Channel)))
        {
            var own = TradeTypes.MostParticular(alike, profile => profile.Row.Keyword("TESType"));
            StateMinimum(own, import);

            // A smallest increment never replaces a ladder.
            var known = import.Known.FindProduct(alike.Key.Product, import.Day)?.TicksFor(alike.Key.Channel);
            var hasLadder = haveLadders.Contains(alike.Key) || known is { Steps.Count: > 1 };
            if (own.Min(profile => profile.Step) is { } step && !hasLadder)
            {
                import.Draft.Replace(
                    own[0].Row.States("ticks.csv", ("channel", alike.Key.Channel.Name()), ("from", 0), ("tick", step))
                );
            }
        }
    }

    private static Profile? Read(ReferenceRow record, ReferenceImport import)
    {
        if (!import.IsOutright(record))
        {
            return null;
        }

        if (TradeTypes.ChannelOf(record.Keyword("TESType")) is not ({ } channel and not Channel.Book))
        {
            import.LeaveOut(record, "TESType", TradeTypes.IsKnown(record.Keyword("TESType")));
            return null;
        }

        int?[] sizes = [record.Count("MinLotSize"), record.Count("MinLotSizeNonPrimary")];
        return new Profile(record, channel, [.. sizes.OfType<int>()], record.Amount("TESminStep"));
    }

    // The rulebook holds one minimum for a channel, and only the lowest rejects nothing that the exchange accepts.
    private static void StateMinimum(List<Profile> profiles, ReferenceImport import)
    {
        var sizes = profiles.SelectMany(profile => profile.Sizes).Distinct().Order().ToList();
        if (sizes is not [var least, ..])
        {
            return;
        }

        var (row, channel, _, _) = profiles.First(profile => profile.Sizes.Contains(least));
        var note =
            sizes.Count == 1
                ? null
                : $"By {channel.Title()}, some contracts need up to {sizes[^1]}; only the lowest minimum is checked.";
        import.Draft.Add(row.States("products.csv", ($"block_{channel.Name()}", least), ("note", note)));
        if (note is not null)
        {
            var text = $"The minimum by {channel.Title()} depends on the contract. The lowest is taken.";
            import.Remarks.Doubt(row.Origin, text, $"{row.Product} ({least} to {sizes[^1]})");
        }
    }

    private sealed record Profile(ReferenceRow Row, Channel Channel, int[] Sizes, Price? Step);
}
