namespace Tickbook;

/// <summary>One dated statement. A null <paramref name="Value"/> says that the value is not known.</summary>
internal sealed record Fact(Scope Scope, Field Field, object? Value, Source Source)
{
    /// <summary>The value of a fact that ends the one before it.</summary>
    public static readonly object Ended = new();

    /// <summary>The day or month, for the fields that hold many facts at once.</summary>
    public string? Key { get; init; }

    public Amendment Amendment => Source.Amendment;

    public bool Ends => ReferenceEquals(Value, Ended);
}
