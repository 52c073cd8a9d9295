using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Layout;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits the decoder's code for one grammar: its sizes as constants, its depth loop and its kernels.</summary>
internal static class CodeEmitter
{
    public static SourceText Emit(ParserClass parser, ParserPlan plan)
    {
        if (plan.Model.Counts is { } counts)
            return CountedCodeEmitter.Emit(parser, plan.Model, counts);

        var sizes = plan.Layout.Sizes;
        var source = new SourceWriter(
            parser.OwnNamespace, "System.Numerics", "System.Runtime.CompilerServices", "CompiledHhmm.Compiled");
        source.Lines(
            "/// <summary>The decoder is compiled around this struct, so these sizes are constants throughout it.</summary>");
        source.Open("internal readonly struct GrammarCode : IGrammarCode");
        source.Lines($"""
            public int Depth => {sizes.Depth};

            public int CategoryVectors => {sizes.CategoryVectors};

            public int ContextVectors => {sizes.ContextVectors};

            public int FirstWordVectors => {sizes.FirstWordVectors};

            public int WordVectors => {sizes.WordVectors};
            """);
        DepthLoop(source, sizes);
        new KernelEmitter(source, plan).Emit();
        if (plan.Model.Guide is { } guide)
            GuideKernelEmitter.Emit(source, guide.Network.Shape);
        return source.Finish();
    }

    private static void DepthLoop(SourceWriter source, GrammarSizes sizes)
    {
        source.Open($"""

            {KernelEmitter.Inline}
            public void ForEachDepth<TStep>(int deepest, ref TStep work)
                where TStep : struct, IDepthStep
            """);
        source.Lines("work.At(1);");
        for (int depth = 2; depth <= sizes.Depth + 1; depth++)
        {
            string remark = depth > sizes.Depth ? " // Only a single word stands this deep." : "";
            source.Lines($"if (deepest < {depth}) return;\nwork.At({depth});{remark}");
        }

        source.Close();
    }
}
