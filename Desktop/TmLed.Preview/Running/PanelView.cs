using TmLed.Testing;
using LitLeds = System.Collections.Generic.IReadOnlySet<(int Grid, int Seg)>;

namespace TmLed.Preview;

/// <summary>Looks at what the chip's model lights. The wiring only says where each LED is.</summary>
internal sealed class PanelView(TestPanel panel)
{
    private const int LampsInARow = 8;

    // No sound update takes as long. One that the application has left open sends nothing, so the chip can be read beside it.
    private static readonly TimeSpan LongestUpdate = TimeSpan.FromMilliseconds(20);

    private readonly Wiring _wiring = panel.Display.Wiring;
    private readonly LampStyle _lampStyle = LampStyleOf(panel.Display.Wiring);
    private readonly HashSet<(int Grid, int Seg)> _placed = [.. panel.Glass.Leds.Select(led => (Led.Grid(led), Led.Seg(led)))];

    // An LED that is neither in a digit nor an indicator has no known place. Once one has been lit, all are shown by their pins too.
    private bool _hasLitOthers;

    public string Chip => panel.Model.Sheet.Name;

    public bool IsTwoWire => panel.Model.Sheet.IsTwoWire;

    public bool IsOn => panel.Model.IsOn;

    /// <summary>The picture, and the same in words for a screen reader.</summary>
    public (Picture Picture, string Label) Look()
    {
        LedDisplay display = panel.Current;
        bool isLocked = Monitor.TryEnter(display, LongestUpdate);
        (LitLeds lit, int brightness, bool isUpsideDown) = (panel.LitLeds, panel.Model.Brightness, display.Wiring.IsFlipped);
        if (isLocked)
        {
            Monitor.Exit(display);
        }

        _hasLitOthers |= !_placed.IsSupersetOf(lit);
        bool[] indicators = panel.Glass.Indicators(lit);
        Digit[] digits = [.. panel.Glass.Places(isUpsideDown: false).Select(place => DigitAt(place, lit))];
        var picture = new Picture(digits, [.. indicators.Chunk(LampsInARow)], brightness)
        {
            IsUpsideDown = isUpsideDown,
            LampStyle = _lampStyle,
            Matrix = _placed.Count == 0 || _hasLitOthers ? Matrix(lit) : null,
        };
        string?[] words =
        [
            digits.Length > 0 ? $"Display: {panel.Glass.Text(lit, isUpsideDown)}" : null,
            indicators.Length > 0 ? $"Lit indicators: {Listed(indicators.Index().Where(lamp => lamp.Item).Select(lamp => $"{lamp.Index}"))}" : null,
            picture.Matrix != null ? $"Lit LEDs: {Listed(lit.Except(_placed).Order().Select(led => $"GRID{led.Grid} SEG{led.Seg}"))}" : null,
        ];
        return (picture, string.Join("; ", words.OfType<string>()));
    }

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.DefaultIfEmpty("none"));

    private static LampStyle LampStyleOf(Wiring wiring)
    {
        bool HasLampsOf(Wiring board) => wiring.Spec.Name == board.Spec.Name && wiring.Indicators.SequenceEqual(board.Indicators);
        return HasLampsOf(Boards.Lkm1638) ? LampStyle.TwoColours : HasLampsOf(Boards.Tm1651Battery) ? LampStyle.Battery : LampStyle.Round;
    }

    private static Digit DigitAt(Glass.Place place, LitLeds lit)
    {
        bool? IsLit(int led) => led == Led.None ? null : Glass.IsLit(lit, led);
        return new(Glass.Shape(lit, place.Segments), IsLit(place.Dot), IsLit(place.Colon.ElementAtOrDefault(0)))
        {
            IsFourteen = place.Segments.Length == 14,
            Missing = place.Segments.Select((led, bit) => led == Led.None ? 1 << bit : 0).Sum(),
            SecondColon = IsLit(place.Colon.ElementAtOrDefault(1)),
        };
    }

    // The wiring gives the size, because a chip that was unplugged has forgotten its mode.
    private LedMatrix Matrix(LitLeds lit)
    {
        int[] segs = [.. Enumerable.Range(1, Led.LastSeg).Where(seg => _wiring.CanLight(1, seg))];
        return new(segs, [.. Enumerable.Range(1, _wiring.GridCount).Select(grid => segs.Select(seg => lit.Contains((grid, seg))).ToArray())]);
    }
}
