using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Tickbook.Server;

/// <summary>What the OpenAPI document says beyond its routes.</summary>
internal sealed class ApiDescription(ServerOptions options) : IOpenApiDocumentTransformer
{
    public Task TransformAsync(
        OpenApiDocument document,
        OpenApiDocumentTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        document.Info = new OpenApiInfo
        {
            Title = "Tickbook",
            Version = typeof(ApiDescription).Assembly.GetName().Version!.ToString(3),
            Description = "Eurex's trading rules on any day, and a local venue that trades by them.",
        };
        if (options.Token is not null)
        {
            document.AddComponent<IOpenApiSecurityScheme>(
                "token",
                new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
            );
            document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
        }

        return Task.CompletedTask;
    }
}
