using Tickbook.Cli;

return TickbookCommand.Run(args, Terminal.OfProcess());
