using CompiledHhmm.Incremental;

namespace CompiledHhmm.Semantics.Categorial;

/// <summary>Measures the load of fillers and gaps at each word, as an expectation over the parser's analyses.</summary>
internal sealed class GapObserver(Parser parser, CategorialGrammar grammar, Preset preset)
{
    private readonly float beam = parser.ReadingBeam(preset);

    public GapLoad[] Measure(Token[] tokens, CancellationToken cancellation) => parser.Readers.Use(reader =>
    {
        var loads = new GapLoad[tokens.Length];
        Step? last = null;
        for (int index = 0; index < tokens.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (token, word) = (tokens[index], parser.Grammar.Lexicon.Find(tokens[index].Text));
            var step = reader.Read(last, token, word, beam) ?? reader.ReadAgain(last, token, word, beam, cancellation);

            // The parser passes over an impossible word, which leaves the store as it was.
            loads[index] = step is null ? new(0, index > 0 ? loads[index - 1].Storage : 0, 0) : Observe(reader, step);
            last = step ?? last;
        }

        return loads;
    });

    private GapLoad Observe(Reader reader, Step step)
    {
        // An awaited sign's gap is open, unless the next active sign has taken it over and found it.
        double storage = reader.Stores(step, beam, int.MaxValue)
            .Sum(store => store.Probability * store.Signs.Sum(sign => Gaps(sign.Awaited) - Gaps(sign.Active)));
        var rules = reader.Rules(step, beam);
        return new GapLoad(
            rules.Sum(use => use.Kind == RuleKind.Binary && grammar.IntroducesFiller(use.Rule) ? use.Probability : 0),
            storage,
            rules.Sum(use => use.Probability * Filled(use)));
    }

    /// <summary>No word has a gap, so a gap rule applies wherever a parent has one and its only child has none.</summary>
    private int Filled(RuleUse use) => use.Kind switch
    {
        RuleKind.Lexical => Gaps(use.Parent),
        RuleKind.Unary => Math.Max(0, Gaps(use.Parent) - Gaps(use.Child)),
        _ => 0,
    };

    private int Gaps(int category) => Gaps(parser.Grammar.Categories[category]);

    private int Gaps(string category) => grammar.HasGap(category) ? 1 : 0;
}
