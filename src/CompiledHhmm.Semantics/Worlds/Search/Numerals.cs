using System.Globalization;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>The values of the tokens that <c>&lt;number&gt;</c> takes.</summary>
internal static class Numerals
{
    /// <summary>Commas before groups of three digits mark thousands, and any other is a decimal one.</summary>
    public static double? Read(string token)
    {
        if (!OpenClass.IsNumber(token))
            return null;
        string plain = string.Concat(token.Replace('−', '-')
            .Select(c => char.IsDigit(c) ? (char)('0' + char.GetNumericValue(c)) : c));
        bool hasThousands = plain.TrimStart('-', '+').Split('.')[0].Split(',') is [[not '0', ..], .. var groups]
            && groups.All(group => group.Length == 3);
        plain = plain.Replace(",", hasThousands ? "" : ".", StringComparison.Ordinal);
        return double.TryParse(plain, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number : null;
    }
}
