namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>The part of WordNet that lemmas and names need, as <c>wordnet.sh</c> extracts it.</summary>
internal static class Lexicon
{
    /// <summary>The letter for each bit of <see cref="WordClasses"/>.</summary>
    private const string Letters = "nsvampgNVAt";

    private static readonly Dictionary<string, Entry> Entries = Read();

    /// <summary>The entry for a word in lower case, which is empty if WordNet has none.</summary>
    public static Entry Find(string word) => Entries.TryGetValue(word, out var entry) ? entry : default;

    private static Dictionary<string, Entry> Read()
    {
        using var file = new StreamReader(typeof(Lexicon).Assembly.GetManifestResourceStream("wordnet.txt")!);
        var entries = new Dictionary<string, Entry>(31_000);
        while (file.ReadLine() is { } line)
        {
            if (line is ['#', ..])
                continue;
            string[] fields = line.Split(' ');
            int classes = 0;
            foreach (char letter in fields[1])
                classes |= 1 << Letters.IndexOf(letter);
            entries[fields[0]] = new((WordClasses)classes, fields.Length > 2 ? fields[2] : null);
        }

        return entries;
    }

    /// <param name="Classes">The classes that the word is in.</param>
    /// <param name="Base">The base of an irregular form.</param>
    public readonly record struct Entry(WordClasses Classes, string? Base)
    {
        /// <summary>Whether it is in any of the classes.</summary>
        public bool Is(WordClasses classes) => (Classes & classes) != 0;
    }
}
