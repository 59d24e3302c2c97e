namespace TmLed.Simulator;

/// <summary>
/// Something that no datasheet allows, but that working firmware does. It is a violation all the same.
/// A habit in a frame's bytes is accepted by <see cref="LenientCommands"/>, or on two wires by <see cref="FamilyCommands"/>.
/// One in the clock pulses is accepted by the tool's Trust.
/// </summary>
/// <param name="Name">Reads on from "Frames".</param>
internal sealed record Habit(string Name)
{
    public static Habit DataAfterCommand { get; } = new("with data straight after the data command");

    public static Habit AddressInMidFrame { get; } = new("with an address that is not their first byte");

    public static Habit NoWriteCommand { get; } = new("that write after a key read, with no write command between");

    public static Habit BeyondRam { get; } = new("that go on past the end of RAM");

    public static Habit LongRead { get; } = new("that read more key bytes than the chip has");

    public static Habit FixedRead { get; } = new("that read keys with command 46");

    public static Habit SpareClock { get; } = new("with a spare clock");

    public static Habit StopWithoutClock { get; } = new("whose stop has no clock of its own");
}
