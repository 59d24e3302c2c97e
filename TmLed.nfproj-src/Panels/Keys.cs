using System;

namespace TmLed
{
    /// <summary>
    /// One key, or several combined with <c>|</c>. S1 is the first key in the wiring's order, which on the ready-made
    /// boards is the printed one.
    /// </summary>
    [Flags]
    public enum Keys
    {
        /// <summary>No key.</summary>
        None = 0,

        /// <summary>Key 1.</summary>
        S1 = 1 << 0,

        /// <summary>Key 2.</summary>
        S2 = 1 << 1,

        /// <summary>Key 3.</summary>
        S3 = 1 << 2,

        /// <summary>Key 4.</summary>
        S4 = 1 << 3,

        /// <summary>Key 5.</summary>
        S5 = 1 << 4,

        /// <summary>Key 6.</summary>
        S6 = 1 << 5,

        /// <summary>Key 7.</summary>
        S7 = 1 << 6,

        /// <summary>Key 8.</summary>
        S8 = 1 << 7,

        /// <summary>Key 9.</summary>
        S9 = 1 << 8,

        /// <summary>Key 10.</summary>
        S10 = 1 << 9,

        /// <summary>Key 11.</summary>
        S11 = 1 << 10,

        /// <summary>Key 12.</summary>
        S12 = 1 << 11,

        /// <summary>Key 13.</summary>
        S13 = 1 << 12,

        /// <summary>Key 14.</summary>
        S14 = 1 << 13,

        /// <summary>Key 15.</summary>
        S15 = 1 << 14,

        /// <summary>Key 16.</summary>
        S16 = 1 << 15,

        /// <summary>Key 17.</summary>
        S17 = 1 << 16,

        /// <summary>Key 18.</summary>
        S18 = 1 << 17,

        /// <summary>Key 19.</summary>
        S19 = 1 << 18,

        /// <summary>Key 20.</summary>
        S20 = 1 << 19,

        /// <summary>Key 21.</summary>
        S21 = 1 << 20,

        /// <summary>Key 22.</summary>
        S22 = 1 << 21,

        /// <summary>Key 23.</summary>
        S23 = 1 << 22,

        /// <summary>Key 24.</summary>
        S24 = 1 << 23,

        /// <summary>Key 25.</summary>
        S25 = 1 << 24,

        /// <summary>Key 26.</summary>
        S26 = 1 << 25,

        /// <summary>Key 27.</summary>
        S27 = 1 << 26,

        /// <summary>Key 28.</summary>
        S28 = 1 << 27,

        /// <summary>Key 29.</summary>
        S29 = 1 << 28,

        /// <summary>Key 30.</summary>
        S30 = 1 << 29,
    }
}
