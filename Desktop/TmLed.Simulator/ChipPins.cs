namespace TmLed.Simulator;

/// <summary>A chip's serial interface: edges in, bytes to the model, and the family's strictest minimum times.</summary>
internal sealed class ChipPins(ChipModel chip, int stbPin, bool separateDout, Action<string> report, Action<byte[]> frameEnded)
{
    private const long LongAgo = long.MinValue / 2;

    private readonly List<byte> _frame = [];
    private (bool Stb, bool Clk, bool Din) _levels = (true, true, true);
    private long _now;
    private long _stbRose = LongAgo;
    private long _clkRose = LongAgo;
    private long _clkFell = LongAgo;
    private long _dinChanged = LongAgo;
    private long _sampled = LongAgo;
    private int _bits;
    private int _byte;
    private bool _answering;

    public int StbPin => stbPin;

    public bool SeparateDout => separateDout;

    public bool IsSelected => !_levels.Stb;

    /// <summary>Whether the chip has taken over its output pin: from the first read clock until STB rises.</summary>
    public bool IsDriving { get; private set; }

    /// <summary>The level that the open-drain output leaves on a pulled-up wire.</summary>
    public bool Output { get; private set; } = true;

    public void Apply(long now, bool stb, bool clk, bool din)
    {
        _now = now;
        (bool Stb, bool Clk, bool Din) before = _levels;
        _levels = (stb, clk, din);
        if (din != before.Din)
        {
            Require("tHOLD", _sampled, 100);
            _dinChanged = now;
        }

        if (stb != before.Stb)
        {
            Strobe(stb);
        }

        if (clk != before.Clk && IsSelected)
        {
            if (clk)
            {
                Rise(din);
            }
            else
            {
                Fall();
            }
        }
    }

    /// <summary>The host reads the output pin.</summary>
    public void Sampled()
    {
        if (IsDriving && !_levels.Clk)
        {
            report("key bit read while CLK is low");
        }
    }

    private void Strobe(bool high)
    {
        if (!high)
        {
            Require("PWSTB", _stbRose, 1000);
            (_clkRose, _clkFell) = (LongAgo, LongAgo);
            return;
        }

        Require("tCLK-STB", _clkRose, 1000);
        if (_frame.Count > 0)
        {
            frameEnded([.. _frame]);
        }

        // A byte that is not complete is dropped.
        _frame.Clear();
        (_stbRose, _bits, _byte, _answering, IsDriving, Output) = (_now, 0, 0, false, false, true);
    }

    private void Fall()
    {
        Require("PWCLK high", _clkRose, 500);
        _clkFell = _now;
        if (_answering)
        {
            if (!IsDriving)
            {
                Require("tWAIT", _clkRose, 2000);
            }

            IsDriving = true;
            Output = chip.KeyBit(_bits - 8);
        }
    }

    private void Rise(bool din)
    {
        Require("PWCLK low", _clkFell, 500);
        _clkRose = _now;
        if (!_answering)
        {
            Require("tSETUP", _dinChanged, 100);
            _sampled = _now;
        }

        _byte |= (_answering ? Output : din) ? 1 << (_bits % 8) : 0;
        if (++_bits % 8 != 0)
        {
            return;
        }

        _frame.Add((byte)_byte);
        _byte = 0;
        if (_frame.Count == 1)
        {
            _answering = chip.Command(_frame[0]);
        }
        else if (!_answering)
        {
            chip.Data(_frame[0], _frame.Count - 2, _frame[^1]);
        }
    }

    private void Require(string name, long since, int minimum)
    {
        if (_now - since < minimum)
        {
            report($"{name} is {_now - since} ns; the minimum is {minimum} ns");
        }
    }
}
