using System.CommandLine;
using System.Globalization;

namespace TmLed.Cli;

/// <summary>A whole-number option whose errors name the value and the limit. Without limits, the driver checks it.</summary>
internal sealed class NumberOption : Option<int?>
{
    public NumberOption(string name, string placeholder, string description, int? min = null, int? max = null)
        : base(name)
    {
        HelpName = placeholder;
        Description = description;
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int value) || value < min || value > max)
            {
                result.AddError($"{name} is '{text}'; it must be a {(min == null ? "small whole number" : $"whole number from {min} to {max}")}.");
            }

            return value;
        };
    }
}
