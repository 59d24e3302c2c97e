using System;

namespace TmLed
{
    // Which keys a panel has, and in what order.
    public sealed partial class Wiring
    {
        // K << 4 | KS for each key; null stands for all of the chip's keys.
        private byte[] _keys;

        /// <summary>The number of keys; 0 on a chip without any.</summary>
        public int KeyCount => KeyOrder().Length;

        /// <summary>
        /// Lists keys on one K line. They become <see cref="Keys.S1"/>, <see cref="Keys.S2"/> and so on, continuing from
        /// earlier calls, and no other key is read. Without this call a wiring has all of its chip's keys: the lowest K line
        /// from the lowest KS up, then the next.
        /// </summary>
        /// <param name="k">The K pin.</param>
        /// <param name="ks">The KS pin of each key.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithKeys(int k, params int[] ks)
        {
            var copy = (Wiring)MemberwiseClone();
            copy._keys ??= new byte[0];
            foreach (int pin in ks ?? throw new ArgumentNullException(nameof(ks)))
            {
                if (Spec.KeyBit(k, pin) == ChipSpec.NoKey)
                {
                    throw Spec.NoSuchKey(k, pin);
                }

                copy._keys = AddKey(copy._keys, k, pin);
            }

            return copy;
        }

        /// <summary>Names keys by their pins, such as <c>K2:KS5</c> or <c>K1:KS1+K1:KS2</c>. This allocates.</summary>
        /// <param name="keys">Keys of this wiring.</param>
        /// <returns>The names, joined with <c>+</c>; empty for <see cref="Keys.None"/>.</returns>
        public string NameOf(Keys keys)
        {
            byte[] order = KeyOrder();
            string names = string.Empty;
            for (int rest = (int)keys; rest != 0; rest &= rest - 1)
            {
                int pins = order[Guard.Range(Arg.Key, ((Keys)rest).Number(), 1, order.Length) - 1];
                names += (rest == (int)keys ? null : "+") + ChipSpec.KeyName(pins >> 4, pins & 0xF);
            }

            return names;
        }

        internal byte[] KeyOrder()
        {
            if (_keys != null)
            {
                return _keys;
            }

            byte[] all = new byte[0];
            for (int k = 1; k <= ChipSpec.LastK; k++)
            {
                for (int ks = 1; ks <= ChipSpec.LastKs; ks++)
                {
                    if (Spec.KeyBit(k, ks) != ChipSpec.NoKey)
                    {
                        all = AddKey(all, k, ks);
                    }
                }
            }

            return all;
        }

        private static byte[] AddKey(byte[] keys, int k, int ks)
        {
            byte key = (byte)((k << 4) | ks);
            foreach (byte other in keys)
            {
                if (other == key)
                {
                    throw Guard.Error("Key {0} is listed twice.", ChipSpec.KeyName(k, ks));
                }
            }

            keys = Grow(keys, 1);
            keys[keys.Length - 1] = key;
            return keys;
        }
    }
}
