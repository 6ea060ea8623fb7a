using System.Globalization;

namespace Tickbook;

/// <summary>A file or folder that cannot be used. The message names the file, the line and the cause.</summary>
public sealed class InputException : Exception
{
    /// <summary>One fault in a file. <paramref name="line"/> is null if it concerns the whole file.</summary>
    public InputException(string file, long? line, string cause)
        : this([new InputFault(file, line, cause)]) { }

    /// <summary>Several faults.</summary>
    public InputException(IReadOnlyList<InputFault> faults)
        : base(string.Join('\n', faults)) => Faults = faults;

    /// <summary>Every fault that was found; at least one.</summary>
    public IReadOnlyList<InputFault> Faults { get; }
}

/// <summary>One fault in a file.</summary>
public sealed class InputFault
{
    /// <summary>A fault at a line, or in the whole file if <paramref name="line"/> is null.</summary>
    public InputFault(string file, long? line, string cause)
    {
        File = file;
        Line = line;
        Cause = cause;
    }

    /// <summary>The file or folder, as it was named to Tickbook.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, or null if the fault concerns the whole file.</summary>
    public long? Line { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>The fault as <c>file:line: cause</c>.</summary>
    public override string ToString() =>
        Line is null ? $"{File}: {Cause}" : string.Create(CultureInfo.InvariantCulture, $"{File}:{Line}: {Cause}");
}
