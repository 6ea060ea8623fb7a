namespace Tickbook.Fix;

/// <summary>Every limit on what FIX clients can make the server hold.</summary>
internal static class FixLimits
{
    public const int MessageBytes = 16 * 1024;
    public const int Connections = 200;
    public const int Clients = 10_000;
    public const int UnsentBytes = 16 * 1024 * 1024;
    public const int MessagesBehindGap = 10_000;
    public const int BookLevels = 1000;
    public const int BooksInRequest = 20;
    public const int SubscribedBooks = 100;

    public static readonly TimeSpan Logon = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan Drain = TimeSpan.FromSeconds(3);
}
