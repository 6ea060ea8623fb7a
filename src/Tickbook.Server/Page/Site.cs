namespace Tickbook.Server;

/// <summary>The page, the rulebook's routes that it asks, and the demo.</summary>
internal static class Site
{
    public static void AddServices(IServiceCollection services, ServerOptions options)
    {
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
    }
}
