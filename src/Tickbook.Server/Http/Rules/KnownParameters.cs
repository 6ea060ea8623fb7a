using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Refuses a query that a route would not read in full: <c>?date=</c> must not get today's answer in silence.</summary>
internal static class KnownParameters
{
    public static EndpointFilterDelegate Only(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        var isList = route
            .MethodInfo.GetParameters()
            .SelectMany(parameter =>
                parameter
                    .GetCustomAttributes()
                    .OfType<IFromQueryMetadata>()
                    .Select(query => (Name: query.Name ?? parameter.Name!, parameter.ParameterType.IsArray))
            )
            .ToDictionary(parameter => parameter.Name, parameter => parameter.IsArray, StringComparer.OrdinalIgnoreCase);
        var known = isList.Count == 0 ? "none" : string.Join(", ", isList.Keys);
        return call =>
        {
            foreach (var (name, values) in call.HttpContext.Request.Query)
            {
                if (!isList.TryGetValue(name, out var mayRepeat))
                {
                    throw new WrongCallException($"There is no parameter {SafeText.Quote(name)}. This route takes {known}.");
                }

                if (values.Count > 1 && !mayRepeat)
                {
                    throw new WrongCallException($"{name} is given more than once.");
                }
            }

            return next(call);
        };
    }
}
