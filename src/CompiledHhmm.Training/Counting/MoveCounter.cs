using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Counting;

/// <summary>
/// Lays binary trees out in right-corner form, word by word (Schuler et al. 2008, figure 2), and counts the decisions. The
/// signs that it pushes are the incomplete signs of <see cref="Transforms.RightCorner"/>, with each unary chain as one step.
/// </summary>
internal sealed class MoveCounter
{
    private readonly Dictionary<ForkCount, int> forks = [];
    private readonly Dictionary<JoinCount, int> joins = [];

    public MoveCounts Counts => new(
        [.. forks.Select(fork => fork.Key with { Count = fork.Value }).OrderBy(fork => (fork.Depth, fork.Awaited, fork.Tag))],
        [.. joins.Select(join => join.Key with { Count = join.Value }).OrderBy(join => (join.Depth, join.Awaited, join.Sign))]);

    public void Add(Node[] tree)
    {
        int[] parents = Parents(tree);

        // The root, which is the last node, lies below the store as the sign that the empty one awaits.
        var store = new Stack<(int Active, int Awaited)>([(tree.Length - 1, tree.Length - 1)]);
        foreach (int word in Enumerable.Range(0, tree.Length).Where(node => tree[node].Rule == Node.None))
        {
            var (depth, awaited) = (store.Count - 1, store.Peek().Awaited);
            bool isFork = depth == 0 || Top(word) != awaited;
            Count(forks, new(depth, tree[awaited].Category, tree[word].Category, isFork, isFork ? Rule.None : Unary(word), 0));
            Join(isFork ? word : store.Pop().Active);
        }

        void Join(int sign)
        {
            var (depth, above, parent) = (store.Count - 1, store.Peek(), parents[Top(sign)]);
            bool isEnd = parent == Node.None, isJoin = isEnd || (depth > 0 && Top(parent) == above.Awaited);
            Count(joins, new(
                depth, tree[above.Active].Category, tree[above.Awaited].Category, tree[sign].Category, isJoin,
                Unary(sign), isJoin && !isEnd ? Unary(parent) : Rule.None, isEnd ? Rule.None : tree[parent].Rule, 0));
            if (!isEnd)
                store.Push((isJoin ? store.Pop().Active : parent, tree[parent].Right));
        }

        int Top(int node) => parents[node] is not Node.None and var parent && tree[parent].Left == Node.None ? parent : node;

        int Unary(int node) => Top(node) == node ? Rule.None : tree[Top(node)].Rule;
    }

    private static void Count<T>(Dictionary<T, int> counts, T move)
        where T : notnull => counts[move] = counts.GetValueOrDefault(move) + 1;

    private static int[] Parents(Node[] tree)
    {
        int[] parents = [.. tree.Select(_ => Node.None)];
        foreach (var (index, node) in tree.Index().Where(each => each.Item.Rule != Node.None))
        {
            parents[node.Right] = index;
            if (node.Left != Node.None)
                parents[node.Left] = index;
        }

        return parents;
    }
}
