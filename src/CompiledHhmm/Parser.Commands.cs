using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Commands;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Forests;

namespace CompiledHhmm;

// What a parser adds for a hand-written grammar: text as people type it, and completion.
public abstract partial class Parser
{
    /// <summary>Called by generated code, for a hand-written grammar.</summary>
    [Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
    protected Parser(Engine engine, CommandGrammar? commands)
        : this(engine) => Commands = commands is null ? null : new CommandParser(commands, engine.Tables.Labels);

    /// <summary>Null for a trained model, and for a parser that an earlier release compiled.</summary>
    internal CommandParser? Commands { get; private init; }

    /// <summary>Whether the grammar has no tables for the factored decoder, or only approximate ones.</summary>
    private bool NeedsCommands => Commands is not null && (Commands.HasPhrases || !Engine.ReadsWordByWord);

    /// <summary>
    /// The ways to go on with a sentence of a hand-written grammar. Those that finish a half-typed word come first, and then
    /// the likeliest. There are none once the text has left the grammar.
    /// </summary>
    /// <param name="typed">The start of a sentence, as far as the user has typed it.</param>
    /// <param name="count">The most to return.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    /// <exception cref="InvalidOperationException">
    /// The grammar is a trained model: use <see cref="ParserState.Predict"/>.
    /// </exception>
    public IReadOnlyList<Completion> Complete(string typed, int count = 20, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(typed);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return Commands is null
            ? throw new InvalidOperationException(
                "Only a hand-written grammar completes sentences. A model predicts words: see Begin.")
            : Completions.Of(Commands.Grammar, typed, count, cancellation);
    }

    /// <summary>A parse that needs no tokeniser, or null if the sentence must take the long way.</summary>
    private Parse? ParseAtOnce(string sentence, SearchSettings search, CancellationToken cancellation)
    {
        if (Commands is null || Stores is not null)
            return null;
        cancellation.ThrowIfCancellationRequested();
        var found = NeedsCommands ? Commands.Parse(sentence, null, cancellation) : Commands.ParsePlain(sentence);
        return found is var (tree, logProbability)
            ? new Parse(this, search, tree, logProbability) { HasRivals = !NeedsCommands }
            : null;
    }

    /// <summary>Reads tokens as typed text. Of two failures, the one that comes later in the sentence says more.</summary>
    private Parse ParseTyped(ReadOnlySpan<Token> tokens, SearchSettings search, Parse? refused, CancellationToken cancellation)
    {
        var (text, offsets) = CommandParser.Join(tokens);
        if (Commands!.Parse(text, offsets, cancellation) is var (tree, logProbability))
            return new Parse(this, search, tree, logProbability) { HasRivals = false };
        var failure = Commands.Explain(tokens, text, offsets, cancellation);
        var exact = failure.Limit is not null || failure.Index <= refused?.Failure!.Index ? refused?.Failure : null;
        return new Parse(this, search, TreeBuilder.Bare(tokens), double.NegativeInfinity)
        {
            Failure = exact?.Suggesting(() => failure.Suggestion) ?? failure,
        };
    }
}
