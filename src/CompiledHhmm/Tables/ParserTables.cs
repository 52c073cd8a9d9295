using System.Runtime.InteropServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Spans;
using CompiledHhmm.Words;

namespace CompiledHhmm.Tables;

/// <summary>A parser's tables in memory. They never change, and all threads share them.</summary>
internal sealed class ParserTables
{
    public const int Root = 0;

    private readonly Lazy<GrammarWeights>[] grammars;
    private readonly Lazy<SpanTables> spans;
    private readonly Lazy<GuideTables> guide;
    private readonly Transitions? transitions;

    public ParserTables(TableSource source, bool isCounted = false)
    {
        // A parser that an earlier release compiled lacks the last size.
        Sizes = source.Read<GrammarSizes>(TableName.Sizes, spare: 1)[0];
        Presets = ReadPresets(source.Read<int>(TableName.Presets));
        Labels = source.ReadText(TableName.Labels).Split('\n');
        CategoryLabels = source.Read<int>(TableName.CategoryLabels);
        CategoryNames = source.ReadText(TableName.CategoryNames).Split('\n');
        Rules = source.Read<TableRule>(TableName.Rules);
        Chains = source.Read<int>(TableName.Chains);
        Lexicon = new WordIndex(source, Sizes.IsHandWritten);
        RuleProbabilities = Sizes.IsHandWritten ? source.Read<float>(TableName.WrittenWeights) : [];
        Meanings = Sizes.IsHandWritten ? source.Read<byte>(TableName.Meanings) : [];
        transitions = isCounted ? null : new Transitions(source, Sizes, Rules);
        (spans, guide) = (new(() => new SpanTables(source)), new(() => new GuideTables(source)));
        grammars = new Lazy<GrammarWeights>[Sizes.Grammars];
        for (int i = 0; i < grammars.Length; i++)
        {
            int index = i;
            grammars[i] = new(() => new GrammarWeights(source, index, Rules, Lexicon.ProfileTags));
        }
    }

    public GrammarSizes Sizes { get; }

    public SearchSettings[] Presets { get; }

    public string[] Labels { get; }

    /// <summary>For each category, an index into <see cref="Labels"/>, or -1 if trees do not show it.</summary>
    public int[] CategoryLabels { get; }

    /// <summary>The name of each category, whether trees show it or not.</summary>
    public string[] CategoryNames { get; }

    /// <summary>Sorted by parent.</summary>
    public TableRule[] Rules { get; }

    public RuleIndex BinaryRules => field ??= new RuleIndex(Rules);

    public int[] Chains { get; }

    /// <summary>For each rule of a hand-written grammar, its weight in a tree.</summary>
    public float[] RuleProbabilities { get; }

    /// <summary>The rules of a hand-written grammar with their meanings, if it has any.</summary>
    public byte[] Meanings { get; }

    public WordIndex Lexicon { get; }

    /// <summary>A counted model has no bounded grammar, and none of the factored decoder's tables.</summary>
    public bool IsCounted => transitions is null;

    public Transitions Transitions =>
        transitions ?? throw new InvalidOperationException("A counted model has no bounded grammar.");

    /// <summary>The categories that emit words.</summary>
    public int[] Tags => field ??= [.. Lexicon.ProfileTags.Distinct()];

    /// <summary>Only a model that has a span model has a preset that asks for it.</summary>
    public SpanTables Spans => spans.Value;

    /// <summary>The same holds for a guide.</summary>
    public GuideTables Guide => guide.Value;

    public GrammarWeights Grammar(int index) => grammars[index].Value;

    /// <summary>A parser that an earlier release compiled lacks each preset's last settings.</summary>
    private static SearchSettings[] ReadPresets(ReadOnlySpan<int> numbers)
    {
        var presets = new SearchSettings[SearchSettings.PresetCount];
        for (int preset = 0, width = numbers.Length / presets.Length; preset < presets.Length; preset++)
            numbers.Slice(preset * width, width).CopyTo(MemoryMarshal.Cast<SearchSettings, int>(presets.AsSpan(preset, 1)));
        return presets;
    }
}
