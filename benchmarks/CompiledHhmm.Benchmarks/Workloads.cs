using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Benchmarks;

/// <summary>The parser of a grammar with a dozen categories.</summary>
[CompiledGrammar("small.hhmm")]
internal sealed partial class SmallParser;

/// <summary>A grammar, its compiled parser, and sentences of <see cref="Workloads.Words"/> words in all.</summary>
internal sealed record Workload(string Model, Parser Generated, Token[][] Sentences);

internal static class Workloads
{
    public const string EnglishTokens = "masc/dev.tokens";

    /// <summary>Every workload has this many words, so the suites report time per word.</summary>
    public const int Words = 12_000;

    public static Workload English => field ??= new(
        Path.Combine(Corpora.Checkout, "grammars", "English", "english.hhmm"),
        EnglishParser.Instance,
        Fill([.. File.ReadLines(Corpora.PathOf(EnglishTokens)).Select(Tokenizer.SplitAtWhiteSpace)]));

    public static Workload Small => field ??= new(
        SmallFile("small.hhmm"),
        SmallParser.Instance,
        Fill([.. Treebank.Read([SmallFile("small.mrg")]).Select(entry => entry.Tree.Tokens.ToArray())]));

    /// <summary>Returns the number of fallbacks, so that no result goes unused.</summary>
    public static int CountFallbacks(this Parser parser, Token[][] sentences, Preset preset = default) =>
        sentences.Count(sentence => parser.Parse(sentence, parser.Search(preset)).IsFallback);

    private static string SmallFile(string name) =>
        Path.Combine(Corpora.Checkout, "benchmarks", "CompiledHhmm.Benchmarks", "Small", name);

    private static Token[][] Fill(Token[][] sentences)
    {
        List<Token[]> chosen = [];
        for (int left = Words; left > 0; left -= chosen[^1].Length)
            chosen.Add([.. sentences[chosen.Count % sentences.Length].Take(left)]);
        return [.. chosen];
    }
}
