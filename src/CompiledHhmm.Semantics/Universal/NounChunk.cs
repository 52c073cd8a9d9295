using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>A noun or pronoun with the words before it that modify it, such as <c>Jo's old dog</c>, or a whole name.</summary>
public sealed class NounChunk
{
    internal NounChunk(UniversalSentence sentence, UniversalWord head)
    {
        var (first, last) = (head, head);
        if (head.Dependents.FirstOrDefault(IsInside) is { } modifier && modifier.Index < head.Index)
        {
            for (first = modifier; first.Dependents is [var outer, ..] && outer.Index < first.Index;)
                first = outer;
        }

        if (head.Dependents.LastOrDefault(IsInside) is { } rest && rest.Index > head.Index)
            last = rest;
        (Head, Words) = (head, [.. Enumerable.Range(first.Index, last.Index - first.Index + 1).Select(i => sentence.Words[i])]);
    }

    /// <summary>The noun. Its relation says what the chunk does in the sentence.</summary>
    public UniversalWord Head { get; }

    /// <summary>The words from left to right.</summary>
    public IReadOnlyList<UniversalWord> Words { get; }

    /// <summary>The offset in the source at which it starts.</summary>
    public long Start => Words[0].Token.Start;

    /// <summary>The offset in the source at which it ends.</summary>
    public long End => Words[^1].Token.End;

    /// <summary>The words as they were written, with one space wherever the source had white space.</summary>
    public string Text => Tree.TextOf(Words.Select(word => word.Token));

    /// <summary>The words as they were written.</summary>
    public override string ToString() => Text;

    internal static IEnumerable<NounChunk> AllOf(UniversalSentence sentence)
    {
        // From the right, a noun is met before the nouns that modify it.
        var chunks = new Stack<NounChunk>();
        for (int i = sentence.Words.Count - 1; i >= 0; i--)
        {
            var word = sentence.Words[i];
            if (!IsHead(word))
                continue;
            var chunk = new NounChunk(sentence, word);
            while (chunks.TryPeek(out var later) && later.Words[0].Index <= chunk.Words[^1].Index)
                chunks.Pop();
            chunks.Push(chunk);
            i = chunk.Words[0].Index;
        }

        return chunks;
    }

    private static bool IsHead(UniversalWord word) =>
        (word.Tag is "NOUN" or "PROPN" or "PRON" || (word.Tag == "SYM" && word.Word.Has(Relation.Nummod)))
        && word.Word.Relation is not (Relation.Expl or Relation.Fixed or Relation.Flat) && !word.Word.Has(Relation.Fixed);

    private static bool IsInside(UniversalWord word) => word.Word.Relation switch
    {
        Relation.Flat => true,
        Relation.Nummod or Relation.Compound when word.Word.Head!.Tag == Label.Currency => true,
        Relation.Det or Relation.DetPredet or Relation.Amod or Relation.Nummod or Relation.Compound or Relation.NmodPoss
            or Relation.NmodDesc => word.Index < word.Word.Head!.Index,
        _ => false,
    };
}
