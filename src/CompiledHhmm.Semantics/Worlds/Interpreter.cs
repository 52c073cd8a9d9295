using System.Runtime.CompilerServices;
using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Hearing;
using CompiledHhmm.Semantics.Worlds.Search;
using CompiledHhmm.Speech.Lattices;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>
/// Reads sentences of a hand-written grammar with meanings, and finds what they refer to in a world. Each sentence sees the
/// world as it is then. Threads may share an interpreter if they may share its world.
/// </summary>
/// <typeparam name="T">The type of the world's entities.</typeparam>
public sealed class Interpreter<T>
    where T : notnull
{
    private readonly MeaningGrammar grammar;
    private readonly IWorld<T> world;
    private readonly double worldWeight = 1;
    private readonly StrongBox<LiveScene<T>?> latest = new();
    private Interpretation<T>? previous;

    /// <summary>Joins a grammar to a world.</summary>
    /// <param name="parser">A parser that was compiled or loaded from a grammar with meanings.</param>
    /// <param name="world">The entities, with their names, properties and relations.</param>
    /// <exception cref="ArgumentException">The parser's grammar has no meanings.</exception>
    public Interpreter(Parser parser, IWorld<T> world)
    {
        ArgumentNullException.ThrowIfNull(parser);
        ArgumentNullException.ThrowIfNull(world);
        if (parser.Grammar.Meanings is [])
            throw new ArgumentException("The grammar has no meanings: write them in braces in a .pcfg file.", nameof(parser));
        (grammar, this.world) = (new(parser.Grammar.Meanings, parser.Grammar.Lexicon, parser.Commands), world);
    }

    /// <summary>
    /// Scales the log weight that a reading loses for not suiting the world, from 0 to 100. The default is 1. At 0 the grammar
    /// alone chooses the reading.
    /// </summary>
    public double WorldWeight
    {
        get => worldWeight;
        init => worldWeight = value is >= 0 and <= 100
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "The weight must be from 0 to 100.");
    }

    /// <summary>Whether no reading is ever dropped. The time can then grow exponentially with a chain of attachments.</summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// Whether a lattice without any sentence of the grammar is read as one that sounds much like it. By default it is, with the
    /// outcome <see cref="Outcome.Guessed"/>.
    /// </summary>
    public bool Guesses { get; init; } = true;

    /// <summary>
    /// An interpreter for the next sentence of a conversation, in which "it" and "them" refer to what this one was about.
    /// The present interpreter does not change, so each conversation can have its own.
    /// </summary>
    /// <param name="previous">The result of the sentence before, or <see langword="null"/> if there is none.</param>
    public Interpreter<T> After(Interpretation<T>? previous)
    {
        var next = (Interpreter<T>)MemberwiseClone();
        next.previous = previous;
        return next;
    }

    /// <summary>Starts a sentence, to be read word by word.</summary>
    public InterpreterState<T> Begin() => new(Look());

    /// <summary>Interprets a text as one sentence.</summary>
    /// <param name="sentence">Raw text.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The sentence passes a limit.</exception>
    public Interpretation<T> Interpret(string sentence, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        return Begin().Advance(sentence, cancellation).Finish(cancellation);
    }

    /// <summary>
    /// The ways to go on with a sentence, as <see cref="Parser.Complete"/> gives them, with the world's names among them.
    /// </summary>
    /// <param name="typed">The start of a sentence, as far as the user has typed it.</param>
    /// <param name="count">The most to return.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The sentence passes a limit.</exception>
    public IReadOnlyList<Completion> Complete(string typed, int count = 20, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(typed);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        int start = typed.Length - typed.Reverse().TakeWhile(c => !char.IsWhiteSpace(c)).Count();
        var (before, last) = (typed[..start], typed[start..]);
        var state = Begin().Advance(before, cancellation);
        string key = WordKey.Of(last), spaced = last == "" ? typed : typed + " ";
        var finishing = state.Openings()
            .Where(next => key != "" && !next.IsSlot && WordKey.Of(next.Text) is var whole
                && whole.Length > key.Length && whole.StartsWith(key, StringComparison.Ordinal))
            .Select(next => new Completion(next.Text, before + next.Text, IsSlot: false));
        var following = state.Advance(last, cancellation).Openings()
            .Select(next => new Completion(next.Text, next.IsSlot ? typed : spaced + next.Text, next.IsSlot));
        return [.. finishing.Concat(following).Distinct().Take(count)];
    }

    /// <summary>
    /// Finds the path and the reading that best suit the sound, the grammar and the world together. If that is an action
    /// and the evidence for it is thin, the outcome is <see cref="Outcome.Guessed"/>.
    /// </summary>
    /// <param name="lattice">What a recogniser may have heard.</param>
    /// <param name="weights">How a path is scored. The weight of the parser covers the grammar and the world.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The lattice passes a limit.</exception>
    public Interpretation<T> InterpretLattice(
        Lattice lattice, RescoringWeights? weights = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(lattice);
        var (setting, scored) = (Look(), ScoredLattice.Of(lattice, weights ?? new()));
        string[] heard = scored.BestWords();
        if (new LatticeWalk(setting, cancellation).Read(scored) is { } last)
        {
            var result = new Interpretation<T>(last, setting);
            return result.Actions.Count > 0 && Evidence.IsThin(last, heard, setting, cancellation)
                ? new(last, setting) { Outcome = Outcome.Guessed }
                : result;
        }

        return Guesses && Mishearing.Guess(heard, setting, cancellation) is { } nearest
            ? new(nearest, setting) { Outcome = Outcome.Guessed }
            : new InterpreterState<T>(setting).Advance(string.Join(' ', heard), cancellation).Finish(cancellation);
    }

    internal Token[] Rejoin(Token[] tokens) => grammar.Typed.Rejoin(tokens);

    private Setting Look()
    {
        var scene = latest.Value;
        if (scene?.Version is not { } version || version != world.Version)
            latest.Value = scene = new(world, scene);
        var topic = previous?.Topic is { } things ? new Topic(scene.SetOf(things), previous.Outcome == Outcome.Meant) : null;
        return new(grammar, scene, WorldWeight, IsExact) { Topic = topic };
    }
}
