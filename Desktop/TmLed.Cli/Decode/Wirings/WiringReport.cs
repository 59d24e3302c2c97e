namespace TmLed.Cli.Decode;

/// <summary>Tries the explanations from the usual to the rare, and says how sure the first that fits is.</summary>
internal static class WiringReport
{
    private const string Blinking = "Write a blinking dot or colon only in the pictures where it is lit";
    private const string UpsideDown =
        "If the texts are right, the digits differ in segment order, as when one is upside down: record more pictures, with other figures on every digit";

    /// <summary>Throws <see cref="ArgumentException"/>, naming a picture, if no wiring fits.</summary>
    public static string[] For(Evidence evidence, bool hasBitsInDoubt, bool isRamInDoubt)
    {
        Finding finding = UniformFit.Find(evidence, Typeface.Seven) ?? UniformFit.Find(evidence, Typeface.Fourteen) ?? Scattered(evidence);
        string[] twins = [.. Twins(evidence, finding.Best)];
        string[] doubts = hasBitsInDoubt || isRamInDoubt ? ["whatever rests on the doubts above"] : [];
        if (isRamInDoubt && finding.Marks.Indicators.Length > 0)
        {
            doubts = [.. doubts, $"whether {Words.Leds(finding.Marks.Indicators)} was lit at all"];
            finding = finding with { Marks = finding.Marks with { Indicators = [] } };
        }

        string[] open = [.. doubts, .. twins, .. Unwritten(evidence, finding.Best), .. finding.Open, .. finding.Marks.Open, .. Unseen(evidence, finding)];
        string kind = finding.Best.Multiplex == null
            ? "gives each digit its own pins"
            : $"has one order of {finding.Typeface.Segments} segments for all digits";
        List<string> lines = [];
        if (finding.Best.Multiplex == null)
        {
            lines.Add("// No one segment order fits all digits. That is rare, so check the texts.");
        }

        if (evidence.Seen.Any(sighting => sighting.Shown.Cells.Count is > 0 and int cells && cells < evidence.Digits))
        {
            lines.Add($"// Texts of fewer than {evidence.Digits} digits are taken to be at the left; if not, put spaces before them.");
        }

        if (finding is { Best.Multiplex: { } pins, Marks.DotLine: { } dotLine } && !pins.Commons.All(common => evidence.IsEverLit(pins.At(common, dotLine))))
        {
            lines.Add("// Dots that were never lit are taken to be wired like the others.");
        }

        // Pins that never part are named in the advice for a guess, unless doubts or twins must be settled first.
        Shadow[] namedShadows = open.Length > 0 && doubts.Length == 0 && twins.Length == 0 ? Shadows.Of(evidence, finding) : [];
        if (open.Length == 0)
        {
            lines.Add($"// This is the only wiring that fits and {kind}.");
        }
        else
        {
            lines.Add("// A guess: more than one wiring fits. Still open, with digits counted from 0:");
            lines.AddRange(open.Select(question => "//   " + question));
            string[] advice = doubts.Length > 0 ? ["Next, settle those doubts, or try this wiring on the panel."]
                : twins.Length > 0 ? [$"{Blinking}. If only an icon changed, write ? for those pictures in which it is dark."]
                : [.. Advice(evidence, finding, namedShadows)];
            lines.AddRange(advice.Select(sentence => "// " + sentence));
        }

        return [.. lines, .. LeftOut(evidence, finding, namedShadows), .. WiringCode.For(evidence, finding)];
    }

    // A copy may be an icon after all, so each one that the wiring leaves out is named here, unless the advice has named its pin.
    private static string[] LeftOut(Evidence evidence, Finding finding, Shadow[] namedShadows)
    {
        IEnumerable<Led> named = namedShadows.SelectMany(shadow => shadow.Leds, (_, pair) => pair.Spare);
        string[] grids =
        [
            .. from led in finding.Marks.Indicators.Intersect(Shadows.Mirrors(evidence, finding)).Except(named)
               group Words.Name(led) by led.Grid into names
               select $"//   {Words.List(names, "and")}",
        ];
        return grids.Length == 0 ? [] : ["// These LEDs are left out, because they only copy a digit's byte or a pin. Add any that is an icon:", .. grids];
    }

    // What the texts leave out may be an icon, or just as well a mark that blinked.
    private static IEnumerable<string> Twins(Evidence evidence, Layout layout) =>
        from twins in evidence.Twins.DistinctBy(twins => twins.Second)
        let leds = twins.Differing.Except(layout.Leds).ToArray()
        where leds.Length > 0
        select $"{twins.First.Name} and {twins.Second.Name} have one text, yet differ: {Words.Leds(leds)} may be a dot or colon";

    private static IEnumerable<string> Unwritten(Evidence evidence, Layout layout) =>
        from digit in layout.Digits.Index()
        let leds = digit.Item.OfType<Led>()
        where leds.Any(evidence.IsNeverWritten)
        select $"{(leds.All(evidence.IsNeverWritten) ? "" : "part of ")}digit {digit.Index} is never written in the capture";

    // Only a text shows what a lit LED is.
    private static IEnumerable<string> Unseen(Evidence evidence, Finding finding) =>
        from led in evidence.Leds.Except(finding.Best.Leds)
        where !evidence.IsEverLit(led) && evidence.Sightings.Except(evidence.Seen).Any(sighting => sighting.Picture.IsMeant(evidence.Sheet, led))
        select $"{Words.Name(led)} is lit only in pictures without a text, so it may be a dot or colon";

    private static IEnumerable<string> Advice(Evidence evidence, Finding finding, Shadow[] shadows)
    {
        foreach (Shadow shadow in shadows)
        {
            yield return $"{shadow.Names} never part. If the firmware drives them alike, no text will tell them apart: light each on the panel.";
        }

        if (new NextText(evidence, finding, shadows).Choose() is { } text)
        {
            yield return $"Next, record the panel showing \"{text}\" as well, or other figures that differ from digit to digit.";
        }
        else if (finding.Open.Count > 0 && shadows.Length == 0)
        {
            yield return "Next, record every digit showing as many different characters as it can.";
        }
        else if (finding.Marks.Open.Length > 0)
        {
            yield return "Next, record each dot and colon lit and dark on its own. Two LEDs that never part may well be one colon.";
        }
        else if (Unseen(evidence, finding).Any())
        {
            yield return "Next, give the text of a picture in which such an LED is lit.";
        }
        else if (Unwritten(evidence, finding.Best).Any())
        {
            yield return "Next, record from power-on, or while every digit changes.";
        }
    }

    // One wrong text is likelier than an odd panel, so a picture without which the rest fit is blamed first.
    private static Finding Scattered(Evidence evidence)
    {
        Sighting[] seen = [.. evidence.Seen];
        Sighting[] suspects = Array.FindAll(seen, suspect => UniformFit.Exists(evidence.Only(seen.Where(other => !ReferenceEquals(other, suspect)))));
        Finding? scattered = ScatteredFit.Find(evidence);
        return (suspects.Length == 0 ? scattered : null) ?? throw new ArgumentException(
            $"No wiring {(scattered == null ? "" : "with one segment order ")}fits: {Disagreement(evidence, seen, suspects)}. "
            + "Check the texts and their order, and write ? for a digit of doubtful shape."
            + (evidence.Twins.Any() ? $" {Blinking}." : "")
            + (scattered == null ? "" : $" {UpsideDown}."));
    }

    private static string Disagreement(Evidence evidence, Sighting[] seen, Sighting[] suspects)
    {
        if (Array.Find(suspects.Length > 0 ? suspects : seen, sighting => !UniformFit.Exists(evidence.Only([sighting]))) is { } impossible)
        {
            return $"{impossible.Name} cannot be drawn with the LEDs that are lit in it";
        }

        Sighting FirstMisfit() => seen.Where((_, last) => !UniformFit.Exists(evidence.Only(seen[..(last + 1)]))).First();
        return suspects switch
        {
            [Sighting only] => $"{only.Name} disagrees with the others",
            [] => $"{FirstMisfit().Name} is the first that disagrees with those before it",
            _ => $"{Words.List(suspects.Select(suspect => suspect.Name), "and")} disagree, and without any one of them the rest fit",
        };
    }
}
