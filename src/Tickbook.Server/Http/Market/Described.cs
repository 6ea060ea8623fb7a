using Microsoft.OpenApi;

namespace Tickbook.Server;

/// <summary>Tells OpenAPI of the values that routes read through <see cref="Fields"/>, and refuses other parameters.</summary>
internal static class Described
{
    public static readonly string[] SeriesKeys = ["product", "expiry", "strike", "put_call", "version"];

    /// <summary>Any content type will do, so that <c>curl -d</c> needs no header.</summary>
    public static RouteHandlerBuilder WithBody<TBody>(this RouteHandlerBuilder route, bool isOptional = false)
        where TBody : notnull =>
        route
            .AddOpenApiOperationTransformer(
                async (operation, context, cancel) =>
                    operation.RequestBody = new OpenApiRequestBody
                    {
                        Required = !isOptional,
                        Content = new Dictionary<string, OpenApiMediaType>
                        {
                            ["application/json"] = new()
                            {
                                Schema = await context.GetOrCreateSchemaAsync(typeof(TBody), null, cancel),
                            },
                        },
                    }
            )
            .ProducesProblem(400)
            .ProducesProblem(422);

    public static RouteHandlerBuilder WithQuery(this RouteHandlerBuilder route, params string[] keys) =>
        route
            .AddOpenApiOperationTransformer(
                (operation, _, _) =>
                {
                    operation.Parameters =
                    [
                        .. operation.Parameters ?? [],
                        .. keys.Select(key => new OpenApiParameter
                        {
                            Name = key,
                            In = ParameterLocation.Query,
                            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                        }),
                    ];
                    return Task.CompletedTask;
                }
            )
            .ProducesProblem(400)
            .AddEndpointFilter(
                (call, next) =>
                    call.HttpContext.Request.Query.Keys.Except(keys, StringComparer.OrdinalIgnoreCase).FirstOrDefault()
                        is { } unknown
                        ? throw Fields.Unknown("parameter", unknown, keys)
                        : next(call)
            );
}
