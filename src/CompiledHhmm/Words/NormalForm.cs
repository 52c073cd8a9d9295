using System.Globalization;

namespace CompiledHhmm.Words;

/// <summary>
/// Unicode's normal form C (UAX #15) for text below U+D800. The base class library's leaves text as it is under
/// <c>InvariantGlobalization</c>, as containers and native programs often run, and the same word must be found there.
/// </summary>
internal static partial class NormalForm
{
    private const int Syllables = 0xAC00, Leads = 0x1100, Vowels = 0x1161, Trails = 0x11A7;
    private const int LeadCount = 19, VowelCount = 21, TrailCount = 28;

    private static readonly Dictionary<(char Base, char Mark), char> Composed = [];
    private static readonly Dictionary<char, string> Parts = [];
    private static readonly Dictionary<char, int> Classes = [];

    /// <summary>The characters without which a text is in normal form already.</summary>
    private static readonly HashSet<char> Unstable = [];

    static NormalForm()
    {
        foreach (var (mark, pairs) in Compositions())
        {
            for (int i = 0; i < pairs.Length; i += 2)
                (Composed[(pairs[i], mark)], Parts[pairs[i + 1]]) = (pairs[i + 1], $"{pairs[i]}{mark}");
            Unstable.Add(mark);
        }

        foreach (char[] codes in Fields(Exclusions).Select(Characters))
        {
            Parts[codes[0]] = new string(codes, 1, codes.Length - 1);
            Unstable.Add(codes[0]);
        }

        int current = 0;
        foreach (string field in Fields(CombiningClasses))
        {
            if (field[^1] == ':')
            {
                current = int.Parse(field.TrimEnd(':'), CultureInfo.InvariantCulture);
                continue;
            }

            char[] range = Characters(field);
            for (char mark = range[0]; mark <= range[range.Length - 1]; mark++)
                Classes[mark] = current;
        }

        Unstable.UnionWith(Classes.Keys);
        Unstable.UnionWith(Enumerable.Range(Vowels, Trails + TrailCount - Vowels).Select(jamo => (char)jamo));
    }

    public static string Compose(string text)
    {
        if (!text.Any(Unstable.Contains))
            return text;

        // The marks after each starter are sorted by class, and a mark joins its starter unless an equal class is between.
        int starters = 0, starter = -1;
        List<char> result = [];
        var parts = text.SelectMany(Decompose).Select(c => (Starter: ClassOf(c) == 0 ? ++starters : starters, Character: c));
        foreach (var (_, c) in parts.OrderBy(part => (part.Starter, ClassOf(part.Character))))
        {
            bool isFree = starter >= 0 && (starter == result.Count - 1 || ClassOf(result[result.Count - 1]) < ClassOf(c));
            if (isFree && Join(result[starter], c) is { } whole)
            {
                result[starter] = whole;
                continue;
            }

            starter = ClassOf(c) == 0 ? result.Count : starter;
            result.Add(c);
        }

        return new string([.. result]);
    }

    private static int ClassOf(char c) => Classes.TryGetValue(c, out int found) ? found : 0;

    private static IEnumerable<char> Decompose(char c) =>
        Parts.TryGetValue(c, out string? parts) ? parts.SelectMany(Decompose) : [c];

    /// <summary>Hangul syllables are numbered by their letters, so they need no table.</summary>
    private static char? Join(char first, char second) => ((int)first, (int)second) switch
    {
        ( >= Leads and < Leads + LeadCount, >= Vowels and < Vowels + VowelCount) =>
            (char)(Syllables + ((first - Leads) * VowelCount + second - Vowels) * TrailCount),
        ( >= Syllables and < Syllables + LeadCount * VowelCount * TrailCount, > Trails and < Trails + TrailCount)
            when (first - Syllables) % TrailCount == 0 => (char)(first + second - Trails),
        _ => Composed.TryGetValue((first, second), out char whole) ? whole : null,
    };

    private static string[] Fields(string table) => table.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static char[] Characters(string codes) =>
        [.. codes.Split('=', '+', '-').Select(code => (char)Convert.ToInt32(code, 16))];
}
