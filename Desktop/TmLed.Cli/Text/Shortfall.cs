namespace TmLed.Cli;

/// <summary>Says why <see cref="LedDisplay.Show"/> returned false, which it does for two different causes.</summary>
internal static class Shortfall
{
    public const string NoRoom = "did not fit";

    public static string Of(string text, Picture picture)
    {
        // On seven segments an exclamation mark is a stroke and the digit's dot.
        string spelt = picture.IsFourteen ? text : text.Replace("!", "'.", StringComparison.Ordinal);
        if (ShownCell.Split(spelt).Count > picture.Digits.Count)
        {
            return NoRoom;
        }

        (bool dot, bool colon) = (spelt.AsSpan().ContainsAny('.', ','), spelt.Contains(':', StringComparison.Ordinal));
        return $"no LED for a {(dot && colon ? "dot or colon" : dot ? "dot" : "colon")}";
    }
}
