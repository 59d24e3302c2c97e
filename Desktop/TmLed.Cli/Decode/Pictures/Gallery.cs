namespace TmLed.Cli.Decode;

/// <summary>Keeps and numbers a capture's first pictures, for <c>--shows</c>.</summary>
internal sealed class Gallery
{
    public const int MostPictures = 64;
    private const string Moving = ". If an icon moves, record again while it is still";

    private readonly List<RamPicture> _inTurn = [];
    private readonly List<RamPicture> _different = [];

    /// <summary>Returns the picture's number among the different ones, from 1; null for a blank one, or past the limit.</summary>
    public int? Add(RamPicture picture)
    {
        // One more than the limit is kept, to tell that it was passed.
        if (_inTurn.Count <= MostPictures)
        {
            _inTurn.Add(picture);
        }

        int index = _different.FindIndex(picture.LooksLike);
        if (index < 0 && !picture.IsBlank && _different.Count <= MostPictures)
        {
            index = _different.Count;
            _different.Add(picture);
        }

        return index is >= 0 and < MostPictures ? index + 1 : null;
    }

    /// <summary>The pictures that the texts stand for.</summary>
    public RamPicture[] For(ShownText[] texts)
    {
        if (_different.Count > MostPictures)
        {
            throw new InvalidDataException($"has more than {MostPictures} different pictures, which is the limit for --shows; record less{Moving}");
        }

        if (_different.Count == 0)
        {
            throw new InvalidDataException("has no picture with a lit LED, so --shows has nothing to go by");
        }

        return Matching(texts) ?? throw new InvalidDataException(
            $"has {Words.Count(_different.Count, "numbered picture")}, but {texts.Length} --shows; "
            + $"give one for each, and \"?\" for any that you did not see{(_different.Count > texts.Length ? Moving : "")}");
    }

    /// <summary>The same, or null if their number is wrong. Texts for the blank picture and for repeats are welcome, but not needed.</summary>
    public RamPicture[]? Matching(ShownText[] texts)
    {
        List<RamPicture[]> readings = [[.. _different]];
        if (_inTurn.Count <= MostPictures)
        {
            readings.AddRange([[.. _inTurn.DistinctBy(picture => picture.Hex)], [.. _inTurn.Where(picture => !picture.IsBlank)], [.. _inTurn]]);
        }

        return readings.Find(pictures =>
            pictures.Length == texts.Length && pictures.Zip(texts).All(pair => !pair.First.IsBlank || pair.Second.Text.Trim() is "" or "?"));
    }

    public int? NumberOf(RamPicture picture) => _different.FindIndex(picture.LooksLike) is >= 0 and int index ? index + 1 : null;
}
