using System.Text;
using CompiledHhmm.Grammars.Berkeley;
using CompiledHhmm.Grammars.Bounding;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.HandWritten;
using CompiledHhmm.Grammars.Layout;

namespace CompiledHhmm.Grammars.Loading;

/// <summary>Reads a grammar in the format that its extension names, and plans its parser.</summary>
internal static class GrammarFile
{
    private const string Rules = ".grammar", Lexicon = ".lexicon";
    private const int MostCharacters = 64_000_000;

    public static bool IsHandWritten(string path) => HandWrittenExtension(path) is not null;

    /// <summary>The extension that tells how a hand-written grammar is read, or null for any other file.</summary>
    public static string? HandWrittenExtension(string path) =>
        Array.Find([".pcfg", ".cfg", ".jsgf", ".gram"], extension => HasExtension(path, extension));

    /// <summary>The rules and the lexicon of the Berkeley export that a file is half of, if it is one.</summary>
    public static (string Rules, string Lexicon)? BerkeleyPair(string path) =>
        HasExtension(path, Rules) ? (path, Path.ChangeExtension(path, Lexicon))
        : HasExtension(path, Lexicon) ? (Path.ChangeExtension(path, Rules), path)
        : null;

    /// <summary>
    /// The plan, or null if any note is an error. Every saved model must load, so only a build holds one to a budget.
    /// </summary>
    public static (ParserPlan? Plan, GrammarNote[] Notes) Read(
        string path, Func<string, TextReader> open, int? depth, bool isBuild = false)
    {
        var notes = new GrammarNotes(BerkeleyPair(path)?.Rules ?? path);
        ParserPlan? plan = null;
        try
        {
            if (BerkeleyPair(path) is { } pair)
            {
                var model = BerkeleyModel.Read(pair.Rules, pair.Lexicon, open, notes);
                plan = model is null ? null : new(model, depth, new Budget());
            }
            else
            {
                using var text = open(path);
                plan = IsHandWritten(path)
                    ? ReadHandWritten(text, path, notes) is { } grammar ? HandWrittenPlan.Of(grammar, path, depth, notes) : null
                    : new(ModelReader.Read(text), depth, isBuild ? new Budget() : null);
            }
        }
        catch (ModelException fault)
        {
            notes.Error(fault.Fault, new(fault.Line), fault.Message);
        }

        return (plan, notes.InOrder());
    }

    /// <summary>JSGF is known by its header too, for text that comes without a file name.</summary>
    private static HandWrittenGrammar? ReadHandWritten(TextReader reader, string path, GrammarNotes notes)
    {
        var text = new StringBuilder();
        while (reader.ReadLine() is { } line)
            ModelLimits.Check(text.Append(line).Append('\n').Length, MostCharacters, "characters or more");
        string all = text.ToString();
        bool isJsgf = HandWrittenExtension(path) is ".jsgf" or ".gram"
            || all.TrimStart().StartsWith("#JSGF V", StringComparison.OrdinalIgnoreCase);
        var grammar = isJsgf ? new JsgfReader(notes).Read(all) : new PcfgReader(notes).Read(all);

        // Grammars for NLTK and for recognisers often have symbols that are filled in elsewhere. In a .pcfg, that is a slip.
        return grammar is null ? null : grammar with { ToleratesUseless = isJsgf || HasExtension(path, ".cfg") };
    }

    private static bool HasExtension(string path, string extension) =>
        (path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) && extension is not (Rules or Lexicon) ? path[..^3] : path)
            .EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
