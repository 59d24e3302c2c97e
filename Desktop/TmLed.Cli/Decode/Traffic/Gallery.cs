namespace TmLed.Cli.Decode;

/// <summary>Keeps and numbers a capture's first pictures, for <c>--shows</c>.</summary>
internal sealed class Gallery
{
    public const int MostPictures = 64;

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

        int index = _different.FindIndex(known => known.Ram.Zip(picture.Ram).All(pair => (pair.First ?? 0) == (pair.Second ?? 0)));
        if (index < 0 && !IsBlank(picture) && _different.Count <= MostPictures)
        {
            index = _different.Count;
            _different.Add(picture);
        }

        return index is >= 0 and < MostPictures ? index + 1 : null;
    }

    /// <summary>The pictures that so many texts stand for. Texts for the blank picture and for repeats are welcome, but not needed.</summary>
    public RamPicture[] For(int texts)
    {
        List<RamPicture[]> readings = [[.. _different]];
        if (_inTurn.Count <= MostPictures)
        {
            readings.AddRange([[.. _inTurn.DistinctBy(picture => picture.Hex)], [.. _inTurn.Where(picture => !IsBlank(picture))], [.. _inTurn]]);
        }

        return _different.Count > MostPictures ? throw new InvalidDataException($"has more than {MostPictures} different pictures, which is the limit for --shows; record less")
            : _different.Count == 0 ? throw new InvalidDataException("has no picture with a lit LED, so --shows has nothing to go by")
            : readings.Find(pictures => pictures.Length == texts) ?? throw new InvalidDataException(
                $"has {Words.Count(_different.Count, "numbered picture")}, but {texts} --shows; give one for each, and '?' for any that you did not see");
    }

    public int? NumberOf(RamPicture picture) => _different.FindIndex(known => known.Hex == picture.Hex) is >= 0 and int index ? index + 1 : null;

    private static bool IsBlank(RamPicture picture) => picture.Ram.All(value => value is null or 0);
}
