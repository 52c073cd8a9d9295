using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>The words that are no predicates of their own, because they stand for others or are part of them.</summary>
internal sealed class FunctionWords(Syntax syntax)
{
    public bool IsSilent(int word) => StandsFor(word) is not null
        || syntax.CategoryOf(word) is { IsMark: true } or { Primitive: "X" or "D" }
            or { Primitive: "C" or "F", Arity: 1 } or { Primitive: "I", Arity: 2 };

    /// <summary>The words that an edge to this one is really about.</summary>
    public IEnumerable<int> Resolve(int word)
    {
        HashSet<int> seen = [word];
        for (Queue<int> pending = new(seen); pending.TryDequeue(out int next);)
        {
            if (StandsFor(next) is not { } others)
                yield return next;
            else
                others.Where(seen.Add).ToList().ForEach(pending.Enqueue);
        }
    }

    /// <summary>The preposition right after a verb without an object, which gives the paper's <c>BeginWith</c>.</summary>
    public int? ParticleOf(int verb) => verb + 1 < syntax.Count && IsParticle(verb + 1) ? verb + 1 : null;

    /// <summary>The "by" of a passive's agent.</summary>
    public bool IsAgent(int word) => syntax.Form(word) == "by" && syntax.IsPreposition(word)
        && syntax.Head(word) is >= 0 and var verb && syntax.IsPassive(verb);

    /// <summary>Tense and aspect are left out, so their auxiliaries mean what their complements do.</summary>
    private bool IsAuxiliary(int word) => syntax.IsVerb(word) && syntax.Complements(word).ToList() is [_, ..] complements
        && complements.TrueForAll(complement => (syntax.Lemma(word), syntax.CategoryOf(complement).Primitive) is
            ("be", "A" or "G" or "P" or "B") or ("have", "L") or ("do" or "will" or "shall", "B"));

    private bool IsParticle(int word) => syntax.IsPreposition(word) && syntax.CategoryOf(word).Primitive == "R"
        && word > 0 && syntax.Head(word) == word - 1 && syntax.IsVerb(word - 1) && !IsAuxiliary(word - 1) && !IsAgent(word)
        && syntax.Complements(word - 1).All(complement => complement == word);

    private IEnumerable<int>? StandsFor(int word) =>
        syntax.CategoryOf(word) is { Primitive: "N" or "D", Operator: Operator.Relative } ? syntax.Arguments(word, 1)
        : IsAuxiliary(word) ? syntax.Complements(word)
        : IsParticle(word) || IsAgent(word) ? [syntax.Head(word)]
        : syntax.IsExpletive(word) ? []
        : null;
}
