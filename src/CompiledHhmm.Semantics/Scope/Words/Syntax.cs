using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>What a derivation says of each word: its category, its arguments, and the rule that attached it.</summary>
internal sealed class Syntax
{
    private readonly DependencyGraph graph;
    private readonly Category[] categories;
    private readonly string[] forms;
    private readonly ILookup<(int Predicate, int Number), int> arguments;
    private readonly ILookup<int, int> dependents;

    public Syntax(DependencyGraph graph)
    {
        this.graph = graph;
        categories = [.. graph.Words.Select(word => Category.Of(word.Label))];
        forms = [.. graph.Words.Select(word => Lemmatizer.Normalise(word.Text))];
        arguments = graph.Dependencies.ToLookup(edge => (edge.Predicate, edge.Number), edge => edge.Argument);
        dependents = All.ToLookup(Head);
    }

    public int Count => forms.Length;

    public IEnumerable<int> All => Enumerable.Range(0, Count);

    public string Text(int word) => graph.Words[word].Text;

    /// <summary>The word in lower case, or an empty string outside the sentence.</summary>
    public string Form(int word) => word >= 0 && word < Count ? forms[word] : "";

    public Category CategoryOf(int word) => categories[word];

    /// <summary>The word that it attaches to, or -1 if it heads the sentence or a piece of a fallback.</summary>
    public int Head(int word) => Relation(word) == "dep" ? -1 : graph.Attachments[word].Head;

    public string Relation(int word) => graph.Attachments[word].Relation;

    public IEnumerable<int> Dependents(int word) => dependents[word];

    public IEnumerable<int> Arguments(int word, int number) => arguments[(word, number)];

    /// <summary>The arguments that stand after a word, or that a gap there stands for.</summary>
    public IEnumerable<int> Complements(int word) =>
        Enumerable.Range(2, categories[word].Arity + 1).SelectMany(number => Arguments(word, number));

    /// <summary>The word and its heads, from the inside out.</summary>
    public IEnumerable<int> Spine(int word)
    {
        for (; word >= 0; word = Head(word))
            yield return word;
    }

    /// <summary>Whether a word lies within the phrase that another heads.</summary>
    public bool IsWithin(int word, int head) => Spine(word).Contains(head);

    public int FirstConjunct(int word) => Spine(word).First(each => Relation(each) != "conj");

    public IEnumerable<int> NextConjuncts(int word) => Dependents(word).Where(each => Relation(each) == "conj");

    /// <summary>The word and all conjuncts that hang from it.</summary>
    public IEnumerable<int> Conjuncts(int word) => NextConjuncts(word).SelectMany(Conjuncts).Prepend(word);

    /// <summary>The conjunction before a later conjunct. A comma stands for the one that ends its list.</summary>
    public int? ConjunctionBefore(int conjunct) =>
        Conjuncts(conjunct).SelectMany(Dependents).Cast<int?>().FirstOrDefault(each => Relation(each!.Value) == "cc");

    public bool IsDisjunct(int conjunct) => ConjunctionBefore(conjunct) is { } word && Form(word) is "or" or "nor";

    /// <summary>Whether it heads a noun phrase with a referent of its own.</summary>
    public bool IsNoun(int word) => categories[word] is { Primitive: "N", Operator: not Operator.Relative } category
        && category != Category.Compound && !IsExpletive(word);

    /// <summary>The "there" of "there is".</summary>
    public bool IsExpletive(int word) => forms[word] == "there" && categories[word] == Category.Noun
        && Head(word) is >= 0 and var verb && IsVerb(verb);

    public bool IsInterrogative(int word) => categories[word].Operator == Operator.Interrogative;

    public bool IsNegation(int word) => forms[word] is "not" or "n't" or "never";

    public bool IsVerb(int word) => categories[word].Primitive is "V" or "B" or "L" or "G" or "P" or "Q";

    public bool IsPassive(int word) => categories[word].Primitive == "P";

    public bool IsPreposition(int word) =>
        categories[word] is { Primitive: "A" or "R", Arity: 2 } category && category.Argument == Category.Noun;

    /// <summary>Whether it heads a finite clause.</summary>
    public bool IsFinite(int word) => categories[word].Primitive is "V" or "C" or "Q";

    /// <summary>A category tells neither tense nor number, so the ending chooses among the tags that it allows.</summary>
    public string Lemma(int word) => Lemmatizer.Lemma(Text(word), categories[word].Primitive switch
    {
        "N" => "NNS",
        "V" or "Q" => forms[word].EndsWith('s') && !forms[word].EndsWith("ss", StringComparison.Ordinal) ? "VBZ" : "VBD",
        "B" => "VB",
        "G" => "VBG",
        "L" or "P" => "VBN",
        _ => "RB",
    });
}
