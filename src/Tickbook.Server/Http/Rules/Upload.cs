using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>A file that was sent in full, and can be read without waiting for the network until the request ends.</summary>
internal sealed record Upload(Stream Content, string Name)
{
    /// <summary>
    /// Takes the body as the file whatever its type, since <c>curl --data-binary</c> calls every file a form.
    /// Only a multipart body is taken apart.
    /// </summary>
    public static async Task<Upload> Receive(HttpRequest request, int bytesInMemory)
    {
        var aborted = request.HttpContext.RequestAborted;
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true)
        {
            return await FromForm(request, aborted);
        }

        request.EnableBuffering(bytesInMemory);
        await request.Body.DrainAsync(aborted);
        request.Body.Position = 0;
        return new Upload(request.Body, "the file");
    }

    private static async Task<Upload> FromForm(HttpRequest request, CancellationToken aborted)
    {
        try
        {
            var limits = new FormOptions { MultipartBodyLengthLimit = CheckRoute.MostFileBytes };
            var form = await request.ReadFormAsync(limits, aborted);
            return form is { Count: 0, Files: [var file] }
                ? new Upload(file.OpenReadStream(), file.FileName)
                : throw new WrongCallException("The form must hold one file and nothing else. Options go in the query.");
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new WrongCallException($"The multipart form cannot be read: {fault.Message}");
        }
    }
}
