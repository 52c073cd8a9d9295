using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>Composes a licensed derivation from its words up, and notes where each word attaches on the way.</summary>
internal static class DerivationReader
{
    public static (Dependency[] Dependencies, Attachment[] Attachments) Read(Tree tree)
    {
        var attachments = new Attachment[tree.Leaves().Count()];
        List<Dependency> found = [];
        int end = 0;
        foreach (var piece in Licensing.Pieces(tree))
        {
            var composition = new Composition();
            end += piece.Leaves().Count();
            int head = Compose(piece, end, composition, attachments).Word;
            attachments[head] = new Attachment(-1, "root");
            found.AddRange(composition.Dependencies);
        }

        // CoNLL-U wants one root, so the later pieces of a fallback hang from the first.
        int root = Array.FindIndex(attachments, word => word.Head < 0);
        for (int word = root + 1; word < attachments.Length; word++)
            attachments[word] = attachments[word].Head < 0 ? new Attachment(root, "dep") : attachments[word];
        return ([.. found.Distinct().OrderBy(edge => (edge.Predicate, edge.Number, edge.Argument))], attachments);
    }

    /// <summary>Works from the last node to the first, since a long sentence is deeper than the call stack.</summary>
    private static Valency Compose(Tree piece, int end, Composition composition, Attachment[] attachments)
    {
        var done = new Stack<Valency>();
        foreach (var node in piece.Nodes().Reverse())
        {
            var category = Category.Of(node.Label);
            if (node.Token is { } token)
            {
                done.Push(composition.Word(category, --end, token.Text));
            }
            else if (node.Children.Count == 1)
            {
                var child = done.Pop();
                done.Push(composition.Unary(Inference.Of(category, [child.Category])!.Value, category, child));
            }
            else
            {
                var (left, right) = (done.Pop(), done.Pop());
                var inference = Inference.Of(category, [left.Category, right.Category])!.Value;
                done.Push(composition.Binary(inference, category, left, right));
                var dependent = done.Peek().Word == left.Word ? right : left;
                attachments[dependent.Word] = Attachment.Of(done.Peek().Word, inference.Rule, dependent.Category);
            }
        }

        return done.Pop();
    }
}
