using CsCheck;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>A display with messages, beside a twin that gets the same calls but no message. Both are judged by what their chips light.</summary>
[TestClass]
[TestCategory("Slow")]
public class MessagePropertyTests
{
    private static readonly string[] Texts = ["", "1", "1.7:", "8.8.:8.8.", "12:34", "HELLO THErE 0123456789 0123456789", "..."];
    private static readonly Gen<RandomPanel> Panels = Gen.OneOf(RandomPanel.Mixed, RandomPanel.Uniform);
    private static readonly Gen<(int Kind, int Value)[]> Calls = Gen.Select(Gen.Int[0, 31], Gen.Int[0, 99_999]).Array[60];

    // A blink goes on beneath a message, and a scroll waits. So the twin of a display that blinks is polled along with it,
    // and the twin of one that scrolls is polled on a clock that stands still while a message shows.
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AfterAMessageThePictureIsTheTwins(bool scrolls)
    {
        (int Covered, int Uncovered) seen = default;
        Gen.Select(Panels, Calls).Check(seed: scrolls ? 1 : 2, count: 200, sample =>
        {
            (RandomPanel panel, (int Kind, int Value)[] calls) = sample;
            using Specimen shown = new(panel), twin = new(panel);
            long now = 0, twinsNow = 0;
            bool wasCovered = false;
            foreach ((int kind, int value) in calls)
            {
                bool hadMessage = shown.Display.IsShowingMessage;
                if (kind >= 28)
                {
                    shown.Display.ShowMessage(Texts[value % Texts.Length], value % 700);
                }
                else if (kind == 27)
                {
                    shown.Display.EndMessage();
                }
                else
                {
                    Assert.AreEqual(twin.Call(kind, value, scrolls), shown.Call(kind, value, scrolls));
                }

                // The twin's clock stands still from one poll to the next only if some message has shown all that time.
                wasCovered &= shown.Display.IsShowingMessage;
                int step = value % 350;
                shown.Service.Poll(now += step);
                twinsNow += scrolls && wasCovered ? 0 : step;
                wasCovered = shown.Display.IsShowingMessage;
                if (!scrolls || !wasCovered)
                {
                    twin.Service.Poll(twinsNow);
                }

                Assert.AreEqual(twin.State(), shown.State());
                IEnumerable<Led> Judged(Specimen one) => wasCovered ? one.Lab.Model.LitLeds.Intersect(panel.Indicators) : one.Lab.Model.LitLeds;
                CollectionAssert.AreEquivalent(Judged(twin).ToArray(), Judged(shown).ToArray());
                seen = (seen.Covered + (wasCovered ? 1 : 0), seen.Uncovered + (hadMessage && !wasCovered ? 1 : 0));
            }

            shown.Lab.AssertNoViolation();
        });
        Assert.IsGreaterThan(500, Math.Min(seen.Covered, seen.Uncovered));
    }

    // The twin has only the text, drawn by Show, and is turned and switched like the other.
    [TestMethod]
    public void NoCallShowsThroughAMessage() => Gen.Select(Panels, Gen.OneOf(Texts), Calls).Check(seed: 3, count: 150, sample =>
    {
        (RandomPanel panel, string text, (int Kind, int Value)[] calls) = sample;
        using Specimen shown = new(panel), twin = new(panel);
        twin.Display.Show(text);
        foreach ((int step, (int kind, int value)) in calls.Index())
        {
            if (!shown.Display.IsShowingMessage)
            {
                shown.Display.ShowMessage(text, milliseconds: 100_000);
            }

            shown.Call(kind, value, scrolls: step % 2 == 0);
            shown.Service.Poll(200 * step);
            (twin.Display.IsFlipped, twin.Display.IsOn) = (shown.Display.IsFlipped, shown.Display.IsOn);
            Led[] covered = [.. (shown.Display.IsFlipped ? panel.Flipped() : panel).Digits
                .SelectMany(digit => digit.Segments.Values.Append(digit.Dot).OfType<Led>().Concat(digit.Colon))];
            if (shown.Display.IsShowingMessage)
            {
                twin.Lab.AssertLit(shown.Lab.Model.LitLeds.Intersect(covered));
            }
        }
    });

    [TestMethod]
    [DataRow(nameof(ButtonService.ButtonDown))]
    [DataRow(nameof(ButtonService.ButtonUp))]
    [DataRow(nameof(ButtonService.Press))]
    [DataRow(nameof(ButtonService.DoublePress))]
    [DataRow(nameof(ButtonService.Holding))]
    [DataRow(nameof(ButtonService.Repeat))]
    [DataRow(nameof(ButtonService.FaultChanged))]
    [DataRow(nameof(ButtonService.Polled))]
    [DataRow(nameof(ButtonService.Error))]
    public void AMessageFromAnyHandlerLastsForItsTimeFromThatPoll(string handler)
    {
        using var panel = new TestPanel(Boards.LedAndKey);
        using var buttons = new ButtonService(panel.Display);
        long? shownAt = null;
        void Raised(string name)
        {
            if (name == handler && shownAt == null)
            {
                shownAt = buttons.ElapsedMilliseconds;
                panel.Display.ShowMessage("5", milliseconds: 400);
            }
        }

        buttons.ButtonDown += _ => Raised(nameof(buttons.ButtonDown));
        buttons.ButtonUp += _ => Raised(nameof(buttons.ButtonUp));
        buttons.Press += _ => Raised(nameof(buttons.Press));
        buttons.DoublePress += _ => Raised(nameof(buttons.DoublePress));
        buttons.Holding += _ => Raised(nameof(buttons.Holding));
        buttons.Repeat += _ => Raised(nameof(buttons.Repeat));
        buttons.FaultChanged += () => Raised(nameof(buttons.FaultChanged));
        buttons.Polled += _ => Raised(nameof(buttons.Polled));
        buttons.Error += _ => Raised(nameof(buttons.Error));
        buttons.Holding += _ => throw new InvalidOperationException();
        panel.Display.Show("12345678");
        for (int now = 0; now < 4000; now += 20)
        {
            panel.Hold(now is (>= 100 and < 200) or (>= 700 and < 800) or (>= 900 and < 1000) or (>= 1500 and < 2600) ? Keys.S1 : Keys.None);
            panel.IsUnplugged = now is >= 3000 and < 3100;
            buttons.Poll(now);
            Assert.AreEqual(buttons.IsFaulted ? "" : now < shownAt + 400 ? "5" : "12345678", panel.Text.Trim(), $"at {now} ms");
        }

        Assert.IsNotNull(shownAt);
    }

    [TestMethod]
    public void AMessageWakesAResumedChipAndStaysWhenItsDisplayIsDisposed()
    {
        using var panel = new TestPanel(Boards.Tm1637Clock);
        panel.Display.Show("12:34");
        using (var display = LedDisplay.Resume(panel.ReopenBus(), Boards.Tm1637Clock, brightness: 2))
        {
            display.EndMessage();
            Assert.AreEqual(("12:34", 7), (panel.Text, panel.Brightness));
            display.SetColon(1, true);
            display.ShowMessage("bYE");
            Assert.IsTrue(panel.Shows("bYE"), panel.Text);
        }

        Assert.AreEqual(("byE ", 2), (panel.Text, panel.Brightness));
    }

    [TestMethod]
    public void BesideASecondThreadEveryPictureIsAWholeMessageOrTheWholeContent()
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1628, 4));
        using var service = new DisplayService(panel.Display);
        panel.Display.Show("0000");
        Task writer = Task.Run(() => Array.ForEach([.. Enumerable.Range(1, 2000)], count => panel.Display.ShowNumber(count % 9 * 1111, zeroPad: true)));
        for (int poll = 0; poll < 100 || !writer.IsCompleted; poll++)
        {
            if (poll % 3 == 0)
            {
                panel.Display.ShowMessage("----", milliseconds: 20);
            }

            service.Poll(20L * poll);
            string text = panel.Text;
            Assert.AreEqual(new string(poll % 3 == 0 ? '-' : text[0], 4), text);
            Assert.AreEqual(poll % 3 == 0, text[0] == '-');
        }

        writer.Wait();
        panel.Display.EndMessage();
        Assert.AreEqual("2222", panel.Text);
    }

    private sealed class Specimen : IDisposable
    {
        public Specimen(RandomPanel panel)
        {
            Lab = new Lab(panel.Chip, 1_000_000);
            Display = Lab.Display(panel.Wiring);
            Service = new DisplayService(Display);
        }

        public Lab Lab { get; }

        public LedDisplay Display { get; }

        public DisplayService Service { get; }

        public (string Segments, bool IsScrolling, int Brightness, bool IsOn) State() => (
            string.Join(' ', Enumerable.Range(0, Display.Wiring.DigitCount).Select(Display.GetSegments)),
            Display.IsScrolling,
            Lab.Model.Brightness,
            Lab.Model.IsOn);

        // Returns the call's result, or true if it has none. A display either scrolls or blinks.
        public bool Call(int kind, int value, bool scrolls)
        {
            Wiring wiring = Display.Wiring;
            int digit = value % wiring.DigitCount;
            int length = 1 + (value / 31 % (wiring.DigitCount - digit));
            int grid = 1 + (value / 11 % Lab.Model.Mode.Grids);
            int seg = Lab.Model.Mode.Segs[value % Lab.Model.Mode.Segs.Count];
            bool on = value / 7 % 3 != 0;
            bool result = true;
            Action call = kind switch
            {
                0 or 1 => () => result = Display.Show(Texts[value % Texts.Length], start: digit, length: length),
                2 => () => result = Display.ShowFitted(value % 1200 / 10.0, 2, digit, length),
                3 => () => result = Display.ShowTime(1, 11, on, zeroPad: false, digit, length),
                4 => () => Display.SetDot(digit, on),
                5 => () => Display.SetColon(digit, on),
                6 => () => Display.SetSegments(digit, value % 256),
                7 or 8 => () => Display.SetLed(grid, seg, on),
                9 => () => Display.SetIndicators(value % (1 << wiring.IndicatorCount)),
                >= 10 and <= 13 when scrolls => () => Display.Scroll("17.1 23:45", 100 + (value % 300), on, digit, length),
                10 or 11 => () => Display.Blink(on, digit, length),
                12 => () => Display.BlinkColon(digit, on),
                13 when wiring.IndicatorCount > 0 => () => Display.BlinkIndicator(value % wiring.IndicatorCount, on),
                14 => () => Display.IsFlipped = !Display.IsFlipped,
                15 => () => Display.Brightness = value % 8,
                16 => () => Display.IsOn = on,
                17 => () => Display.IsOn = true,
                18 => LosePower,
                19 => () => Display.RestartBlink(),
                20 when !on => Display.Clear,
                21 => () => result = ShowInAnUpdate(value),
                _ => () => result = Display.DigitsFor("1.2") == 2,
            };
            call();
            return result;
        }

        public void Dispose()
        {
            Display.Dispose();
            Lab.Dispose();
        }

        private void LosePower()
        {
            Lab.Model.Reset();
            Display.Refresh();
        }

        private bool ShowInAnUpdate(int value)
        {
            Display.BeginUpdate();
            bool fits = Display.ShowHex(value % 256);
            Display.EndUpdate();
            return fits;
        }
    }
}
