using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Tickbook.Queries;
using Tickbook.Tables;
using static Tickbook.Server.Questioner;

namespace Tickbook.Server;

/// <summary>Answers cut down for a reader. They change with the page, so the API's description leaves them out.</summary>
internal static class OverviewRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        var page = api.MapGroup("/page").ExcludeFromDescription();
        page.MapGet("/rulebook", Rulebook);
        page.MapGet("/catalog", Catalog);
        page.MapGet("/changes", Changes);
    }

    private static IResult Rulebook(Questioner asked, ServerOptions options) =>
        Replies.Object(json =>
        {
            json.WriteString("today", asked.Day("on", null).Iso());
            json.WriteString("complete_until", asked.Rulebook.CompleteUntil?.Iso());
            json.WriteString("incomplete_notice", UserRules.IncompleteNotice(asked.Rulebook));
            json.Objects("amendments", asked.Rulebook.Amendments, amendment => ProductJson.WriteAmendment(json, amendment));
            json.WriteBoolean("demo", options.Demo);
        });

    private static IResult Catalog(Questioner asked, [FromQuery] string? text, [FromQuery] string? on) =>
        Replies.Object(json =>
        {
            var found = ProductsAnswer.Search(asked.Rulebook, asked.Day("on", on), Given(text), group: null);
            json.Objects("products", found.Products, product =>
            {
                json.WriteString("product", product.Id);
                json.WriteString("name", product.Name);
                json.WriteString("class", product.Class);
            });
            json.Texts("notes", found.Notes);
        });

    private static IResult Changes(
        Questioner asked,
        [FromQuery] string? from,
        [FromQuery] string? to,
        [FromQuery] string? product
    )
    {
        var (first, second, id) = (asked.Day("From", from), asked.Day("To", to), Given(product));
        var diff = ChangesAnswer.Diff(asked.Rulebook, first, second, id);
        var compared = id is null ? asked.Rulebook.Catalog.All : [QueryArguments.History(asked.Rulebook, id)];
        return Replies.Object(json =>
        {
            json.WriteString("from", first.Iso());
            json.WriteString("to", second.Iso());
            json.WriteNumber("products", diff.Changes.DistinctBy(change => change.Product).Count());
            var byAmendment = diff.Changes.GroupBy(change => change.Amendment);
            json.Objects("amendments", byAmendment, own => WriteAmendment(json, [.. own], id is null));
            json.Texts("notes", diff.Notes);
            json.WriteBoolean("may_be_outdated", compared.Any(one => one.MayBeOutdatedOn(first) || one.MayBeOutdatedOn(second)));
        });
    }

    private static void WriteAmendment(Utf8JsonWriter json, List<Change> changes, bool foldListings)
    {
        var sources = changes.ToDictionary(change => (change.Product, change.Field.Name), change => change.Source);
        ProductJson.WriteAmendment(json, changes[0].Amendment);
        json.Objects("groups", ChangeGroup.Of(changes, foldListings), group =>
        {
            var own = group.Products.Select(product => sources[(product, group.Field)]).OfType<Source>().ToList();
            json.WriteString("field", group.Field);
            json.WriteString("before", group.Before);
            json.WriteString("after", group.After);
            json.Texts("clauses", own.Select(source => source.Clause).Distinct());
            json.Texts("notes", own.Select(source => source.Note).OfType<string>().Distinct());
            json.Texts("products", group.Products);
        });
    }
}
