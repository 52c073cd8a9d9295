using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Semantics.Pronouns;

/// <summary>A third-person pronoun, and what else in its document refers to the same entity.</summary>
public sealed class Pronoun
{
    private readonly Mention[] chain;
    private readonly Mention own;

    private Pronoun(Mention own, Mention? noun, Mention[] chain) => (this.own, Noun, this.chain) = (own, noun, chain);

    /// <summary>The pronoun itself.</summary>
    public Token Token => own.Head;

    /// <summary>
    /// The head word of the latest name or noun for its entity. That may be the subject after it, as in "in his youth, Byron
    /// travelled". It is <see langword="null"/> if none was found.
    /// </summary>
    public Token? Antecedent => Noun?.Head;

    /// <summary>The head words of the entity's other mentions, before and after it, with other pronouns among them.</summary>
    public IEnumerable<Token> Mentions => chain.Where(each => !ReferenceEquals(each, own)).Select(each => each.Head);

    internal Mention? Noun { get; }

    internal int MentionCount => chain.Length - 1;

    /// <summary>The pronoun with its antecedent, as in <c>she [Maria Lopez]</c>.</summary>
    public override string ToString() => Noun is null ? Token.Text : $"{Token} [{Noun}]";

    internal static Pronoun[] Of(Discourse discourse)
    {
        Entity[] steps = [.. discourse.Best.OrderBy(step => step.Last.At.Word)];
        var chains = steps.GroupBy(step => step.First, step => step.Last).ToDictionary(each => each.Key, each => each.ToArray());
        return [.. steps.Where(step => step.Last.IsPronoun)
            .Select(step => new Pronoun(step.Last, step.Noun, chains[step.First]))];
    }
}
