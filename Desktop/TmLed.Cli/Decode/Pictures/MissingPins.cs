namespace TmLed.Cli.Decode;

/// <summary>Notices bits in the pictures that no pin of the chip drives, which is how a wrong <c>--chip</c> shows.</summary>
internal sealed class MissingPins(Datasheet sheet)
{
    private readonly int[] _everLit = new int[sheet.RamBytes];

    public void Add(RamPicture picture)
    {
        for (int address = 0; address < _everLit.Length; address++)
        {
            _everLit[address] |= picture.Meant(address);
        }
    }

    /// <summary>Null if each lit bit has its pins in a mode that was set, or in any mode if none was.</summary>
    public string? Warning(IReadOnlyCollection<Mode> set)
    {
        Led[] lit =
        [
            .. from grid in Enumerable.Range(1, sheet.RamBytes)
               from seg in Enumerable.Range(1, sheet.IsTwoWire ? 8 : 16)
               let place = sheet.Place(new Led(grid, seg))
               where (_everLit.ElementAtOrDefault(place.Address) & (1 << place.Bit)) != 0
               select new Led(grid, seg),
        ];
        IReadOnlyCollection<Mode> modes = set.Count > 0 ? set : sheet.Modes;
        string[] pins =
        [
            .. lit.Select(led => led.Grid).Where(grid => modes.All(mode => grid > mode.Grids)).Distinct().Order().Select(grid => $"GRID{grid}"),
            .. lit.Select(led => led.Seg).Except(modes.SelectMany(mode => mode.Segs)).Order().Select(seg => $"SEG{seg}"),
        ];
        string inMode = set.Count > 0 && sheet.Modes.Count > 1 ? $" in mode {Words.List(modes.Select(mode => $"{mode.Command:X2}"), "or")}" : "";
        return pins.Length == 0
            ? null
            : $"the pictures light {Words.List(pins, "and")}, which a {sheet.Name} lacks{inMode}; --chip may be wrong, and no wiring will have those LEDs";
    }
}
