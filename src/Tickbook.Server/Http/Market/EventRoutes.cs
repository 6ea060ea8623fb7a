using System.Buffers;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>What has happened. Both routes read the journal at the client's own pace, so a slow one needs no queue.</summary>
internal sealed class EventRoutes
{
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    private int streams;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/trades", Trades)
            .WithSummary("Trades and block trades, by page")
            .WithQuery([.. Described.SeriesKeys, "after", "limit", "order"])
            .Produces<TradePage>();
        api.MapGet("/events", new EventRoutes().Stream)
            .WithSummary("Server-sent events, from now on or after a given one")
            .WithQuery([.. Described.SeriesKeys, "after"])
            .Produces<EventView>(contentType: "text/event-stream");
    }

    private static IResult Trades(HttpRequest request, History history, Rulebook rulebook)
    {
        var query = Fields.Of(request.Query);
        var (filter, page, newestFirst) = (
            SeriesFilter.Of(query, rulebook),
            Paging.Of(query),
            query.Choice("order", ["asc", "desc"]) == 1
        );
        var search = new Search(page.After, filter.Product, NewestFirst: newestFirst);
        var (trades, next) = page.Cut(count => history.Trades(search, filter.Takes, count), trade => trade.Seq);

        var body = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(body))
        {
            json.WriteStartObject();
            json.Objects("trades", trades, trade => WriteFields(json, trade));
            json.Number("next", next);
            json.WriteEndObject();
        }

        return Results.Bytes(body.WrittenMemory, "application/json; charset=utf-8");
    }

    private static async Task Follow(
        HttpResponse response,
        History history,
        SeriesFilter filter,
        long after,
        CancellationToken stop
    )
    {
        response.ContentType = "text/event-stream";
        response.BodyWriter.Write(":\n\n"u8);
        while (!(await response.BodyWriter.FlushAsync(stop)).IsCompleted)
        {
            var news = history.After(after).WaitAsync(KeepAlive, stop);
            await news.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!news.IsCompletedSuccessfully)
            {
                response.BodyWriter.Write(":\n\n"u8);
                continue;
            }

            foreach (var happened in history.Events(after, Bounds.PageRows))
            {
                after = happened.Seq;
                if (filter.Takes(happened))
                {
                    WriteFrame(response.BodyWriter, happened);
                }
            }
        }
    }

    private static void WriteFields(Utf8JsonWriter json, StoredEvent happened)
    {
        json.WriteNumber("seq", happened.Seq);
        happened.Row.WriteFields(json);
        json.Number("contra_leaves", happened.ContraLeaves);
    }

    private static void WriteFrame(IBufferWriter<byte> output, StoredEvent happened)
    {
        Encoding.ASCII.GetBytes($"id: {happened.Seq}\ndata: ", output);
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            WriteFields(json, happened);
            json.WriteEndObject();
        }

        output.Write("\n\n"u8);
    }

    private async Task<IResult> Stream(HttpContext context, History history, Rulebook rulebook, IHostApplicationLifetime server)
    {
        var (query, headers) = (Fields.Of(context.Request.Query), new Fields(name => context.Request.Headers[name]));
        var filter = SeriesFilter.Of(query, rulebook);
        var after = headers.Count("Last-Event-ID", 0, long.MaxValue)
            ?? query.Count("after", 0, long.MaxValue)
            ?? history.LastEvent;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, server.ApplicationStopping);
        try
        {
            if (Interlocked.Increment(ref streams) > Bounds.EventStreams)
            {
                return Problems.Of(503, $"{Bounds.EventStreams} streams of events are open already.");
            }

            await Follow(context.Response, history, filter, after, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // This is how every stream ends.
        }
        finally
        {
            Interlocked.Decrement(ref streams);
        }

        return Results.Empty;
    }
}
