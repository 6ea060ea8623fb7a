namespace Tickbook;

/// <summary>Collects a folder's faults, so that one run names them all.</summary>
internal sealed class Faults
{
    private readonly List<InputFault> found = [];

    public static void ThrowIfAny(List<InputFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InputException([.. faults.DistinctBy(fault => fault.ToString())]);
        }
    }

    public void Add(InputException exception) => found.AddRange(exception.Faults);

    public void Add(string file, long? line, string cause) => found.Add(new InputFault(file, line, cause));

    /// <summary>Throws the faults file by file, and within a file by line.</summary>
    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            ThrowIfAny([.. found.GroupBy(fault => fault.File).SelectMany(file => file.OrderBy(fault => fault.Line))]);
        }
    }
}
