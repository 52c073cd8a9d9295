using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Training.Corpus;

/// <summary>
/// Marks number in an English tree with Penn labels, along the path from a subject's head word to its finite verb and to
/// a reflexive object. EM does not find agreement from a random start, because it explains little of the likelihood.
/// </summary>
internal sealed class Agreement(Node[] tree, string[] forms, IReadOnlyList<Category> categories)
{
    public void Apply()
    {
        for (int node = 0; node < tree.Length; node++)
        {
            if (tree[node].Rule == Node.None)
                tree[node].Mark = OfWord(node);
            else if (Label(node) == "NP" && tree[node].Left == Node.None && IsReflexive(tree[node].Right))
                tree[node].Mark = tree[tree[node].Right].Mark;
        }

        // Parents come last, and a clause decides for the verb phrases below it.
        for (int node = tree.Length - 1; node >= 0; node--)
        {
            if (Label(node) == "S")
                MarkClause(node);
            else if (Label(node) == "VP" && tree[node].Mark == Mark.None && FiniteVerb(node) is { } verb)
                MarkPredicate(node, OfVerb(verb) ?? Mark.Singular);
        }
    }

    private Mark OfWord(int word) => (Label(word), forms[word]) switch
    {
        ("VBD", "was") => Mark.Singular,
        ("VBD", "were") => Mark.Plural,
        ("PRP", "himself" or "herself" or "itself" or "oneself") => Mark.SingularReflexive,
        ("PRP", "themselves" or "ourselves" or "yourselves") => Mark.PluralReflexive,
        _ => Mark.None,
    };

    private Mark? OfVerb(int verb) => (Label(verb), tree[verb].Mark) switch
    {
        ("VBZ", _) or (_, Mark.Singular) => Mark.Singular,
        ("VBP", _) or (_, Mark.Plural) => Mark.Plural,
        _ => null,
    };

    private Mark? OfHead(int head) => (Label(head), forms[head]) switch
    {
        ("NN" or "NNP", _) or ("PRP", "he" or "she" or "it") or ("DT", "this" or "that") => Mark.Singular,
        ("NNS" or "NNPS", _) or ("PRP", "we" or "they" or "you") or ("DT", "these" or "those") or ("CC", "and") => Mark.Plural,
        _ => null,
    };

    private void MarkClause(int clause)
    {
        var children = Children(clause);
        int predicate = children.FindIndex(child => Label(child.Node) == "VP");
        int subject = predicate < 1 ? -1 : children.FindLastIndex(predicate, child => Label(child.Node) == "NP");
        if (subject < 0 || FiniteVerb(children[predicate].Node) is not { } verb)
            return;

        // Where the two differ, as in "a lot of people are", the verb is right.
        List<int> path = [children[subject].Node];
        var ofSubject = Head(path) is { } head ? OfHead(head) : null;
        var number = OfVerb(verb) ?? ofSubject ?? Mark.Singular;
        foreach (int node in ofSubject == number ? path : path[..1])
            tree[node].Mark = number;
        foreach (var (_, parent) in children[(subject + 1)..(predicate + 1)].Where(child =>
            child.Parent != children[subject].Parent))
        {
            tree[parent].Mark = number;
        }

        MarkPredicate(children[predicate].Node, number);
    }

    private void MarkPredicate(int phrase, Mark number)
    {
        var children = Children(phrase);
        bool hasVerb = children.Exists(child => IsFinite(child.Node));
        bool Agrees(int child) =>
            hasVerb ? IsFinite(child) || IsReflexive(child) : Label(child) == "VP" && FiniteVerb(child) is not null;
        foreach (var (child, parent) in children[..(children.FindLastIndex(child => Agrees(child.Node)) + 1)])
        {
            tree[parent].Mark = number;
            if (Label(child) == "VP" && Agrees(child))
                MarkPredicate(child, number);
        }
    }

    /// <summary>The word that gives a noun phrase its number. The nodes on the way down are added to the path.</summary>
    private int? Head(List<int> path)
    {
        var children = Children(path[^1]);
        int head = children.FindIndex(1, child => Label(child.Node) == "CC");
        if (head >= 0 && !children.Exists(child => Label(child.Node) == "NP"))
            head = -1;
        if (head < 0)
            head = children.FindLastIndex(child => Label(child.Node) is "NN" or "NNP" or "NNS" or "NNPS" or "PRP");
        if (head < 0 && Label(children[0].Node) is "NP" or "DT" && (children.Count == 1 || Label(children[0].Node) == "NP"))
            head = 0;
        if (head < 0)
            return null;

        // Tags already tell the number of nouns, but not of pronouns.
        int node = children[head].Node;
        path.AddRange(children[..(head + 1)].Select(child => child.Parent));
        if (Label(node) is "NP" or "PRP")
            path.Add(node);
        return tree[node].Rule == Node.None ? node : Head(path);
    }

    private int? FiniteVerb(int phrase)
    {
        foreach (var (child, _) in Children(phrase))
        {
            if (Label(child) is "TO" or "MD" or ['V', ..])
                return Label(child) == "VP" ? FiniteVerb(child) : IsFinite(child) ? child : null;
        }

        return null;
    }

    /// <summary>The children that a phrase had before binarisation, each with the node that it now hangs from.</summary>
    private List<(int Node, int Parent)> Children(int phrase)
    {
        List<(int, int)> children = [];
        for (int parent = phrase; tree[parent].Rule != Node.None; parent = tree[parent].Right)
        {
            if (tree[parent].Left != Node.None)
                children.Add((tree[parent].Left, parent));
            if (!categories[tree[tree[parent].Right].Category].IsHidden)
                return [.. children, (tree[parent].Right, parent)];
        }

        return [(phrase, phrase)];
    }

    private bool IsFinite(int node) => Label(node) is "VBZ" or "VBP" or "VBD" or "MD";

    private bool IsReflexive(int node) => tree[node].Mark is Mark.SingularReflexive or Mark.PluralReflexive;

    /// <summary>A phrase's label that stands over a bare word, as a slip in a treebank may, counts as none.</summary>
    private string Label(int node) =>
        categories[tree[node].Category].Label is var label && tree[node].Rule == Node.None && label is "S" or "NP" or "VP"
            ? ""
            : label;
}
