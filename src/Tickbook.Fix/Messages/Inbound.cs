using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>What the session checks of a message's header.</summary>
internal sealed record Envelope(string Sender, string Target, ulong Seq, DateTime SentAt);

/// <summary>A client's message, parsed and held against the dictionary before it reaches the venue's thread.</summary>
/// <param name="Text">As it came.</param>
/// <param name="Envelope">Null if anything is wrong with the message. The session then finds out what, and answers.</param>
/// <param name="Request">Of a valid message that is not the session's own.</param>
internal readonly record struct Inbound(string Text, Envelope? Envelope = null, Request? Request = null)
{
    public static Inbound Of(string text) => FlatMessageParser.Read(text) ?? Parse(text);

    public static Inbound Parse(string text)
    {
        try
        {
            var message = Fix44.Parse(text);
            Fix44.Validate(message);
            var header = message.Header;
            var envelope = new Envelope(
                header.GetString(Tags.SenderCompID),
                header.GetString(Tags.TargetCompID),
                header.GetULong(Tags.MsgSeqNum),
                header.GetDateTime(Tags.SendingTime)
            );
            return header.GetString(Tags.BeginString) == Fix44.BeginString
                ? new Inbound(text, envelope, message.IsApp() ? new Request(message) : null)
                : new Inbound(text);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // QuickFIX/n's parser throws many kinds, not all of them its own.
            return new Inbound(text);
        }
    }
}
