using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.Engines;

/// <summary>What every parser must do, whichever way it was made, at each vector width that this processor has.</summary>
public abstract partial class EngineSuite
{
    public static TheoryData<int> Widths => [.. Supported];

    public static TheoryData<int, int> AllGrammars => AtEach(Supported, Specimens.Random.Length);

    public static TheoryData<int, int> ListableGrammars => AtEach(Supported.Append(WithStores), Specimens.Listable);

    private static IEnumerable<int> Supported =>
        Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest).Cast<int>();

    private protected abstract Parser Create(Model model);

    private static TheoryData<int, int> AtEach(IEnumerable<int> widths, int grammars)
    {
        TheoryData<int, int> cases = [];
        foreach (int width in widths)
        {
            for (int grammar = 0; grammar < grammars; grammar++)
                cases.Add(grammar, width);
        }

        return cases;
    }

    private static ParserState Read(Parser parser, IEnumerable<string> words, Preset preset = Preset.Exact) =>
        words.Aggregate(parser.Begin(preset), (state, word) => state.Advance(word));

    private static IEnumerable<string> WordsOf(Tree tree) => tree.Tokens.Select(token => token.Text);

    private Parser ParserFor(Model model, int width) => width == WithStores
        ? Create(model).WithStoreDecoder()
        : new EngineParser(Create(model).Engine.WithWidth((VectorWidth)width));

    private (Specimen Specimen, Parser Parser) Case(int grammar, int width) =>
        (Specimens.Random[grammar], ParserFor(Specimens.Random[grammar].Model, width));
}
