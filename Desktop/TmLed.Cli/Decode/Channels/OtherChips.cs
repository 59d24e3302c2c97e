namespace TmLed.Cli.Decode;

/// <summary>
/// Looks for a better <c>--chip</c> for a capture that went wrong. Only two-wire chips are tried: they differ in bit order,
/// acknowledges and commands, while the three-wire ones all have the same frames.
/// </summary>
internal sealed class OtherChips(Capture capture, Survey survey, GivenChannels given)
{
    /// <summary>A sentence without its full stop. Null if this chip fits, or no other does.</summary>
    public string? Advice(Datasheet sheet)
    {
        if (Trial(sheet, given) is { IsConvincing: true })
        {
            return null;
        }

        GivenChannels twoWires = given with { Stb = null, Dout = null };

        // Another chip has to fit without habits, or an acknowledge would pass for a spare clock.
        // The smallest comes first: a TM1650's digits also fit an FD6551, but one grid along.
        string[] fitting =
        [
            .. from other in Datasheet.All
               where other.IsTwoWire && Trial(other, twoWires) is { IsConvincing: true, HasHabits: false }
               orderby other.RamBytes
               select other.Name,
        ];
        return fitting.Length == 0 ? null : $"The frames fit {Words.List(fitting, "or")}; try --chip {fitting[0]}";
    }

    private ChannelTrial? Trial(Datasheet sheet, GivenChannels channels)
    {
        try
        {
            Probes probes = new ChannelFinder(capture, survey, sheet, channels).Probes;
            return ChannelTrial.Run(capture, survey, sheet, [probes])[0];
        }
        catch (Exception exception) when (exception is NoFramesException or InvalidDataException)
        {
            // The channels cannot be found for this chip.
            return null;
        }
    }
}
