using System;
using nanoFramework.TestFramework;

namespace TmLed.TestRunner
{
    // Prints a line for each test, in the form of nanoFramework's launcher, and then the totals. A USB console can
    // miss the first lines after a reset, so the totals repeat the first failure and the first reason for a skip.
    internal sealed class Report
    {
        private int _passed;
        private int _failed;
        private int _skipped;
        private string _firstFailure;
        private string _firstSkip;

        internal static Report Begin()
        {
            Console.WriteLine("The tests begin.");
            return new Report();
        }

        internal void Add(string test, Exception thrown, long ticks)
        {
            if (thrown == null)
            {
                _passed++;
                Console.WriteLine("Test passed," + test + "," + ticks);
            }
            else if (thrown is SkipTestException)
            {
                _skipped++;
                _firstSkip ??= " First skip: " + thrown.Message;
                Console.WriteLine("Test skipped," + test + "," + thrown.Message);
            }
            else
            {
                _failed++;
                _firstFailure ??= " First failure: " + test + ": " + thrown.Message;
                Console.WriteLine("Test failed," + test + "," + thrown.Message);
            }
        }

        internal void End() => Console.WriteLine(
            $"Totals: {_passed + _failed + _skipped} tests, {_passed} passed, {_failed} failed, {_skipped} skipped.{_firstFailure}{_firstSkip}");
    }
}
