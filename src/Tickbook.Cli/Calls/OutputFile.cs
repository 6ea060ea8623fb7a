using System.CommandLine;
using Tickbook.Tables;

namespace Tickbook.Cli;

/// <summary>The file of <c>--output</c>. It is created at the first write, so a refused call leaves an old file whole.</summary>
internal sealed class OutputFile(string path) : Stream
{
    private FileStream? file;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>The file that the call names; null for standard output.</summary>
    /// <exception cref="WrongCallException">The call also reads that file.</exception>
    public static OutputFile? Of(ParseResult arguments)
    {
        if (arguments.GetValue<string>("--output") is not { } path || path == "-")
        {
            return null;
        }

        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw OptionText.Wrong("--output", path, "the name of a file");
        }

        var target = Resolve(path);
        var inputs = arguments.CommandResult.Command.Arguments.Where(argument => argument.Name == "FILE");
        foreach (var input in inputs.SelectMany(argument => arguments.GetResult(argument)?.Tokens ?? []))
        {
            if (input.Value.Length > 0 && IsSameOrWithin(target, Resolve(input.Value)))
            {
                throw new WrongCallException(
                    $"--output {SafeText.Quote(path)} would be read as part of {SafeText.Quote(input.Value)}. Name another file."
                );
            }
        }

        return new OutputFile(path);
    }

    /// <summary>The format that the file's extension stands for.</summary>
    /// <exception cref="WrongCallException">No format has that extension.</exception>
    public OutputFormat FormatByExtension() =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => OutputFormat.Csv,
            ".JSON" or ".JSONL" or ".NDJSON" => OutputFormat.Json,
            "" or ".TXT" or ".LOG" => OutputFormat.Table,
            _ => throw new WrongCallException(
                $"No format has the extension of {SafeText.Quote(path)}. Use .csv, .json, .jsonl or .txt, or give --format."
            ),
        };

    /// <summary>Creates the file, also where nothing is written to it.</summary>
    public FileStream Create() => file ??= new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);

    public override void Write(ReadOnlySpan<byte> buffer) => Create().Write(buffer);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => file?.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        file?.Dispose();
        base.Dispose(disposing);
    }

    private static string Resolve(string name)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(name));
        return entry.LinkTarget is null ? entry.FullName : entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static bool IsSameOrWithin(string file, string input)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return file.Equals(input, comparison) || file.StartsWith(input + Path.DirectorySeparatorChar, comparison);
    }
}
