using System.Net;
using Microsoft.AspNetCore.Authorization;

namespace Tickbook.Server;

/// <summary>Keeps out other sites' pages, and whoever lacks the token.</summary>
internal sealed class Guard(ServerOptions options)
{
    private const string Bearer = "Bearer ";

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-store";
        if (!IsOurs(request.Host.Host))
        {
            return Problems.Of(403, "This server does not answer to that Host. Name it with --host-name.").ExecuteAsync(context);
        }

        var isOpen = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;
        if (IsFromAnotherSite(request))
        {
            return Problems.Of(403, "Only this server's own page may call it from a browser.").ExecuteAsync(context);
        }

        if (options.Token is { } token && !isOpen && !Bears(request, token))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            return Problems.Of(401, "Send the server's token as 'Authorization: Bearer TOKEN'.").ExecuteAsync(context);
        }

        return next(context);
    }

    private static bool Bears(HttpRequest request, string token) =>
        request.Headers.Authorization is [{ } header]
        && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
        && Secrets.AreEqual(header[Bearer.Length..].Trim(), token);

    // A browser sends no Origin when another site merely embeds an address, but says so in Sec-Fetch-Site. Links may be followed.
    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers.Origin switch
        {
            [] => request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
                && !(HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document"),
            [{ } origin] => !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
                && !origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase),
            _ => true,
        };

    // Another site can point a name of its own at this machine. It cannot do that with a bare address.
    private bool IsOurs(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || options.HostNames.Contains(host, StringComparer.OrdinalIgnoreCase)
        || (
            IPAddress.TryParse(host, out var address) && (IPAddress.IsLoopback(address) || !IPAddress.IsLoopback(options.Address))
        );
}
