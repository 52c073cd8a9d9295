namespace CompiledHhmm.Training.Scoring;

/// <summary>The words of one tree that EVALB leaves out for their tags.</summary>
internal sealed class Deletions
{
    private readonly bool[] isDeleted;

    /// <summary>The index of each quote mark, and how many kept words are before it.</summary>
    private readonly List<(int Word, int Place)> quotes = [];

    public Deletions(IReadOnlyList<TaggedWord> words, ScoringRules rules)
    {
        isDeleted = new bool[words.Count];
        foreach (var (index, word) in words.Index())
        {
            if (rules.IsQuote(word))
                quotes.Add((index, Kept));
            isDeleted[index] = rules.DeletedTags.Contains(word.Tag);
            Kept += isDeleted[index] ? 0 : 1;
        }
    }

    /// <summary>The number of words that their tags keep.</summary>
    public int Kept { get; }

    /// <summary>Puts back each quote mark that one tree deletes, where the other keeps one in the same place.</summary>
    public static void Reconcile(Deletions gold, Deletions predicted)
    {
        for (int p = 0; p < predicted.quotes.Count; p++)
        {
            int place = predicted.quotes[p].Place;
            for (int g = 0; g < gold.quotes.Count && gold.quotes[g].Place <= place; g++)
            {
                bool goldDeletes = gold.Contains(gold.quotes[g].Word);
                if (gold.quotes[g].Place < place || goldDeletes == predicted.Contains(predicted.quotes[p].Word))
                    continue;
                if (goldDeletes)
                    gold.Restore(g);
                else
                    predicted.Restore(p);
            }
        }
    }

    public bool Contains(int word) => isDeleted[word];

    private void Restore(int quote)
    {
        isDeleted[quotes[quote].Word] = false;
        for (int later = quote; later < quotes.Count; later++)
            quotes[later] = quotes[later] with { Place = quotes[later].Place + 1 };
    }
}
