namespace TmLed.Cli.Decode;

/// <summary>The pictures in which an LED is lit and those in which it is dark, a bit for each. In the others it is unknown.</summary>
internal readonly record struct History(ulong Lit, ulong Dark)
{
    /// <summary>The pictures before its byte is first written. Whatever it does in one of them, it does in all.</summary>
    public ulong Unwritten { get; init; }

    public bool HasChanged => Lit != 0 && Dark != 0;

    public static History Of(IEnumerable<bool?> pictures) => pictures.Index().Aggregate(default(History), (history, picture) =>
        new(history.Lit | (picture.Item == true ? 1UL << picture.Index : 0), history.Dark | (picture.Item == false ? 1UL << picture.Index : 0)));

    public bool Agrees(History other) => (Lit & other.Dark) == 0 && (Dark & other.Lit) == 0 && !ChangesIn(other.Unwritten) && !other.ChangesIn(Unwritten);

    private bool ChangesIn(ulong pictures) => (Lit & pictures) != 0 && (Dark & pictures) != 0;
}

/// <summary>A picture, what was seen on the panel then, and what to call the picture in a message.</summary>
internal sealed record Sighting(RamPicture Picture, ShownText Shown, string Name);

/// <summary>What the LEDs did through the pictures, and what the texts ask of each segment.</summary>
internal sealed record Evidence(Datasheet Sheet, Mode Mode, int Digits, Sighting[] Sightings)
{
    public IEnumerable<Led> Leds => from grid in Enumerable.Range(1, Mode.Grids) from seg in Mode.Segs select new Led(grid, seg);

    /// <summary>Whether every byte is written, and no bit is in doubt.</summary>
    public bool IsComplete => Sightings.All(sighting => !sighting.Picture.Ram.Contains(null) && sighting.Picture.Doubts.All(doubt => doubt == 0));

    /// <summary>The likeliest reading: bits in doubt are as printed, and bytes are dark until they are written.</summary>
    public Evidence AsPrinted => Only(
        from sighting in Sightings
        let ram = Array.ConvertAll(sighting.Picture.Ram, value => (byte?)(value ?? 0))
        select sighting with { Picture = sighting.Picture with { Ram = ram, Doubts = new byte[ram.Length] } });

    public IEnumerable<Sighting> Seen => Sightings.Where(sighting => !sighting.Shown.IsUnknown);

    /// <summary>The pairs of pictures that were given the same text, and the LEDs in which they differ all the same.</summary>
    public IEnumerable<(Sighting First, Sighting Second, Led[] Differing)> Twins =>
        from first in Seen.Index()
        from second in Seen.Skip(first.Index + 1)
        where Enumerable.Range(0, Digits).All(digit => first.Item.Shown[digit] == second.Shown[digit])
        let pair = Only([first.Item, second])
        let differing = Leds.Where(led => pair.Of(led).HasChanged).ToArray()
        where differing.Length > 0
        select (first.Item, second, differing);

    public static Evidence From(Datasheet sheet, Mode? set, Gallery gallery, ShownText[] texts)
    {
        Sighting[] sightings = [.. gallery.For(texts).Zip(texts, (picture, text) =>
            new Sighting(picture, text, $"{(gallery.NumberOf(picture) is { } number ? $"picture #{number}" : "the blank picture")} ('{text.Text}')"))];
        int digits = texts.Where(text => !text.IsUnknown).Select(text => text.Cells.Count).DefaultIfEmpty().Max();
        if (digits == 0)
        {
            throw new ArgumentException("Every --shows is empty or '?'; give the text of at least one picture.");
        }

        // Without a mode command in the capture, the mode is the one that has the most of its lit LEDs.
        IEnumerable<Mode> modes = set == null ? sheet.Modes.Reverse() : [set];
        return modes.Select(mode => new Evidence(sheet, mode, digits, sightings)).MaxBy(evidence => evidence.Leds.Count(evidence.IsEverLit))!;
    }

    public Evidence Only(IEnumerable<Sighting> kept) => this with { Sightings = [.. kept] };

    public bool IsEverLit(Led led) => Of(led).Lit != 0;

    public bool IsNeverWritten(Led led) => Sightings.All(sighting => sighting.Picture.Ram[Sheet.Place(led).Address] == null);

    /// <summary>Such as "GRID1/SEG8 or an LED that is never written".</summary>
    public string Choices(IEnumerable<Led> leds)
    {
        string[] parts = [Words.Leds([.. leds.Where(led => !IsNeverWritten(led))]), leds.Any(IsNeverWritten) ? "an LED that is never written" : ""];
        return Words.List(parts.Where(part => part != ""), "or");
    }

    public History Of(Led led)
    {
        (int address, int bit) = Sheet.Place(led);
        bool? IsLit(Sighting sighting)
        {
            bool? isSet = sighting.Picture.Ram[address] is { } value ? (value & (1 << bit)) != 0 : null;
            bool isInDoubt = (sighting.Picture.Doubts[address] & (1 << bit)) != 0;
            return isInDoubt || sighting.Shown.IsUnknown || (isSet == true && sighting.Shown.IsLampTest) ? null : isSet;
        }

        ulong unwritten = History.Of(Sightings.Select(sighting => (bool?)(sighting.Picture.Ram[address] == null))).Lit;
        return History.Of(Sightings.Select(IsLit)) with { Unwritten = unwritten };
    }

    /// <summary>What an LED must have done that is lit for some cells of a digit and dark for others.</summary>
    public History Wanted(int digit, Func<ShownCell, bool?> isLit) =>
        History.Of(Sightings.Select(sighting => sighting.Shown.IsUnknown ? null : isLit(sighting.Shown[digit])));

    public History[] WantedOfSegments(int digit, Typeface typeface)
    {
        IEnumerable<char> characters = Sightings.Select(sighting => sighting.Shown[digit].Character).Distinct();
        Dictionary<char, Shape> shapes = characters.ToDictionary(character => character, typeface.Of);
        return [.. Enumerable.Range(0, typeface.Segments).Select(segment => Wanted(digit, cell => shapes[cell.Character].Lights(segment)))];
    }
}
