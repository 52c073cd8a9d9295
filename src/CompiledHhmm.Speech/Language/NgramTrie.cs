namespace CompiledHhmm.Speech.Language;

/// <summary>One line of an ARPA file.</summary>
/// <param name="Context">The node of all its words but the last.</param>
/// <param name="Word">Its last word.</param>
/// <param name="Log">The base-10 logarithm of that word's probability.</param>
/// <param name="BackOff">The logarithm of its back-off weight.</param>
/// <param name="Line">Where it stands, for messages.</param>
internal readonly record struct Ngram(int Context, int Word, float Log, float BackOff, int Line) : IComparable<Ngram>
{
    public int CompareTo(Ngram other) => Context != other.Context ? Context - other.Context : Word - other.Word;
}

/// <summary>
/// Back-off n-grams as the nodes of a trie, numbered level by level so that the children of a node are a sorted range.
/// An n-gram of the highest order takes 8 bytes, and any other 20.
/// </summary>
internal sealed class NgramTrie
{
    public const int Root = 0, None = -1;

    private int[] words = [None];
    private float[] logs = [0];

    // Only for contexts. A context backs off to its longest suffix that is a node; pruning may have removed some.
    private float[] backOffs = [0];
    private int[] suffixes = [None];

    // Only for contexts whose children have been added, and one more to end the last range.
    private int[] firstChildren = [1];

    /// <summary>Adds the next order, sorted and without repeats. Unigrams have the words from 0 on.</summary>
    public void AddLevel(ReadOnlySpan<Ngram> level, bool isHighest)
    {
        int first = words.Length, firstContext = firstChildren.Length - 1;
        Array.Resize(ref words, first + level.Length);
        Array.Resize(ref logs, words.Length);
        Array.Resize(ref firstChildren, first + 1);
        for (int context = firstContext, next = 0; context < first; context++)
        {
            for (; next < level.Length && level[next].Context == context; next++)
                (words[first + next], logs[first + next]) = (level[next].Word, level[next].Log);
            firstChildren[context + 1] = first + next;
        }

        if (isHighest)
            return;
        Array.Resize(ref backOffs, words.Length);
        Array.Resize(ref suffixes, words.Length);
        int node = first;
        foreach (var ngram in level)
            (backOffs[node], suffixes[node++]) = (ngram.BackOff, Suffix(ngram.Context, ngram.Word));
    }

    /// <summary>The node of a context followed by a word, or <see cref="None"/>.</summary>
    public int Child(int context, int word)
    {
        if (context == Root)
            return 1 + word;
        int first = firstChildren[context];
        int place = words.AsSpan(first..firstChildren[context + 1]).BinarySearch(word);
        return place < 0 ? None : first + place;
    }

    /// <summary>The node of some words, or <see cref="None"/>.</summary>
    public int Find(ReadOnlySpan<int> ngram)
    {
        int node = Root;
        for (int word = 0; word < ngram.Length && node != None; word++)
            node = Child(node, ngram[word]);
        return node;
    }

    /// <summary><c>log P(w | h)</c> is listed, or else it is <c>backOff(h) + log P(w | h without its first word)</c>.</summary>
    /// <param name="context">The history.</param>
    /// <param name="word">The word.</param>
    /// <param name="next">The history after the word, less all that no later score can depend on.</param>
    public double Log(int context, int word, out int next)
    {
        double log = 0;
        for (; (next = Child(context, word)) == None; context = suffixes[context])
            log += backOffs[context];
        log += logs[next];

        if (next >= suffixes.Length)
            next = Suffix(context, word);
        while (next != Root && backOffs[next] == 0 && firstChildren[next] == firstChildren[next + 1])
            next = suffixes[next];
        return log;
    }

    private int Suffix(int context, int word)
    {
        for (context = suffixes[context]; context != None; context = suffixes[context])
        {
            if (Child(context, word) is not None and var child)
                return child;
        }

        return Root;
    }
}
