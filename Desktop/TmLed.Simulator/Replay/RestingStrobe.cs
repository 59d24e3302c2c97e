namespace TmLed.Simulator;

/// <summary>
/// Stands between a recording and a three-wire chip's pins, for firmware that leaves STB low and only pulses it between
/// frames. Such a frame lasts as long as its clocks, and the recording may lack the edge at either end of it.
/// </summary>
internal sealed class RestingStrobe(ChipPins pins)
{
    // In nanoseconds. A rest also has to be longer than its frame, or a slow clock would pass for one.
    private const long ShortestRest = 1_000_000;

    // Before the first clock, there is no frame to measure it by.
    private const long ShortestFirstRest = 10_000_000;

    private Levels _levels;
    private long? _joined;
    private long _firstClock;
    private long _lastClock;
    private long _clocks;
    private long _clocksBeforeRest;

    /// <summary>Whether the frame's beginning was not recorded, but is presumed from a rest.</summary>
    public bool IsPresumed { get; private set; }

    public void Join(long now, Levels levels) => (_levels, _joined, _clocks, IsPresumed) = (levels, levels.Stb ? null : now, 0, false);

    /// <summary>Is told of the levels before the pins are.</summary>
    public void Apply(long now, Levels levels)
    {
        if (_joined is { } joined && (levels.Stb || levels.Clk != _levels.Clk))
        {
            (_joined, IsPresumed) = (null, !levels.Stb && now - joined >= ShortestFirstRest);
            if (IsPresumed)
            {
                pins.Join(_levels with { Stb = true });
                pins.Apply(joined, _levels);
            }
        }

        if (_levels.Stb && !levels.Stb)
        {
            (_clocks, IsPresumed) = (0, false);
        }

        if (levels.Clk && !_levels.Clk && !(levels.Stb && _levels.Stb))
        {
            (_firstClock, _lastClock) = (_clocks++ == 0 ? now : _firstClock, now);
        }

        if (levels.Stb && !_levels.Stb && IsResting(_lastClock, now))
        {
            _clocksBeforeRest = _clocks;
        }

        _levels = levels;
    }

    /// <summary>The recording stops. A frame is complete if it has come to rest, or is as long as the last that did.</summary>
    public void Leave(long now)
    {
        if (!_levels.Stb && _clocks >= 8 && (IsResting(_lastClock, now) || _clocks == _clocksBeforeRest))
        {
            pins.Apply(now + ShortestRest, _levels with { Stb = true });
        }
    }

    /// <summary>The frame that has just ended, without a rest before or after its clocks.</summary>
    public Frame Trimmed(Frame frame) => frame with
    {
        Began = IsResting(frame.Began, _firstClock) ? _firstClock : frame.Began,
        Ended = IsResting(_lastClock, frame.Ended) ? _lastClock : frame.Ended,
    };

    private bool IsResting(long from, long to) => _clocks > 0 && to - from > Math.Max(ShortestRest, _lastClock - _firstClock);
}
