namespace TmLed.Desktop.Tests.Decode;

/// <summary>
/// A random panel with a few dots, colons and icons on its spare LEDs, and texts for it. Half of those are lit in every
/// picture. Half are on a digit's common pin, where an icon looks like that digit's dot.
/// </summary>
internal sealed class MarkedPanel
{
    private const int Pictures = 5;

    private readonly int _digits;
    private readonly List<Extra> _extras = [];

    public MarkedPanel(Chip chip, Random random)
    {
        var pins = ShuffledPins.Of(chip, random);
        _digits = random.Next(2, Math.Min(4, pins.Commons.Length) + 1);
        (int[] commons, int[] lines) = (pins.Commons[.._digits], pins.Lines[..7]);
        List<Led> besideDigits = [.. from common in commons from line in pins.Lines[7..] select pins.At(common, line)];
        List<Led> elsewhere = [.. from common in pins.Commons[_digits..] from line in pins.Lines select pins.At(common, line)];
        for (int tries = random.Next(2, 5); tries > 0; tries--)
        {
            List<Led> spare = random.Next(2) == 0 ? besideDigits : elsewhere;
            (char kind, int digit) = (random.GetItems<char>("..:ii", 1)[0], random.Next(_digits - 1));
            if (spare.Count > 0 && (kind == 'i' || !_extras.Exists(extra => (extra.Kind, extra.Digit) == (kind, digit))))
            {
                bool isAlwaysLit = random.Next(2) == 0;
                Led led = spare[random.Next(spare.Count)];
                spare.Remove(led);
                _extras.Add(new(kind, digit, led, [true, .. Enumerable.Range(1, Pictures - 1).Select(_ => isAlwaysLit || random.Next(2) == 0)]));
            }
        }

        // Each digit counts on in steps of three, so that the pictures all differ.
        int first = random.Next(10);
        Texts = [.. Enumerable.Range(0, Pictures).Select(picture => Text(first + (3 * picture), extra => extra.IsLit[picture]))];
        Extra[] icons = [.. _extras.Where(extra => extra.Kind == 'i')];
        Icons = string.Concat(icons.Select(icon => icon.Led).OrderBy(led => (led.Grid, led.Seg)).Select(led => $"    .WithIndicator(grid: {led.Grid}, seg: {led.Seg})"));
        Appliance = new(chip, _extras.Aggregate(pins.WiringOf(commons, lines), (wiring, extra) => extra.AddTo(wiring)))
        {
            Prepare = (display, text) => icons.Index().ToList().ForEach(icon => display.SetIndicator(icon.Index, icon.Item.IsLit[Array.IndexOf(Texts, text)])),
        };
    }

    public Appliance Appliance { get; }

    public string[] Texts { get; }

    /// <summary>The calls that add its icons, as decode prints them.</summary>
    public string Icons { get; }

    /// <summary>Texts that show every figure on every digit, and each dot and colon on its own.</summary>
    public IEnumerable<string> EachMarkAlone =>
        Enumerable.Range(0, 10).Select(first => Text(first, extra => extra == _extras.ElementAtOrDefault(first)));

    private string Text(int first, Func<Extra, bool> isLit) => string.Concat(Enumerable.Range(0, _digits).Select(digit =>
        $"{(first + digit) % 10}{string.Concat(_extras.Where(extra => extra.Kind != 'i' && extra.Digit == digit && isLit(extra)).Select(extra => extra.Kind))}"));

    /// <summary>A dot, a colon or, with the kind 'i', an icon, and the pictures in which it is lit.</summary>
    private sealed record Extra(char Kind, int Digit, Led Led, bool[] IsLit)
    {
        public Wiring AddTo(Wiring wiring) => Kind switch
        {
            '.' => wiring.WithDot(Digit, Led.Grid, Led.Seg),
            ':' => wiring.WithColon(Digit, Led.Grid, Led.Seg),
            _ => wiring.WithIndicator(Led.Grid, Led.Seg),
        };
    }
}
