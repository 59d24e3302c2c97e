namespace TmLed.Cli.Decode;

/// <summary>The way in which a CSV file's columns hold its channels.</summary>
internal interface ILevelColumns
{
    /// <summary>The channels' names.</summary>
    string[] Names { get; }

    /// <summary>See <see cref="Capture.PassedOver"/>.</summary>
    ulong PassedOver { get; }

    /// <summary>Whether the row gives any channel a level, or marks a gap.</summary>
    bool HaveLevel(CsvRow row);

    /// <summary>A bit for each channel that is high, and for each that has no level.</summary>
    (ulong Levels, ulong Unknown) Read(CsvRow row, TextScanner text);
}
