using System;

namespace TmLed
{
    // One row for each chip. Rows are made on demand, because a static table would cost every application the RAM of all.
    internal static class ChipTable
    {
        internal static ChipSpec Row(Chip chip) => chip switch
        {
            Chip.TM1616 => new ChipSpec("TM1616", ramBytes: 14,
                new Mode(0x00, grids: 4, segs: "1-7")),

            Chip.TM1618 => new ChipSpec("TM1618", ramBytes: 14,
                new Mode(0x00, grids: 4, segs: "1-5 12-14"),
                new Mode(0x01, grids: 5, segs: "1-5 12 13"),
                new Mode(0x02, grids: 6, segs: "1-5 12"),
                new Mode(0x03, grids: 7, segs: "1-5"))
                .WithKeys(k: "2", ks: "1-5", oddBits: "1", evenBits: "4"),

            Chip.TM1620 => new ChipSpec("TM1620", ramBytes: 12,
                new Mode(0x00, grids: 4, segs: "1-8 13 14"),
                new Mode(0x01, grids: 5, segs: "1-8 13"),
                new Mode(0x02, grids: 6, segs: "1-8")),

            Chip.TM1620B => new ChipSpec("TM1620B", ramBytes: 14,
                new Mode(0x00, grids: 4, segs: "1-6 12-14"),
                new Mode(0x01, grids: 5, segs: "1-6 12 13"),
                new Mode(0x02, grids: 6, segs: "1-6 12"),
                new Mode(0x03, grids: 7, segs: "1-6"))
                .WithKeys(k: "2", ks: "1-6", oddBits: "1", evenBits: "4"),

            Chip.TM1623 => LikeTM1624("TM1623")
                .WithKeys(k: "1 2 3", ks: "1-10", oddBits: "0 1 2", evenBits: "3 4 5"),

            Chip.TM1624 => LikeTM1624("TM1624"),

            Chip.TM1628 => LikeTM1628("TM1628"),

            Chip.TM1630 => new ChipSpec("TM1630", ramBytes: 10,
                new Mode(0x00, grids: 4, segs: "2-8 14"),
                new Mode(0x03, grids: 5, segs: "2-8"))
                .WithKeys(k: "2", ks: "2-8", oddBits: "1", evenBits: "4"),

            Chip.TM1638 => new ChipSpec("TM1638", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 8, segs: "1-10"))
                .WithKeys(k: "1 2 3", ks: "1-8", oddBits: "2 1 0", evenBits: "6 5 4"),

            Chip.TM1668 => LikeTM1628("TM1668"),

            Chip.TM1636 => new ChipSpec("TM1636", ramBytes: 4,
                new Mode(Mode.NoCommand, grids: 4, segs: "1-8"))
                .On(Framing.TwoWire)
                .With(Quirks.GridsAreAnodes)
                .WithKeys(k: "1 2", ks: "1-8"),

            Chip.TM1637 => new ChipSpec("TM1637", ramBytes: 6,
                new Mode(Mode.NoCommand, grids: 6, segs: "1-8"))
                .On(Framing.TwoWire)
                .With(Quirks.GridsAreAnodes)
                .WithKeys(k: "1 2", ks: "1-8"),

            Chip.TM1640 => new ChipSpec("TM1640", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 16, segs: "1-8"))
                .On(Framing.TwoWireWithoutAcknowledge),

            // Its datasheet calls the K pins KI, and the grid and KS pins DIG.
            Chip.TM1650 => new ChipSpec("TM1650", ramBytes: 4,
                new Mode(Mode.NoCommand, grids: 4, segs: "1-8"))
                .On(Framing.TwoWireHighBitFirst)
                .WithKeys(k: "1-7", ks: "1-4"),

            Chip.TM1629A => new ChipSpec("TM1629A", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 8, segs: "1-16")),

            Chip.TM1639 => new ChipSpec("TM1639", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 8, segs: "1-4 9-12"))
                .With(Quirks.UnusedKeyBitsUnknown)
                .WithKeys(k: "0 1", ks: "1-4", oddBits: "3 2", evenBits: "7 6"),

            Chip.PT6961 => new ChipSpec("PT6961", ramBytes: 14,
                new Mode(0x02, grids: 6, segs: "1-12"),
                new Mode(0x03, grids: 7, segs: "1-11"))
                .With(Quirks.UnusedKeyBitsUnknown)
                .WithKeys(k: "1 2 3", ks: "1-10", oddBits: "0 1 2", evenBits: "3 4 5"),

            Chip.FD620 => new ChipSpec("FD620", ramBytes: 10,
                new Mode(0x00, grids: 4, segs: "1-7 14"),
                new Mode(0x01, grids: 5, segs: "1-7"))
                .With(Quirks.UnusedKeyBitsUnknown | Quirks.LacksFixedAddress)
                .WithKeys(k: "1", ks: "1-7", oddBits: "0", evenBits: "3"),

            Chip.TM1651 => new ChipSpec("TM1651", ramBytes: 4,
                new Mode(Mode.NoCommand, grids: 4, segs: "1-7"))
                .On(Framing.TwoWire)
                .With(Quirks.GridsAreAnodes)
                .WithKeys(k: "1", ks: "1-7"),

            Chip.FD6551 => new ChipSpec("FD6551", ramBytes: 5,
                new Mode(Mode.NoCommand, grids: 5, segs: "1-7"))
                .On(Framing.TwoWireHighBitFirst)
                .With(Quirks.ReversedBrightness),

            Chip.TM1629B => new ChipSpec("TM1629B", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 8, segs: "1-14"))
                .With(Quirks.UnusedKeyBitsUnknown)
                .WithKeys(k: "0 1", ks: "1-8", oddBits: "3 2", evenBits: "7 6"),

            Chip.TM1629C => new ChipSpec("TM1629C", ramBytes: 16,
                new Mode(Mode.NoCommand, grids: 8, segs: "1-15"))
                .With(Quirks.UnusedKeyBitsUnknown)
                .WithKeys(k: "0", ks: "1-8", oddBits: "3", evenBits: "7"),

            _ => throw new ArgumentOutOfRangeException(nameof(chip), "chip is " + (int)chip + "; it must be a member of Chip."),
        };

        private static ChipSpec LikeTM1624(string name) => new(name, ramBytes: 14,
            new Mode(0x00, grids: 4, segs: "1-14"),
            new Mode(0x01, grids: 5, segs: "1-13"),
            new Mode(0x02, grids: 6, segs: "1-12"),
            new Mode(0x03, grids: 7, segs: "1-11"));

        private static ChipSpec LikeTM1628(string name) => new ChipSpec(name, ramBytes: 14,
            new Mode(0x00, grids: 4, segs: "1-10 12-14"),
            new Mode(0x01, grids: 5, segs: "1-10 12 13"),
            new Mode(0x02, grids: 6, segs: "1-10 12"),
            new Mode(0x03, grids: 7, segs: "1-10"))
            .WithKeys(k: "1 2", ks: "1-10", oddBits: "0 1", evenBits: "3 4");
    }
}
