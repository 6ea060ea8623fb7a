using Microsoft.AspNetCore.Mvc;
using Tickbook.Queries;
using Tickbook.Tables;
using static Tickbook.Server.QuestionContext;

namespace Tickbook.Server;

/// <summary>Routes that only the page uses. They may change with it, so the API's description leaves them out.</summary>
internal static class OverviewRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        var page = api.MapGroup("/page").ExcludeFromDescription();
        page.MapGet("/rulebook", Rulebook);
        page.MapGet("/catalog", Catalog);
        page.MapGet("/changes", Changes);
    }

    private static IResult Rulebook(QuestionContext asked, ServerOptions options) =>
        Replies.Object(json =>
        {
            json.WriteString("today", asked.Day("on", null).Iso());
            json.Objects("amendments", asked.Rulebook.Amendments, amendment => ProductJson.WriteAmendment(json, amendment));
            json.WriteBoolean("demo", options.Demo);
        });

    private static IResult Catalog(QuestionContext asked, [FromQuery] string? text, [FromQuery] string? on) =>
        Replies.Object(json =>
        {
            var found = new ProductsAnswer(asked.Rulebook, asked.Day("on", on), Given(text), group: null);
            json.Objects("products", found.Products, product =>
            {
                json.WriteString("product", product.Id);
                json.WriteString("name", product.Name);
                json.WriteString("class", product.Class);
            });
            json.Texts("notes", found.Notes);
        });

    private static IResult Changes(
        QuestionContext asked,
        [FromQuery] string? from,
        [FromQuery] string? to,
        [FromQuery] string? product
    )
    {
        var first = asked.Day("From", from);
        var second = asked.Day("To", to);
        var diff = ChangesAnswer.Diff(asked.Rulebook, first, second, Given(product));
        return Replies.Object(json =>
        {
            json.WriteString("from", first.Iso());
            json.WriteString("to", second.Iso());
            diff.WriteOverview(json);
        });
    }
}
