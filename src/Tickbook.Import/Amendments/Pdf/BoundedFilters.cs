using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Tickbook.Import.Amendments;

/// <summary>PdfPig's decoders, with a limit on how far a small file may unpack.</summary>
internal sealed class BoundedFilters : IFilterProvider
{
    public const int MostMegabytes = 64;

    private long unpacked;

    /// <summary>Set once the limit is passed, since PdfPig may skip a stream that fails to decode.</summary>
    public string? Refusal { get; private set; }

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    private IFilter[] Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter is FlateFilter ? new BoundedFlate(this, filter) : filter)];

    private void Measure(Memory<byte> packed)
    {
        // PdfPig, too, skips the two bytes of the header and ignores the checksum.
        using var stream = new DeflateStream(
            new MemoryStream(packed[Math.Min(2, packed.Length)..].ToArray()),
            CompressionMode.Decompress
        );
        var buffer = new byte[1 << 16];
        while (Refusal is null && stream.Read(buffer) is > 0 and var count)
        {
            unpacked += count;
            Refusal = unpacked > MostMegabytes << 20 ? $"the PDF unpacks to more than the limit of {MostMegabytes} MB" : null;
        }
    }

    private sealed class BoundedFlate(BoundedFilters owner, IFilter flate) : IFilter
    {
        public bool IsSupported => true;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            owner.Measure(input);
            return owner.Refusal is null ? flate.Decode(input, streamDictionary, filterProvider, filterIndex) : default;
        }
    }
}
