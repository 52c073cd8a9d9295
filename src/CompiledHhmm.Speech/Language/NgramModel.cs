using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Language;

/// <summary>A back-off n-gram model, for a <see cref="LanguageModel"/>. It is immutable, and threads may share it.</summary>
public sealed class NgramModel
{
    internal const string StartMark = "<s>", EndMark = "</s>";

    /// <summary>Stands for every word outside the vocabulary.</summary>
    internal const int Unknown = -1;

    private readonly Dictionary<string, int> vocabulary;
    private readonly NgramTrie trie;
    private readonly int end, unknown;

    internal NgramModel(int order, Dictionary<string, int> vocabulary, NgramTrie trie)
    {
        (Order, this.vocabulary, this.trie, Size) = (order, vocabulary, trie, vocabulary.Count);

        // The marks are no words: a text that spells one out has an unknown word.
        vocabulary.Remove(EndMark, out end);
        if (!vocabulary.Remove("<unk>", out unknown) && !vocabulary.Remove("<UNK>", out unknown))
            unknown = Unknown;
        if (vocabulary.Remove(StartMark, out int start))
        {
            trie.Log(NgramTrie.Root, start, out int context);
            Start = context;
        }
    }

    /// <summary>The length of the longest n-grams: 3 for a trigram model.</summary>
    public int Order { get; }

    /// <summary>What was left out of the file, each with its line and the reason.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The context of a sentence's first word.</summary>
    internal int Start { get; }

    /// <summary>All words have numbers below this.</summary>
    internal int Size { get; }

    internal IReadOnlyDictionary<string, int> Words => vocabulary;

    /// <summary>Whether the file has no <c>&lt;unk&gt;</c>, so that an unknown word has probability 0.</summary>
    internal bool IsClosed => unknown == Unknown;

    /// <summary>Reads an ARPA file of any order, plain or packed with gzip, or the <c>.lm.bin</c> of pocketsphinx.</summary>
    /// <param name="path">The file.</param>
    /// <param name="cancellation">Stops the work between two lines.</param>
    /// <exception cref="InputException">The file is missing, truncated or inconsistent.</exception>
    public static NgramModel Load(string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (SphinxReader.TryLoad(path, cancellation) is { } binary)
            return binary;
        using var reader = TextInput.Open(path);
        return Read(reader, path, cancellation);
    }

    internal static NgramModel Read(TextReader reader, string name, CancellationToken cancellation = default) =>
        new ArpaReader(new ArpaLines(reader, name, cancellation)).Read();

    /// <summary>The number of a word, whether its accents are composed or not, or else <see cref="Unknown"/>.</summary>
    internal int Find(string word)
    {
        if (vocabulary.TryGetValue(word, out int found))
            return found;

        // Half a surrogate pair has no normal form.
        if (Ascii.IsValid(word) || word.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF'))
            return Unknown;
        return vocabulary.TryGetValue(word.Normalize(), out found)
            ? found
            : vocabulary.GetValueOrDefault(word.Normalize(NormalizationForm.FormD), Unknown);
    }

    internal double Probability(int context, int word, out int next)
    {
        next = NgramTrie.Root;
        return word == Unknown && IsClosed ? 0 : Math.Pow(10, trie.Log(context, word == Unknown ? unknown : word, out next));
    }

    internal double EndProbability(int context) => Probability(context, end, out _);

    /// <summary>The number of a word that was heard, and so may be listed in small letters or in capitals.</summary>
    internal int FindHeard(string word) =>
        Find(word) is not Unknown and var exact ? exact
        : Find(word.ToLowerInvariant()) is not Unknown and var small ? small
        : Find(word.ToUpperInvariant());

    /// <summary>The natural log of the probability of a word that was heard. It is finite, so that no path is lost.</summary>
    internal double Score(int context, string word, out int next) => Log(Probability(context, FindHeard(word), out next));

    internal double EndScore(int context) => Log(EndProbability(context));

    /// <summary>The same for a whole sentence.</summary>
    internal double Score(string[] words)
    {
        int context = Start;
        return words.Sum(word => Score(context, word, out context)) + EndScore(context);
    }

    private static double Log(double probability) => Math.Log(Math.Clamp(probability, Estimate.Least, 1));
}
