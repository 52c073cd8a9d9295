using System.Text;

namespace CompiledHhmm.Trees;

/// <summary>Writes trees in Penn Treebank brackets.</summary>
internal static class PennFormat
{
    public static string Write(Tree tree) => Append(new StringBuilder(), tree).ToString();

    public static StringBuilder Append(StringBuilder text, Tree tree)
    {
        // A null on the stack stands for the closing bracket of a phrase.
        var pending = new Stack<Tree?>([tree]);
        while (pending.TryPop(out var node))
        {
            if (node is null)
            {
                text.Append(')');
                continue;
            }

            if (node is { Label: "", Token: { } bare })
            {
                text.Append(node == tree ? "" : " ").Append(Escape(bare.Text));
                continue;
            }

            text.Append(node == tree ? "(" : " (").Append(Escape(node.Label));
            if (node.Token is { } token)
                text.Append(' ').Append(Escape(token.Text));
            pending.Push(null);
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }

        return text;
    }

    /// <summary>Makes a word or label one item of the notation: no round brackets and no white space.</summary>
    public static string Escape(string word)
    {
        foreach (char c in word)
        {
            if (c is '(' or ')' || Separates(c))
                return string.Concat(word.Select(Escape));
        }

        return word;
    }

    private static string Escape(char c) => c switch
    {
        '(' => "-LRB-",
        ')' => "-RRB-",
        _ => Separates(c) ? "_" : c.ToString(),
    };

    private static bool Separates(char c) => char.IsWhiteSpace(c) || char.IsControl(c);
}
