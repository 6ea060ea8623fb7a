using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

public sealed class CellMemoTests
{
    [Fact]
    public void A_cell_means_the_same_whether_it_is_new_remembered_or_past_the_memos_size()
    {
        var random = new Random(1);
        var memo = new CellMemo<string>(text => text);
        for (var i = 0; i < 60_000; i++)
        {
            var cell = random.GetItems("ab\0\u0001\u0002 "u8, random.Next(i % 2 == 0 ? 5 : 30));

            Assert.Equal(
                CellText.Decode(CellText.Trim(cell)),
                memo[new PaddedCell([1, .. cell, .. random.GetItems("ab"u8, 32)], 1, cell.Length)]
            );
        }
    }
}
