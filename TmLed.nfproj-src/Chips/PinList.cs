namespace TmLed
{
    // Reads pin and bit numbers written as a datasheet lists them, such as "1-5 12 13". Null is the empty list.
    internal static class PinList
    {
        private const int MostPins = 16;

        internal static int[] Parse(string list)
        {
            int[] pins = new int[MostPins];
            int count = 0;
            foreach (string range in list == null ? new string[0] : list.Split(' '))
            {
                string[] ends = range.Split('-');
                for (int pin = int.Parse(ends[0]), last = int.Parse(ends[ends.Length - 1]); pin <= last; pin++)
                {
                    pins[count++] = pin;
                }
            }

            return First(pins, count);
        }

        internal static int[] First(int[] pins, int count) => (int[])Lists.Resize(pins, new int[count]);

        internal static int[] Repeat(int pin, int count)
        {
            int[] pins = new int[count];
            for (int i = 0; i < count; i++)
            {
                pins[i] = pin;
            }

            return pins;
        }

        // The pin's place in the list, or -1.
        internal static int IndexOf(int[] pins, int pin)
        {
            int index = pins.Length - 1;
            while (index >= 0 && pins[index] != pin)
            {
                index--;
            }

            return index;
        }

        // Pin n becomes bit n-1.
        internal static int ToSet(int[] pins)
        {
            int set = 0;
            foreach (int pin in pins)
            {
                set |= 1 << (pin - 1);
            }

            return set;
        }

        internal static string Join(int[] pins)
        {
            string text = null;
            foreach (int pin in pins)
            {
                text += (text == null ? null : ",") + pin;
            }

            return text;
        }
    }
}
