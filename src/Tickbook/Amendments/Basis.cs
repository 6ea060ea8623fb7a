namespace Tickbook;

/// <summary>How a fact is known.</summary>
public enum Basis
{
    /// <summary>A text of the exchange says so.</summary>
    Stated,

    /// <summary>The exchange's data showed it on a day.</summary>
    Observed,

    /// <summary>Neither a text nor data shows it. A finding that rests on it alone is a warning.</summary>
    Assumed,
}
