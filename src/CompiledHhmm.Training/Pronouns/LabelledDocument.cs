using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Training.Pronouns.Corpora;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>A mention as our parse describes it, with the corpus's mark on it if there is one.</summary>
internal sealed record LabelledMention(Mention Mention, GoldMention? Gold);

/// <summary>A parsed document of a corpus, as two rows of mentions.</summary>
/// <param name="Found">The mentions that the resolver finds by itself.</param>
/// <param name="Marked">The mentions that the corpus marks.</param>
/// <param name="Unmarked">The sorts of entity that the corpus leaves out.</param>
internal sealed record LabelledDocument(LabelledMention[] Found, LabelledMention[] Marked, Sort[] Unmarked)
{
    public bool IsComplete => Unmarked is [];

    /// <summary>The marked pronouns whose entity has been mentioned before them.</summary>
    public IEnumerable<Mention> Anaphors => Marked.OrderBy(each => each.Mention.At.Word)
        .GroupBy(each => each.Gold!.Entity, each => each.Mention).SelectMany(chain => chain.Skip(1))
        .Where(each => each.IsPronoun);

    public static LabelledDocument Of(
        AnnotatedDocument document, Parser parser, Preset preset, NounClasses classes, CancellationToken cancellation) =>
        Of(document, tokens => parser.ParseTokens(tokens, preset, cancellation).Tree, classes);

    public static LabelledDocument Of(AnnotatedDocument document, Func<Token[], Tree> parse, NounClasses classes)
    {
        List<LabelledMention> found = [], marked = [];
        Queue<GoldMention> pending = new(document.Mentions.OrderBy(mention => mention.Start));
        Position start = default;
        foreach (var tokens in document.Sentences)
        {
            var sentence = UniversalSentence.Of(parse(tokens));
            var finder = new MentionFinder(sentence, start, classes);
            List<GoldMention> own = [];
            while (pending.TryPeek(out var next) && next.Start < tokens[^1].End)
                own.Add(pending.Dequeue());
            var gold = Align(own, sentence);
            found.AddRange(finder.Find().Select(Label));
            var thirdPerson = gold.Keys.Where(each => each.IsCoordination || !each.Word.IsOtherPronoun());
            marked.AddRange(MentionFinder.InOrder(thirdPerson).Select(Label));
            start = finder.End;

            LabelledMention Label(Phrase phrase) => new(finder.Describe(phrase), gold.GetValueOrDefault(phrase));
        }

        return new([.. found], [.. marked], document.Unmarked);
    }

    /// <summary>A span is headed by its highest word that no shorter span has taken.</summary>
    private static Dictionary<Phrase, GoldMention> Align(List<GoldMention> mentions, UniversalSentence sentence)
    {
        Dictionary<Phrase, GoldMention> aligned = [];

        // A second mark on the same words, as MASC has for a name and its chunk, adds nothing.
        foreach (var mention in mentions.DistinctBy(each => (each.Start, each.End)).OrderBy(each => each.End - each.Start))
        {
            var phrases = sentence.Words.Where(word => Covers(word) && word.Tag is not ("PUNCT" or "ADP" or "CCONJ" or "PART"))
                .OrderBy(word => word.Ancestors().Count()).ThenBy(word => !word.HeadsNounPhrase())
                .Select(word => new Phrase(word, word.Conjuncts().Skip(1).Any(Covers)));
            foreach (var phrase in phrases.Where(phrase => !aligned.ContainsKey(phrase)).Take(1))
                aligned[phrase] = mention;

            bool Covers(UniversalWord word) => word.Token.End > mention.Start && word.Token.Start < mention.End;
        }

        return aligned;
    }
}
