using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm;

/// <summary>Stands in for generated code when a counted model is loaded at run time: the switch is an array.</summary>
internal readonly struct LoadedCountedCode : ICountedCode
{
    private readonly int[] situations;

    private LoadedCountedCode(TableSource source)
    {
        Depth = source.Read<GrammarSizes>(TableName.Sizes)[0].Depth;
        Categories = source.Read<int>(TableName.CategoryLabels).Length;
        situations = source.Read<int>(TableName.Situations);
    }

    public int Depth { get; }

    public int Categories { get; }

    public static Engine Engine(TableSource source) => Compiled.Engine.CreateCounted(source, new LoadedCountedCode(source));

    public int Situation(int depth, int awaited) => situations[depth * Categories + awaited];
}
