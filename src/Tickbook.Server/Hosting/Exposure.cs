using System.Net;
using System.Net.Sockets;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Opens the server's ports, and requires secrets wherever other machines can reach them.</summary>
internal static class Exposure
{
    public const int ShortestToken = 16;

    /// <exception cref="WrongCallException">Other machines could trade without a secret.</exception>
    public static void Check(ServerOptions options)
    {
        if (options.Token is { } token && (token.Length < ShortestToken || token.Any(letter => letter is <= ' ' or > '~')))
        {
            throw new WrongCallException($"The token must be at least {ShortestToken} ASCII characters, without spaces.");
        }

        string?[] needs =
        [
            options.Token is null ? "a token for HTTP (TICKBOOK_TOKEN)" : null,
            options.FixPasswords is null ? "passwords for FIX (--fix-passwords FILE)" : null,
        ];
        if (!IPAddress.IsLoopback(options.Address) && needs.OfType<string>().ToList() is [_, ..] missing)
        {
            throw new WrongCallException(
                $"Other machines can reach {options.Address}, so it needs {string.Join(" and ", missing)}."
            );
        }
    }

    /// <summary>Takes a port before anything else is touched, so that a port in use leaves no trace.</summary>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static Socket Listen(IPAddress address, int port, string option)
    {
        var endPoint = new IPEndPoint(address, port);
        Socket? socket = null;
        try
        {
            socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(endPoint);
            socket.Listen();
            return socket;
        }
        catch (SocketException fault)
        {
            socket?.Dispose();
            throw new IOException(
                fault.SocketErrorCode == SocketError.AddressAlreadyInUse
                    ? $"Port {port} of {address} is in use. Choose another with {option} PORT; 0 takes any free one."
                    : $"Cannot listen on {endPoint}: {fault.Message}."
            );
        }
    }
}
