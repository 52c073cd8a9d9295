using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Grammars.Files;

/// <summary>What the reader and the writer of model files must agree on. <c>docs/model-format.md</c> describes it.</summary>
internal static class ModelText
{
    public const string Magic = "hhmm-model";

    /// <summary>
    /// The newest version. Version 2 adds counted models, and 3 the guide. A model is written in the oldest that holds it.
    /// </summary>
    public const int Version = 3;

    public const string End = "end sha256 ";
    public const string Symbols = "[symbols]", Lexicon = "[lexicon]", Grammar = "[grammar]", Spans = "[spans]";
    public const string Counts = "[counts]", Guide = "[guide]";

    /// <summary>Hashes trimmed, non-blank lines, so that another line ending or encoding leaves the sum as it is.</summary>
    public static string Checksum(IEnumerable<string> lines)
    {
        byte[] lineFeed = [(byte)'\n'];
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string line in lines.Select(line => line.Trim()).Where(line => line.Length > 0))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(line));
            hash.AppendData(lineFeed);
        }

        return string.Concat(hash.GetHashAndReset().Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    public static string Describe(SearchSettings preset) =>
        FormattableString.Invariant(
            $"beam {preset.Beam:R} forest {preset.Forest:R} grammars {preset.Grammars} spans {preset.Spans:R}")
        + (preset.Guide + preset.GuideBeam > 0
            ? FormattableString.Invariant($" guide {preset.Guide:R} beam {preset.GuideBeam:R}")
            : "");
}
