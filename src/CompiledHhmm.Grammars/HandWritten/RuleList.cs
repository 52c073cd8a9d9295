using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Gathers the rules that a reader finds, and makes hidden symbols for its groups.</summary>
internal sealed class RuleList
{
    public const int MostNested = 32;

    private const int LongestName = 8;

    private readonly List<HandWrittenRule> rules = [];
    private Term? name;
    private int groups;

    public int Count => rules.Count;

    public static Term[] Words(string text, Place place) =>
    [
        .. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => new Term(WordForm.Compose(word), IsSymbol: false, place)),
    ];

    public void Add(HandWrittenRule rule) => rules.Add(rule);

    /// <summary>A new hidden symbol, for a group within the rules of another.</summary>
    public Term Group(Term owner, Place place) => new($"{owner.Owner}[{++groups}]", IsSymbol: true, place);

    /// <summary>Some terms as one, so that it can be named or repeated.</summary>
    public Term AsOne(Term owner, Term[] terms, Place place)
    {
        if (terms is [{ Repeat: Repeat.Once, Name: null } only])
            return only;
        var group = Group(owner, place);
        Add(new HandWrittenRule(group, terms, null));
        return group;
    }

    /// <summary>The built-in class of this name, if there is one.</summary>
    public Term? Class(string text, Place place) =>
        text == WorldName.Symbol ? name = new Term(text, IsSymbol: true, place)
        : OpenClass.BuiltIn.Contains(text) ? new Term(OpenClass.FormOf(text), IsSymbol: false, place)
        : null;

    /// <summary>A parser has no world, so it takes any few words for a name.</summary>
    public IReadOnlyList<HandWrittenRule> Finish() => name is not { } symbol ? rules :
    [
        .. rules,
        .. Enumerable.Range(1, LongestName).Select(words => new HandWrittenRule(
            symbol,
            [.. Enumerable.Repeat(new Term(OpenClass.Word, IsSymbol: false, symbol.Place), words)],
            words == 1 ? null : Math.Pow(0.25, words - 1))),
    ];
}

/// <summary>A fault that ends the reading of one rule.</summary>
internal sealed class SyntaxException(Place place, string cause) : Exception(cause)
{
    public Place Place { get; } = place;
}
