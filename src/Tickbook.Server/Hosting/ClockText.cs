using System.Text;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Reads a time for the venue's clock from an option or a request.</summary>
public static class ClockText
{
    /// <summary>Frankfurt's time, unless the text has an offset. A date alone is its midnight.</summary>
    /// <exception cref="WrongCallException">The text is no time that the clock can show.</exception>
    public static DateTimeOffset Parse(string name, string text)
    {
        var reading = TimeText.Parse(Encoding.UTF8.GetBytes(text.Trim()), default, out var written);
        if (reading != Reading.Read || written.Day.Year is < 1900 or > 2198)
        {
            throw OptionText.Wrong(name, text, $"{ClockTimes.Range}, like 2019-05-20T10:00");
        }

        var local = written.Day.ToDateTime(TimeOnly.MinValue) + written.Clock.GetValueOrDefault();
        if (written.Offset is null && Frankfurt.Skips(local))
        {
            throw OptionText.Wrong(name, text, "a time that the change to summer time does not skip");
        }

        var time = written.Offset is { } offset ? new DateTimeOffset(local - offset, TimeSpan.Zero) : Frankfurt.FromLocal(local);
        return ClockTimes.IsInRange(time) ? time : throw OptionText.Wrong(name, text, ClockTimes.Range);
    }
}
