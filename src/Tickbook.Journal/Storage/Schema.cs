namespace Tickbook.Journal;

/// <summary>
/// The journal's format. <c>events</c> says what happened. The other tables are a snapshot of the venue, which every commit
/// brings up to date. So a restart replays nothing, and no rule is ever applied to the past.
/// </summary>
/// <remarks>
/// Times are UTC, in .NET ticks. Decimals are text, and turnover counts hundred-millionths. The column <c>seal</c> holds the
/// <see cref="RowChecksum"/>. Inserts say OR FAIL: any fault ends the whole transaction, so SQLite need not prepare to undo one
/// statement.
/// </remarks>
internal static class Schema
{
    /// <summary>"TkBk", which tells a journal from other SQLite files.</summary>
    public const int ApplicationId = 0x546B426B;

    public const int Version = 2;

    /// <summary>Empties every table.</summary>
    public const string DeleteAll = """
        DELETE FROM events; DELETE FROM orders; DELETE FROM ids; DELETE FROM books; DELETE FROM phases;
        DELETE FROM fix_sessions; DELETE FROM fix_sent;
        """;

    private const string Format1 = """
        CREATE TABLE venue (one INTEGER PRIMARY KEY, commits INTEGER, time INTEGER, shown_until INTEGER, real_time INTEGER,
            last_event INTEGER, last_order INTEGER, open_orders INTEGER, seal INTEGER);

        CREATE TABLE events (seq INTEGER PRIMARY KEY, time INTEGER, event TEXT, id TEXT,
            product TEXT, expiry TEXT, strike TEXT, put_call TEXT, version INTEGER,
            side TEXT, price TEXT, quantity INTEGER, leaves INTEGER, contra_id TEXT, code TEXT,
            account TEXT, contra_account TEXT, clause TEXT, message TEXT, contra_leaves INTEGER, seal INTEGER);
        CREATE INDEX trades ON events (seq) WHERE event IN ('trade', 'block');
        CREATE INDEX product_trades ON events (product, seq) WHERE event IN ('trade', 'block');

        CREATE TABLE orders (number INTEGER PRIMARY KEY, id TEXT,
            product TEXT, expiry TEXT, strike TEXT, put_call TEXT, version INTEGER,
            side TEXT, channel TEXT, tif TEXT, until TEXT, account TEXT, counterparty TEXT, status TEXT,
            price TEXT, quantity INTEGER, filled INTEGER, turnover TEXT,
            terms TEXT, market_values TEXT, client_account TEXT, client_id TEXT, priority INTEGER, code TEXT, seal INTEGER);
        CREATE INDEX open_orders ON orders (number) WHERE status = 'open';

        CREATE TABLE ids (id TEXT PRIMARY KEY, number INTEGER) WITHOUT ROWID;

        CREATE TABLE books (series TEXT PRIMARY KEY, product TEXT, expiry TEXT, strike TEXT, put_call TEXT, version INTEGER,
            day TEXT, last TEXT, high TEXT, low TEXT, seal INTEGER) WITHOUT ROWID;
        CREATE TABLE phases (product TEXT PRIMARY KEY, phase TEXT, seal INTEGER) WITHOUT ROWID;

        CREATE TABLE fix_sessions (client TEXT PRIMARY KEY, run INTEGER, next_in INTEGER, next_out INTEGER, seal INTEGER)
            WITHOUT ROWID;
        CREATE TABLE fix_sent (run INTEGER, last INTEGER, messages BLOB, seal INTEGER, PRIMARY KEY (run, last));
        """;

    // Columns are only added, and are null in the rows that exist. So no row is rewritten, and every checksum stays right.
    private const string Format2 = """
        ALTER TABLE venue ADD last_trade INTEGER;
        ALTER TABLE venue ADD paused INTEGER;

        ALTER TABLE events ADD trade_id INTEGER;
        ALTER TABLE events ADD stop TEXT;
        CREATE INDEX spread_fills ON events (seq) WHERE event = 'strategy';

        ALTER TABLE orders ADD stop TEXT;
        ALTER TABLE orders ADD oco INTEGER;
        ALTER TABLE orders ADD triggered INTEGER;
        ALTER TABLE orders ADD smp TEXT;
        ALTER TABLE orders ADD smp_mode TEXT;
        ALTER TABLE orders ADD unchecked TEXT;
        ALTER TABLE orders ADD warnings TEXT;

        ALTER TABLE books ADD auction_ends INTEGER;
        ALTER TABLE books ADD recent_prices TEXT;
        ALTER TABLE phases ADD auction_ends INTEGER;
        ALTER TABLE phases ADD by_timetable INTEGER;

        ALTER TABLE fix_sessions ADD cancels_on_disconnect INTEGER;
        """;

    private static readonly string[] Formats = [Format1, Format2];

    /// <summary>
    /// Brings a journal from the given format to this program's, in the caller's transaction. 0 is an empty file.
    /// </summary>
    public static void Migrate(Database tables, int format)
    {
        foreach (var step in Formats[format..])
        {
            tables.Execute(step);
        }

        tables.Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version};");
        tables.HasWritten = true;
    }
}
