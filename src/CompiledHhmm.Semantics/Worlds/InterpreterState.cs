using System.Collections.Immutable;
using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Semantics.Worlds.Search;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>A sentence that has been read up to some word. It is immutable, so it can be continued in several ways.</summary>
/// <typeparam name="T">The type of the world's entities.</typeparam>
public sealed class InterpreterState<T>
    where T : notnull
{
    private readonly Setting setting;
    private readonly ImmutableList<Token> tokens;

    /// <summary>The column after the last token that fits, and the number of those tokens.</summary>
    private readonly (Column Column, int Count) fitting;
    private T[]? candidates;

    internal InterpreterState(Setting setting)
        : this(setting, [], (ColumnBuilder.First(setting), 0))
    {
    }

    private InterpreterState(Setting setting, ImmutableList<Token> tokens, (Column, int) fitting) =>
        (this.setting, this.tokens, this.fitting) = (setting, tokens, fitting);

    /// <summary>Whether the words so far can start a sentence of the grammar.</summary>
    public bool Fits => fitting.Count == tokens.Count;

    /// <summary>
    /// The entities that the sentence may be about, for highlighting. After "turn on the lamp on" they are the lamps that stand
    /// on something. There are none while the words describe nothing yet, or nothing that exists.
    /// </summary>
    public IReadOnlyList<T> Candidates => candidates ??= Fits ? Scene.Entities(Outlook.Candidates(fitting.Column, setting)) : [];

    private LiveScene<T> Scene => (LiveScene<T>)setting.Scene;

    /// <summary>The state after a further word, or several.</summary>
    /// <param name="text">Raw text. Token offsets are as if a space came before it.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The sentence passes a limit.</exception>
    public InterpreterState<T> Advance(string text, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Advance(setting.Grammar.Tokenize(text, tokens.IsEmpty ? 0 : tokens[^1].End + 1), cancellation);
    }

    /// <summary>What the words mean if the sentence ends here.</summary>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The sentence passes a limit.</exception>
    public Interpretation<T> Finish(CancellationToken cancellation = default) =>
        Fits && ColumnBuilder.Last(fitting.Column, setting, cancellation) is { } last
            ? new(last, setting, [.. tokens])
            : new([.. tokens], Failure().Suggesting(() => Suggestions.Nearest(Interpretation<T>.Spell(tokens), Refusal)));

    /// <summary>The phrases, the names and the open classes that may come next, likeliest first.</summary>
    internal IEnumerable<(string Text, bool IsSlot)> Openings() => Fits ? Outlook.Openings(fitting.Column, setting) : [];

    internal InterpreterState<T> Advance(Token[] more, CancellationToken cancellation)
    {
        if (tokens.Count + more.Length > Limits.Words)
            throw Limits.Passed($"the sentence has more than {Limits.Words} words; split it");
        var (column, count) = fitting;
        foreach (var token in Fits ? more : [])
        {
            cancellation.ThrowIfCancellationRequested();
            if (new ColumnBuilder(setting, cancellation).Read(column, token).Build() is not { IsDead: false } next)
                break;
            (column, count) = (next, count + 1);
        }

        return new(setting, tokens.AddRange(more), (column, count));
    }

    private ParseFailure Failure() =>
        Outlook.Failure(fitting.Column, setting, fitting.Count, Fits ? null : tokens[fitting.Count]);

    private (ParseFailure, IEnumerable<string>)? Refusal(string text)
    {
        var state = new InterpreterState<T>(setting).Advance(text);
        if (state.Fits && ColumnBuilder.Last(state.fitting.Column, setting, default) is not null)
            return null;
        var phrases = Outlook.Openings(state.fitting.Column, setting).Where(each => !each.IsSlot);
        return (state.Failure(), phrases.Select(each => each.Text.Split(' ')[0]).Distinct());
    }
}
