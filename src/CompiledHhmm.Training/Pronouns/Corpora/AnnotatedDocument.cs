using CompiledHhmm.Semantics.Pronouns.Fhmm;

namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>A mention as a corpus marks it.</summary>
/// <param name="Start">The offset of its first token.</param>
/// <param name="End">The offset past its last token.</param>
/// <param name="Entity">What it shares with the other mentions of its entity.</param>
/// <param name="Sorts">The sorts that its type allows.</param>
internal sealed record GoldMention(long Start, long End, string Entity, Sort[] Sorts);

/// <summary>A document with its coreference.</summary>
/// <param name="Sentences">Its tokens, with offsets that rise through the document.</param>
/// <param name="Mentions">Its marked mentions.</param>
/// <param name="Unmarked">
/// The sorts of the entities that the corpus does not mark. There are none if it marks every phrase that refers.
/// </param>
internal sealed record AnnotatedDocument(Token[][] Sentences, GoldMention[] Mentions, Sort[] Unmarked)
{
    public static readonly Sort[] People = [Sort.Man, Sort.Woman], AnySort = Enum.GetValues<Sort>();
}
