using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Loading;

namespace CompiledHhmm.Playground.Workbench;

/// <summary>A grammar as it stands in the editor.</summary>
/// <param name="Parser">Its parser, or null if any note is an error.</param>
/// <param name="Notes">What a build would report about it.</param>
internal sealed record Draft(Parser? Parser, Note[] Notes)
{
    /// <summary>The page does not respond while it loads a grammar.</summary>
    public const int MaxCharacters = 10_000;

    public static Draft Of(string text)
    {
        if (text.Length > MaxCharacters)
        {
            string cause = $"the playground takes at most {MaxCharacters} characters: try this grammar with hhmm parse --grammar";
            return new(null, [new(nameof(Severity.Error), cause, Line: 1)]);
        }

        var (plan, notes) = GrammarFile.Read("grammar.pcfg", _ => new StringReader(text), depth: null);
        return new(plan is null ? null : GrammarLoader.Load(plan), Array.ConvertAll(notes, note =>
            new Note($"{note.Severity}", note.Text, Math.Max(1, note.Place.Line), note.Place.Column, note.Place.Length)));
    }
}
