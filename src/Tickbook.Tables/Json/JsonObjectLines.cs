namespace Tickbook.Tables;

/// <summary>
/// The objects of a JSON array, or objects that are spread over several lines, as one object a line. Each keeps the line on
/// which it starts in the file. Objects that share a line get the following ones, so that those of an array on a single line
/// are numbered from 1. This only finds where objects end: the cursor parses them, on any thread.
/// </summary>
/// <param name="file">The file, from its first byte.</param>
/// <param name="start">How many bytes of it stand before the objects.</param>
/// <param name="isArray">Whether a closing bracket must follow the objects.</param>
/// <param name="endsFile">Whether the objects are all that the file holds. If not, what follows the array is not read.</param>
internal sealed class JsonObjectLines(SourceFile file, int start, bool isArray, bool endsFile) : ForwardStream
{
    private const string OnlyFirstArray = "Only the first array of rows in the JSON was read. More objects follow it.";

    private readonly byte[] input = new byte[64 * 1024];
    private int inputAt;
    private int inputEnd;
    private int toSkip = start;
    private long lineInFile = 1;
    private long lineWritten = 1;
    private byte previous;
    private int depth;
    private bool inText;
    private bool isEscaped;
    private bool isClosed;
    private bool needsLine;

    public override int Read(Span<byte> buffer)
    {
        var count = 0;
        while (count < buffer.Length && HasInput())
        {
            var value = input[inputAt];
            var isBetween = toSkip > 0 || (depth == 0 && !inText && IsBetweenObjects(value));
            if (!isBetween && depth == 0 && !inText && (needsLine || lineWritten < lineInFile))
            {
                buffer[count++] = Lines.Lf;
                lineWritten++;
                needsLine = false;
                continue;
            }

            if (!isBetween && Follow(value))
            {
                buffer[count++] = value;
            }

            toSkip = Math.Max(toSkip - 1, 0);
            lineInFile += value == Lines.Cr || (value == Lines.Lf && previous != Lines.Cr) ? 1 : 0;
            previous = value;
            inputAt++;
        }

        return count;
    }

    private bool HasInput()
    {
        if (inputAt == inputEnd)
        {
            (inputAt, inputEnd) = (0, file.Content.Read(input));
        }

        if (inputEnd == 0 && (depth > 0 || (isArray && !isClosed)))
        {
            throw file.Fault("the JSON ends before its brackets are closed, so it seems cut off", lineInFile);
        }

        return inputEnd > 0;
    }

    private bool IsBetweenObjects(byte value)
    {
        if (isClosed && !endsFile)
        {
            if (value == '{' && !file.Notes.Contains(OnlyFirstArray))
            {
                file.Notes.Add(OnlyFirstArray);
            }

            return true;
        }

        // Arrays that were joined end to end are read as one.
        if (value == (isClosed ? '[' : ']'))
        {
            isClosed = !isClosed;
            return true;
        }

        needsLine |= value == ',';
        return value is (byte)',' or <= (byte)' ';
    }

    // Tracks brackets and quotes. Returns whether the byte is passed on.
    private bool Follow(byte value)
    {
        var endsLine = value is Lines.Lf or Lines.Cr;
        if (inText)
        {
            // No JSON text spans lines, so a quote that is not closed spoils one object only.
            inText = !endsLine && (isEscaped || value != Lines.Quote);
            isEscaped = !isEscaped && value == '\\';
        }
        else if (value is (byte)'{' or (byte)'[')
        {
            depth++;
        }
        else if (value is (byte)'}' or (byte)']')
        {
            depth = Math.Max(depth - 1, 0);
            needsLine = depth == 0;
        }
        else
        {
            inText = value == Lines.Quote;
        }

        return !endsLine;
    }
}
