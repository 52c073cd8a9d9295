using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.HandWritten;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Loading;

/// <summary>Plans the parser of a hand-written grammar: its plain rules, and the factored decoder's tables if they fit.</summary>
internal static class HandWrittenPlan
{
    /// <summary>A few seconds of bounding. A grammar that needs more goes without the factored decoder.</summary>
    private const long MostMultiplications = 3_000_000_000;

    /// <summary>Small grammars can afford beams that hardly ever prune. A dead end is read again without any.</summary>
    private static readonly SearchSettings[] Presets = [new(1e-4f, 1e-5f, 1), new(1e-7f, 1e-8f, 1), new(1e-10f, 1e-11f, 1)];

    /// <summary>The plan for a grammar as it was read, or null if the notes have an error.</summary>
    public static ParserPlan? Of(HandWrittenGrammar grammar, string path, int? depth, GrammarNotes notes)
    {
        if (CommandPlan.Of(grammar, depth, notes) is not { } commands)
            return null;
        byte[] meanings = MeaningTable.Of(commands.Plain, notes);
        if (notes.HasErrors)
            return null;

        var card = new ModelCard(FilePath.NameOf(path), "written by hand", "", commands.Depth, Presets);
        var spelt = ClassGrammars.Expand(commands.Plain);
        Weighting.ReportCutOff(commands.Plain, commands.Depth, commands.Total, notes);
        try
        {
            // The rules that stand in for a class take levels of their own.
            int levels = ReferenceEquals(spelt, commands.Plain) ? card.Depth : Math.Min(Model.MaxDepth, card.Depth + 2);
            var model = HandWrittenModel.Of(spelt, card with { Depth = levels });
            return new ParserPlan(model with { Meanings = meanings }, budget: new(MostMultiplications)) { Commands = commands };
        }
        catch (ModelException limit)
        {
            notes.Add(ModelFault.LargeGrammar, Severity.Info, grammar.Start.Place,
                $"{limit.Message}: it parses whole sentences, but cannot be read word by word");
            var model = HandWrittenModel.WordsAndLabels(spelt, card);
            return new ParserPlan(model with { Meanings = meanings }) { Commands = commands };
        }
    }
}
