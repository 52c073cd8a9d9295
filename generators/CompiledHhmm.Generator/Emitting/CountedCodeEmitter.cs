using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits the store decoder's code for one counted model: its sizes as constants, its situations as switches.</summary>
internal static class CountedCodeEmitter
{
    public static SourceText Emit(ParserClass parser, Model model, MoveCounts counts)
    {
        var levels = CountedTables.Situations(counts)
            .Select((situation, index) => (situation.Depth, situation.Awaited, Number: index + 1))
            .ToLookup(situation => situation.Depth);
        var forks = counts.Forks.ToLookup(fork => (fork.Depth, fork.Awaited));
        var source = new SourceWriter(parser.OwnNamespace, "CompiledHhmm.Compiled");
        source.Lines("/// <summary>The store decoder's transitions are compiled around this struct.</summary>");
        source.Open("internal readonly struct GrammarCode : ICountedCode");
        source.Lines($"public int Depth => {model.Card.Depth};\n\npublic int Categories => {model.Categories.Count};\n");

        source.Open("public int Situation(int depth, int awaited) => depth switch");
        foreach (var level in levels)
            source.Lines($"{level.Key} => AtDepth{level.Key}(awaited),");
        source.Lines("_ => 0,");
        source.Close(";");

        foreach (var level in levels)
        {
            source.Open($"\nprivate static int AtDepth{level.Key}(int awaited) => awaited switch");
            foreach (var (depth, awaited, number) in level)
            {
                string label = SourceWriter.Comment(model.Categories[awaited].Label);
                long times = forks[(depth, awaited)].Sum(fork => (long)fork.Count);
                source.Lines($"{awaited} => {number}, // {label} was awaited {(times == 1 ? "once" : $"{times} times")}.");
            }

            source.Lines("_ => 0,");
            source.Close(";");
        }

        return source.Finish();
    }
}
