using System.Text;

namespace TmLed.Simulator;

/// <summary>Records STB, CLK and DIO as a logic analyser would, in the value change dump format. Attach the chips first: two-wire ones have no STB.</summary>
public sealed class VcdTrace
{
    private readonly List<(string Name, int Pin, char Id)> _probes = [("STB", Wires.Stb, 's'), ("CLK", Wires.Clk, 'c'), ("DIO", Wires.Dio, 'd')];
    private readonly Wires _wires;
    private readonly StringBuilder _text = new("$timescale 1 ns $end\n$scope module tmled $end\n");
    private readonly bool?[] _levels = new bool?[3];
    private long _stamped = -1;

    public VcdTrace(Wires wires)
    {
        _wires = wires;
        _probes.RemoveAll(probe => probe.Pin == Wires.Stb && wires.IsTwoWire);
        _text.AppendJoin("", _probes.Select(probe => $"$var wire 1 {probe.Id} {probe.Name} $end\n")).Append("$upscope $end\n$enddefinitions $end\n");
        Record();
        wires.Changed += Record;
    }

    /// <summary>The trace so far, with a quiet microsecond after it so that decoders see the last edge.</summary>
    public override string ToString() => $"{_text}#{_wires.Now + 1000}\n";

    private void Record()
    {
        for (int i = 0; i < _probes.Count; i++)
        {
            bool level = _wires.Level(_probes[i].Pin);
            if (level == _levels[i])
            {
                continue;
            }

            if (_stamped != _wires.Now)
            {
                _stamped = _wires.Now;
                _text.Append('#').Append(_stamped).Append('\n');
            }

            _levels[i] = level;
            _text.Append(level ? '1' : '0').Append(_probes[i].Id).Append('\n');
        }
    }
}
