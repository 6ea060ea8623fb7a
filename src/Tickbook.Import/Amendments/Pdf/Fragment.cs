namespace Tickbook.Import.Amendments;

/// <summary>Letters drawn in one go on one baseline: a line of a paragraph, or of a cell. Heights count down the page.</summary>
internal sealed class Fragment(int order, double left, double baseline, double size)
{
    /// <summary>How many fragments were drawn before this one.</summary>
    public int Order => order;

    public double Left { get; } = left;

    public double Right { get; set; } = left;

    public double Baseline { get; set; } = baseline;

    /// <summary>The size of the type. Every tolerance is a share of it, so that the page's scale does not matter.</summary>
    public double Size { get; set; } = size;

    public List<Letter> Letters { get; } = [];

    /// <summary>Figures, times and IDs have no small letters.</summary>
    public bool HasWords => Letters.Exists(letter => char.IsLower(letter.Value));

    public bool Overlaps(double from, double to) => Left < to && Right > from;
}
