using Tickbook.Bench.Server;

// Journals go under the temporary folder. If that is in memory, point TMPDIR at a disk, or no commit is a real one.
switch (args)
{
    case ["speed"]:
        Speed.Run();
        return 0;
    case ["soak"]:
        await Soak.Run();
        return 0;
    case ["echo"]:
        EchoAcceptor.Serve();
        return 0;
    default:
        Console.Error.WriteLine(
            """
            speed  durable orders a second over FIX, beside a bare QuickFIX/n acceptor
            soak   memory over a million commands, then a kill and a restart
            """
        );
        return 2;
}
