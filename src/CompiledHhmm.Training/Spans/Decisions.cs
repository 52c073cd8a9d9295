using CompiledHhmm.Contract;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Spans;

/// <summary>The right-corner decisions that build a tree, word by word.</summary>
/// <param name="Forks">For each word, its fork.</param>
/// <param name="Joins">For each word but the last, the join that follows it.</param>
/// <param name="Awaited">For each of those joins, the category that it then awaits.</param>
internal sealed record Decisions(Decision[] Forks, Decision[] Joins, int[] Awaited)
{
    /// <summary>Read from left to right, a binary tree's words and branchings alternate (Kitaev and Klein 2020).</summary>
    public static Decisions Of(Node[] tree)
    {
        int words = tree.Count(node => node.Rule == Node.None), word = 0;
        var decisions = new Decisions(new Decision[words], new Decision[words - 1], new int[words - 1]);
        var branchings = new Stack<(Node Node, Decision Join)>();
        for (var (top, isRight) = (tree[^1], false); ;)
        {
            bool hasUnary = top.Rule != Node.None && top.Left == Node.None;
            var bottom = hasUnary ? tree[top.Right] : top;
            if (bottom.Rule != Node.None)
            {
                branchings.Push((bottom, new Decision(isRight, top.Category, bottom.Category)));
                (top, isRight) = (tree[bottom.Left], false);
                continue;
            }

            decisions.Forks[word] = new Decision(isRight, hasUnary ? top.Category : Decision.Tag, Decision.Tag);
            if (!branchings.TryPop(out var next))
                return decisions;
            (top, isRight) = (tree[next.Node.Right], true);
            decisions.Joins[word] = next.Join;
            decisions.Awaited[word++] = top.Rule == Node.None ? Decision.Tag : top.Category;
        }
    }
}
