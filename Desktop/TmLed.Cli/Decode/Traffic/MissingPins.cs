using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Notices bits in the pictures that no pin of the chip drives, which is how a wrong <c>--chip</c> shows.</summary>
internal sealed class MissingPins(Datasheet sheet)
{
    private readonly byte[] _everLit = new byte[sheet.RamBytes];
    private readonly HashSet<Mode> _modes = [];

    /// <summary>Null if each lit bit has its pins in a mode that was set, or in any mode if none was.</summary>
    public string? Warning
    {
        get
        {
            Mode[] modes = _modes.Count > 0 ? [.. _modes] : [.. sheet.Modes];
            string[] pins =
            [
                .. Lit.Select(led => led.Grid).Where(grid => modes.All(mode => grid > mode.Grids)).Distinct().Order().Select(grid => $"GRID{grid}"),
                .. Lit.Select(led => led.Seg).Except(modes.SelectMany(mode => mode.Segs)).Order().Select(seg => $"SEG{seg}"),
            ];
            string inMode = _modes.Count > 0 && sheet.Modes.Count > 1 ? $" in mode {Words.List(modes.Select(mode => $"{mode.Command:X2}"), "or")}" : "";
            return pins.Length == 0 ? null : $"the pictures light {Words.List(pins, "and")}, which a {sheet.Name} lacks{inMode}; --chip may be wrong, and no wiring will have those LEDs";
        }
    }

    private IEnumerable<Led> Lit =>
        from grid in Enumerable.Range(1, sheet.RamBytes)
        from seg in Enumerable.Range(1, sheet.IsTwoWire ? 8 : 16)
        let place = sheet.Place(new Led(grid, seg))
        where (_everLit.ElementAtOrDefault(place.Address) & (1 << place.Bit)) != 0
        select new Led(grid, seg);

    public void Add(Mode mode) => _modes.Add(mode);

    public void Add(RamPicture picture)
    {
        foreach ((int address, byte? value) in picture.Ram.Index())
        {
            _everLit[address] |= value ?? 0;
        }
    }
}
