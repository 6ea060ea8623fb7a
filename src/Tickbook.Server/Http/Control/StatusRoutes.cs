namespace Tickbook.Server;

internal sealed record HealthView(string Status);

/// <summary>The routes for health checks and monitoring.</summary>
internal static class StatusRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes
            .MapGet("/health", Health)
            .AllowAnonymous()
            .WithTags("Status")
            .WithSummary("Whether the venue takes orders")
            .Produces<HealthView>()
            .ProducesProblem(503);
        routes
            .MapGet(
                "/metrics",
                (ServerMetrics metrics) => Results.Stream(metrics.WriteTo, "text/plain; version=0.0.4; charset=utf-8")
            )
            .WithTags("Status")
            .WithSummary("Metrics for Prometheus")
            .Produces<string>(contentType: "text/plain");
    }

    private static IResult Health(VenueThread thread) =>
        thread.Stopped.IsCompleted ? throw new VenueStoppedException() : Results.Ok(new HealthView("ready"));
}
