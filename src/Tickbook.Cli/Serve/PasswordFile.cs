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
            var fault =
                row.Fault is not null ? "The row does not fit the header."
                : !FixGateway.IsCompId(row.Cells[clients]) ? $"A comp_id must be {OrderIds.Rule}, in ASCII."
                : row.Cells[secrets] is "" || row.Cells[secrets].Any(letter => letter is < ' ' or > '~')
                    ? "A password must be ASCII, and not empty."
                : !passwords.TryAdd(row.Cells[clients], row.Cells[secrets]) ? "This comp_id has a row already."
                : null;
            if (fault is not null)
            {
                throw new InputException(path, row.Line, fault);
            }
        }

        return passwords.Count > 0 ? passwords : throw new InputException(path, null, "The table names no client.");
    }
}
