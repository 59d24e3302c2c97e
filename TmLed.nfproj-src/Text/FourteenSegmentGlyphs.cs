namespace TmLed
{
    //    AAAAAAA
    //   F H I J B
    //    G1   G2
    //   E K L M C
    //    DDDDDDD  Dot
    internal static class FourteenSegmentGlyphs
    {
        private const int A = 1 << 0;
        private const int B = 1 << 1;
        private const int C = 1 << 2;
        private const int D = 1 << 3;
        private const int E = 1 << 4;
        private const int F = 1 << 5;
        private const int G1 = 1 << 6;
        private const int G2 = 1 << 7;
        private const int H = 1 << 8;
        private const int I = 1 << 9;
        private const int J = 1 << 10;
        private const int K = 1 << 11;
        private const int L = 1 << 12;
        private const int M = 1 << 13;
        private const int Dot = 1 << 14;

        // A method, because a static table would stay in RAM whether used or not.
        internal static ushort[] All() => new ushort[]
        {
            0, // space
            D | I, // !
            F | I, // "
            B | C | D | G1 | G2 | I | L, // #
            A | C | D | F | G1 | G2 | I | L, // $
            C | F | J | K, // %
            A | D | E | G1 | H | J | M, // &
            I, // '
            J | M, // (
            H | K, // )
            G1 | G2 | H | I | J | K | L | M, // *
            G1 | G2 | I | L, // +
            Dot, // ,
            G1 | G2, // -
            Dot, // .
            J | K, // /
            A | B | C | D | E | F | J | K, // 0
            B | C | J, // 1
            A | B | D | E | G1 | G2, // 2
            A | B | C | D | G2, // 3
            B | C | F | G1 | G2, // 4
            A | C | D | F | G1 | G2, // 5
            A | C | D | E | F | G1 | G2, // 6
            A | J | L, // 7
            A | B | C | D | E | F | G1 | G2, // 8
            A | B | C | D | F | G1 | G2, // 9
            Dot, // :
            I | K, // ;
            J | M, // <
            D | G1 | G2, // =
            H | K, // >
            A | B | G2 | L, // ?
            A | B | C | D | E | G1 | L, // @
            A | B | C | E | F | G1 | G2, // A
            A | B | C | D | G2 | I | L, // B
            A | D | E | F, // C
            A | B | C | D | I | L, // D
            A | D | E | F | G1, // E
            A | E | F | G1, // F
            A | C | D | E | F | G2, // G
            B | C | E | F | G1 | G2, // H
            A | D | I | L, // I
            B | C | D | E, // J
            E | F | G1 | J | M, // K
            D | E | F, // L
            B | C | E | F | H | J, // M
            B | C | E | F | H | M, // N
            A | B | C | D | E | F, // O
            A | B | E | F | G1 | G2, // P
            A | B | C | D | E | F | M, // Q
            A | B | E | F | G1 | G2 | M, // R
            A | C | D | G2 | H, // S
            A | I | L, // T
            B | C | D | E | F, // U
            E | F | J | K, // V
            B | C | E | F | K | M, // W
            H | J | K | M, // X
            H | J | L, // Y
            A | D | J | K, // Z
            A | D | E | F, // [
            H | M, // backslash
            A | B | C | D, // ]
            K | M, // ^
            D, // _
            H, // `
            D | E | G1 | L, // a
            C | D | E | F | G1 | G2, // b
            D | E | G1 | G2, // c
            B | C | D | E | G1 | G2, // d
            D | E | G1 | K, // e
            A | E | F | G1, // f
            A | B | C | D | G2 | H, // g
            C | E | F | G1 | G2, // h
            L, // i
            B | C | D, // j
            I | J | L | M, // k
            I | L, // l
            C | E | G1 | G2 | L, // m
            C | E | G1 | G2, // n
            C | D | E | G1 | G2, // o
            A | E | F | G1 | J, // p
            A | B | C | F | G1 | G2, // q
            E | G1, // r
            D | G2 | M, // s
            D | E | F | G1, // t
            C | D | E, // u
            E | K, // v
            C | E | K | M, // w
            H | J | K | M, // x
            B | C | D | G2 | I, // y
            D | G1 | K, // z
            A | D | G1 | H | K, // {
            I | L, // |
            A | D | G2 | J | M, // }
            F | H | J, // ~
            A | D | G1 | G2, // the placeholder
            A | B | F | G1 | G2, // the degree sign
        };
    }
}
