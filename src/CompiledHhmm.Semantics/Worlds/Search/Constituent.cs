using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>A complete sign with one of its denotations, and the best derivation of that.</summary>
internal sealed class Constituent(int symbol, Column origin, Value value, double score)
{
    public int Symbol => symbol;

    public Column Origin => origin;

    public Value Value => value;

    public double Score => score;

    /// <summary>Its rule and children, unless it is a word or a name.</summary>
    public Item? Derivation { get; init; }

    /// <summary>The tokens of a word or a name.</summary>
    public Token[] Tokens { get; init; } = [];

    public Constituent[] Children => Derivation?.Children() ?? [];

    public IEnumerable<Token> Words => Descendants().SelectMany(each => each.Tokens);

    /// <summary>Some tokens, with a space wherever they do not touch.</summary>
    public static string Spell(IReadOnlyList<Token> tokens) => string.Concat(tokens.Select((token, index) =>
        index > 0 && token.Start != tokens[index - 1].End ? $" {token}" : token.Text));

    /// <summary>Itself and all below it, parents first and from left to right.</summary>
    public IEnumerable<Constituent> Descendants()
    {
        for (Stack<Constituent> pending = new([this]); pending.TryPop(out var next);)
        {
            yield return next;
            foreach (var child in Enumerable.Reverse(next.Children))
                pending.Push(child);
        }
    }
}
