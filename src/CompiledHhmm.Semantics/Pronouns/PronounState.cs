using CompiledHhmm.Semantics.Pronouns.Fhmm;

namespace CompiledHhmm.Semantics.Pronouns;

/// <summary>A document that has been read up to some word. It is immutable, so it can be continued in several ways.</summary>
public sealed class PronounState
{
    private readonly ParserState start, sentence;

    /// <summary>The search after the last finished sentence.</summary>
    private readonly Discourse discourse;
    private readonly long offset;
    private Pronoun[]? pronouns;

    internal PronounState(ParserState start, Discourse discourse, ParserState? sentence = null, long offset = 0) =>
        (this.start, this.discourse, this.sentence, this.offset) = (start, discourse, sentence ?? start, offset);

    /// <summary>
    /// The pronouns so far, from first to last. The mentions of an unfinished sentence come from the parser's partial tree, so
    /// later words may change the answer. The list is made when it is first asked for, in time that grows with the document.
    /// </summary>
    public IReadOnlyList<Pronoun> Pronouns => pronouns ??= Pronoun.Of(discourse.Read(sentence.PartialTree()));

    /// <summary>Reads one more token. Offsets are as if single spaces joined the document's tokens.</summary>
    /// <param name="word">One token, such as <c>did</c>, <c>n't</c> or a comma. It is not split any further.</param>
    /// <param name="cancellation">Stops the work.</param>
    public PronounState Advance(string word, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(word);
        var token = new Token(word, offset);
        return new(start, discourse, sentence.Advance(token, cancellation), token.End + 1);
    }

    /// <summary>Ends the sentence, and takes its mentions from its whole parse.</summary>
    /// <param name="cancellation">Stops the work.</param>
    public PronounState EndSentence(CancellationToken cancellation = default) =>
        new(start, discourse.Read(sentence.Finish(cancellation).Tree, cancellation), offset: offset);
}
