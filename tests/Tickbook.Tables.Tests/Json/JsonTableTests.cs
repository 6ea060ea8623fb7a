using System.Text.Json;
using static Tickbook.Tables.Tests.Shown;

namespace Tickbook.Tables.Tests;

public sealed class JsonTableTests
{
    [Theory]
    [InlineData("[{'a':1},{'a':2},{'b':'}]\\\\'},{'b':'\\',{'}]", "a/b 1:1/ 2:2/ 3:/}]\\ 4:/\",{")]
    [InlineData("[\r\n  {\r\n    'a': 1\r\n  },\r\n  {\r\n    'a': 2\r\n  }\r\n]", "a 2:1 5:2")]
    [InlineData("# Export\n[{'a':1}]\n[{'a':2}]", "a 2:1 3:2")]
    [InlineData("{\n 'a': 1\n}\n{\n 'a': 2\n}", "a 1:1 4:2")]
    [InlineData("{'count':2,'fields':[{'name':'a'}],'data':[{'a':1,'b':2},{'a':3,'b':4}],'next':null}", "a/b 1:1/2 2:3/4")]
    [InlineData("{'a':1,'b':2,'legs':[{'a':3,'b':4}]}", "a/b/legs 1:1/2/[{\"a\":3,\"b\":4}]")]
    [InlineData("[{'a':1},5,{'a':},{'a':2}]", "a 1:1 2:the line is not a JSON object 3:the line is not valid JSON 4:2")]
    public void Objects_in_an_array_or_on_several_lines_are_rows(string json, string expected) =>
        Assert.Equal(expected, Read(json.Replace('\'', '"'), Abc));

    [Fact]
    public void An_array_on_one_line_may_be_longer_than_the_limit_for_a_line()
    {
        var numbers = Enumerable.Range(1, 100_000).ToList();
        using var table = Table.Open(Saved.Piped(JsonSerializer.SerializeToUtf8Bytes(numbers.Select(a => new { a }))), "t");

        Assert.Equal(numbers.Select(number => ((long)number, $"{number}")), table.Rows().Select(row => (row.Line, row.Cells[0])));
    }

    [Fact]
    public void A_second_array_of_rows_is_not_left_out_in_silence()
    {
        using var table = Table.Open(Saved.Piped(Saved.Utf8("""{"open":[{"a":1,"b":2}],"done":[{"a":3,"b":4}]}""")), "t", Abc);

        Assert.Equal("a/b 1:1/2", Text(table));
        Assert.StartsWith("Only the first array", table.Notes.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[{\"a\":1},\n{\"a\":2", "t:2: the JSON ends before its brackets are closed")]
    [InlineData("[{\"a\":1},", "t:1: the JSON ends before its brackets are closed")]
    [InlineData("[ ]", "t: is JSON without any rows")]
    public void An_array_that_is_cut_off_or_empty_is_refused(string json, string expected) => AssertRefused(expected, json);

    [Fact]
    public void An_object_past_the_limit_is_refused() =>
        AssertRefused(
            "t:2: the line is longer than the limit of 1 MiB",
            $"[{{\"a\":1}},{{\"a\":\"{new string('x', 2 << 20)}\"}}]"
        );
}
