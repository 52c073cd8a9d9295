using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Words;

namespace CompiledHhmm.Tests.Training;

public class TrainerTests
{
    private static readonly Tree[] Treebank = MadeUpTreebank.Trees(MadeUpTreebank.Text(trees: 300));
    private static readonly TrainingSettings Settings = new() { Cycles = 2, Grammars = 2 };
    private static readonly Lazy<Model> Trained = new(() => Train(Settings));

    [Fact]
    public void Threads_do_not_change_the_file() => AssertSameFile(Trained.Value, Train(Settings, threads: 3));

    [Fact]
    public void Another_seed_gives_other_weights() =>
        Assert.NotEqual(TextOf(Trained.Value), TextOf(Train(Settings with { Seed = 2 }) with { Card = Trained.Value.Card }));

    [Fact]
    public void An_interrupted_run_resumes_and_ends_in_the_same_file()
    {
        using var folder = new TempFolder();
        int whole = 0, interrupted = 0, resumed = 0;
        Train(Settings, report: _ => whole++);
        Assert.ThrowsAny<OperationCanceledException>(() => Train(Settings, checkpoints: folder.Root, report: _ =>
            new CancellationToken(canceled: ++interrupted > 0.9 * whole).ThrowIfCancellationRequested()));

        AssertSameFile(Trained.Value, Train(Settings, checkpoints: folder.Root, report: _ => resumed++));
        Assert.InRange(resumed, 1, whole / 2);
    }

    [Fact]
    public void Foreign_and_damaged_checkpoints_are_passed_over()
    {
        using var folder = new TempFolder();
        Train(Settings with { Seed = 2 }, checkpoints: folder.Root);
        AssertSameFile(Trained.Value, Train(Settings, checkpoints: folder.Root));

        foreach (string file in Directory.GetFiles(folder.Root))
            File.WriteAllBytes(file, File.ReadAllBytes(file)[..^100]);
        AssertSameFile(Trained.Value, Train(Settings, checkpoints: folder.Root));
    }

    [Fact]
    public void The_rules_and_words_of_every_state_sum_to_one()
    {
        var (model, lexicon) = (Trained.Value, Trained.Value.Lexicon);
        foreach (var grammar in model.Grammars)
        {
            var states = grammar.States
                .SelectMany((count, category) => Enumerable.Range(0, count).Select(state => (category, state)));
            Assert.All(states, each =>
                Assert.Equal(1, Rules(each.category, each.state) + Words(each.category, each.state), 1e-3));

            double Rules(int parent, int state) => model.Rules.Zip(grammar.Rules).Where(rule => rule.First.Parent == parent)
                .Sum(rule => rule.Second.Pairs.Select((_, row) => rule.Second[row, state]).Sum());

            double Words(int tag, int state) => (
                from word in lexicon.Forms.Zip(lexicon.Entries)
                from entry in word.Second
                where lexicon.ProfileTags[entry.Profile] == tag
                from casing in WordClass.CasingsOf(word.First).ToArray()
                select entry.Weight * WeightCode.Values[grammar.Profiles[entry.Profile][state]]
                    * grammar.Casings[tag][(int)casing * grammar.States[tag] + state]).Sum();
        }
    }

    [Fact]
    public void Latent_states_learn_an_agreement_that_the_plain_grammar_cannot()
    {
        const string Pair = "(S (NP (NN dog)) (VP (VBZ barks))) (S (NP (NNS dogs)) (VP (VBP bark)))";
        var treebank = MadeUpTreebank.Trees(string.Concat(Enumerable.Repeat(Pair, 100)));
        Assert.Equal(0, BitsForAgreement(cycles: 0), 0.01);
        Assert.InRange(BitsForAgreement(cycles: 4), 4, double.MaxValue);

        double BitsForAgreement(int cycles)
        {
            var parser = Train(new() { Cycles = cycles }, treebank: treebank).Load();
            return Bits("dog barks") + Bits("dogs bark") - Bits("dog bark") - Bits("dogs barks");

            double Bits(string sentence) => parser.Parse(sentence, Preset.Exact).LogProbability;
        }
    }

    private static string TextOf(Model model) => ModelWriter.Write(model);

    private static void AssertSameFile(Model expected, Model actual) => Assert.Equal(TextOf(expected), TextOf(actual));

    private static Model Train(
        TrainingSettings settings,
        int threads = 1,
        string? checkpoints = null,
        Action<TrainingProgress>? report = null,
        Tree[]? treebank = null) =>
        new Trainer(settings, new() { MaxDegreeOfParallelism = threads }, report ?? (_ => { })) { CheckpointFolder = checkpoints }
            .Train(new TrainingCorpus(treebank ?? Treebank), []);
}
