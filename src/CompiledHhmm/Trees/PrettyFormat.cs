using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Trees;

/// <summary>Draws trees for a terminal, one word a line, so that a long sentence grows downwards.</summary>
/// <example><code>
/// S ┬ NP ┬ DT The
///   │    └ NN dog
///   └ VP ─ VBD barked
/// </code></example>
internal static class PrettyFormat
{
    /// <summary>A margin is cut to this width, or the output would grow with the square of a tree's depth.</summary>
    private const int MaxMargin = 240;

    public static string Write(Tree tree) => Append(new StringBuilder(), tree).ToString();

    public static StringBuilder Append(StringBuilder text, Tree tree)
    {
        // What the next line starts with: a rail for each phrase that has children to come.
        var margin = new StringBuilder();
        var pending = new Stack<(Tree Node, int Indent, string Branch)>([(tree, 0, "")]);
        while (pending.TryPop(out var next))
        {
            var (node, indent, branch) = next;
            margin.Length = indent;
            if (branch is " ├ " or " └ ")
                StartLine(text, margin);

            string label = DisplayText.Printable(node.Label);
            text.Append(branch).Append(label);
            if (node.Token is { } token)
                text.Append(label == "" ? "" : " ").Append(DisplayText.Printable(token.Text));

            margin.Append(branch is " ┬ " or " ├ " ? " │ " : new string(' ', branch.Length));
            margin.Append(' ', DisplayText.Columns(label));
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push((node.Children[i], margin.Length, Branch(isFirst: i == 0, isLast: i == node.Children.Count - 1)));
        }

        return text;
    }

    private static string Branch(bool isFirst, bool isLast) => (isFirst, isLast) switch
    {
        (true, true) => " ─ ",
        (true, false) => " ┬ ",
        (false, false) => " ├ ",
        (false, true) => " └ ",
    };

    private static void StartLine(StringBuilder text, StringBuilder margin)
    {
        int cut = Math.Max(0, margin.Length - MaxMargin);
        text.Append(cut > 0 ? "\n…" : "\n").Append(margin, cut, margin.Length - cut);
    }
}
