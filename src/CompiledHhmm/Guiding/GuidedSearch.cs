using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Spans;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Guiding;

/// <summary>Fills a sentence's chart by the guided pass, and lists the tags that its words may have.</summary>
internal sealed class GuidedSearch
{
    /// <summary>After a dead end, the shortlists take in all but the hopeless.</summary>
    private const float Hopeless = 1e-7f;

    /// <summary>An output that looks unlikely alone may be the only one that fits, so shortlists go below the beam.</summary>
    private const float Slack = 0.5f;

    /// <summary>The least share of a word's weight that the guide's likeliest tag gets.</summary>
    private const float UnlistedShare = 0.01f;

    private readonly ParserTables tables;
    private readonly Guide guide;

    public GuidedSearch(ParserTables tables, SpanNetwork network)
    {
        (this.tables, guide) = (tables, new Guide(tables, network));
        Chart = new Chart(tables, new GuidedDecoder(tables, guide));
    }

    public Chart Chart { get; }

    /// <summary>Returns whether the words, which the network has just read, are a sentence.</summary>
    public bool Read(ReadOnlyMemory<Word> words, float beam, CancellationToken cancellation)
    {
        guide.Shortlist(beam * Slack);
        if (Chart.Read(words, beam, cancellation))
            return true;
        guide.Shortlist(Hopeless);
        return Chart.Read(words, beam * Retry.FirstShare, cancellation);
    }

    /// <summary>Whether the guide's likeliest tag for some word is one that the grammar's own pass would not try.</summary>
    public bool ExpectsUnlistedTag(ReadOnlySpan<Word> words)
    {
        guide.Shortlist(1);
        for (int index = 0; index < words.Length; index++)
        {
            int tag = tables.Guide.Tags[guide.Tags[index][0].Output];
            if (Listed(words[index], tag).Weight < UnlistedShare * TotalWeight(words[index]))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The guide knows words from their vectors that the lexicon has never seen in some use, such as a noun as a verb. Such a
    /// tag borrows the states of its rare words.
    /// </summary>
    public void ListTags(ReadOnlySpan<Word> words, Lists<LexicalEntry> entries)
    {
        entries.Clear();
        for (int index = 0; index < words.Length; index++)
        {
            entries.Begin();
            float total = TotalWeight(words[index]);
            foreach (var (output, probability) in guide.Tags[index])
            {
                var entry = Listed(words[index], tables.Guide.Tags[output]);
                entries.Add(entry with { Weight = Math.Max(entry.Weight, UnlistedShare * total * probability) });
            }
        }
    }

    /// <summary>The word's entry for a tag, with a weight of 0 if the lexicon has none.</summary>
    private LexicalEntry Listed(Word word, int tag)
    {
        foreach (var entry in tables.Lexicon.Entries(word))
        {
            if (tables.Lexicon.ProfileTags[entry.Profile] == tag)
                return entry;
        }

        return new(tables.Lexicon.WidestProfile(tag), 0);
    }

    private float TotalWeight(Word word)
    {
        float total = 0;
        foreach (var entry in tables.Lexicon.Entries(word))
            total += entry.Weight;
        return total;
    }
}
