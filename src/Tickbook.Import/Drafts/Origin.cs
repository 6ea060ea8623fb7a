namespace Tickbook.Import;

/// <summary>Where something was read: a file's name, and a place in it such as <c>line 12</c> or <c>page 3</c>.</summary>
public sealed record Origin(string File, string? Place = null)
{
    /// <summary>The file, and the place if there is one.</summary>
    public override string ToString() => Place is null ? File : $"{File}, {Place}";
}
