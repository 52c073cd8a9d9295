using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>
/// Viterbi beam search through the factorial HMM of Li, Miller and Schuler (2011), after some words of a document. A word that
/// heads no mention has the operation <c>none</c>, which copies the state, so only mentions take a step.
/// </summary>
/// <param name="Model">The parameters.</param>
/// <param name="Beam">The hypotheses, best first.</param>
internal sealed record Discourse(PronounModel Model, Hypothesis[] Beam)
{
    public Discourse(PronounModel model)
        : this(model, [Hypothesis.Start])
    {
    }

    /// <summary>The most hypotheses that are kept.</summary>
    public int Width { get; init; } = 4;

    /// <summary>How far in log probability a hypothesis may fall behind the best.</summary>
    public double Margin { get; init; } = 3;

    /// <summary>Whether every pronoun is taken to have an antecedent, as the paper does with its gold mentions.</summary>
    public bool BindsAll { get; init; }

    /// <summary>Where the next sentence starts.</summary>
    public Position Next { get; private init; }

    /// <summary>The entity of each mention in the best hypothesis, from first to last.</summary>
    public IEnumerable<Entity> Best => Beam[0].History.Reverse();

    public Discourse Read(Tree sentence, CancellationToken cancellation = default)
    {
        if (!sentence.Leaves().Any())
            return this;
        var finder = new MentionFinder(UniversalSentence.Of(sentence), Next, Model.Classes);
        var discourse = this with { Next = finder.End };
        foreach (var phrase in finder.Find())
        {
            cancellation.ThrowIfCancellationRequested();
            discourse = discourse.Read(Model.Observe(finder.Describe(phrase)));
        }

        return discourse;
    }

    public Discourse Read(Mention mention)
    {
        var steps = Beam.SelectMany(from =>
        {
            var operations = Operations(from, mention);
            return operations.Zip(Model.Score(operations), (operation, score) => (From: from, operation.Old, Score: score));
        }).OrderByDescending(step => step.From.Score + step.Score).Take(Width).ToList();
        double least = steps[0].From.Score + steps[0].Score - Margin;
        return this with
        {
            Beam = [.. steps.Where(step => step.From.Score + step.Score >= least)
                .Select(step => step.From.After(mention, step.Old, step.Score, Model.Prior))],
        };
    }

    public List<Operation> Operations(Hypothesis from, Mention mention)
    {
        var operations = Features.Operations(mention, from.Buffer, Model.Prior);
        return BindsAll && mention.IsPronoun && operations.Count > 1 ? operations[1..] : operations;
    }
}
