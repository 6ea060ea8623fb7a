using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>
/// Checks a connection's first message before any session sees it. A session would act on ResetSeqNumFlag (141) before it checks
/// anything, so a Logon with a wrong password could reset another client's numbers.
/// </summary>
internal static class LogonCheck
{
    /// <summary>Gives the reason to refuse a Logon, or null.</summary>
    public static string? FindFault(InboundMessage logon, string client, IReadOnlyDictionary<string, string>? passwords)
    {
        if (logon.BeginString is not Fix44.BeginString)
        {
            return $"BeginString must be {Fix44.BeginString}.";
        }

        if (logon is not { Envelope: { } envelope, Body: { } body, Seq: not null })
        {
            var cause = logon.Fault is { } fault ? $"Tag {fault.Field}: {fault.Message}" : "MsgSeqNum is no sequence number";
            return $"The Logon is not valid FIX 4.4. {cause.TrimEnd('.')}.";
        }

        return logon switch
        {
            _ when envelope.Target != FixGateway.CompId => $"TargetCompID must be {FixGateway.CompId}.",
            _ when !FixGateway.IsCompId(client) => $"SenderCompID must be {OrderIds.Rule}, in ASCII.",
            _ when (Fix44.Now - envelope.SentAt).Duration() > SessionEngine.LongestDelay =>
                "SendingTime must be the real time in UTC, not the venue's.",
            _ when body.Text(Tags.HeartBtInt)!.StartsWith('-') => "HeartBtInt (108) must be 0 or more.",
            _ when body.Text(VenueTags.CancelOnDisconnect) is not (null or "Y" or "N") =>
                $"Tag {VenueTags.CancelOnDisconnect}, cancel on disconnect, must be Y or N.",
            _ when passwords is not null && !HasPassword(body, passwords.GetValueOrDefault(client)) =>
                "SenderCompID or Password is wrong.",
            _ => null,
        };
    }

    // The comparison is made for an unknown client too, so that the time taken does not tell which CompIDs exist.
    private static bool HasPassword(FixRequest logon, string? password) =>
        Secrets.AreEqual(logon.Text(Tags.Password) ?? "", password ?? "") && password is not null;
}
