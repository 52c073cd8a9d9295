using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Stores;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.ModelFiles;

/// <summary>The kernels check no index, so the reader must let nothing through that they cannot take.</summary>
public class FuzzTests
{
    private static readonly float[] Extremes = [0, float.Epsilon, 1e-30f, 1, 1e10f, 1e30f, float.MaxValue, float.NaN];
    private static readonly string[][] Sentences = [["x"], ["y", "Z"], ["z", "x", "X", "y", "z"], ["x", "unknown", "y"]];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_changed_section_is_refused_or_gives_a_working_parser(int section) =>
        Fuzz(new RandomModel(seed: 4).Draw(depth: 2, density: 0.5, [2, 1, 3, 1, 2], [1, 2, 1, 2, 1]), section, cases: 400);

    [Theory]
    [InlineData(0, 100)]
    [InlineData(2, 100)]
    [InlineData(3, 600)]
    public void So_is_a_changed_section_of_a_counted_model(int section, int cases) => Fuzz(
        Counted.Of((1, "(A (T x))"), (2, "(A (B y) (C (T Z)))"), (1, "(A (B (T z) (T x)) (C (A (B (T X) (T y)) (T z))))")),
        section, cases);

    private static void Fuzz(Model model, int section, int cases)
    {
        using var folder = new TempFolder();
        var (text, loaded) = (ModelWriter.Write(model), 0);
        Assert.All(Enumerable.Range(0, cases = Seeded.Fuzz(cases)), seed =>
        {
            string changed = ModelEdits.EditSection(text, section, bytes => Mutate(bytes, new Random(seed)));
            if (TryLoad(folder.Write("fuzzed.hhmm", changed)) is not { } parser)
                return;
            loaded++;
            foreach (string[] words in Sentences)
            {
                Exercise(parser, words, seed % 2 == 0 ? Preset.Exact : Preset.Balanced);
                if (seed % 4 == 0)
                    Exercise(parser.WithStoreDecoder(beam: 5), words, Preset.Balanced);
            }
        });
        Assert.InRange(loaded, cases / 20, cases - cases / 20);
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length);
        byte[] patch = random.Next(4) switch
        {
            0 => [(byte)random.Next(256)],
            1 => [(byte)random.Next(6)],
            2 => [(byte)(bytes[at] ^ (1 << random.Next(8)))],
            _ => BitConverter.GetBytes(Extremes[random.Next(Extremes.Length)]),
        };
        return [.. bytes[..at], .. patch, .. bytes.Skip(at + patch.Length)];
    }

    private static Parser? TryLoad(string path)
    {
        try
        {
            return GrammarLoader.Load(path);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static void Exercise(Parser parser, string[] words, Preset preset)
    {
        var parse = parser.ParseWords(words, preset);
        Assert.Equal(words, parse.Tree.Tokens.Select(token => token.Text));
        Assert.False(double.IsNaN(parse.LogProbability));

        var state = words.Aggregate(parser.Begin(preset), (before, word) => before.Advance(word));
        Assert.True(double.IsFinite(state.PrefixLogProbability + state.Measure().Entropy));
        Assert.All(state.Predict(3), next => Assert.InRange(next.Probability, 0, 1.01));
        Assert.Subset(words.ToHashSet(), state.PartialTree().Tokens.Select(token => token.Text).ToHashSet());
    }
}
