using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Semantics.Scope.Words;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Scope.Graphs;

/// <summary>Gives each noun phrase a quantifier with a restrictor and a nuclear scope, or else a constant.</summary>
internal sealed class NounPhrases
{
    private static readonly HashSet<string> Pronouns = [.. """
        i me myself you yourself yourselves he him himself she her herself it itself we us ourselves they them themselves
        this that these those my your his its our their mine yours hers ours theirs
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    private readonly Syntax syntax;
    private readonly Quantification quantification;
    private readonly Symbols symbols;
    private readonly Dictionary<int, (Quantifier? Quantifier, Term Restricted)> referents = [];
    private readonly HashSet<int> nameParts = [];

    public NounPhrases(Syntax syntax, Quantification quantification, Symbols symbols)
    {
        (this.syntax, this.quantification, this.symbols) = (syntax, quantification, symbols);
        foreach (int noun in syntax.All.Where(word => quantification.IsNoun(word) && !referents.ContainsKey(word)))
            Add(noun);
    }

    public List<Quantifier> Quantifiers { get; } = [];

    public bool Has(int word) => referents.ContainsKey(word);

    public bool IsPartOfName(int word) => nameParts.Contains(word);

    public Quantifier? QuantifierOf(int noun) => referents.GetValueOrDefault(noun).Quantifier;

    /// <summary>
    /// The paper's equations 1 and 2. A word within the noun's phrase came by modifier attachment and constrains the
    /// restrictor. Any other came by argument attachment and constrains the nuclear scope.
    /// </summary>
    public Term TermFor(int noun, int predicate) =>
        referents[noun].Quantifier is { } quantifier && !syntax.IsWithin(predicate, quantifier.Word)
            ? new(null, quantifier.Holes[0])
            : referents[noun].Restricted;

    /// <summary>The name of a noun's own predicate. A constant has none, nor has the "two" of "two of them".</summary>
    public string? PredicateOf(int noun) => referents[noun].Restricted.Hole is null ? null : NounName(noun);

    /// <summary>The words in the place of a noun's determiner that say whose it is.</summary>
    public IEnumerable<int> Possessors(int noun) => Specifiers(noun).Where(word =>
        quantification.IsNoun(word) || syntax.CategoryOf(word).Operator == Operator.Relative
        || syntax.Form(word) is "my" or "your" or "his" or "her" or "its" or "our" or "their");

    /// <summary>A noun's first argument is its determiner if that is within its phrase, and otherwise what it modifies.</summary>
    private IEnumerable<int> Specifiers(int noun) =>
        syntax.Arguments(noun, 1).Where(word => syntax.IsWithin(word, syntax.FirstConjunct(noun)));

    private string? NounName(int noun) => quantification.OfNoun.GetValueOrDefault(noun) switch
    {
        { Noun: { } inner } determiner when determiner.Words.Contains(noun) => inner,
        _ => quantification.Uses(noun) || syntax.IsInterrogative(noun) ? null : Symbols.Name(syntax.Lemma(noun)),
    };

    private void Add(int noun)
    {
        var floating = quantification.Floating.GetValueOrDefault(noun);
        bool isAlone = !syntax.NextConjuncts(noun).Any(quantification.IsNoun);
        if (isAlone && floating is null && Constant(noun) is { } constant)
        {
            referents[noun] = (null, new(constant));
            return;
        }

        var neither = quantification.Neither.GetValueOrDefault(noun);
        var quantifier = new Quantifier(noun) { IsDenied = neither is not null };
        string subscript = symbols.Subscript(NounName(noun) ?? "");
        quantifier.AddHole($"d'_{subscript}");
        quantifier.Operators.AddRange(neither is null ? [] : [neither]);
        quantifier.Phrase = Conjoin(noun, quantifier, subscript, isDistributed: isAlone && floating is not null);
        quantifier.Operators.AddRange(floating is null ? [] : [floating]);

        // "Their four cubs" is definite, and so is a list of names.
        bool isDefinite = Specifiers(noun).Any() || quantifier.Operators.Count > 0 || syntax.IsInterrogative(noun)
            || (quantifier.Holes.Count == 1 && !quantifier.Phrase.Next.Any(next => next.IsDisjunct));
        var ranked = quantifier.Operators.Find(each => each.Kind != Kind.Definite
            && !(each.Kind is Kind.Number or Kind.One && Possessors(noun).Any()));
        (quantifier.Kind, quantifier.Placement) = ranked is not null ? (ranked.Kind, Placement.Ranked)
            : isDefinite ? (Kind.Definite, Placement.Widest)
            : (Kind.Bare, Placement.Narrow);
        Quantifiers.Add(quantifier);
    }

    private Conjunct Conjoin(int noun, Quantifier quantifier, string? subscript = null, bool isDistributed = false)
    {
        var own = quantification.OfNoun.GetValueOrDefault(noun);
        var shared = own is null && Specifiers(noun).Intersect(Specifiers(quantifier.Word)).Any()
            ? quantification.OfNoun.GetValueOrDefault(quantifier.Word)
            : null;
        string? constant = isDistributed ? null : Constant(noun);
        var restrictor = constant is null
            ? quantifier.AddHole($"d_{subscript ?? symbols.Subscript(NounName(noun) ?? "")}")
            : null;
        referents[noun] = (quantifier, new(constant, restrictor));
        quantifier.Operators.AddRange(own is null ? [] : [own]);
        string name = constant
            ?? (isDistributed && own is null or { Kind: Kind.Definite } ? "Each" : NameOf(own ?? shared, noun));

        // "No man or woman" is no man and no woman.
        bool isDisjunct = noun != quantifier.Word && syntax.IsDisjunct(noun)
            && shared?.Kind is not (Kind.Each or Kind.Every or Kind.All or Kind.No);
        return new(name, restrictor, isDisjunct,
            [.. syntax.NextConjuncts(noun).Where(quantification.IsNoun).Select(next => Conjoin(next, quantifier))]);
    }

    private string NameOf(Determiner? determiner, int noun) => determiner switch
    {
        { Name: { } name } => name,
        not null => Symbols.Name(determiner.Words.Select(syntax.Form).Where(form => form != "-")),
        _ when Possessors(noun).Any() => "The",
        _ when syntax.IsInterrogative(noun) => Symbols.Name(syntax.Form(noun)),
        _ => Specifiers(noun).Select(word => Symbols.Name(syntax.Form(word))).FirstOrDefault("Some"),
    };

    /// <summary>A name, a pronoun or a figure. At the start of a sentence, a capital makes a name of any but a plural.</summary>
    private string? Constant(int noun)
    {
        string form = syntax.Form(noun);
        if (form == "other" && syntax.Form(noun - 1) == "each")
            return "EachOther";
        if (quantification.OfNoun.ContainsKey(noun) || syntax.CategoryOf(noun) != Category.Noun)
            return null;
        if (Pronouns.Contains(form) || Determiners.IsNumeral(form))
            return Symbols.Name(form);
        bool isFirst = Enumerable.Range(0, noun).All(word => syntax.CategoryOf(word).IsMark);
        if (!IsCapitalised(noun) || (isFirst && syntax.Lemma(noun) != form && !Lexicon.Find(form).Is(WordClasses.GivenName)))
            return null;
        int first = noun;
        while (first > 0 && IsPart(first - 1))
            nameParts.Add(--first);
        return Symbols.Name(Enumerable.Range(first, noun - first + 1).Select(syntax.Text));

        bool IsPart(int word) => syntax.Head(word) == noun && syntax.CategoryOf(word) == Category.Compound && IsCapitalised(word);

        bool IsCapitalised(int word) => syntax.Text(word) is [var letter, ..] && char.IsUpper(letter);
    }
}
