namespace TmLed.Cli.Decode;

/// <summary>The chip's RAM from one time on.</summary>
/// <param name="Nanoseconds">That time.</param>
/// <param name="Ram">A byte that the capture has not written yet is null.</param>
/// <param name="Doubts">For each byte, the bits that may have been misread.</param>
internal sealed record RamPicture(long Nanoseconds, byte?[] Ram, byte[] Doubts)
{
    public string Hex => Picture.Hex(Ram.Select(value => value ?? 0));

    public bool IsBlank => Ram.All(value => value is null or 0);

    public bool LooksLike(RamPicture other) => Ram.Zip(other.Ram).All(pair => (pair.First ?? 0) == (pair.Second ?? 0));

    /// <summary>The bits of a byte that are surely meant for LEDs. A lamp test fills bytes with ones, whatever is wired.</summary>
    public int Meant(int address) => Ram[address] is { } value and not byte.MaxValue ? value & ~Doubts[address] : 0;

    public bool IsMeant(Datasheet sheet, Led led) => sheet.Place(led) is var (address, bit) && (Meant(address) & (1 << bit)) != 0;
}
