namespace Tickbook;

/// <summary>A folder's manifest as an <see cref="IndexFile"/> holds it.</summary>
internal static class StoredManifest
{
    private const int Absent = -1;

    public static void Write(BinaryWriter writer, Amendment amendment)
    {
        writer.Write(amendment.Title);
        writer.Write(amendment.Effective.DayNumber);
        writer.Write(Path.GetFileName(amendment.Folder));
        writer.Write(amendment.Format);
        writer.Write((int)amendment.Basis);
        writer.Write(amendment.Circular ?? "");
        writer.Write(amendment.Address ?? "");
        writer.Write(amendment.NotBefore?.DayNumber ?? Absent);
        writer.Write(amendment.CompleteUntil?.DayNumber ?? Absent);
        writer.Write(amendment.ObservedOn?.DayNumber ?? Absent);
        writer.Write(amendment.FirmDays ?? Absent);
    }

    public static Amendment Read(BinaryReader reader, string directory)
    {
        return new Amendment(reader.ReadString(), DateOnly.FromDayNumber(reader.ReadInt32()))
        {
            Folder = Path.Join(directory, reader.ReadString()),
            Format = reader.ReadInt32(),
            Basis = (Basis)reader.ReadInt32(),
            Circular = Text(),
            Address = Text(),
            NotBefore = Day(),
            CompleteUntil = Day(),
            ObservedOn = Day(),
            FirmDays = Number(),
        };

        string? Text() => reader.ReadString() is { Length: > 0 } text ? text : null;

        int? Number() => reader.ReadInt32() is not Absent and var number ? number : null;

        DateOnly? Day() => Number() is { } number ? DateOnly.FromDayNumber(number) : null;
    }
}
