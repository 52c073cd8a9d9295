using System.Text;
using CompiledHhmm.Grammars;
using CompiledHhmm.Papers.WorkingMemory;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Papers;

public sealed class WorkingMemoryTests : IDisposable
{
    private static readonly NormalGrammar IfThen = MemoryExperiment.PaperGrammar();

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory, InlineData(false), InlineData(true)]
    public void Without_interference_the_paper_s_sentences_await_what_a_stack_would(bool usesNewToken)
    {
        Assert.Equal(
            ["S+...", "S+...", "VP", "OR+S", "S", "VP", "THEN+S", "S", "VP", "T"],
            Awaited(IfThen, MemoryExperiment.PaperResults[0].Sentence, usesNewToken));
        Assert.Equal(
            ["S+...", "VP", "THEN+S", "S", "S+...", "VP", "THEN+S", "S", "VP", "T"],
            Awaited(IfThen, MemoryExperiment.PaperResults[1].Sentence, usesNewToken));
    }

    [Fact]
    public void The_steps_of_figure_3_are_superposed_with_their_rivals()
    {
        var grammar = Load("""
            S -> NP VP
            VP -> V NP
            NP -> D N
            N -> N N | 'wind' | 'mud' | 'room' | 'door'
            D -> 'the'
            V -> 'shook'
            """);

        // Any noun may end its phrase or begin a compound. The rivals at "wind" share one awaited token, so "shook" does
        // not remove the unfinished subject from A, and a VP is awaited again whenever the sign is completed.
        Assert.Equal(
            ["N", "VP N", "NP", "N", "VP N T", "VP N T", "VP N T"], Awaited(grammar, "the wind shook the mud room door", false));
    }

    [Fact]
    public void Without_interference_just_the_grammar_s_sentences_are_complete()
    {
        // Sentences that are well formed, or nearly so, against a recogniser by rewriting.
        var sentences = Gen.Recursive<string>((depth, inner) => depth > 1
            ? Gen.Const("kim stays")
            : Gen.OneOf(Gen.Const("kim stays"), Gen.Select(Gen.Bool, inner, inner, (isIf, first, second) =>
                isIf ? $"if {first} then {second}" : $"either {first} or {second}")));
        string[] slips = ["if", "then", "or", "kim"];
        int complete = 0;
        Gen.Select(sentences, Gen.Int[0, 20], Gen.Int[0, 3]).ForAll(60, (sentence, at, word) =>
        {
            string text = string.Join(' ', sentence.Split(' ').Select((each, index) => index == at ? slips[word] : each));
            string rest = Enumerable.Range(0, 3).Aggregate(
                text.Replace("kim stays", "S"), (left, _) => left.Replace("if S then S", "S").Replace("either S or S", "S"));

            Assert.Equal(rest == "S", Awaited(IfThen, text, false)[^1] == "T");
            complete += rest == "S" ? 1 : 0;
        });
        Assert.InRange(complete, 10, 55);
    }

    [Fact]
    public void Unary_rules_are_folded_into_their_parents()
    {
        var grammar = Load("S -> NP VP\nNP -> Name [0.25] | 'it' [0.75]\nName -> 'Kim'\nVP -> Pair\nPair -> 'gets' 'up'");

        Assert.Equal(0.25, grammar.Words["kim"].Single(tag => grammar.Labels[tag.Category] == "NP").Weight, 1e-6);
        Assert.Equal(["VP", "'up'", "T"], Awaited(grammar, "kim gets up", false));
    }

    [Fact]
    public void A_random_vector_has_length_1_and_its_active_units() =>
        Gen.Select(Gen.Int[0, 1000], Gen.Int[1, 20], Gen.Int[0, 50]).ForAll(100, (seed, active, others) =>
        {
            double[] vector = Activations.Sample(new Random(seed), active + others, active);

            Assert.Equal(active, vector.Count(unit => unit > 0));
            Assert.Equal(1, vector.Norm(), 1e-12);
        });

    [Fact]
    public void Sparse_vectors_tell_a_sentence_from_its_scrambling_and_dense_ones_overflow()
    {
        string[] words = MemoryExperiment.PaperResults[1].Sentence.Split(' ');
        var sparse = new MemoryExperiment(IfThen, new() { Trials = 100 });

        Assert.True(sparse.Run(words).Correct > 2 * sparse.Run(words, scrambles: true).Correct);
        Assert.Equal(new Completions(0, 10), new MemoryExperiment(IfThen, new() { Trials = 10, Active = 100 }).Run(words));
    }

    [Fact]
    public void A_stimulus_has_the_same_result_however_and_wherever_it_is_given()
    {
        string[] call = ["papers", "working-memory", "--trials", "30"];
        string paper = Hhmm.Run(call).Out.Split('\n')[2];
        byte[] text = Encoding.Unicode.GetBytes("\uFEFFKim stays.\r\n\r\nIf Kim stays, then if Kim leaves then Pat leaves.\r\n");
        string own = Hhmm.Pipe(text, [.. call, "--lines", "-"]).Out.Split('\n')[2];

        Assert.Contains("297/500", paper);
        Assert.Equal(paper[..32], own[..32]);
        Assert.NotEqual(paper, Hhmm.Run([.. call, "--seed", "2"]).Out.Split('\n')[2]);
    }

    [Theory]
    [InlineData("Kim sings", 1, "--text: sentence 1 has the word 'sings', which the grammar does not list")]
    [InlineData("?", 1, "has only punctuation")]
    [InlineData("kim stays ", 51, "more than 100 words")]
    public void A_bad_stimulus_is_refused(string text, int times, string message)
    {
        var outcome = Hhmm.Run("papers", "working-memory", "--text", string.Concat(Enumerable.Repeat(text, times)));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void A_large_grammar_is_refused() => Assert.Contains("more than 200 binary rules", Assert.Throws<InputException>(() =>
        Load("S -> " + string.Join(" | ", Enumerable.Range(0, 201).Select(word => $"'go' 'w{word}'")))).Message);

    private NormalGrammar Load(string rules) => new(GrammarLoader.Plan(folder.Write("own.pcfg", rules)).Model, "own.pcfg");

    /// <summary>The categories that are awaited after each word, when every vector has a unit of its own.</summary>
    private static string[] Awaited(NormalGrammar grammar, string sentence, bool usesNewToken)
    {
        int used = 0;
        var parser = new VectorParser(new(grammar, 10, Orthogonal), Orthogonal, usesNewToken);
        return [.. sentence.Split(' ').Select(word =>
        {
            parser.Read(word);
            return string.Join(' ', grammar.Labels.Zip(parser.Awaited).Where(each => each.Second > 0).Select(each => each.First));
        })];

        double[] Orthogonal()
        {
            double[] vector = new double[128];
            vector[used++] = 1;
            return vector;
        }
    }
}
