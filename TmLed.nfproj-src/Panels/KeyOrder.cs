namespace TmLed
{
    // Lists of KeyPins, from S1 on.
    internal static class KeyOrder
    {
        // The lowest K line from the lowest KS up, then the next.
        internal static byte[] All(ChipSpec spec)
        {
            int[] kPins = PinList.Parse(spec.K);
            int[] ksPins = PinList.Parse(spec.Ks);
            byte[] keys = new byte[kPins.Length * ksPins.Length];
            for (int key = 0; key < keys.Length; key++)
            {
                keys[key] = KeyPins.Of(kPins[key / ksPins.Length], ksPins[key % ksPins.Length]);
            }

            return keys;
        }

        internal static byte[] Append(byte[] keys, ChipSpec spec, int k, int[] ks)
        {
            int[] kPins = PinList.Parse(spec.K);
            int[] ksPins = PinList.Parse(spec.Ks);
            byte[] longer = Lists.Grow(keys, ks.Length);
            int count = keys.Length;
            foreach (int pin in ks)
            {
                if (PinList.IndexOf(kPins, k) < 0 || PinList.IndexOf(ksPins, pin) < 0)
                {
                    throw kPins.Length == 0
                        ? Guard.Error("{0} has no keys.", spec.Name)
                        : Guard.Error("{0} has no key {1}, only {2}.", spec.Name, Name(k, pin), Name(PinList.Join(kPins), PinList.Join(ksPins)));
                }

                if (KeyPins.Find(longer, k, pin) != 0)
                {
                    throw Guard.Error("Key {0} is listed twice.", Name(k, pin));
                }

                longer[count++] = KeyPins.Of(k, pin);
            }

            return longer;
        }

        internal static string Name(object k, object ks) => string.Format("K{0}:KS{1}", k, ks);
    }
}
