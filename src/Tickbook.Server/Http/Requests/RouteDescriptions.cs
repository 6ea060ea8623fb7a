using Microsoft.OpenApi;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Tells OpenAPI of the values that a route reads through <see cref="RequestValues"/>.</summary>
internal static class RouteDescriptions
{
    /// <summary>The route takes any content type, so that <c>curl -d</c> needs no header.</summary>
    public static RouteHandlerBuilder WithBody<TBody>(this RouteHandlerBuilder route, bool isOptional = false)
        where TBody : notnull =>
        route
            .AddOpenApiOperationTransformer(
                async (operation, context, cancel) =>
                {
                    var schema = await context.GetOrCreateSchemaAsync(typeof(TBody), null, cancel);
                    operation.RequestBody = new OpenApiRequestBody
                    {
                        Required = !isOptional,
                        Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = new() { Schema = schema } },
                    };
                }
            )
            .ProducesProblem(400)
            .ProducesProblem(422);

    /// <summary>Also makes the route refuse any other parameter, and any that is repeated.</summary>
    public static RouteHandlerBuilder WithQuery(this RouteHandlerBuilder route, params string[] keys) =>
        route
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    operation.Parameters = [.. operation.Parameters ?? [], .. keys.Select(Parameter)];
                    return Task.CompletedTask;
                }
            )
            .ProducesProblem(400)
            .AddEndpointFilter(
                (call, next) =>
                {
                    CheckQuery(call.HttpContext.Request.Query, keys);
                    return next(call);
                }
            );

    private static OpenApiParameter Parameter(string key) =>
        new()
        {
            Name = key,
            In = ParameterLocation.Query,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };

    private static void CheckQuery(IQueryCollection query, string[] keys)
    {
        foreach (var (name, values) in query)
        {
            if (!keys.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw RequestValues.Unknown("parameter", name, keys);
            }

            if (values.Count > 1)
            {
                throw new WrongCallException($"{name} is given more than once.");
            }
        }
    }
}
