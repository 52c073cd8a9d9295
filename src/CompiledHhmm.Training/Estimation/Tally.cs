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
    private readonly int[] ruleStarts;
    private readonly int profileStart, casingStart;

    public Tally(TrainingCorpus corpus, int[] states, StatePair[][] pairs)
    {
        (Corpus, States, Pairs) = (corpus, states, pairs);
        ruleStarts = new int[pairs.Length + 1];
        for (int rule = 0; rule < pairs.Length; rule++)
            ruleStarts[rule + 1] = ruleStarts[rule] + pairs[rule].Length;
        profileStart = ruleStarts[^1];
        casingStart = profileStart + corpus.Vocabulary.Profiles.Count;
        All = new VectorArray(casingStart + Casings.Count * states.Length);
    }

    public TrainingCorpus Corpus { get; }

    public int[] States { get; }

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

    /// <summary>Zeros in the same layout.</summary>
    public Tally Blank() => new(Corpus, States, Pairs);

    /// <summary>These counts without the rows below <paramref name="least"/> in all. Every rule keeps its best row.</summary>
    public Tally Pruned(float least)
    {
        int[][] kept = [.. Pairs.Select((pairs, rule) =>
        {
            float[] totals = [.. pairs.Select((_, row) => ScalarLanes.Load(Rows(rule)[row]).Sum())];
            float threshold = Math.Min(least, totals.Max());
            return Enumerable.Range(0, totals.Length).Where(row => totals[row] >= threshold).ToArray();
        })];
        var pruned = new Tally(Corpus, States, [.. kept.Select((rows, rule) => Array.ConvertAll(rows, row => Pairs[rule][row]))]);
        foreach (var (rule, rows) in kept.Index())
        {
            foreach (var (to, from) in rows.Index())
                pruned.Rows(rule)[to] = Rows(rule)[from];
        }

        Lexical.CopyTo(pruned.Lexical);
        return pruned;
    }
}
