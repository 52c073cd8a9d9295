using CompiledHhmm.Speech.Repairs.Evidence;

namespace CompiledHhmm.Training.Repairs;

/// <summary>Where a sentence to learn from comes from.</summary>
internal enum Origin { Speech, Writing, FalseStart, Repetition, Correction, RunOn }

/// <summary>A sentence to learn the weights of a repair model from.</summary>
internal sealed record Example(AnnotatedSentence Sentence, Origin Origin)
{
    /// <summary>What is made by rule counts for less than what is real.</summary>
    public float Weight => Origin switch
    {
        Origin.FalseStart => 0.05f,
        Origin.Repetition or Origin.RunOn => 0.2f,
        Origin.Correction => 0.3f,
        _ => 1,
    };
}

/// <summary>Chooses and makes the sentences that a repair model learns its weights from.</summary>
internal static class Examples
{
    /// <summary>The most sentences of each origin.</summary>
    private const int MostSpeech = 50_000, MostWriting = 2000, MostMade = 1200, MostRunOn = 1000;

    /// <summary>The filter sees every possible repair, so it takes fewer sentences: half of them hold a real one.</summary>
    private const int MostFiltered = 1500;

    /// <summary>Sentences as they are written, and as a recogniser would write them.</summary>
    public static Example[] Of(SpeechCorpus corpus, Random random)
    {
        Tree[] speech = [.. Sample(corpus.Speech, MostSpeech)];
        var maker = new RepairMaker(speech, random);
        AnnotatedSentence[] said = [.. speech.Select(AnnotatedSentence.Of)];

        // Writing that repeats itself is rare, and is what shows best that repetition can be fluent.
        var writing = corpus.Writing.Select(AnnotatedSentence.Of).ToLookup(RepeatsItself);
        Example[] written =
        [
            .. From(Origin.Speech, said),
            .. From(Origin.Writing, writing.SelectMany(kind => Sample([.. kind], MostWriting))),
            .. From(Origin.FalseStart, Sample(speech, MostMade).Select(maker.FalseStart)),
            .. From(Origin.Repetition, Sample(speech, MostMade).Select(maker.Repetition)),
            .. From(Origin.Correction, Sample(speech, MostMade).Select(maker.Correction)),
        ];

        // A recogniser marks no sentence's end, and a new sentence must not pass for a fresh start at the last.
        var runOn = From(Origin.RunOn, Sample([.. said.Zip(said.Skip(1))], MostRunOn)
            .Select(pair => new AnnotatedSentence([.. pair.First.Tokens, .. pair.Second.Tokens])));
        var recognised = written.Concat(runOn).Select(example => example with { Sentence = example.Sentence.Recognised() });
        return [.. written, .. recognised];
    }

    public static Example[] ForFilter(Example[] examples) =>
    [
        .. examples.GroupBy(example => example.Origin == Origin.Speech && example.Sentence.HasRepair)
            .SelectMany(kind => Sample([.. kind], MostFiltered)),
    ];

    private static IEnumerable<Example> From(Origin origin, IEnumerable<AnnotatedSentence?> sentences) =>
        sentences.OfType<AnnotatedSentence>().Select(sentence => new Example(sentence, origin));

    /// <summary>At most so many, evenly spread.</summary>
    private static IEnumerable<T> Sample<T>(T[] all, int most) =>
        all.Length <= most ? all : Enumerable.Range(0, most).Select(index => all[(long)index * all.Length / most]);

    /// <summary>Whether a word comes again within two, or a pair of words within a reparandum's reach.</summary>
    private static bool RepeatsItself(AnnotatedSentence sentence)
    {
        int[] words = sentence.Meant();
        return Enumerable.Range(0, words.Length).Any(word =>
            Enumerable.Range(1, Math.Min(word, Repair.LongestReparandum)).Any(back =>
                words[word - back] == words[word] && (back <= 2 || (back < word && words[word - back - 1] == words[word - 1]))));
    }
}
