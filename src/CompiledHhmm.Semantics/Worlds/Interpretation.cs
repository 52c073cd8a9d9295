using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Semantics.Worlds.Search;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>What a sentence means in a world, or why it has no single meaning there.</summary>
/// <typeparam name="T">The type of the world's entities.</typeparam>
public sealed class Interpretation<T>
    where T : notnull
{
    private const int MostShown = 12;

    /// <summary>A reading with a quarter of the best one's weight is a rival.</summary>
    private static readonly double RivalMargin = Math.Log(4);

    internal Interpretation(Token[] words, ParseFailure failure) =>
        (Outcome, Words, Failure) = (Outcome.OutsideGrammar, words, failure);

    /// <summary>Reads the result off the column after a sentence's end.</summary>
    /// <param name="last">The column.</param>
    /// <param name="setting">The grammar and the entities.</param>
    /// <param name="typed">
    /// All tokens of a typed sentence, with those that were passed over. A lattice has the reading's own.
    /// </param>
    internal Interpretation(Column last, Setting setting, Token[]? typed = null)
    {
        var (best, scene) = (last.Goals[0], (LiveScene<T>)setting.Scene);
        Token[] words = [.. best.Words];
        for (int index = 0; typed is null && index < words.Length; index++)
            words[index] = words[index] with { Start = index == 0 ? 0 : words[index - 1].End + 1 };
        (Words, IsPruned) = (typed ?? words, last.IsPruned);
        if (best.Value is Nothing)
        {
            (Outcome, Phrase) = (Outcome.DenotesNothing, WordsOf(Blame.ForNothing(best)));
            return;
        }

        Value[] readings = [.. last.Goals.TakeWhile(goal => goal.Score >= best.Score - RivalMargin)
            .Select(goal => goal.Value).OfType<Compound>().Select(sentence => sentence.Parts[0])];
        Readings = Array.ConvertAll(readings, reading => new Meaning<T>(reading, scene));
        if (Search.Topic.UnclearPronoun(best) is { } pronoun)
        {
            (Outcome, Phrase, Candidates) = (Outcome.Ambiguous, WordsOf(pronoun), scene.Entities(pronoun.Value.Things));
        }
        else if (readings is not [{ Doubt: null }])
        {
            var (phrase, candidates) = Blame.ForAmbiguity(best, readings);
            (Outcome, Phrase, Candidates) = (Outcome.Ambiguous, WordsOf(phrase), scene.Entities(candidates));
        }

        var topics = last.Goals.Take(readings.Length).Select(goal => Search.Topic.Of(goal, setting.Evaluator)?.Things);
        Topic = scene.Entities(EntitySet.Of(topics.OfType<EntitySet>()));

        Token[] WordsOf(Constituent phrase)
        {
            int first = best.Descendants().TakeWhile(each => each != phrase).Sum(each => each.Tokens.Length);
            var (start, end) = (words[first].Start, words[first + phrase.Words.Count() - 1].End);
            return [.. Words.Where(token => token.Start >= start && token.End <= end)];
        }
    }

    /// <summary>Whether the sentence has one meaning, and if not, why.</summary>
    public Outcome Outcome { get; internal init; }

    /// <summary>The tokens that were read. For a lattice they are those of the best reading, as if spaces joined them.</summary>
    public IReadOnlyList<Token> Words { get; }

    /// <summary>What was meant, or <see langword="null"/> for any other outcome.</summary>
    public Meaning<T>? Meaning => Outcome == Outcome.Meant ? Readings[0] : null;

    /// <summary>The actions to carry out, in order. There are none unless the sentence has one meaning.</summary>
    public IReadOnlyList<Meaning<T>> Actions => Meaning switch
    {
        { Action: Compound.Sequence } sequence => sequence.Arguments,
        { Action: not null } action => [action],
        _ => [],
    };

    /// <summary>The best reading and its rivals, if the sentence is meant, ambiguous or guessed.</summary>
    public IReadOnlyList<Meaning<T>> Readings { get; } = [];

    /// <summary>The tokens of the phrase that is ambiguous, or that denotes nothing.</summary>
    public IReadOnlyList<Token> Phrase { get; } = [];

    /// <summary>The entities that an ambiguous phrase may refer to.</summary>
    public IReadOnlyList<T> Candidates { get; } = [];

    /// <summary>Where the words leave the grammar, if they do.</summary>
    public ParseFailure? Failure { get; }

    /// <summary>Whether some phrase had more denotations than the search keeps, so that a reading may be missing.</summary>
    public bool IsPruned { get; }

    /// <summary>The entities that the sentence is about in any of its readings, or null if it has none.</summary>
    internal T[]? Topic { get; }

    /// <summary>The result on one line, as in <c>'the lamp' is ambiguous: desk-lamp or floor-lamp</c>.</summary>
    public override string ToString() => DisplayText.Printable(Outcome switch
    {
        Outcome.Meant => $"{Meaning}",
        Outcome.Ambiguous => $"'{Spell(Phrase)}' is ambiguous: {(Readings.Count > 1 ? Either(Readings) : Either(Candidates))}",
        Outcome.DenotesNothing => $"'{Spell(Phrase)}' denotes nothing",
        Outcome.Guessed => $"perhaps '{Spell(Words)}': {Either(Readings)}",
        _ => $"outside the grammar: {Failure}",
    });

    internal static string Spell(IReadOnlyList<Token> tokens) => Constituent.Spell(tokens);

    private static string Either<TOption>(IReadOnlyList<TOption> options) =>
        string.Join(" or ", options.Take(MostShown))
        + (options.Count > MostShown ? $" or {options.Count - MostShown} more" : "");
}
