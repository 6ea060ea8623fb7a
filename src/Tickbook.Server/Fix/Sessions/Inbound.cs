using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Server;

/// <summary>A client's message, parsed and held against the dictionary before it reaches the venue's thread.</summary>
/// <param name="Text">As it came.</param>
/// <param name="Valid">Null if anything is wrong with it. The session then finds out what, and answers.</param>
/// <param name="Seq">The MsgSeqNum of a valid one.</param>
internal readonly record struct Inbound(string Text, Message? Valid = null, ulong Seq = 0)
{
    public static Inbound Of(string text)
    {
        try
        {
            var message = Fix44.Parse(text);
            Fix44.Validate(message);
            return message.Header.GetString(Tags.BeginString) == Fix44.BeginString
                ? new Inbound(text, message, message.Header.GetULong(Tags.MsgSeqNum))
                : new Inbound(text);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // QuickFIX/n's parser throws many kinds, not all of them its own.
            return new Inbound(text);
        }
    }
}
