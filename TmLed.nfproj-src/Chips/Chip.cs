namespace TmLed
{
    /// <summary>An LED driver chip. The two-wire ones go on a <c>TwoWireBus</c>, and all others on a <see cref="GpioBus"/>.</summary>
    public enum Chip
    {
        /// <summary>4 grids of 7 segments; no keys.</summary>
        TM1616,

        /// <summary>4 grids of 8 segments to 7 of 5; 5 keys.</summary>
        TM1618,

        /// <summary>4 grids of 10 segments to 6 of 8; no keys.</summary>
        TM1620,

        /// <summary>4 grids of 9 segments to 7 of 6; 6 keys.</summary>
        TM1620B,

        /// <summary>4 grids of 14 segments to 7 of 11; 30 keys; DIN and DOUT are separate pins.</summary>
        TM1623,

        /// <summary>4 grids of 14 segments to 7 of 11; no keys.</summary>
        TM1624,

        /// <summary>4 grids of 13 segments to 7 of 10; 20 keys.</summary>
        TM1628,

        /// <summary>4 grids of 8 segments or 5 of 7; 7 keys.</summary>
        TM1630,

        /// <summary>8 grids of 10 segments; 24 keys.</summary>
        TM1638,

        /// <summary>4 grids of 13 segments to 7 of 10; 20 keys.</summary>
        TM1668,

        /// <summary>Two-wire; 4 common-anode digits; 16 keys, one at a time.</summary>
        TM1636,

        /// <summary>Two-wire; 6 common-anode digits; 16 keys, one at a time.</summary>
        TM1637,

        /// <summary>Two-wire; 16 grids of 8 segments; no keys.</summary>
        TM1640,

        /// <summary>Two-wire; 4 grids of 8 segments; 28 keys, one at a time, scanned only while the display is on.</summary>
        TM1650,

        /// <summary>8 grids of 16 segments; no keys.</summary>
        TM1629A,

        /// <summary>8 grids of 8 segments; 8 keys, on K0 and K1.</summary>
        TM1639,

        /// <summary>6 grids of 12 segments or 7 of 11; 30 keys; DIN and DOUT are separate pins.</summary>
        PT6961,

        /// <summary>4 grids of 8 segments or 5 of 7; 7 keys. The pin that its datasheet calls SEG8 is SEG14 here.</summary>
        FD620,

        /// <summary>Two-wire; 4 common-anode digits without dots; 7 keys, one at a time.</summary>
        TM1651,

        /// <summary>Two-wire; 5 grids of 7 segments; no keys.</summary>
        FD6551,

        /// <summary>8 grids of 14 segments; 16 keys, on K0 and K1.</summary>
        TM1629B,

        /// <summary>8 grids of 15 segments; 8 keys, on K0.</summary>
        TM1629C,
    }
}
