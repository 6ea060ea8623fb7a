using Tickbook.Queries;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>What the exchange itself would do: the clock and the phases.</summary>
internal static class ControlRoutes
{
    private const decimal LongestMove = 1_000_000_000;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/clock", (VenueThread thread) => thread.Run(venue => new ClockView(venue.Now)))
            .WithSummary("The venue's time");
        api.MapPost("/clock", MoveClock).WithSummary("Move the clock forward").WithBody<ClockBody>().Produces<ClockView>();
        api.MapGet("/phases/{product}", ShowPhase).WithSummary("A product's phase now").ProducesProblem(404);
        api.MapPost("/phases", ForcePhase)
            .WithSummary("Force an auction or a halt, or lift it")
            .WithBody<PhaseBody>()
            .Produces<PhaseView>();
    }

    private static async Task<IResult> MoveClock(HttpRequest request, VenueThread thread)
    {
        var body = await Fields.Read<ClockBody>(request);
        var (time, seconds) = (
            body["time"] is { } text ? ClockText.Parse("time", text) : (DateTimeOffset?)null,
            body.Number("seconds")
        );
        if (time is null == seconds is null || Math.Abs(seconds ?? 0) > LongestMove)
        {
            throw new WrongCallException("Give either a time, or at most a billion seconds.");
        }

        return await thread.Run(venue =>
        {
            var later = time ?? venue.Now.AddTicks((long)(seconds!.Value * 1_000_000) * TimeSpan.TicksPerMicrosecond);
            if (later < venue.Now)
            {
                return Refusals.Of(
                    422,
                    VenueCodes.TimeBackwards,
                    $"The clock only goes forward, and it is {ClockTimes.Text(venue.Now)}."
                );
            }

            venue.MoveClock(
                ClockTimes.IsInRange(later) ? later : throw new WrongCallException($"The clock needs {ClockTimes.Range}.")
            );
            return Results.Ok(new ClockView(venue.Now));
        });
    }

    private static Task<PhaseView> ShowPhase(string product, VenueThread thread, Rulebook rulebook)
    {
        var id = QueryArguments.History(rulebook, product).Id;
        return thread.Run(venue => View(venue, id));
    }

    private static async Task<IResult> ForcePhase(HttpRequest request, VenueThread thread)
    {
        var body = await Fields.Read<PhaseBody>(request);
        var product = body.Name("product") ?? throw Fields.Missing("product");
        var phase = (Phase)OptionText.Choice("phase", body.Required("phase"), Names.Phases);
        return await thread.Run(venue =>
            venue.Execute(new ForcePhase(venue.Now, product, phase)) switch
            {
                { Rejection: { } rejected } => Refusals.Of(rejected),
                var result => Results.Ok(View(venue, result.Events.Select(recorded => recorded.Event).OfType<PhaseChanged>().FirstOrDefault()?.Product ?? product)),
            }
        );
    }

    private static PhaseView View(JournaledVenue venue, string product) =>
        new(product, venue.Venue.PhaseOf(product).Name(), venue.Rulebook.FindHistory(product)?.On(venue.Today).Shown?.Allocation?.Name(), venue.Now);
}
