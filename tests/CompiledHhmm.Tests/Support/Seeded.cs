using CsCheck;

namespace CompiledHhmm.Tests.Support;

/// <summary>Checks properties on the same cases in every run. CsCheck's own <c>Sample</c> seeds only its first.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> cases, Action<T> property) => cases.ForAll(300, property);

    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: 2024);
        for (int i = 0; i < count; i++)
            property(cases.Generate(random, null, out _));
    }

    public static void ForAll<T1, T2, T3>(this Gen<(T1, T2, T3)> cases, int count, Action<T1, T2, T3> property) =>
        cases.ForAll(count, each => property(each.Item1, each.Item2, each.Item3));

    /// <summary>The cases of a fuzz test, which <c>HHMM_FUZZ</c> multiplies for a long run.</summary>
    public static int Fuzz(int count) =>
        count * (int.TryParse(Environment.GetEnvironmentVariable("HHMM_FUZZ"), out int times) ? times : 1);
}
