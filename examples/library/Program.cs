Example.Backtest.Run(Console.Out, AppContext.BaseDirectory);
