namespace Tickbook.Venue;

/// <summary>The objects that make up one venue. Each uses only those that are made before it.</summary>
internal sealed class VenueParts
{
    public VenueParts(Rulebook rulebook, VenueOptions options)
    {
        var schedule = new MarketSchedule(Clock);
        Events = new EventPublisher(Clock);
        Orders = new OrderRegister(options.EndedOrdersKept);
        Executor = new OrderExecutor(Clock, Orders, Events, new MatchGuard(Clock, Orders, schedule, Events));
        Timetable = new Timetable(Clock, schedule, Executor, Events);
        Markets = new MarketRegister(rulebook, options, Timetable);
        Admission = new OrderAdmission(rulebook, Clock, options);
        Handler = new CommandHandler(Clock, Orders, Markets, Timetable, Admission, Executor);
    }

    public VenueClock Clock { get; } = new();

    public EventPublisher Events { get; }

    public OrderRegister Orders { get; }

    public OrderExecutor Executor { get; }

    public Timetable Timetable { get; }

    public MarketRegister Markets { get; }

    public OrderAdmission Admission { get; }

    public CommandHandler Handler { get; }
}
