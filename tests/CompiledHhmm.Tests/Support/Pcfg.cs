using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Loading;

namespace CompiledHhmm.Tests.Support;

/// <summary>Reads hand-written grammars from strings.</summary>
internal static class Pcfg
{
    public static (ParserPlan? Plan, GrammarNote[] Notes) Read(string text, int? depth = null) =>
        GrammarFile.Read("g.pcfg", _ => new StringReader(text), depth);

    public static Parser Load(string text, int? depth = null)
    {
        var (plan, notes) = Read(text, depth);
        Assert.True(plan is not null, string.Join('\n', notes.AsEnumerable()));
        return GrammarLoader.Load(plan);
    }

    /// <summary>The path of a grammar in <c>grammars/</c>.</summary>
    public static string Example(string name) => Path.Combine(Corpora.Checkout, "grammars", name + ".pcfg");
}
