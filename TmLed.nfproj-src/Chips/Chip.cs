namespace TmLed
{
    /// <summary>A Titan Micro LED driver with the three-wire (STB, CLK, DIO) interface.</summary>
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
    }
}
