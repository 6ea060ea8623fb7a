using QuickFix;
using QuickFix.DataDictionary;
using QuickFix.Fields;
using QuickFix.Logger;
using QuickFix.Store;

namespace Tickbook.Fix;

/// <summary>QuickFIX/n, set up for FIX 4.4 and for sockets that are not its own.</summary>
internal static class Fix44
{
    public const string BeginString = "FIX.4.4";

    /// <summary>How far a SendingTime may be from the real time.</summary>
    public static readonly TimeSpan LongestDelay = TimeSpan.FromMinutes(2);

    private static readonly QuickFix.FIX44.MessageFactory Factory = new();
    private static readonly Lock Registry = new();

    private static readonly Lazy<DataDictionary> Standard = new(() =>
    {
        using var xml = typeof(Fix44).Assembly.GetManifestResourceStream("FIX44.xml")!;
        return new DataDictionary(xml) { AllowUnknownMessageFields = true, CheckUserDefinedFields = false };
    });

    /// <summary>
    /// The sessions' clock. It cannot be an injected one: QuickFIX/n stamps its own messages and checks the clients' by the
    /// system's clock, and one session's messages must agree.
    /// </summary>
    public static DateTime Now => TimeProvider.System.GetUtcNow().UtcDateTime;

    public static DataDictionary Dictionary => Standard.Value;

    public static string? Text(this FieldMap fields, int tag) => fields.IsSetField(tag) ? fields.GetString(tag) : null;

    public static Message Parse(string text) => new(text, Dictionary, Dictionary, validate: false);

    /// <summary>
    /// Holds a message against the standard's dictionary. Tags that the standard has no place for are let through.
    /// </summary>
    /// <exception cref="TagException">The session answers it with a Reject.</exception>
    public static void Validate(Message message) =>
        DataDictionary.Validate(message, Dictionary, Dictionary, BeginString, message.Header.GetString(Tags.MsgType));

    /// <summary>Only an acceptor can make a session. This one is never started, and so opens no port.</summary>
    /// <remarks>The acceptor must be kept until <see cref="Close"/>: its finalizer would dispose of the session.</remarks>
    public static (Session Session, IAcceptor Acceptor) NewSession(
        string client,
        IApplication application,
        IMessageStoreFactory store
    )
    {
        var (id, values, settings) = (
            new SessionID(BeginString, FixGateway.CompId, client),
            new SettingsDictionary(),
            new SessionSettings()
        );
        values.SetString(SessionSettings.CONNECTION_TYPE, "acceptor");
        values.SetString(SessionSettings.SOCKET_ACCEPT_PORT, "0");
        values.SetLong(SessionSettings.MAX_LATENCY, (long)LongestDelay.TotalSeconds);
        values.SetBool(SessionSettings.NON_STOP_SESSION, true);
        values.SetBool(SessionSettings.USE_DATA_DICTIONARY, false);

        // The framer has checked both, off the venue's thread.
        values.SetBool(SessionSettings.VALIDATE_LENGTH_AND_CHECKSUM, false);
        settings.Set(id, values);

        // Sessions register by name in one table for the whole process, where another server's may take this one's place.
        lock (Registry)
        {
            var acceptor = new ThreadedSocketAcceptor(application, store, settings, (ILogFactory?)null, Factory);
            var session = Session.LookupSession(id)!;
            LendGroups(session.SessionDataDictionary);
            return (session, acceptor);
        }
    }

    public static void Close(IAcceptor acceptor)
    {
        lock (Registry)
        {
            acceptor.Dispose();
        }
    }

    // A session loads a dictionary only from a file. It needs one to parse repeating groups; Validate does the rest.
    private static void LendGroups(DataDictionary empty)
    {
        (empty.Header, empty.Trailer) = (Dictionary.Header, Dictionary.Trailer);
        foreach (var (type, map) in Dictionary.Messages)
        {
            empty.Messages.Add(type, map);
        }
    }
}
