using QuickFix;
using QuickFix.Fields;

namespace Tickbook.Fix;

/// <summary>
/// The body of a client's message, or an entry of one of its groups. It is far smaller than QuickFIX/n's message, which the
/// collector would have to copy while it waits for the venue.
/// </summary>
internal sealed class Request
{
    private readonly int[] tags;
    private readonly string[] values;
    private readonly (int CountTag, Request Entry)[] groups;

    public Request(Message message)
        : this((FieldMap)message)
    {
        Type = message.Header.GetString(Tags.MsgType);
        MayBeRepeated = message.Header.Text(Tags.PossDupFlag) == "Y" || message.Header.Text(Tags.PossResend) == "Y";
    }

    public Request(string type, int[] tags, string[] values) => (Type, this.tags, this.values, groups) = (type, tags, values, []);

    private Request(FieldMap fields)
    {
        var all = fields.ToList();
        (tags, values) = ([.. all.Select(field => field.Key)], [.. all.Select(field => field.Value.ToString())]);
        groups = fields.GetGroupTags() is [_, ..] countTags
            ?
            [
                .. countTags.SelectMany(tag =>
                    Enumerable.Range(1, fields.GroupCount(tag)).Select(number => (tag, new Request(fields.GetGroup(number, tag))))
                ),
            ]
            : [];
    }

    public string Type { get; } = "";

    /// <summary>Whether the sender says that it may have sent this before.</summary>
    public bool MayBeRepeated { get; }

    public bool Has(int tag) => tags.Contains(tag);

    public string? Text(int tag) => tags.IndexOf(tag) is >= 0 and var index ? values[index] : null;

    public IEnumerable<Request> Groups(int countTag) =>
        groups.Where(group => group.CountTag == countTag).Select(group => group.Entry);
}
