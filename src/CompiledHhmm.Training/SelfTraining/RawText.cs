using CompiledHhmm.Text;

namespace CompiledHhmm.Training.SelfTraining;

/// <summary>Draws a random sample of sentences from text files, in memory that grows only with the sample.</summary>
internal static class RawText
{
    /// <summary>A shorter sentence teaches no syntax, and the tree of a longer one is nearly always wrong somewhere.</summary>
    private const int Shortest = 3, Longest = 50;

    /// <summary>Each file gives an equal share of the words, so that a small genre is not drowned by a large one.</summary>
    /// <exception cref="InputException">A file cannot be read, or has no sentence to learn from.</exception>
    public static string[][] Sample(
        IReadOnlyList<string> files, int words, bool tokenized, int seed, CancellationToken cancellation)
    {
        var random = new Random(seed);
        List<string[]> sample = [];
        foreach (var (index, file) in files.Index())
        {
            var drawn = Draw(Sentences(file, tokenized), words / (files.Count - index), random, cancellation);
            if (drawn.Length == 0)
                throw new InputException(file, 0, $"holds no sentence of {Shortest} to {Longest} words to learn from");
            sample.AddRange(drawn);
            words -= drawn.Sum(sentence => sentence.Length);
        }

        string[][] shuffled = [.. sample];
        random.Shuffle(shuffled);
        return shuffled;
    }

    /// <summary>Reservoir sampling: each sentence gets a random key, and those with the highest keys stay.</summary>
    private static string[][] Draw(IEnumerable<string[]> sentences, int words, Random random, CancellationToken cancellation)
    {
        var kept = new PriorityQueue<string[], double>();
        long count = 0;
        foreach (string[] sentence in sentences.Where(sentence => sentence.Length is >= Shortest and <= Longest))
        {
            cancellation.ThrowIfCancellationRequested();
            kept.Enqueue(sentence, random.NextDouble());
            for (count += sentence.Length; count > words && kept.Count > 1;)
                count -= kept.Dequeue().Length;
        }

        return [.. kept.UnorderedItems.OrderBy(item => item.Priority).Select(item => item.Element)];
    }

    private static IEnumerable<string[]> Sentences(string file, bool tokenized)
    {
        using var reader = TextInput.Open(file);
        var sentences = tokenized
            ? TextInput.Lines(reader, file).Select(line => line.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : SentenceSplitter.Split(reader).Select(tokens => Array.ConvertAll(tokens, token => token.Text));
        foreach (string[] sentence in sentences)
            yield return sentence;
    }
}
