using CompiledHhmm.Contract;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits the guide's product of bytes, unrolled for each width that its layers read.</summary>
internal static class GuideKernelEmitter
{
    private const string Parameters = "in byte inputs, in sbyte weights, in int start, ref int results";
    private const string Constraint = "\n    where T : struct, IByteSums<T>";

    public static void Emit(SourceWriter source, SpanShape shape)
    {
        int[] widths =
            [.. shape.Matrices().Where(matrix => matrix.IsFactor).Select(matrix => matrix.Rows).Distinct().OrderBy(rows => rows)];
        source.Open($"\n{KernelEmitter.Inline}\npublic void AddProducts<T>(int count, {Parameters}){Constraint}");
        source.Open("switch (count)");
        foreach (int width in widths)
        {
            string label = width == widths[^1] ? "default" : $"case {width}";
            source.Lines($"{label}: AddProducts{width}<T>(inputs, weights, start, ref results); break;");
        }

        source.Close();
        source.Close();
        foreach (int width in widths)
        {
            source.Lines("\n[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
            source.Open($"private static void AddProducts{width}<T>({Parameters}){Constraint}");
            source.Lines("T sums = T.Load(start);");
            for (int step = 0; step < width / Quantisation.Step; step++)
                source.Lines($"sums = T.AddProducts(sums, inputs, weights, {step});");
            source.Lines("sums.Store(ref results);");
            source.Close();
        }
    }
}
