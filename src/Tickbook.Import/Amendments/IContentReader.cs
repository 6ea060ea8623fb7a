namespace Tickbook.Import.Amendments;

/// <summary>Reads one kind of an amendment's content.</summary>
internal interface IContentReader
{
    /// <summary>Reads what starts at the passage and returns the point after it, or null if it is of another kind.</summary>
    Passage? Read(Passage passage);

    /// <summary>States the facts that depend on the rest of the text.</summary>
    void Finish() { }
}
