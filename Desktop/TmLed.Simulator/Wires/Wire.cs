namespace TmLed.Simulator;

/// <summary>A pull-up, and a capacitor to ground, as modules have on their inputs. The default has no capacitor.</summary>
public readonly record struct RcFilter(int Ohms, int Picofarads);

/// <summary>One wire. Its voltage nears the supply or ground exponentially, and it reads high from 0.7 of the supply and low from 0.3.</summary>
internal sealed class Wire
{
    // With 10 nF, a pin that gives 20 mA makes an edge in 2 µs, and a chip that sinks 4 mA in 10 µs.
    private const int HostOhms = 166;
    private const int ChipOhms = 830;

    // How far from its goal the voltage is, as a share of the supply, when the level changes.
    private const double Threshold = 0.3;

    private bool _goal = true;
    private double _timeConstant;
    private long _since;
    private double _distance;

    /// <summary>What the host does: null is letting go.</summary>
    public bool? Driven { get; set; }

    /// <summary>How many modules have an input on the wire. Each adds its pull-up and its capacitor.</summary>
    public int Modules { get; set; }

    public bool Level { get; private set; } = true;

    /// <summary>When <see cref="Level"/> will change, if nothing else does.</summary>
    public long NextChange { get; private set; } = long.MaxValue;

    /// <summary>Brings the wire up to this moment, and tells whether its level changed.</summary>
    public bool Update(long now, RcFilter filter, bool chipPullsLow, bool shortedHigh)
    {
        int modules = Math.Max(1, Modules);
        (bool goal, int ohms) = (shortedHigh, Driven, chipPullsLow) switch
        {
            (true, _, _) => (true, 0),
            (_, false, _) => (false, HostOhms),
            (_, _, true) => (false, ChipOhms),
            (_, true, _) => (true, HostOhms),
            _ => (true, filter.Ohms / modules),
        };
        double timeConstant = (double)ohms * filter.Picofarads * modules / 1000;
        if (goal != _goal || timeConstant != _timeConstant)
        {
            double left = _timeConstant == 0 ? 0 : _distance * Math.Exp((_since - now) / _timeConstant);
            (_distance, _goal, _timeConstant, _since) = (goal == _goal ? left : 1 - left, goal, timeConstant, now);
            NextChange = goal == Level ? long.MaxValue : now + (long)(timeConstant * Math.Log(Math.Max(1, _distance / Threshold)));
        }

        if (now < NextChange)
        {
            return false;
        }

        (Level, NextChange) = (_goal, long.MaxValue);
        return true;
    }
}
