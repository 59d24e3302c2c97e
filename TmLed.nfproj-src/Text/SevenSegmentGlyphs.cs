namespace TmLed
{
    //    AAA
    //   F   B
    //    GGG
    //   E   C
    //    DDD  Dot
    internal static class SevenSegmentGlyphs
    {
        private const int A = 1 << 0;
        private const int B = 1 << 1;
        private const int C = 1 << 2;
        private const int D = 1 << 3;
        private const int E = 1 << 4;
        private const int F = 1 << 5;
        private const int G = 1 << 6;
        private const int Dot = 1 << 7;

        // A method, because a static table would stay in RAM whether used or not.
        internal static byte[] All() => new byte[]
        {
            0, // space
            B | Dot, // !
            B | F, // "
            B | C | D | E | F | G, // #
            A | C | D | F, // $
            B | E, // %
            A | C | D | E | G, // &
            B, // '
            A | D | E | F, // (
            A | B | C | D, // )
            A | F | G, // *
            E | F | G, // +
            Dot, // ,
            G, // -
            Dot, // .
            B | E | G, // /
            A | B | C | D | E | F, // 0
            B | C, // 1
            A | B | D | E | G, // 2
            A | B | C | D | G, // 3
            B | C | F | G, // 4
            A | C | D | F | G, // 5
            A | C | D | E | F | G, // 6
            A | B | C, // 7
            A | B | C | D | E | F | G, // 8
            A | B | C | D | F | G, // 9
            Dot, // :
            C | G, // ;
            D | E | G, // <
            D | G, // =
            C | D | G, // >
            A | B | E | G, // ?
            A | B | C | D | E | G, // @
            A | B | C | E | F | G, // A
            C | D | E | F | G, // B
            A | D | E | F, // C
            B | C | D | E | G, // D
            A | D | E | F | G, // E
            A | E | F | G, // F
            A | C | D | E | F, // G
            B | C | E | F | G, // H
            E | F, // I
            B | C | D | E, // J
            A | C | E | F | G, // K
            D | E | F, // L
            A | C | E | G, // M
            A | B | C | E | F, // N
            A | B | C | D | E | F, // O
            A | B | E | F | G, // P
            A | B | C | F | G, // Q
            E | G, // R
            A | C | D | F | G, // S
            D | E | F | G, // T
            B | C | D | E | F, // U
            B | C | D | E | F, // V
            B | C | D | E | F | G, // W
            B | C | E | F | G, // X
            B | C | D | F | G, // Y
            A | B | D | E, // Z
            A | D | E | F, // [
            C | F | G, // backslash
            A | B | C | D, // ]
            A | B | F, // ^
            D, // _
            F, // `
            A | B | C | D | E | G, // a
            C | D | E | F | G, // b
            D | E | G, // c
            B | C | D | E | G, // d
            A | B | D | E | F | G, // e
            A | E | F | G, // f
            A | B | C | D | F | G, // g
            C | E | F | G, // h
            E, // i
            C | D, // j
            A | C | E | F | G, // k
            E | F, // l
            A | C | E | G, // m
            C | E | G, // n
            C | D | E | G, // o
            A | B | E | F | G, // p
            A | B | C | F | G, // q
            E | G, // r
            A | C | D | F | G, // s
            D | E | F | G, // t
            C | D | E, // u
            C | D | E, // v
            B | C | D | E | F | G, // w
            B | C | E | F | G, // x
            B | C | D | F | G, // y
            A | B | D | E, // z
            B | C | G, // {
            E | F, // |
            E | F | G, // }
            A, // ~
            A | D | G, // the placeholder
            A | B | F | G, // the degree sign
        };
    }
}
