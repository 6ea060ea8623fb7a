namespace Tickbook.Fix;

/// <summary>The result of a client's request.</summary>
/// <param name="Answers">These go to that client first.</param>
/// <param name="Events">What the request caused. Each is then reported to the clients that it concerns.</param>
internal readonly record struct Reply(IReadOnlyList<FixMessage> Answers, IReadOnlyList<RecordedEvent> Events)
{
    public static Reply None => new([], []);

    public static Reply Of(params IReadOnlyList<FixMessage> answers) => new(answers, []);

    public static Reply Of(CommandResult result) => new([], result.Events);
}
