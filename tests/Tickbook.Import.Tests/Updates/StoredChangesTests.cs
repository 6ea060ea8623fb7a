namespace Tickbook.Import.Tests.Updates;

public sealed class StoredChangesTests : IDisposable
{
    private readonly MockedUpdates updates = new();

    private MockApi Api => updates.Api;

    public void Dispose() => updates.Dispose();

    [Fact]
    public void The_first_update_stores_every_kind_of_data_as_observed()
    {
        SetEveryKind();

        var review = updates.Run();

        var future = updates.Find("QNLB", "2027-01-05")!;
        Assert.Equal(["2027-01-04"], updates.Folders);
        Assert.Equal(
            (1000m, "DE000QNLB001", 2000),
            (future.ContractSize, future.Isins.Single(), future.MaxQuantity(Channel.Book))
        );
        Assert.Equal((0.005m, 250), (future.SpreadTick(Channel.Book), future.BlockMinimum(Channel.Tes)));
        Assert.Equal(new DateOnly(2027, 3, 8), future.LastTradingDay(new Expiry(2027, 3)));
        Assert.Equal(new TimeOnly(19, 3), future.Specification.HoursOn(future.Day)!.TradingUntil);
        Assert.False(future.Calendar.IsOpen(new DateOnly(2027, 1, 6)));
        Assert.Equal(["QNLB"], updates.Store.Over(Rulebook.Bundled).ProductsOfRoot("bloomberg", "QQZ"));
        Assert.Equal("TickRules of the Reference Data API, observed on 2027-01-04", future.Ticks!.Source.ToString());
        Assert.Equal(Api.Url, future.Ticks.Source.Origin);
        Assert.False(review.NeedsAttention, string.Join('\n', review.Remarks));
        Assert.Null(Rulebook.Bundled.FindProduct("QNLB", future.Day));
    }

    [Fact]
    public void A_day_without_changes_stores_no_folder_and_keeps_the_facts_firm()
    {
        SetEveryKind();
        updates.Run();

        Assert.True(updates.Run("2027-01-05").StatesNothing);
        Assert.True(updates.Run("2028-01-05").StatesNothing);

        var order = new Order("QNLB", new DateOnly(2028, 1, 5)) { Channel = Channel.Tes, Quantity = 249 };
        Assert.Equal(["2027-01-04"], updates.Folders);
        Assert.Equal("reject BLOCK_TOO_SMALL", updates.Store.Over(Rulebook.Bundled).Check(order).ToString());
    }

    [Fact]
    public void Daily_updates_store_only_the_changes_and_build_a_history()
    {
        updates.Run();
        SetFutureTick("0.02");
        var review = updates.Run("2027-01-05");
        SetFutureTick("0.01");
        updates.Run("2027-01-08");

        Assert.Equal(("2027-01-05 QNLB ticks: 0.01 to 0.02", 1), (Assert.Single(review.Changes).ToString(), review.FactCount));
        Assert.Equal(
            [
                "2027-01-04 QNLB ticks: unknown to 0.01",
                "2027-01-05 QNLB ticks: 0.01 to 0.02",
                "2027-01-08 QNLB ticks: 0.02 to 0.01",
            ],
            updates
                .Store.Over(Rulebook.Bundled)
                .History("QNLB")
                .Where(change => change.Rule == "ticks")
                .Select(change => $"{change}")
        );
    }

    [Fact]
    public void A_second_change_on_one_day_gets_its_own_folder_and_wins()
    {
        updates.Run();
        SetFutureTick("0.05");
        updates.Run();

        Assert.Equal(["2027-01-04", "2027-01-04-002"], updates.Folders);
        Assert.Equal("0.05", updates.Find("QNLB", "2027-01-04")!.Ticks!.ToString());
    }

    [Fact]
    public void An_unchanged_off_book_tick_outlasts_a_change_of_the_book_s()
    {
        SetFutureTick("0.01", "QNLB TES SIMPLE 0 null 0.001");
        updates.Run();
        SetFutureTick("0.02", "QNLB TES SIMPLE 0 null 0.001");
        updates.Run("2027-01-05");

        Assert.Equal("0.001", updates.Find("QNLB", "2027-01-05")!.TicksFor(Channel.Tes)!.ToString());
    }

    [Fact]
    public void A_product_that_leaves_the_list_ends_and_may_come_back()
    {
        updates.Run();
        Api.Set("ProductInfos", MockedUpdates.Products, MockedUpdates.Option);
        updates.Run("2027-01-05");
        Assert.True(updates.Run("2027-01-06").StatesNothing);
        Api.Set("ProductInfos", MockedUpdates.Products, MockedUpdates.Option, MockedUpdates.Future);
        updates.Run("2027-01-07");

        string[] days = ["2027-01-04", "2027-01-05", "2027-01-07"];
        Assert.Equal([true, false, true], days.Select(day => updates.Find("QNLB", day) is not null));
        Assert.NotNull(updates.Find("FDAX", "2027-01-07"));
    }

    [Fact]
    public void A_list_that_has_lost_many_products_ends_none()
    {
        var many = Enumerable.Range(0, 30).Select(i => MockedUpdates.Future.Replace("QNLB", $"QM{i:00}"));
        Api.Set("ProductInfos", MockedUpdates.Products, [MockedUpdates.Option, MockedUpdates.Future, .. many]);
        updates.Run();
        Api.Set("ProductInfos", MockedUpdates.Products, MockedUpdates.Option, MockedUpdates.Future);

        var review = updates.Run("2027-01-05");

        Assert.NotNull(updates.Find("QM07", "2027-01-05"));
        Assert.Equal(30, review.RemarksOf(RemarkKind.Doubt).Single().Subjects.Count);
    }

    [Fact]
    public void A_holiday_that_is_withdrawn_opens_and_a_past_one_stays()
    {
        Api.Set("Holidays", "Product Holiday", "QNLB 2027-01-06", "QNLB 2027-02-03", "QNLB 2027-03-03");
        updates.Run();
        Api.Set("Holidays", "Product Holiday", "QNLB 2027-03-03");
        updates.Run("2027-01-07");

        var calendar = updates.Find("QNLB", "2027-01-07")!.Calendar;
        DateOnly[] days = [new(2027, 1, 6), new(2027, 2, 3), new(2027, 3, 3)];
        Assert.Equal([false, true, false], days.Select(calendar.IsOpen));
        Assert.True(updates.Run("2027-01-08").StatesNothing);
    }

    [Fact]
    public void An_unknown_spelling_is_reported_on_every_run()
    {
        SetFutureTick("0.01", "QNLB DARK_POOL SIMPLE 0 null 1", "QNLB BOOK KNOT 0 null 1", "QNLB VOLA SIMPLE 0 null 1");
        updates.Run();

        var review = updates.Run("2027-01-05");

        Assert.Equal(["DARK_POOL", "KNOT"], review.RemarksOf(RemarkKind.NotUnderstood).SelectMany(remark => remark.Subjects));
    }

    private void SetFutureTick(string tick, params string[] more) =>
        Api.Set(
            "TickRules",
            MockedUpdates.Ticks,
            ["QNLW BOOK SIMPLE 0 2 0.01", "QNLW BOOK SIMPLE 2 null 0.02", $"QNLB BOOK SIMPLE 0 null {tick}", .. more]
        );

    private void SetEveryKind()
    {
        SetFutureTick("0.01", "QNLB BOOK FUTURES_SPREAD -99999 99999 0.005");
        Api.Set("TESProfiles", "Product TESType InstrumentType MinLotSize TESminStep", "QNLB BLOCK SIMPLE 250 0.001");
        Api.Set(
            "TradingHours",
            "Product StartContinuousTrading EndContinuousTrading EndClosingAuction",
            "QNLB 08:00:00 19:00:00 19:03:00"
        );
        Api.Set("Holidays", "Product Holiday", "QNLB 2027-01-06", "QNLB 2027-12-24");
        Api.Set("Expirations", "Product ExpYear ExpMonth LastTradingDate", "QNLB 2027 3 2027-03-08");
        Api.Set("VendorCodes", "Product Vendor Code", "QNLB Bloomberg QQZA_Comdty", "QNLB Bloomberg_UL QQQ");
    }
}
