using CompiledHhmm.Compiled;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Benchmarks;

/// <summary>Counts the multiply-adds per word, by running the real decoder on lanes that count.</summary>
internal static class OperationCount
{
    private static long vectorProducts;

    public static void Report(TextWriter output)
    {
        var english = Workloads.English;
        var tables = english.Generated.Engine.Tables;
        var engine = new Engine.Factored<LoadedCode, Counting>(tables, new LoadedCode(tables.Sizes), VectorWidths.Widest);
        foreach (var preset in (Preset[])[Preset.Fast, Preset.Balanced, Preset.Accurate])
        {
            vectorProducts = 0;
            new EngineParser(engine).ParseAll(english.Sentences, preset);
            output.WriteLine($"{preset,-10}{vectorProducts / Workloads.Words,8} multiply-adds of 16 lanes per word");
        }
    }

    private readonly record struct Counting(Lanes128 Lanes) : ILanes<Counting>
    {
        public static Counting Load(in StateVector source) => new(Lanes128.Load(source));

        public static Counting Broadcast(float value) => new(Lanes128.Broadcast(value));

        public static Counting MultiplyAdd(Counting left, Counting right, Counting addend) => left * right + addend;

        public static Counting AddPairs(Counting low, Counting high) => new(Lanes128.AddPairs(low.Lanes, high.Lanes));

        public static Counting Gather(in StateVector table, int vectors, in StateVector indices, int shift) =>
            new(Lanes128.Gather(table, vectors, indices, shift));

        public static Counting operator +(Counting left, Counting right) => new(left.Lanes + right.Lanes);

        public static Counting operator *(Counting left, Counting right)
        {
            vectorProducts++;
            return new(left.Lanes * right.Lanes);
        }

        public void Store(out StateVector target) => Lanes.Store(out target);

        public uint Above(float bar) => Lanes.Above(bar);

        public float Sum() => Lanes.Sum();
    }
}
