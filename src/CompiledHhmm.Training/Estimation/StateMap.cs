using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Training.Estimation;

/// <summary>Relates the states of a finer grammar to those of a coarser one, and carries counts either way.</summary>
/// <param name="coarseOf">For each category and fine state, its coarse state.</param>
internal sealed class StateMap(int[][] coarseOf)
{
    /// <summary>With much less, EM takes longer to tell twin states apart than a cycle lasts.</summary>
    private const float Noise = 0.6f;

    private static readonly int[] NoChild = [0];

    /// <summary>Shares each count among the fine states, unevenly by chance so that EM can tell them apart.</summary>
    public Tally Split(Tally coarse, Random random)
    {
        StatePair[][] pairs = [.. coarse.Corpus.Rules.Select((rule, index) => Sorted(
            from pair in coarse.Pairs[index]
            from left in FineStates(rule.Left, pair.Left)
            from right in FineStates(rule.Right, pair.Right)
            select new StatePair(left, right)))];
        var marks = coarse.Marks?.Zip(coarseOf, (marks, states) => Array.ConvertAll(states, state => marks[state])).ToArray();
        var fine = new Tally(coarse.Corpus, [.. coarseOf.Select(states => states.Length)], pairs, marks);
        float[][] shares =
            [.. coarseOf.Select(states => states.Select(state => 1f / states.Count(other => other == state)).ToArray())];
        Pair(fine, coarse, (category, ref fineRow, ref coarseRow, children) =>
        {
            float share = children.Left == Rule.None ? 1 : shares[children.Left][children.LeftState];
            share *= children.Right == Rule.None ? 1 : shares[children.Right][children.RightState];
            for (int state = 0; state < coarseOf[category].Length; state++)
            {
                float noise = 1 + Noise * (2 * random.NextSingle() - 1);
                fineRow[state] = coarseRow[coarseOf[category][state]] * share * shares[category][state] * noise;
            }
        });
        return fine;
    }

    public Tally Merge(Tally fine)
    {
        StatePair[][] pairs = [.. fine.Corpus.Rules.Select((rule, index) =>
            Sorted(fine.Pairs[index].Select(pair => Coarse(rule, pair))))];
        var marks = fine.Marks?.Zip(coarseOf, (marks, states) =>
            states.Distinct().Select(state => marks[Array.IndexOf(states, state)]).ToArray()).ToArray();
        var coarse = new Tally(fine.Corpus, [.. coarseOf.Select(states => states.Max() + 1)], pairs, marks);
        Pair(fine, coarse, (category, ref fineRow, ref coarseRow, _) =>
        {
            for (int state = 0; state < coarseOf[category].Length; state++)
                coarseRow[coarseOf[category][state]] += fineRow[state];
        });
        return coarse;
    }

    public static StatePair[] Sorted(IEnumerable<StatePair> pairs) => [.. pairs.Distinct().OrderBy(pair => pair.Order)];

    private int[] Map(int category) => category == Rule.None ? NoChild : coarseOf[category];

    private IEnumerable<byte> FineStates(int category, int coarse) =>
        Map(category).Index().Where(state => state.Item == coarse).Select(state => (byte)state.Index);

    private StatePair Coarse(Rule rule, StatePair fine) =>
        new((byte)Map(rule.Left)[fine.Left], (byte)Map(rule.Right)[fine.Right]);

    private readonly record struct Children(int Left, int LeftState, int Right, int RightState);

    private delegate void RowVisitor(int category, ref StateVector fine, ref StateVector coarse, Children children);

    /// <summary>Visits every vector of the fine tally together with its coarse counterpart.</summary>
    private void Pair(Tally fine, Tally coarse, RowVisitor visit)
    {
        foreach (var (index, rule) in fine.Corpus.Rules.Index())
        {
            foreach (var (row, pair) in fine.Pairs[index].Index())
            {
                ref var coarseRow = ref coarse.Rows(index)[Array.IndexOf(coarse.Pairs[index], Coarse(rule, pair))];
                visit(rule.Parent, ref fine.Rows(index)[row], ref coarseRow, new(rule.Left, pair.Left, rule.Right, pair.Right));
            }
        }

        var none = new Children(Rule.None, 0, Rule.None, 0);
        foreach (var (index, profile) in fine.Corpus.Vocabulary.Profiles.Index())
            visit(profile.Tag, ref fine.Profile(index), ref coarse.Profile(index), none);
        for (int tag = 0; tag < coarseOf.Length; tag++)
        {
            for (Casing casing = 0; (int)casing < Casings.Count; casing++)
                visit(tag, ref fine.Casing(tag, casing), ref coarse.Casing(tag, casing), none);
        }
    }
}
