using Tickbook.Fix;
using Tickbook.Journal;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>A table of FIX clients and their passwords. No message repeats a cell, as any may be a password.</summary>
internal static class PasswordFile
{
    public static Dictionary<string, string> Read(string path)
    {
        using var table = Table.Open(path, new TableShape(name => WordText.Key(name) is "compid" or "password"));
        var header = table.Header.Select(name => WordText.Key(name)).ToList();
        var (clients, secrets) = (header.IndexOf("compid"), header.IndexOf("password"));
        if (clients < 0 || secrets < 0)
        {
            throw new InputException(path, table.HeaderLine, "The header must name the columns comp_id and password.");
        }

        Dictionary<string, string> passwords = [];
        foreach (var row in table.Rows())
        {
            if (FaultOf(row.Fault is null ? (row.Cells[clients], row.Cells[secrets]) : null, passwords) is { } fault)
            {
                throw new InputException(path, row.Line, fault);
            }

            passwords.Add(row.Cells[clients], row.Cells[secrets]);
        }

        return passwords.Count > 0 ? passwords : throw new InputException(path, null, "The table names no client.");
    }

    private static string? FaultOf((string Client, string Password)? row, Dictionary<string, string> earlier) =>
        row switch
        {
            null => "The row does not fit the header.",
            var (client, _) when !FixGateway.IsCompId(client) => $"A comp_id must be {OrderIds.Rule}, in ASCII.",
            var (_, password) when password is "" || password.Any(letter => letter is < ' ' or > '~') =>
                "A password must be ASCII, and not empty.",
            var (client, _) when earlier.ContainsKey(client) => "This comp_id has a row already.",
            _ => null,
        };
}
