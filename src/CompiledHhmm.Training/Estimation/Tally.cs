using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Training.Estimation;

/// <summary>
/// A number for every parameter of a latent grammar: its expected count after an E step, its weight after an M step.
/// Every vector runs over the states of the parent or tag.
/// </summary>
internal sealed class Tally
{
    private static readonly int MarkCount = Enum.GetValues<Mark>().Length;

    private readonly VectorArray allowed;
    private readonly int[] ruleStarts;
    private readonly int profileStart, casingStart;

    public Tally(TrainingCorpus corpus, int[] states, StatePair[][] pairs, Mark[][]? marks = null)
    {
        (Corpus, States, Pairs, Marks) = (corpus, states, pairs, marks);
        ruleStarts = new int[pairs.Length + 1];
        for (int rule = 0; rule < pairs.Length; rule++)
            ruleStarts[rule + 1] = ruleStarts[rule] + pairs[rule].Length;
        profileStart = ruleStarts[^1];
        casingStart = profileStart + corpus.Vocabulary.Profiles.Count;
        All = new VectorArray(casingStart + Casings.Count * states.Length);
        allowed = new VectorArray(states.Length * MarkCount);
        for (int index = 0; index < allowed.Length; index++)
        {
            var (category, mark) = Math.DivRem(index, MarkCount);
            for (int state = 0; state < states[category]; state++)
                allowed[index][state] = marks is null || marks[category][state] == (Mark)mark ? 1 : 0;
        }
    }

    public TrainingCorpus Corpus { get; }

    public int[] States { get; }

    /// <summary>For each category, the mark of each state, if this grammar keeps to the corpus's marks.</summary>
    public Mark[][]? Marks { get; }

    public VectorArray All { get; }

    public Span<float> AllRows => All.Floats[..(profileStart * StateVector.Length)];

    /// <summary>The profiles and the casings.</summary>
    public Span<StateVector> Lexical => All.Span[profileStart..];

    /// <summary>For each rule, the pairs of child states that are still in play.</summary>
    public StatePair[][] Pairs { get; }

    /// <summary>The rows of a rule, one for each of its <see cref="Pairs"/>.</summary>
    public Span<StateVector> Rows(int rule) => All.Span[ruleStarts[rule]..ruleStarts[rule + 1]];

    public ref StateVector FirstRow(int rule) => ref All[ruleStarts[rule]];

    public ref StateVector Profile(int profile) => ref All[profileStart + profile];

    public ref StateVector Casing(int tag, Casing casing) => ref All[casingStart + tag * Casings.Count + (int)casing];

    /// <summary>Ones in the lanes of the states that a node may be in.</summary>
    public ref StateVector Allowed(in Node node) => ref allowed[node.Category * MarkCount + (int)node.Mark];

    /// <summary>Zeros in the same layout.</summary>
    public Tally Blank() => new(Corpus, States, Pairs, Marks);

    /// <summary>These counts without the rows below <paramref name="least"/> in all. Every rule keeps its best row.</summary>
    public Tally Pruned(float least)
    {
        int[][] kept = [.. Pairs.Select((rows, rule) =>
        {
            float[] totals = [.. rows.Select((_, row) => ScalarLanes.Load(Rows(rule)[row]).Sum())];
            float threshold = Math.Min(least, totals.Max());
            return Enumerable.Range(0, totals.Length).Where(row => totals[row] >= threshold).ToArray();
        })];
        StatePair[][] pairs = [.. kept.Select((rows, rule) => Array.ConvertAll(rows, row => Pairs[rule][row]))];
        var pruned = new Tally(Corpus, States, pairs, Marks);
        foreach (var (rule, rows) in kept.Index())
        {
            foreach (var (to, from) in rows.Index())
                pruned.Rows(rule)[to] = Rows(rule)[from];
        }

        Lexical.CopyTo(pruned.Lexical);
        return pruned;
    }
}
