using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Logging;

namespace Tickbook.Server;

/// <summary>Refuses requests from other sites' pages, and requests without the token.</summary>
internal sealed class Guard(ServerOptions options, ILogger log)
{
    private const string Bearer = "Bearer ";

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-store";
        if (!IsOurs(request.Host.Host))
        {
            return Refuse(context, 403, "This server does not answer to that Host. Name it with --host-name.");
        }

        var isOpen = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;
        if (IsFromAnotherSite(request))
        {
            return Refuse(context, 403, "Only this server's own page may call it from a browser.");
        }

        if (options.Token is { } token && !isOpen && !Bears(request, token))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            return Refuse(context, 401, "Send the server's token as 'Authorization: Bearer TOKEN'.");
        }

        return next(context);
    }

    private Task Refuse(HttpContext context, int status, string reason)
    {
        log.RequestRefused(context.Connection.RemoteIpAddress, status, reason);
        return Problems.Of(status, reason).ExecuteAsync(context);
    }

    private static bool Bears(HttpRequest request, string token) =>
        request.Headers.Authorization is [{ } header]
        && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
        && Secrets.AreEqual(header[Bearer.Length..].Trim(), token);

    // A browser sends no Origin when another site merely embeds an address, but says so in Sec-Fetch-Site.
    // A link from another site may be followed.
    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers.Origin switch
        {
            [] => request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
                && !(HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document"),
            [{ } origin] => !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
                && !origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase),
            _ => true,
        };

    // Against DNS rebinding: another site can point a name of its own at this machine, but it cannot own a bare address.
    private bool IsOurs(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || options.HostNames.Contains(host, StringComparer.OrdinalIgnoreCase)
        || (
            IPAddress.TryParse(host, out var address) && (IPAddress.IsLoopback(address) || !IPAddress.IsLoopback(options.Address))
        );
}
