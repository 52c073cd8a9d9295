using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.English;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Language;

public sealed class IrstlmTests
{
    private const string Tool = "/usr/bin/irstlm";

    [IrstlmFact]
    public void Scores_match_the_tool_and_the_mix_beats_its_best_trigram()
    {
        using var folder = new TempFolder();
        string[] dev = File.ReadAllLines(Corpora.PathOf("masc/dev.tokens"));
        string[] tuning = [.. dev.Where((_, line) => line % 8 == 0)], test = [.. dev.Where((_, line) => line % 4 == 2)];
        folder.Write("train", Marked(File.ReadLines(Corpora.PathOf("masc/train.tokens"))));
        folder.Write("test", Marked(test));
        Run(folder, "tlm -tr=train -n=3 -lm=ikn -ps=no -o=trigram");
        var ngrams = NgramModel.Load(folder.PathOf("trigram"));
        var model = LanguageModel.Mix(EnglishParser.Instance, ngrams).Tune(tuning.Select(line => line.Split(' ')));
        Estimate[] events = [.. test.SelectMany(line => model.Estimates(line.Split(' ')))];

        // With room for just one more word in its dictionary, the tool adds no penalty to <unk>. It prints two decimals.
        string report = Run(folder, $"compile-lm trigram --eval=test --debug=2 --dub={ngrams.Size + 1}");
        var logs = Regex.Matches(report, @"-gram\] (\S+)")
            .Select(log => double.Parse(log.Groups[1].Value, CultureInfo.InvariantCulture));
        Assert.Equal(logs, events.Select(each => Math.Log10(each.Ngrams)), (theirs, ours) => Math.Abs(theirs - ours) < 0.00501);

        var (mix, trigram) = (new Perplexity(model.Weight).Add(events), new Perplexity(0).Add(events));
        Assert.InRange(mix.Value / trigram.Value, 0.5, 0.9);
        Assert.InRange(mix.WithoutUnknown / trigram.WithoutUnknown, 0.5, 0.9);

        string[] words = [.. ngrams.Words.Keys, "unheard-of"];
        Assert.All(["", "He said", "of the zorb"], start =>
            Assert.Equal(1, new LanguageModel(ngrams).After(start).Total(words), 1e-3));
    }

    private static string Marked(IEnumerable<string> lines) => string.Concat(lines.Select(line => $"<s> {line} </s>\n"));

    private static string Run(TempFolder folder, string arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Tool, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (error, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, error.Result);
        return output;
    }

    private sealed class IrstlmFactAttribute : FactAttribute
    {
        public IrstlmFactAttribute() =>
            Skip = File.Exists(Tool) ? new CorpusFactAttribute("masc").Skip : "Needs IRSTLM: install Debian's package 'irstlm'.";
    }
}
