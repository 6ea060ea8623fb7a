using System.Text;
using CsCheck;

namespace Tickbook.Fix.Tests;

public sealed class FixFramerTests
{
    [Fact]
    public void Whole_messages_are_found_among_noise_however_the_bytes_arrive()
    {
        const string Start = "8=FIX.4.4\u00019=";
        string[] noises = ["", "8=", "8=FIX", Start, Start + "-5\u0001", Start + "99999\u0001", "10=000\u0001"];
        var pieces = Gen.Select(Gen.Int[0, noises.Length - 1], Gen.Int[0, 300], (noise, size) =>
            (Noise: noises[noise] + "\u0001x\u0001", Message: WireClient.Frame($"35=0|58={new string('x', size)}|"))
        );
        Gen.Select(pieces.Array[1, 8], Gen.Int[1, 200])
            .Sample(
                (stream, chunkSize) =>
                {
                    var (kept, found) = (Array.Empty<byte>(), new List<string>());
                    foreach (
                        var chunk in Encoding
                            .Latin1.GetBytes(string.Concat(stream.Select(piece => piece.Noise + piece.Message)))
                            .Chunk(chunkSize)
                    )
                    {
                        ReadOnlySpan<byte> rest = [.. kept, .. chunk];
                        while (FixFramer.Take(ref rest) is [_, ..] message)
                        {
                            found.Add(Encoding.Latin1.GetString(message));
                        }

                        kept = rest.ToArray();
                    }

                    Assert.Equal(stream.Select(piece => piece.Message), found);
                }
            );
    }
}
