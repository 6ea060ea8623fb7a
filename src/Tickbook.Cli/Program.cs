using Tickbook;
using Tickbook.Cli;

// Nearly every command needs the bundled rules, so they load while the arguments are parsed.
new Thread(() => GC.KeepAlive(Rulebook.Bundled)) { IsBackground = true }.Start();
return TickbookCommand.Run(args, Terminal.OfProcess());
