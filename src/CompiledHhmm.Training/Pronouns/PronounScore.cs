using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>
/// The paper's measure: of the third-person pronouns that have an antecedent, the share whose entity was last mentioned by a
/// true antecedent. The resolver is told only where the mentions are, and builds on its own earlier choices.
/// </summary>
internal sealed class PronounScore(PronounModel model)
{
    private readonly List<Result> results = [];

    /// <summary>For each pronoun without an antecedent, as in "it rains", whether the resolver gives it none.</summary>
    private readonly List<bool> leftAlone = [];

    public bool IsEmpty => results.Count == 0;

    public void Add(LabelledDocument document)
    {
        var given = Right(document.Marked, Resolve(document.Marked, new(model) { BindsAll = true }));
        var steps = Resolve(document.Found, new(model));
        var (nearest, found) = (Nearest(document.Marked), Right(document.Found, steps));
        var anaphors = document.Anaphors.Select(pronoun => pronoun.Head).ToHashSet();
        leftAlone.AddRange(steps.Where(step => document.IsComplete && step.Last.IsPronoun && !anaphors.Contains(step.Last.Head))
            .Select(step => step.Before is null));
        results.AddRange(document.Anaphors.Select(pronoun => new Result(
            GroupOf(pronoun), given.Contains(pronoun.Head), nearest.Contains(pronoun.Head), found.Contains(pronoun.Head))));
    }

    public IEnumerable<string> Report() => results
        .GroupBy(result => result.Group).OrderBy(group => group.Key, StringComparer.Ordinal)
        .Select(group => Row(group.Key, [.. group]))
        .Prepend("pronouns\tcount\tgold_mentions\tnearest_agreeing\town_mentions")
        .Append(Row("all", results))
        .Concat(leftAlone is [] ? [] : [FormattableString.Invariant(
            $"no_antecedent\t{leftAlone.Count}\t\t\t{100.0 * leftAlone.Count(isRight => isRight) / leftAlone.Count:F1}")]);

    private static string GroupOf(Mention pronoun) => pronoun switch
    {
        { Cues: [Cues.Feminine] } => "feminine",
        { Cues: [Cues.Masculine] } => "masculine",
        _ => pronoun.Kind == Kind.It ? "neuter" : "plural",
    };

    private static string Row(string name, List<Result> rows)
    {
        return FormattableString.Invariant(
            $"{name}\t{rows.Count}\t{Share(row => row.Given):F1}\t{Share(row => row.Nearest):F1}\t{Share(row => row.Found):F1}");

        double Share(Func<Result, bool> isRight) => 100.0 * rows.Count(isRight) / rows.Count;
    }

    /// <summary>The pronouns that a way through the mentions gets right.</summary>
    private static HashSet<Token> Right(LabelledMention[] mentions, IEnumerable<Entity> steps)
    {
        var gold = steps.Zip(mentions).ToDictionary(each => each.First, each => each.Second.Gold?.Entity);
        return [.. gold.Keys.Where(step => step is { Last.IsPronoun: true, Before: { } before } && gold[before] == gold[step])
            .Select(step => step.Last.Head)];
    }

    private Entity[] Resolve(LabelledMention[] mentions, Discourse start) =>
        [.. mentions.Aggregate(start, (discourse, next) => discourse.Read(model.Observe(next.Mention))).Best];

    /// <summary>The baseline takes the latest entity that agrees in gender, number and type.</summary>
    private HashSet<Token> Nearest(LabelledMention[] mentions) => Right(mentions, mentions
        .Select(each => model.Observe(each.Mention))
        .Aggregate(Hypothesis.Start, (state, next) => state.After(next, FirstAgreeing(state, next), 0, model.Prior))
        .History.Reverse());

    private Entity? FirstAgreeing(Hypothesis state, Mention mention) =>
        mention.IsPronoun ? Array.Find(state.Buffer, entity => Features.Agrees(mention, entity, model.Prior)) : null;

    private sealed record Result(string Group, bool Given, bool Nearest, bool Found);
}
