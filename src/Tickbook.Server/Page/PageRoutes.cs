namespace Tickbook.Server;

/// <summary>Serves the page's embedded files. They hold no data, so they need no token.</summary>
internal static class PageRoutes
{
    // Nothing from elsewhere, nothing inline, and no string can become markup or script.
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; "
        + "form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".svg"] = "image/svg+xml",
        [".csv"] = Replies.Csv,
    };

    // A build on Windows names the folders of a resource with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(PageRoutes)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static void Map(IEndpointRouteBuilder routes)
    {
        var page = routes.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        page.MapMethods("/", [HttpMethods.Get, HttpMethods.Head], (HttpResponse response) => Asset("index.html", response));
        page.MapGet("/page/{**path}", Asset);
    }

    private static IResult Asset(string? path, HttpResponse response)
    {
        if (
            !Resources.TryGetValue($"page/{path}", out var name)
            || !ContentTypes.TryGetValue(Path.GetExtension(name), out var type)
        )
        {
            return Results.NotFound();
        }

        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers["Referrer-Policy"] = "no-referrer";
        return Results.Stream(typeof(PageRoutes).Assembly.GetManifestResourceStream(name)!, type);
    }
}
