using System.Buffers;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>What has happened. Both routes read the journal at the client's own pace, so a slow client needs no queue.</summary>
internal sealed class EventRoutes
{
    private const string LastEventId = "Last-Event-ID";

    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    private int streams;

    private static ReadOnlySpan<byte> EmptyComment => ":\n\n"u8;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/trades", Trades)
            .WithSummary("Trades and block trades by page; for a calendar spread, its fills at the net price")
            .WithQuery([.. MarketFilter.Keys, .. Paging.Keys])
            .Produces<TradePage>();
        api.MapGet("/events", new EventRoutes().Stream)
            .WithSummary("Server-sent events, from now on or after a given one")
            .WithQuery([.. MarketFilter.Keys, "after"])
            .Produces<EventView>(contentType: "text/event-stream");
    }

    private static IResult Trades(HttpRequest request, History history, Rulebook rulebook)
    {
        var query = RequestValues.Of(request.Query);
        var filter = new MarketFilter(query, rulebook);
        var page = Paging.Of(query);
        if (page is { After: { } after, NewestFirst: false })
        {
            CheckIsInJournal("after", after, history);
        }

        var search = page.SearchFor(filter);
        var (trades, next) = page.Read(
            count =>
                filter.NamesSpread
                    ? history.SpreadFills(search, filter.Takes, count)
                    : history.Trades(search, filter.Takes, count),
            trade => trade.Seq
        );
        var body = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(body))
        {
            json.WriteStartObject();
            json.WriteStartArray("trades");
            trades.ForEach(trade => Write(json, trade));
            json.WriteEndArray();
            json.Number("next", next);
            json.WriteEndObject();
        }

        return Results.Bytes(body.WrittenMemory, "application/json; charset=utf-8");
    }

    // A client with a number from another journal would miss every event up to that number.
    private static void CheckIsInJournal(string name, long seq, History history)
    {
        if (!history.Reaches(seq))
        {
            throw new WrongCallException(
                $"{name} is {seq}, but the journal's last event is {history.LastEvent}. "
                    + "If the journal was started afresh, begin again at 0."
            );
        }
    }

    /// <summary>Ends when the client leaves, or when the journal is reset and its numbers begin again.</summary>
    private static async Task Follow(
        HttpResponse response,
        History history,
        MarketFilter filter,
        Cursor at,
        CancellationToken stop
    )
    {
        response.ContentType = "text/event-stream";
        response.BodyWriter.Write(EmptyComment);
        var after = at.Seq;
        while (!(await response.BodyWriter.FlushAsync(stop)).IsCompleted)
        {
            var news = history.After(after, at.Resets).WaitAsync(KeepAlive, stop);
            await news.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!news.IsCompletedSuccessfully)
            {
                response.BodyWriter.Write(EmptyComment);
                continue;
            }

            var events = history.Events(after, Bounds.PageRows);
            if (history.Resets != at.Resets)
            {
                return;
            }

            foreach (var happened in events)
            {
                after = happened.Seq;
                if (filter.Takes(happened))
                {
                    WriteFrame(response.BodyWriter, happened);
                }
            }
        }
    }

    private static void Write(Utf8JsonWriter json, StoredEvent happened)
    {
        json.WriteStartObject();
        json.WriteNumber("seq", happened.Seq);
        happened.Row.WriteFields(json);
        json.Number("contra_leaves", happened.ContraLeaves);
        json.WriteEndObject();
    }

    private static void WriteFrame(IBufferWriter<byte> output, StoredEvent happened)
    {
        Encoding.ASCII.GetBytes($"id: {happened.Seq}\ndata: ", output);
        using (var json = new Utf8JsonWriter(output))
        {
            Write(json, happened);
        }

        output.Write("\n\n"u8);
    }

    private static Cursor StartOf(HttpRequest request, History history)
    {
        var resets = history.Resets;
        var resumed = new RequestValues(name => request.Headers[name]).Count(LastEventId, 0);
        if ((resumed ?? RequestValues.Of(request.Query).Count("after", 0)) is not { } seq)
        {
            return new Cursor(history.LastEvent, resets);
        }

        CheckIsInJournal(resumed is null ? "after" : LastEventId, seq, history);
        return new Cursor(seq, resets);
    }

    private async Task<IResult> Stream(HttpContext context, History history, Rulebook rulebook, IHostApplicationLifetime server)
    {
        var filter = new MarketFilter(RequestValues.Of(context.Request.Query), rulebook);
        var start = StartOf(context.Request, history);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, server.ApplicationStopping);
        try
        {
            if (Interlocked.Increment(ref streams) > Bounds.EventStreams)
            {
                return Problems.Of(503, $"{Bounds.EventStreams} streams of events are open already.");
            }

            await Follow(context.Response, history, filter, start, stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The client has left, or the server is stopping.
        }
        finally
        {
            Interlocked.Decrement(ref streams);
        }

        return Results.Empty;
    }

    /// <summary>An event's number, and the <see cref="History.Resets"/> under which it counts.</summary>
    private readonly record struct Cursor(long Seq, int Resets);
}
