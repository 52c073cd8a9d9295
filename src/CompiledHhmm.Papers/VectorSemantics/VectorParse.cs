using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>A phrase or word, from its first token to the one after its last, with its vector scaled to sum to 1.</summary>
internal readonly record struct PhraseVector(string Label, int Start, int End, Concepts Vector);

/// <summary>The best tree of a sentence, and the vectors that were composed on the way to it.</summary>
/// <param name="Tree">The tree, in the treebank's labels.</param>
/// <param name="Phrases">Its phrases from the top down. Of several over the same words, only the highest is listed.</param>
internal sealed record VectorParse(Tree Tree, IReadOnlyList<PhraseVector> Phrases)
{
    /// <summary>Null if the grammar has no tree for the words.</summary>
    public static VectorParse? Of(ClusterModel model, Token[] words, CancellationToken cancellation = default)
    {
        var chart = new VectorChart(model, words, sums: false, cancellation);
        var grammar = model.Grammar;
        List<PhraseVector> phrases = [];
        return chart.HasParse ? new VectorParse(Build(Model.Root, 0, words.Length)[0], phrases) : null;

        Tree[] Build(int category, int start, int end)
        {
            var entry = chart[category, start, end];
            var (label, isHidden) = grammar.Categories[category];
            if (!isHidden)
                phrases.Add(new PhraseVector(label, start, end, entry.Vector.Shares));
            if (entry.Unary == Rule.None)
                return Bottom(category, entry, start, end);

            var chain = grammar.Rules[entry.Unary];
            return [.. chain.ViaLabels.Prepend(label).Reverse()
                .Aggregate(Bottom(chain.Right, entry, start, end), (children, above) => [new Tree(above, children)])];
        }

        Tree[] Bottom(int category, Entry entry, int start, int end)
        {
            var (label, isHidden) = grammar.Categories[category];
            if (entry.Binary == Rule.None)
                return [new Tree(label, words[start])];
            var rule = grammar.Rules[entry.Binary];
            Tree[] children = [.. Build(rule.Left, start, entry.Split), .. Build(rule.Right, entry.Split, end)];
            return isHidden ? children : [new Tree(label, children)];
        }
    }
}
