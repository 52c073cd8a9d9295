using System.Globalization;
using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds;

/// <summary>What a sentence or an argument means: an action, some entities, a number, a text or a truth value.</summary>
/// <typeparam name="T">The type of the world's entities.</typeparam>
public sealed class Meaning<T>
    where T : notnull
{
    private readonly object? content;

    internal Meaning(Value value, LiveScene<T> scene)
    {
        Action = (value as Compound)?.Head as string;
        Arguments = value is Compound action ? Array.ConvertAll(action.Parts, part => new Meaning<T>(part, scene)) : [];
        Entities = value is Compound ? [] : scene.Entities(value.Things);
        (content, IsAmbiguous) = ((value as Literal)?.Content, value is Unclear);
    }

    /// <summary>The name after <c>do</c>, if this is an action. Several in a row are the arguments of <c>and</c>.</summary>
    public string? Action { get; }

    /// <summary>An action's arguments.</summary>
    public IReadOnlyList<Meaning<T>> Arguments { get; }

    /// <summary>The entities that a phrase refers to, in the world's order.</summary>
    public IReadOnlyList<T> Entities { get; }

    /// <summary>Whether <see cref="Entities"/> are only candidates, of which the speaker meant one.</summary>
    public bool IsAmbiguous { get; }

    /// <summary>The number, if this is one.</summary>
    public double? Number => content as double?;

    /// <summary>The text, if this is one.</summary>
    public string? Text => content as string;

    /// <summary>The truth value, if this is one.</summary>
    public bool? Truth => content as bool?;

    /// <summary>The meaning as in <c>switch([lamp, fan], 'on')</c>. Candidates have bars between them.</summary>
    public override string ToString() => this switch
    {
        { Action: Compound.Sequence } => string.Join(" and ", Arguments),
        { Action: { } name } => $"{name}({string.Join(", ", Arguments)})",
        { Number: { } number } => number.ToString(CultureInfo.InvariantCulture),
        { Text: { } text } => $"'{text}'",
        { Truth: { } truth } => truth ? "true" : "false",
        _ => $"[{string.Join(IsAmbiguous ? " | " : ", ", Entities)}]",
    };
}
