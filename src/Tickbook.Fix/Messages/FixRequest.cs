using QuickFix;
using Tag = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>
/// The body of a client's message, or an entry of one of its repeating groups. Requests wait in the venue's queue in this form,
/// because QuickFIX/n's message is far larger and costs the garbage collector more.
/// </summary>
internal sealed class FixRequest
{
    private readonly int[] tags;
    private readonly string[] values;
    private readonly (int CountTag, FixRequest Entry)[] entries = [];

    public FixRequest(Message message)
        : this((FieldMap)message)
    {
        IsPossDup = message.Header.Text(Tag.PossDupFlag) == "Y";
        MayBeRepeated = IsPossDup || message.Header.Text(Tag.PossResend) == "Y";
    }

    /// <summary>A body without repeating groups.</summary>
    public FixRequest(int[] tags, string[] values)
    {
        this.tags = tags;
        this.values = values;
    }

    private FixRequest(FieldMap fields)
        : this([.. fields.Select(field => field.Key)], [.. fields.Select(field => field.Value.ToString())])
    {
        entries =
        [
            .. from countTag in fields.GetGroupTags()
               from number in Enumerable.Range(1, fields.GroupCount(countTag))
               select (countTag, new FixRequest(fields.GetGroup(number, countTag))),
        ];
    }

    /// <summary>Whether PossDupFlag (43) is set.</summary>
    public bool IsPossDup { get; }

    /// <summary>Whether PossDupFlag (43) or PossResend (97) says that the client may have sent this before.</summary>
    public bool MayBeRepeated { get; }

    /// <summary>The tags that are present. Of a repeating group, only the tag of its count is among them.</summary>
    public ReadOnlySpan<int> Tags => tags;

    public bool Has(int tag) => tags.Contains(tag);

    public string? Text(int tag) => tags.IndexOf(tag) is >= 0 and var index ? values[index] : null;

    /// <summary>The entries of a repeating group.</summary>
    public IReadOnlyList<FixRequest> Group(int countTag) =>
        entries.Length == 0 ? [] : [.. entries.Where(each => each.CountTag == countTag).Select(each => each.Entry)];
}
