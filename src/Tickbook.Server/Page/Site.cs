namespace Tickbook.Server;

/// <summary>The page, the rulebook's routes that it asks, and the demo.</summary>
internal static class Site
{
    public static void AddServices(IServiceCollection services, ServerOptions options)
    {
        services.AddSingleton<QuestionContext>().AddSingleton<CheckRoute>();
        if (options.Demo)
        {
            services.AddHostedService<DemoFlow>();
        }
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        PageRoutes.Map(routes);
        var api = routes.MapGroup("/api").WithTags("Rules").AddEndpointFilterFactory(KnownParameters.Only).ProducesProblem(400);
        QuestionRoutes.Map(api);
        OverviewRoutes.Map(api);
        CheckRoute.Map(api);
    }
}
