using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope.Graphs;

/// <summary>Gives each content word its elementary predication, which must lie within the sets that bind its arguments.</summary>
internal sealed class Predications(Syntax syntax, Quantification quantification, NounPhrases nouns, Symbols symbols)
{
    /// <summary>A modifier of conjuncts is said once of each, so predications could grow faster than the words.</summary>
    public const int Most = 1024;

    private readonly FunctionWords function = new(syntax);
    private readonly Dictionary<int, List<Predication>> made = [];
    private readonly List<(Hole Hole, int[] Heads)> clauses = [];

    public List<Predication> All { get; } = [];

    /// <summary>Whether some were left out at the limit, or two predicates share a clause that only one can hold.</summary>
    public bool IsPartial { get; private set; }

    public void Build()
    {
        foreach (int word in syntax.All)
            Of(word);
        HashSet<int> embedded = [];
        foreach (var (hole, heads) in clauses)
        {
            IsPartial |= embedded.Overlaps(heads);
            heads.Where(embedded.Add).SelectMany(Of).ToList().ForEach(hole.Hold);
        }
    }

    /// <summary>The predications of a word or of those that it stands for, unless they are nouns.</summary>
    public IEnumerable<Predication> Events(int word) => function.Resolve(word).Where(each => !nouns.Has(each)).SelectMany(Of);

    /// <summary>What a negation denies. Without any such thing, as in "not Kim", it is an ordinary modifier.</summary>
    public IEnumerable<int> Denied(int word) => syntax.IsNegation(word)
        ? syntax.Arguments(word, 1).SelectMany(function.Resolve).Where(each => !nouns.Has(each) && !IsSilent(each))
        : [];

    /// <summary>The quantifier after the "not" of "not every".</summary>
    public Quantifier? DeniedQuantifier(int word) => syntax.Form(word) == "not"
        ? nouns.Quantifiers.Find(each => each.Operators is [{ Kind: not Kind.Definite } first, ..] && first.First == word + 1)
        : null;

    private bool IsSilent(int word) => function.IsSilent(word) || quantification.Uses(word) || nouns.IsPartOfName(word);

    private List<Predication> Of(int word)
    {
        if (made.TryGetValue(word, out var known))
            return known;
        made[word] = [];
        return made[word] = nouns.Has(word) ? OfNoun(word)
            : IsSilent(word) || Denied(word).Any() || DeniedQuantifier(word) is not null ? []
            : OfPredicate(word);
    }

    private List<Predication> OfNoun(int noun)
    {
        Slot own = new([nouns.TermFor(noun, noun)]);
        var found = nouns.PredicateOf(noun) is { } name ? Make(noun, name, [own, .. Complements(noun)], own.Terms[0].Hole) : [];
        if (nouns.Possessors(noun).ToList() is [_, ..] possessors)
        {
            var whose = possessors.SelectMany(function.Resolve)
                .Select(word => nouns.Has(word) ? nouns.TermFor(word, noun) : new(Symbols.Name(syntax.Form(word))));
            found.AddRange(Make(noun, "Of", [own, new([.. whose.Distinct()])]));
        }

        // A noun phrase can be a modifier itself, as "every night" is. It is then the argument of an unsaid relation.
        if (syntax.Relation(noun) == "mod")
        {
            int head = syntax.Head(noun);
            var modified = syntax.Arguments(noun, 1).Where(word => !syntax.IsWithin(word, noun)).DefaultIfEmpty(head);
            found.AddRange(Make(noun, "Mod", [Fill(noun, modified, isFirst: true), new([nouns.TermFor(noun, head)])]));
        }

        return found;
    }

    private List<Predication> OfPredicate(int word)
    {
        // An adverbial that came as an argument is read as a modifier, as it is wherever the parser calls it one.
        int first = syntax.FirstConjunct(word);
        var subject = IsAdverbialArgument(first) ? [syntax.Head(first)] : syntax.Arguments(word, 1);
        List<Slot> slots = [Fill(word, subject, isFirst: true), .. Complements(word)];
        if (syntax.IsPassive(word))
        {
            var agents = syntax.Dependents(word).Where(function.IsAgent).SelectMany(by => syntax.Arguments(by, 2));
            slots.Insert(0, Fill(word, agents, isFirst: false));
        }

        if (function.ParticleOf(word) is not { } particle)
            return Make(word, Symbols.Name(syntax.Lemma(word)), slots);
        return Make(word, Symbols.Name(syntax.Lemma(word), syntax.Form(particle)), [.. slots, .. Complements(particle)]);
    }

    private bool IsAdverbialArgument(int word) => syntax.CategoryOf(word).Primitive == "R" && syntax.Relation(word) == "arg";

    private IEnumerable<Slot> Complements(int word) =>
        from number in Enumerable.Range(2, syntax.CategoryOf(word).Arity + 1)
        let arguments = syntax.Arguments(word, number).Where(each => !IsAdverbialArgument(syntax.FirstConjunct(each)))
        where arguments.Any()
        select Fill(word, arguments, isFirst: false);

    /// <summary>An argument that is no noun is a clause, unless it is what the predicate modifies.</summary>
    private Slot Fill(int predicate, IEnumerable<int> arguments, bool isFirst)
    {
        List<Term> terms = [];
        List<int> clause = [];
        foreach (int word in arguments.SelectMany(function.Resolve))
        {
            if (nouns.Has(word))
                terms.Add(nouns.TermFor(word, predicate));
            else if (isFirst && !syntax.IsWithin(word, predicate))
                terms.AddRange(Of(word).Select(modified => new Term(null, modified.Holes[0])));
            else
                clause.Add(word);
        }

        return new([.. terms.Distinct()], [.. clause]);
    }

    /// <summary>One predication for each choice of its arguments. A noun's eventuality shares its referent's subscript.</summary>
    private List<Predication> Make(int word, string name, List<Slot> slots, Hole? restrictor = null)
    {
        // Null stands for a slot's clause.
        IEnumerable<Term?[]> choices = [[]];
        foreach (var slot in slots)
        {
            Term?[] options = [.. slot.Terms.Cast<Term?>(), .. slot.Clause is [_, ..] ? [null] : Array.Empty<Term?>()];
            choices = from before in choices from term in options.DefaultIfEmpty(Term.Unsaid) select (Term?[])[.. before, term];
        }

        List<Predication> copies = [];
        foreach (var choice in choices)
        {
            IsPartial |= All.Count == Most;
            if (All.Count == Most)
                break;
            var predication = new Predication(word, name);
            string? subscript = copies is [] ? restrictor?.Variable!["d_".Length..] : null;
            predication.AddHole($"e_{subscript ?? symbols.Subscript(name)}");
            foreach (var (term, slot) in choice.Zip(slots))
            {
                term?.Hole?.Hold(predication);
                predication.Arguments.Add(term ?? new(null, predication.AddHole()));
                if (term is null)
                    clauses.Add((predication.Holes[^1], slot.Clause!));
            }

            copies.Add(predication);
            All.Add(predication);
        }

        return copies;
    }

    /// <summary>What fills one place of a predicate: some terms, and the heads of a clause.</summary>
    private sealed record Slot(Term[] Terms, int[]? Clause = null);
}
