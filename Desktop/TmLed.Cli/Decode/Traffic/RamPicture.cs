namespace TmLed.Cli.Decode;

/// <summary>The chip's RAM from one time on. A byte that the capture has not written yet is null.</summary>
internal sealed record RamPicture(long Nanoseconds, byte?[] Ram)
{
    public string Hex => Picture.Hex(Ram.Select(value => value ?? 0));

    public bool IsBlank => Ram.All(value => value is null or 0);

    public bool LooksLike(RamPicture other) => Ram.Zip(other.Ram).All(pair => (pair.First ?? 0) == (pair.Second ?? 0));
}
