using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Spans;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;
using CompiledHhmm.Training.SelfTraining;

namespace CompiledHhmm.Tests.Training;

public sealed class SelfTrainingTests : IDisposable
{
    private const string Novel = "the cook ate noodles with forks";

    private readonly TempFolder folder = new();
    private readonly string treebank, raw, output;

    public SelfTrainingTests() => (treebank, raw, output) = (
        folder.Write("food.mrg", string.Join('\n', Attachments.Brackets)),
        folder.Write("menu.txt", string.Join('\n', Enumerable.Repeat(Novel, 60))),
        folder.PathOf("food.hhmm"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Raw_text_teaches_new_words_and_the_card_says_where_they_came_from()
    {
        Hhmm.Run("train", treebank, "--cycles", "0", "-o", folder.PathOf("first.hhmm"));
        string vectors = folder.Write("vectors.txt", "rice 1 0\nnoodles 0.9 0.1\nate -1 1");

        var outcome = Hhmm.Run(
            "train", treebank, "--from", folder.PathOf("first.hhmm"), "--raw", raw, "--tokenized",
            "--guide", "--vectors", vectors, "-o", output);

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith(
            "hhmm-model 3\ndata: food.mrg (108 trees), and 60 model-labelled trees from menu.txt\n", File.ReadAllText(output));
        Assert.DoesNotContain(
            GrammarLoader.Load(folder.PathOf("first.hhmm")).Begin().Advance("Kim").Advance("ate").Predict(9), IsNew);
        Assert.Contains(GrammarLoader.Load(output).Begin().Advance("Kim").Advance("ate").Predict(9), IsNew);
        Assert.False(Directory.Exists($"{output}.checkpoint"));

        static bool IsNew<T>(T prediction) => $"{prediction}".Contains("noodles");
    }

    [Fact]
    public void An_interrupted_run_on_two_threads_ends_in_the_bytes_of_a_whole_run_on_one()
    {
        using var stop = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(
            () => Trainer(2, "checkpoints", Interrupt).Train(Attachments.Trees, null, stop.Token));
        Assert.NotEmpty(Directory.GetFiles(folder.PathOf("checkpoints"), "labelled-*"));

        Trainer(2, "checkpoints", (_, _) => { }).Train(Attachments.Trees).Save(output);
        Trainer(1, "others", (_, _) => { }).Train(Attachments.Trees).Save(folder.PathOf("whole.hhmm"));

        Assert.Equal(File.ReadAllText(folder.PathOf("whole.hhmm")), File.ReadAllText(output));

        void Interrupt(string stage, double done)
        {
            if (stage == "guide" && done > 0.5)
                stop.Cancel();
        }

        ModelTrainer Trainer(int threads, string checkpoints, Action<string, double> progress) => new()
        {
            Cycles = 0,
            RawText = [raw],
            IsRawTextTokenized = true,
            Guide = true,
            Threads = threads,
            CheckpointFolder = folder.PathOf(checkpoints),
            Progress = progress,
        };
    }

    [Fact]
    public void Each_file_gives_an_equal_share_of_the_sample()
    {
        string large = folder.Write("large.txt", string.Join('\n', Enumerable.Repeat("Dogs bark loudly.", 5_000)));

        string small = folder.Write("small.txt", string.Concat(Enumerable.Repeat("Cats sleep often. ", 50)));
        string[][] sample = RawText.Sample([small, large], 200, false, 1, default);

        Assert.Equal([25, 25], sample.CountBy(words => words[0]).Select(group => group.Value));
    }

    [Theory]
    [InlineData("--raw-words 5", "name its files with --raw")]
    [InlineData("--vectors v.txt", "add --guide or --spans")]
    [InlineData("--from a.hhmm --grammars 2", "--grammars cannot be changed")]
    [InlineData("--method counted --guide", "--guide is for --method latent")]
    [InlineData("--raw absent.txt", "absent.txt")]
    [InlineData("--guide --vectors absent.txt", "absent.txt")]
    public void Options_that_cannot_work_are_refused_before_training(string options, string message)
    {
        var outcome = Hhmm.Run(["train", treebank, "-o", output, .. options.Split(' ')]);

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        Assert.False(Directory.Exists($"{output}.checkpoint"));
    }
}
