using CompiledHhmm.Grammars;
using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

/// <summary>The example grammar and its world.</summary>
internal static class Room
{
    public static readonly string GrammarFile = Pcfg.Example("room"), WorldFile = Path.ChangeExtension(GrammarFile, ".json");
    public static readonly Parser Parser = GrammarLoader.Load(GrammarFile);
    public static readonly JsonWorld World = JsonWorld.Load(WorldFile);
    public static readonly Interpreter<string> Interpreter = new(Parser, World);

    public static JsonWorld Json(string text) => JsonWorld.Read(new StringReader(text), "w.json");
}
