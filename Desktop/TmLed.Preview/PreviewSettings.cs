namespace TmLed.Preview;

/// <summary>What differs between a user's preview and that of tmled.</summary>
/// <param name="Title">The page's heading.</param>
/// <param name="Out">Where the address is printed.</param>
/// <param name="Error">Where exceptions and violations are printed.</param>
internal sealed record PreviewSettings(string Title, TextWriter Out, TextWriter Error)
{
    /// <summary>The port to try first. It is fixed, so that an open page finds a program that was started again.</summary>
    public int Port { get; init; } = 1638;

    public bool OpensBrowser { get; init; }
}
