using CompiledHhmm.Incremental;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>
/// The one operation that repairs add to the parser. The reparandum is read by the fluent grammar, as an ordinary
/// incomplete sign. At the interruption point that sign is dropped, and the alteration is read from the store before it.
/// </summary>
internal sealed class Restarter(HeardSentence words, Reader reader, GrammarView grammar, CancellationToken cancellation)
{
    /// <summary>The words of an alteration that are read. Later ones cost much the same with the repair as without.</summary>
    private const int Lookahead = 3;

    private const float Beam = 1e-3f, MostBits = 30, LeastShare = 0.05f;

    private readonly List<Position> fluent = [new(null, 0)];
    private readonly Dictionary<int, OpenPhrases?> interrupted = [];

    public static Restart[] Try(Parser parser, HeardSentence words, Repair[] repairs, CancellationToken cancellation) =>
        parser.Readers.Use(reader => Array.ConvertAll(repairs, new Restarter(words, reader, parser.Grammar, cancellation).Try));

    private Restart Try(Repair repair)
    {
        var (before, cut) = (Fluent(repair.Start), Fluent(repair.Interruption));
        int count = Math.Min(Lookahead, words.Length + 1 - repair.Alteration);
        var repaired = new Position[count];
        for (int word = 0; word < count; word++)
            repaired[word] = Read(word == 0 ? before : repaired[word - 1], repair.Alteration + word);

        // Signs are named by the position of their first word, which lags behind the word if any was passed over.
        int origin = before.Step?.Length ?? 0;
        var open = Interrupted(repair.Interruption);
        float[] abandoned = open?.BegunAt(origin) ?? [], shared = new float[abandoned.Length];
        foreach (var (step, _) in repaired.AsSpan(1))
        {
            if (step is null || step.Length < origin + 2)
                continue;
            float[] started = reader.OpenBefore(step, origin).BegunAt(origin);
            for (int category = 0; category < shared.Length; category++)
                shared[category] = Math.Max(shared[category], Math.Min(abandoned[category], started[category]));
        }

        return new Restart(
            Likeliest(shared),
            Likeliest(open?.Awaited ?? []),
            Math.Min(1, abandoned.Sum()),
            Math.Min(1, shared.Sum()),
            Read(cut, words.Length).Bits,
            Enumerable.Range(repair.Start + 1, repair.Length).Average(read => Fluent(read).Bits),
            [.. Enumerable.Range(repair.Alteration + 1, count).Select(read => Fluent(read).Bits)],
            [.. repaired.Select(position => position.Bits)])
        {
            TermBits = Enumerable.Range(repair.Interruption + 1, repair.Alteration - repair.Interruption)
                .Sum(read => Fluent(read).Bits),
        };
    }

    private string? Likeliest(float[] categories) =>
        categories.DefaultIfEmpty().Max() is > LeastShare and var most
            ? grammar.Categories[Array.IndexOf(categories, most)]
            : null;

    private static float Bits(double probability) => (float)Math.Min(MostBits, -Math.Log2(probability));

    /// <summary>The parser after so many words, with nothing repaired.</summary>
    private Position Fluent(int read)
    {
        while (fluent.Count <= read)
            fluent.Add(Read(fluent[^1], fluent.Count - 1));
        return fluent[read];
    }

    private OpenPhrases? Interrupted(int read)
    {
        if (!interrupted.TryGetValue(read, out var open) && Fluent(read).Step is { } step)
        {
            int first = Math.Max(0, step.Length - Repair.LongestReparandum);
            interrupted[read] = open = reader.OpenAfter(step, first, Beam);
        }

        return open;
    }

    /// <summary>Reads a word, or after the last the end of the sentence. A word that no analysis takes is passed over.</summary>
    private Position Read(Position from, int word)
    {
        cancellation.ThrowIfCancellationRequested();
        if (word == words.Length)
            return new(from.Step, Bits(from.Step?.EndProbability ?? 0));
        var step = reader.Read(from.Step, words.Tokens[words.PlaceOf(word)], grammar.Lexicon.Find(words[word]), Beam);
        return new(step ?? from.Step, Bits(step?.Probability ?? 0));
    }

    private readonly record struct Position(Step? Step, float Bits);
}
