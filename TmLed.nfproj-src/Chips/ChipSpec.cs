using System;

namespace TmLed
{
    // What one chip's datasheet says. Rows are made on demand, because a static table would cost every
    // application the RAM of all ten.
    internal sealed class ChipSpec
    {
        internal const int NoMode = -1;
        internal const int NoKey = -1;
        internal const int LastK = 3;
        internal const int LastKs = 10;

        internal readonly string Name;
        internal readonly int Grids;
        internal readonly int RamSize;
        private readonly int _segPins;
        private readonly int _modes;
        private readonly int _ksPins;
        private readonly int _keyBits;

        // segPins, ksPins: bit n-1 is set where SEG n or KS n exists.
        // modes: the commands for 7, 6, 5 and 4 grids, a hex digit each.
        // keyBits: where K1, K2, K3 are in a key byte for an odd KS, then for an even one, a hex digit each; F is absent.
        private ChipSpec(string name, int grids, int ramSize, int segPins, int modes, int ksPins, int keyBits)
        {
            Name = name;
            Grids = grids;
            RamSize = ramSize;
            _segPins = segPins;
            _modes = modes;
            _ksPins = ksPins;
            _keyBits = keyBits;
        }

        internal static ChipSpec Of(Chip chip) => (Chip)Guard.Range(Arg.Chip, (int)chip, (int)Chip.TM1616, (int)Chip.TM1668) switch
        {
            Chip.TM1616 => new("TM1616", 4, 14, 0x007F, 0x0000, 0x000, 0),
            Chip.TM1618 => new("TM1618", 7, 14, 0x381F, 0x3210, 0x01F, 0xF1F_F4F),
            Chip.TM1620 => new("TM1620", 6, 12, 0x30FF, 0x0210, 0x000, 0),
            Chip.TM1620B => new("TM1620B", 7, 14, 0x383F, 0x3210, 0x03F, 0xF1F_F4F),
            Chip.TM1623 => new("TM1623", 7, 14, 0x3FFF, 0x3210, 0x3FF, 0x012_345),
            Chip.TM1624 => new("TM1624", 7, 14, 0x3FFF, 0x3210, 0x000, 0),
            Chip.TM1628 => new("TM1628", 7, 14, 0x3BFF, 0x3210, 0x3FF, 0x01F_34F),
            Chip.TM1630 => new("TM1630", 5, 10, 0x20FE, 0x0030, 0x0FE, 0xF1F_F4F),
            Chip.TM1638 => new("TM1638", 8, 16, 0x03FF, NoMode, 0x0FF, 0x210_654),
            _ => new("TM1668", 7, 14, 0x3BFF, 0x3210, 0x3FF, 0x01F_34F),
        };

        // The grids scanned by the smallest mode that has the given one.
        internal int GridsFor(int grid) => _modes == NoMode ? Grids : grid < 4 ? 4 : grid;

        internal int Mode(int grids) => _modes == NoMode ? NoMode : (_modes >> (4 * (grids - 4))) & 0xF;

        // GRID5, GRID6 and GRID7 take the pins of SEG14, SEG13 and SEG12.
        internal int SegPins(int grids) => _segPins & (0x3FFFF >> grids);

        internal int KeyBytes() => (Bits.Highest(_ksPins) / 2) + 1;

        // The position of a key in the bytes that the chip answers, or NoKey.
        internal int KeyBit(int k, int ks)
        {
            if (k < 1 || k > LastK || !Has(_ksPins, ks))
            {
                return NoKey;
            }

            int bit = (_keyBits >> (4 * (3 + (3 * (ks & 1)) - k))) & 0xF;
            return bit == 0xF ? NoKey : ((ks - 1) / 2 * 8) + bit;
        }

        internal bool HasLed(int grid, int seg, int grids) => grid >= 1 && grid <= grids && Has(SegPins(grids), seg);

        // Names the pin that the mode with the given number of grids lacks.
        internal Exception NoSuchLed(int grid, int seg, int grids)
        {
            if (grid < 1 || grid > grids)
            {
                return Guard.Error("GRID{0} is not among {1}'s GRID1 to GRID{2}.", grid, Name, grids);
            }

            return Has(_segPins, seg)
                ? Guard.Error("SEG{0} is GRID{1} when {2} grids are in use.", seg, 19 - seg, grids)
                : Guard.Error("{0} has no SEG{1}, only SEG{2}.", Name, seg, List(_segPins));
        }

        internal Exception NoSuchKey(int k, int ks)
        {
            int lines = 0;
            for (int line = LastK; line > 0; line--)
            {
                lines = (lines << 1) | (KeyBit(line, 2) == NoKey ? 0 : 1);
            }

            return lines == 0
                ? Guard.Error("{0} has no keys.", Name)
                : Guard.Error("{0} has no key {1}, only {2}.", Name, KeyName(k, ks), KeyName(List(lines), List(_ksPins)));
        }

        internal static string KeyName(object k, object ks) => string.Format("K{0}:KS{1}", k, ks);

        private static bool Has(int pins, int pin) => pin >= 1 && pin <= 16 && ((pins >> (pin - 1)) & 1) != 0;

        private static string List(int pins)
        {
            int last = Bits.Highest(pins);
            pins ^= 1 << last;
            return (pins == 0 ? null : List(pins) + ",") + (last + 1);
        }
    }
}
