using System.IO.Compression;
using System.Text;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;

namespace CompiledHhmm.Tests.Training;

public sealed class ModelTrainerTests : IDisposable
{
    private const string Barks = "(ROOT (S (NP (D the) (N dog)) (VP (V barks))))";

    private readonly TempFolder folder = new();
    private readonly List<string> warnings = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Code_trains_the_file_that_the_tool_trains()
    {
        string treebank = folder.Write("dogs.mrg", string.Join('\n', Enumerable.Repeat(Barks, 30)));
        Hhmm.Run("train", treebank, "--cycles", "1", "-o", folder.PathOf("tool.hhmm"));

        var model = new ModelTrainer { Cycles = 1, Data = "dogs.mrg", Warn = warnings.Add }.Train(Copies(Barks));
        model.Save(folder.PathOf("code.hhmm"));

        Assert.Equal(File.ReadAllText(folder.PathOf("tool.hhmm")), File.ReadAllText(folder.PathOf("code.hhmm")));
        Assert.Equal(Barks, model.Parser.Parse("the dog barks").ToString());
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_model_that_cannot_parse_its_own_sentences_is_called_unfit()
    {
        var embedded = Copies("(ROOT (S (A a) (T (U (B b) (V (W (C c) (D d)) (E e))) (F f))))");

        new ModelTrainer { Cycles = 0, Depth = 2, Warn = warnings.Add }.Train([.. embedded, Tree.FromPenn(Barks)]);

        Assert.StartsWith("the model is unfit: of 31 of its own sentences, 30 have no whole parse", Assert.Single(warnings));
    }

    [Fact]
    public void What_cannot_be_trained_on_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new ModelTrainer { Depth = 0 });
        Assert.Contains("no trees", Assert.Throws<InputException>(() => new ModelTrainer().Train([])).Cause);
        Assert.Contains("levels", Assert.Throws<InputException>(() => new ModelTrainer().Train([Penn.Chain(50_000)])).Cause);
    }

    [Fact]
    public void A_grammar_loads_from_a_stream_that_stays_open()
    {
        new ModelTrainer { Cycles = 0 }.Train(Copies(Barks)).Save(folder.PathOf("dogs.hhmm"));
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            gzip.Write(File.ReadAllBytes(folder.PathOf("dogs.hhmm")));
        packed.Position = 0;

        Assert.Equal(Barks, GrammarLoader.LoadStream(packed).Parse("the dog barks").ToString());
        Assert.True(packed.CanRead);
        var rules = GrammarLoader.LoadStream(new MemoryStream(Encoding.Unicode.GetBytes(Samples.Lights)));
        Assert.Equal(Samples.OrderTree, rules.Parse(Samples.Order).ToString());
        Assert.Equal(2, Assert.Throws<InputException>(() => GrammarLoader.LoadText("S -> A\nA -> Undefined")).Line);
    }

    private static Tree[] Copies(string brackets) => [.. Enumerable.Repeat(Tree.FromPenn(brackets), 30)];
}
