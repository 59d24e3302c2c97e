namespace TmLed.Simulator;

/// <summary>Frames between STB's fall and rise, with the family's strictest minimum times.</summary>
internal sealed class ThreeWirePins(ChipModel chip) : ChipPins(chip)
{
    private const int AddressBits = 4;

    private long _stbRose = LongAgo;
    private long _clkRose = LongAgo;
    private long _clkFell = LongAgo;
    private long _dinChanged = LongAgo;
    private long _sampled = LongAgo;
    private long _byteBegan;
    private int _bits;
    private int _byte;
    private int _doubt;
    private bool _isAddressInDoubt;
    private bool _output = true;
    private bool _idlesLow;

    // The chip has its output pin from the first read clock until STB rises.
    private bool _isDriving;

    public bool IsSelected { get; private set; }

    /// <summary>
    /// A recording cannot show which came first when DIO changes in the sample in which CLK rises. If this is set, CLK
    /// did, so the bit is DIO's old level. Either way the bit is in doubt.
    /// </summary>
    public bool DioFollowsClk { get; init; }

    public override byte Doubt => _isAddressInDoubt ? byte.MaxValue : (byte)_doubt;

    public override bool PullsLow => !_output;

    public override bool ConflictsWith(bool? driven) => _isDriving && driven != null;

    public override void Sampled()
    {
        if (_isDriving && !Levels.Clk)
        {
            Report("key bit read while CLK is low");
        }
    }

    protected override void Changed(Levels before)
    {
        if (Levels.Dio != before.Dio)
        {
            Require("tHOLD", _sampled, 100);
            _dinChanged = Now;
        }

        if (before.Stb && !Levels.Stb)
        {
            Require("PWSTB", _stbRose, 1000);
            (_clkRose, _clkFell, IsSelected, FrameBegan, _idlesLow) = (LongAgo, LongAgo, true, Now, !before.Clk);
        }

        if (IsSelected && Levels.Clk && !before.Clk)
        {
            Rise(before.Dio);
        }
        else if (IsSelected && !Levels.Clk && before.Clk)
        {
            Fall();
        }

        if (Levels.Stb && !before.Stb)
        {
            Require("tCLK-STB", _clkRose, 1000);
            _stbRose = Now;
            if (_bits > 0)
            {
                EndsInMidByte(_bits, bit => (_byte & (1 << bit)) != 0);
            }

            EndFrame();
        }
    }

    protected override void EndFrame()
    {
        base.EndFrame();
        (_bits, _byte, _doubt, _isAddressInDoubt) = (0, 0, 0, false);
        (_output, _isDriving, IsSelected) = (true, false, false);
    }

    private void Fall()
    {
        Require("PWCLK high", _clkRose, 500);
        _clkFell = Now;
        if (!IsAnswering)
        {
            return;
        }

        if (!_isDriving && !_idlesLow)
        {
            Require("tWAIT", _clkRose, 2000);
        }

        _isDriving = true;
        _output = AnswerByte is not { } answer || (answer & (1 << _bits)) != 0;
    }

    private void Rise(bool dioBefore)
    {
        Require("PWCLK low", _clkFell, 500);

        // Where CLK idles low, the fall after the command belongs to the command, and the read begins with this rise.
        if (_idlesLow && IsAnswering)
        {
            Require("tWAIT", _clkRose, 2000);
            _idlesLow = false;
        }

        _clkRose = Now;
        if (!IsAnswering)
        {
            Require("tSETUP", _dinChanged, 100);
            _sampled = Now;
        }
        else if (_bits == 0 && AnswerByte == null)
        {
            ReportOverLongRead(Habit.LongRead);
        }

        // A recording that is too coarse to judge one pulse still shows over a byte that the clock is too fast.
        _byteBegan = _bits == 0 ? Now : _byteBegan;
        if (IsRecording && _bits == 7)
        {
            Require("the length of seven clocks", _byteBegan, 7000);
        }

        // A key bit is never in doubt, as the chip changes it only when CLK falls.
        bool isOne = IsAnswering && !IsRecording ? _output : Levels.Dio;
        if (IsRecording && !IsAnswering && dioBefore != Levels.Dio)
        {
            isOne = DioFollowsClk ? dioBefore : Levels.Dio;
            _isAddressInDoubt |= IsInCommand && _bits < AddressBits;
            _doubt |= 1 << _bits;
            BitsInDoubt++;
        }

        _byte |= isOne ? 1 << _bits : 0;
        if (++_bits == 8)
        {
            TakeByte((byte)_byte);
            (_bits, _byte, _doubt) = (0, 0, 0);
        }
    }
}
