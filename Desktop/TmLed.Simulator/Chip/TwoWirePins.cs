namespace TmLed.Simulator;

/// <summary>
/// Frames between a start (DIO falls while CLK is high) and a stop (DIO rises while CLK is high), with acknowledges.
/// Outside a frame the chip heeds nothing but a start.
/// </summary>
internal sealed class TwoWirePins(ChipModel chip, TwoWireRules rules) : ChipPins(chip)
{
    // One reading of TM1637's sheet has key bits change as CLK rises. In a recording, an edge this soon after is such a bit.
    private const int LateKeyBit = 1000;

    // Lines that stay high for this long are between frames, even if the recording lacks the stop.
    private const int Idle = 1_000_000;

    private long _clkRose = LongAgo;
    private long _clkFell = LongAgo;
    private long _dioChanged = LongAgo;
    private bool _inFrame;
    private bool _stopped;

    // The rises of CLK in this byte. The one before a stop or a start counts too, as the chip cannot tell it from a bit.
    private int _clocks;
    private int _byte;
    private Turn _turn;
    private bool _readOnlyWhileLow;

    // The output follows a fall of CLK after a delay.
    private (bool Before, bool After, long At) _pull;

    /// <summary>Raised for every start, with true, and every stop, with false.</summary>
    public event Action<bool>? Condition;

    // Whose bit is on DIO, from one fall of CLK to the next.
    private enum Turn
    {
        Host,
        Acknowledge,
        Answer,
    }

    /// <summary>While a recorded frame ends: see <see cref="Frame.StopLacksClock"/>.</summary>
    public bool StopLacksClock { get; private set; }

    public override bool PullsLow => Now < _pull.At ? _pull.Before : _pull.After;

    public override long NextChange => Now < _pull.At ? _pull.At : long.MaxValue;

    // The chip may pull as soon as its turn begins. A low from the host harms nothing but a key bit.
    public override bool ConflictsWith(bool? driven) =>
        driven == true ? _turn != Turn.Host || PullsLow : driven == false && _turn == Turn.Answer && Levels.Clk;

    public override void Sampled() => _readOnlyWhileLow = _turn == Turn.Answer && !Levels.Clk;

    // Where both lines change in one sample, DIO is taken to have moved while CLK was low, unless only a start can be due.
    protected override void Changed(Levels before)
    {
        bool isStartDue = _stopped || (!_inFrame && Now - QuietSince >= Idle);
        if (IsRecording && isStartDue && before.Clk && before.Dio && !Levels.Clk && !Levels.Dio)
        {
            StartOrStop(isStart: true);
        }

        if (before.Clk && !Levels.Clk)
        {
            Fall();
        }

        if (before.Dio != Levels.Dio && before.Clk && Levels.Clk)
        {
            StartOrStop(isStart: !Levels.Dio);
        }
        else if (before.Dio != Levels.Dio)
        {
            DataChanged();
        }

        if (!before.Clk && Levels.Clk)
        {
            Rise();
        }
    }

    protected override void EndFrame()
    {
        base.EndFrame();
        (_inFrame, _stopped, _clocks, _byte, _turn, _readOnlyWhileLow, _pull) = (false, false, 0, 0, Turn.Host, false, default);
    }

    private int Mask(int bit) => rules.MsbFirst ? 0x80 >> bit : 1 << bit;

    private void StartOrStop(bool isStart)
    {
        if (IsRecording && _turn == Turn.Answer && Now - _clkRose <= LateKeyBit)
        {
            _byte ^= Mask(_clocks - 1);
            return;
        }

        if (!isStart && _turn == Turn.Acknowledge && rules.AcknowledgeEndsAtRise)
        {
            // The chip has let go, and does not take its own edge for a stop.
            _turn = Turn.Host;
            return;
        }

        if (isStart && _turn != Turn.Host)
        {
            // The chip's own pull has been too slow for this clock.
            Report("DIO was still falling when CLK rose");
            return;
        }

        if (isStart || _inFrame)
        {
            Require(isStart ? "start setup" : "stop setup", _clkRose, rules.StartAndStop);
        }

        // The sheets say what a stop does in mid-byte, but not what a start does.
        if (isStart && _clocks > 1 && !IsRecording)
        {
            Report($"a start at bit {_clocks} of a byte");
        }

        // The chip samples as CLK rises, so it has the whole byte although the eighth clock has not fallen.
        StopLacksClock = IsRecording && !rules.Acknowledges && _clocks == 8;
        if (StopLacksClock)
        {
            EndByte();
        }

        // The last clock is the stop's own. Only after a key byte may that be the ninth.
        if (_clocks > 1 && !(_clocks == 9 && IsAnswering && AnswerByte == null))
        {
            EndsInMidByte(_clocks == 9 ? 0 : _clocks - 1, bit => (_byte & Mask(bit)) != 0);
        }

        EndFrame();
        _stopped = !isStart;
        Condition?.Invoke(isStart);
        if (isStart)
        {
            (_inFrame, FrameBegan, _clkRose) = (true, Now, LongAgo);
        }
    }

    private void DataChanged()
    {
        // Early in a byte's first bit, the edge may be the end of the acknowledge.
        if (_inFrame && _turn == Turn.Host && _clocks > 0)
        {
            Require("tHOLD", _clkFell, rules.HoldAfterFall);
        }

        _dioChanged = Now;
    }

    private void Rise()
    {
        if (_inFrame)
        {
            Require("PWCLK low", _clkFell, rules.Pulse);
            Require(_turn == Turn.Answer ? "read clock period" : "clock period", _clkRose, _turn == Turn.Answer ? rules.ReadPeriod : rules.Period);
            if (_turn == Turn.Host)
            {
                Require("tSETUP", _dioChanged, rules.Setup);
            }

            _byte |= _turn != Turn.Acknowledge && Levels.Dio ? Mask(_clocks) : 0;
            _clocks++;
            if (_turn == Turn.Acknowledge && rules.AcknowledgeEndsAtRise)
            {
                Begin(Turn.Acknowledge, pull: false);
            }
        }

        _clkRose = Now;
    }

    private void Fall()
    {
        (_clkFell, _stopped) = (Now, false);
        if (!_inFrame)
        {
            return;
        }

        Require("start hold", FrameBegan, rules.StartAndStop);
        Require("PWCLK high", _clkRose, rules.Pulse);
        if (_readOnlyWhileLow)
        {
            Report("key bit read while CLK is low");
            _readOnlyWhileLow = false;
        }

        if (_clocks == 8)
        {
            EndByte();
            return;
        }

        _clocks %= 9;
        if (AnswerByte is { } answer)
        {
            Begin(Turn.Answer, pull: (answer & Mask(_clocks)) == 0);
            return;
        }

        if (IsAnswering && _clocks == 1)
        {
            ReportOverLongRead();
        }

        Begin(Turn.Host, pull: false);
    }

    private void EndByte()
    {
        bool wasAnswer = IsAnswering;
        TakeByte((byte)_byte);
        _byte = 0;
        if (rules.Acknowledges)
        {
            Begin(Turn.Acknowledge, pull: !wasAnswer || rules.AcknowledgesAnswer);
        }
        else
        {
            _clocks = 0;
        }
    }

    private void Begin(Turn turn, bool pull)
    {
        _turn = turn;
        if (pull != _pull.After)
        {
            _pull = (PullsLow, pull, Now + (pull ? rules.PullDelay : rules.ReleaseDelay));
        }
    }
}
