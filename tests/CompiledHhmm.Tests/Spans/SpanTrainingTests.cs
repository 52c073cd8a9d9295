using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Spans;
using static CompiledHhmm.Tests.Spans.Attachments;

namespace CompiledHhmm.Tests.Spans;

public sealed class SpanTrainingTests
{
    [Fact]
    public void TheAccuratePresetLearnsAnAttachmentThatTheGrammarCannot()
    {
        var parser = GrammarLoader.Load(new ParserPlan(Train(Small with { Epochs = 40 })));

        Assert.Equal(100, F1(Preset.Accurate), tolerance: 1e-6);
        Assert.InRange(F1(Preset.Fast), 50, 98);

        double F1(Preset preset) =>
            BracketScore.Of(HeldOut.Select(gold =>
                (gold, (Tree?)parser.ParseWords(gold.Tokens.Select(token => token.Text), preset).Tree))).F1;
    }

    [Fact]
    public void TheSeedDecidesTheWeightsAndTheThreadsDoNot()
    {
        byte[] codes = Train(Small).Spans!.Codes;

        Assert.Equal(codes, Train(Small, threads: 3).Spans!.Codes);
        Assert.NotEqual(codes, Train(Small, seed: 2).Spans!.Codes);
    }

    [Fact]
    public void ACancelledRunResumesAfterItsLastEpochAndEndsInTheSameBytes()
    {
        using var folder = new TempFolder();
        using var stop = new CancellationTokenSource();
        var trainer = new SpanTrainer(new SpanCorpus(Corpus()), Small, seed: 1) { CheckpointFolder = folder.Root };
        var parallel = new ParallelOptions { CancellationToken = stop.Token };
        Assert.ThrowsAny<OperationCanceledException>(() => trainer.Train(parallel, progress =>
        {
            if (progress.Done > 0.5)
                stop.Cancel();
        }));

        List<double> done = [];
        var resumed = Train(Small, checkpoints: folder.Root, report: progress => done.Add(progress.Done));

        Assert.InRange(done[0], 1.0 / 3, 0.5);
        Assert.Equal(1, done[^1]);
        Assert.Equal(ModelWriter.Write(Train(Small)), ModelWriter.Write(resumed));
    }

    [Fact]
    public void ACheckpointThatIsDamagedOrFromAnotherSeedIsPassedOver()
    {
        using var folder = new TempFolder();
        Train(Small, checkpoints: folder.Root, seed: 2);
        byte[] codes = Train(Small).Spans!.Codes;
        Assert.Equal(codes, Train(Small, checkpoints: folder.Root).Spans!.Codes);

        using (var file = File.OpenWrite(folder.PathOf("spans.weights")))
        {
            file.Position = 100;
            file.Write(new byte[100]);
        }

        Assert.Equal(codes, Train(Small, checkpoints: folder.Root).Spans!.Codes);
    }

    [Theory]
    [InlineData("(ROOT (N word))")]
    [InlineData("(S (NP (N Kim)) (VP (V left)))")]
    public void TheCommandTrainsOnOneTreeAndLeavesNoCheckpoint(string tree)
    {
        using var folder = new TempFolder();
        string model = folder.PathOf("toy.hhmm");

        Assert.Equal(0, Hhmm.Run("train", folder.Write("toy.mrg", tree), "-o", model, "--cycles", "1", "--spans").ExitCode);

        Assert.Matches(@"span model +\d+ weights", Hhmm.Run("inspect", model).Out);
        var words = Penn.Tree(tree).Tokens.Select(token => token.Text);
        Assert.False(GrammarLoader.Load(model).ParseWords(words, Preset.Accurate).IsFallback);
        Assert.False(Directory.Exists(model + ".checkpoint"));
    }
}
