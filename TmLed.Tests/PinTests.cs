using System;
using System.Device.Gpio;
using System.Threading;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    // The only tests that drive pins. They need a real chip, and nobody at its keys.
    [TestClass]
    public class PinTests
    {
        // Set the chip and its GPIO pins here: for example Chip.TM1618, 4, 13 and 14. A two-wire chip has no STB.
        private const Chip AttachedChip = NoChip;
        private const int Stb = NoPin;
        private const int Clk = NoPin;
        private const int Dio = NoPin;

        // Only for a DOUT that is not tied to DIN, and for wires that need a slower clock.
        private const int Dout = NoPin;
        private const int ClockFrequency = 1_000_000;

        private const Chip NoChip = (Chip)(-1);
        private const int NoPin = -1;

        // A TM1650 takes up to eight polls to find a key.
        private const int PollsToSettle = 10;

        private static bool IsTwoWire => IsTwoWireChip(AttachedChip);

        private static int AnswerPin => IsTwoWire || Dout == NoPin ? Dio : Dout;

        private static string AnswerLine => (AnswerPin == Dio ? "DIO" : "DOUT") + " (GPIO " + AnswerPin + ")";

        private static GpioController Gpio => new GpioController();

        [TestMethod]
        public void WritingLeavesThePinsClosedAndTheDataLineHigh() => Test.Run(() =>
        {
            using (LedDisplay display = Display(OpenBus(ClockFrequency)))
            {
                display.SetLed(grid: 1, seg: 2, on: true);
                display.Refresh();
                display.Clear();
                AssertPins(areOpen: true);
            }

            AssertPins(areOpen: false);
            AssertDataLineIsHigh();
        });

        [TestMethod]
        public void TheChipAnswers() => Test.Run(() =>
        {
            using LedDisplay display = DisplayWithKeys(ClockFrequency);
            AssertAnswers(display, PollsToSettle);
        });

        [TestMethod]
        public void IdlePollsGiveNoFaultAndNoKey() => Test.Run(() =>
        {
            using LedDisplay display = DisplayWithKeys(ClockFrequency);
            AssertAnswers(display, polls: 100);
        });

        [TestMethod]
        public void TheChipAnswersAfterARefresh() => Test.Run(() =>
        {
            using LedDisplay display = DisplayWithKeys(ClockFrequency);
            AssertAnswers(display, polls: 1);
            display.Refresh();
            AssertAnswers(display, PollsToSettle);
        });

        [TestMethod]
        public void TheChipAnswersAtASlowedClock() => Test.Run(() =>
        {
            using LedDisplay display = DisplayWithKeys(hertz: 4000);
            AssertAnswers(display, PollsToSettle);
        });

        [TestMethod]
        public void TheChipAnswersAfterItsPinsWereClosedAndOpenedAgain() => Test.Run(() =>
        {
            using (LedDisplay first = DisplayWithKeys(ClockFrequency))
            {
                AssertAnswers(first, polls: 1);
            }

            using LedDisplay second = Display(OpenBus(ClockFrequency));
            AssertAnswers(second, PollsToSettle);
        });

        // Disposing any controller closes every pin, so a new bus can have the numbers of one that was never disposed.
        [TestMethod]
        public void AnOldBusLeavesANewOnesPinsOpen() => Test.Run(() =>
        {
            using ChipBus old = OpenBus(ClockFrequency);
            Gpio.Dispose();
            AssertPins(areOpen: false);
            using LedDisplay display = Display(OpenBus(ClockFrequency));
            old.Dispose();
            AssertPins(areOpen: true);
            display.Refresh();
        });

        // A display that fails to start disposes its bus. On nanoCLR a refusal just before that try could do so too.
        [TestMethod]
        public void ABusOfTheWrongKindIsLeftOpen() => Test.Run(() =>
        {
            using ChipBus bus = OpenBus(ClockFrequency);
            Rig.Refused("-wire chip; use a", () => _ = new LedDisplay(bus, Wiring.Matrix(IsTwoWire ? Chip.TM1618 : Chip.TM1637)));
            AssertPins(areOpen: true);
            Display(bus).Dispose();
        });

        private static bool IsTwoWireChip(Chip chip) => chip is Chip.TM1636 or Chip.TM1637 or Chip.TM1640 or Chip.TM1650 or Chip.TM1651 or Chip.FD6551;

        private static int[] Pins() => IsTwoWire ? new[] { Clk, Dio } : new[] { Stb, Clk, Dio, AnswerPin };

        // Every test begins here, so none touches a pin that it was not given.
        private static ChipBus OpenBus(int hertz)
        {
            string unset = (AttachedChip == NoChip ? " AttachedChip" : "") + (Stb == NoPin && !IsTwoWire ? " Stb" : "") + (Clk == NoPin ? " Clk" : "") + (Dio == NoPin ? " Dio" : "");
            if (unset.Length != 0)
            {
                throw new SkipTestException("Set the chip and its pins at the top of TmLed.Tests/PinTests.cs. Not set:" + unset);
            }

            // The bus would refuse it only once its pins are open, and they would stay so.
            Assert.IsTrue(hertz is >= 1000 and <= 1_000_000, "ClockFrequency is " + hertz + "; it must be 1000 to 1000000.");
            return IsTwoWire
                ? new TwoWireBus(Gpio, Clk, Dio) { ClockFrequency = hertz }
                : new GpioBus(Gpio, Stb, Clk, Dio, Dout) { ClockFrequency = hertz };
        }

        // A matrix has all of the chip's keys.
        private static LedDisplay Display(ChipBus bus) => new(bus, Wiring.Matrix(AttachedChip));

        // On three wires a line that is stuck low reads as an answer without keys, so that is ruled out first. The
        // display before it frees a chip that a reset left holding the line.
        private static LedDisplay DisplayWithKeys(int hertz)
        {
            Display(OpenBus(hertz)).Dispose();
            if (Wiring.Matrix(AttachedChip).KeyCount == 0)
            {
                throw new SkipTestException("This chip has no keys and so gives no answer.");
            }

            AssertDataLineIsHigh();
            return Display(OpenBus(hertz));
        }

        private static void AssertDataLineIsHigh()
        {
            GpioPin line = Gpio.OpenPin(AnswerPin, PinMode.InputPullUp);
            Thread.Sleep(10);
            bool isHigh = line.Read().GetHashCode() == PinValue.High.GetHashCode();
            Gpio.ClosePin(AnswerPin);
            Assert.IsTrue(isHigh, AnswerLine + " is stuck low. Look for a short to GND or a chip or level shifter without power.");
        }

        private static void AssertAnswers(LedDisplay display, int polls)
        {
            using var buttons = new ButtonService(display) { DebounceMilliseconds = 0 };
            Exception error = null;
            buttons.Error += exception => error = exception;
            for (int poll = 0; poll < polls; poll++)
            {
                Thread.Sleep(20);
                buttons.Poll();
                Assert.IsTrue(error == null, "A pin call threw: " + error?.Message);
                Assert.IsFalse(buttons.IsFaulted, poll == 0
                    ? "No chip answers on " + AnswerLine + " or it is stuck high. Check the chip's power and GND. Check AttachedChip and the pin numbers. A level shifter must work both ways."
                    : "The chip stopped answering on " + AnswerLine + ". Look for a loose wire or lower ClockFrequency in PinTests.cs.");
                Assert.IsTrue(
                    buttons.HeldKeys == Keys.None,
                    display.Wiring.NameOf(buttons.HeldKeys) + " reads as down. If nobody holds it then check AttachedChip and the pull-up on " + AnswerLine + " or lower ClockFrequency in PinTests.cs.");
            }
        }

        private static void AssertPins(bool areOpen)
        {
            foreach (int pin in Pins())
            {
                Assert.IsTrue(Gpio.IsPinOpen(pin) == areOpen, "GPIO " + pin + (areOpen ? " was closed." : " was left open."));
            }
        }
    }
}
