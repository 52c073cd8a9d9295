using System.Globalization;
using System.Runtime.InteropServices;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Language;

/// <summary>Reads the ARPA format. Memory follows the lines that are there, not the counts that the header claims.</summary>
internal sealed class ArpaReader(ArpaLines lines)
{
    public const int HighestOrder = 100, MostNgrams = 500_000_000;

    /// <summary>Rounding can leave the logarithm of a certain word a little above 0.</summary>
    private const float HighestLog = 1e-3f;

    /// <summary>A back-off weight can exceed 1, but not by this many powers of ten.</summary>
    public const float HighestBackOff = 100;

    private readonly Dictionary<string, int> vocabulary = [];
    private readonly NgramTrie trie = new();
    private readonly List<string> warnings = [];

    public NgramModel Read()
    {
        var counts = ReadHeader();
        for (int order = 1; order <= counts.Count; order++)
            ReadSection(order, counts[order - 1], isHighest: order == counts.Count);
        Expect(@"\end\");

        // Any text may come last, except what shows that two models were joined.
        while (lines.Next())
        {
            if (lines.Fields is [@"\data\"])
                throw lines.Refuse(@"there is another '\data\' after '\end\'; a file holds one model");
        }

        return new NgramModel(counts.Count, vocabulary, trie) { Warnings = warnings.AsReadOnly() };
    }

    private List<int> ReadHeader()
    {
        // Any text may come first.
        while (lines.Next() && lines.Fields is not [@"\data\"])
        {
            if (lines.Fields is ["iARPA" or "qARPA" or "blmt" or "Qblmt", ..])
                throw lines.Refuse($"this is IRSTLM's {lines.Fields[0]} format; convert it with 'compile-lm --text=yes'");
        }

        if (lines.Fields is [])
            throw lines.Refuse(@"there is no '\data\' line, so this is not an ARPA file");

        List<int> counts = [];
        while (lines.Next() && lines.Fields is ["ngram", .. var rest])
        {
            int order = counts.Count + 1;
            string? given = string.Concat(rest).Split('=') is [var left, var right] && left == $"{order}" ? right : null;
            if (!long.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out long count))
                throw lines.Malformed($"expected 'ngram {order}=COUNT'");
            if (order > HighestOrder || count > MostNgrams - counts.Sum())
                throw lines.Refuse($"a model may have {HighestOrder} orders and {MostNgrams} n-grams at most; prune it");
            counts.Add((int)count);
        }

        return counts is [] ? throw lines.Malformed("expected 'ngram 1=COUNT'") : counts;
    }

    private void ReadSection(int order, int count, bool isHighest)
    {
        Expect($@"\{order}-grams:");
        List<Ngram> ngrams = [];
        while (lines.Next() && !lines.Fields[0].StartsWith('\\'))
        {
            if (ngrams.Count == count)
                throw lines.Refuse($"there are more {order}-grams than the {count} that the header gives");
            ngrams.Add(ReadNgram(order));
        }

        if (ngrams.Count < count)
        {
            throw lines.Refuse(lines.Fields is []
                ? $"the file ends after {ngrams.Count} of its {count} {order}-grams; it is truncated"
                : $"there are {ngrams.Count} {order}-grams, but the header gives {count}");
        }

        if (order == 1 && !vocabulary.ContainsKey(NgramModel.EndMark))
            throw lines.Refuse($"the 1-grams lack '{NgramModel.EndMark}'; train the model on text with sentence marks");

        DropOrphans(ngrams, order);
        var level = CollectionsMarshal.AsSpan(ngrams);
        level.Sort();
        for (int next = 1; next < level.Length; next++)
        {
            var (one, other) = (level[next - 1].Line, level[next].Line);
            if (level[next - 1].CompareTo(level[next]) == 0)
                throw lines.Refuse($"this {order}-gram repeats line {Math.Min(one, other)}", Math.Max(one, other));
        }

        trie.AddLevel(level, isHighest);
    }

    private Ngram ReadNgram(int order)
    {
        string[] fields = lines.Fields;
        if (fields.Length != order + 1 && fields.Length != order + 2)
            throw lines.Malformed($"expected a log probability, a {order}-gram and perhaps a back-off weight");
        float log = lines.Logarithm(0, "a log probability");
        float backOff = fields.Length == order + 2 ? lines.Logarithm(order + 1, "a back-off weight") : 0;
        if (log > HighestLog)
            throw lines.Refuse($"the log probability {Excerpt.Quoted(fields[0])} is above 0");
        if (backOff > HighestBackOff)
            throw lines.Refuse($"the back-off weight {Excerpt.Quoted(fields[^1])} is above {HighestBackOff}");
        if (order == 1)
            vocabulary.TryAdd(fields[1], vocabulary.Count);

        Span<int> words = stackalloc int[order];
        for (int word = 0; word < order; word++)
            words[word] = Word(word + 1);
        return new Ngram(trie.Find(words[..^1]), words[^1], log, backOff, lines.Number);
    }

    /// <summary>As SRILM does, this leaves out the n-grams whose first words are not listed.</summary>
    private void DropOrphans(List<Ngram> ngrams, int order)
    {
        int line = ngrams.Find(IsOrphan).Line, count = ngrams.RemoveAll(IsOrphan);
        if (count > 0)
        {
            warnings.Add(lines.Refuse($"the first words of this {order}-gram are not among the {order - 1}-grams, so it is "
                + $"left out{(count > 1 ? $", as are {count - 1} more like it" : "")}", line).Message);
        }

        static bool IsOrphan(Ngram ngram) => ngram.Context == NgramTrie.None;
    }

    private int Word(int field) => vocabulary.TryGetValue(lines.Fields[field], out int word)
        ? word
        : throw lines.Malformed($"the word {Excerpt.Quoted(lines.Fields[field])} is not among the 1-grams");

    private void Expect(string heading)
    {
        if (lines.Fields is not [var found] || found != heading)
            throw lines.Malformed($"expected '{heading}'");
    }
}
