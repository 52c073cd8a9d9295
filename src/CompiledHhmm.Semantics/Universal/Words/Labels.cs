using System.Collections.Frozen;
using CompiledHhmm.Trees;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>Reads labels, and tells their kinds.</summary>
internal static class Labels
{
    private static readonly FrozenDictionary<string, Label> ByName = Enum.GetValues<Label>().ToFrozenDictionary(NameOf);

    public static Label Of(string name) =>
        ByName.TryGetValue(name, out var label) || ByName.TryGetValue(HeadRules.Bare(name), out label) ? label : Unknown;

    public static bool IsPunctuation(this Label label) => label is >= Comma and <= NFP;

    public static bool IsNoun(this Label label) => label is >= NN and <= NNPS;

    public static bool IsName(this Label label) => label is NNP or NNPS;

    public static bool IsVerb(this Label label) => label is >= MD and <= VBG;

    public static bool IsAdjective(this Label label) => label is >= JJ and <= JJS;

    public static bool IsAdverb(this Label label) => label is >= RB and <= WRB;

    public static bool IsTag(this Label label) => label is > Unknown and < S;

    /// <summary>Whether it is a clause that can stand alone.</summary>
    public static bool IsSentence(this Label label) => label is >= S and <= SBARQ;

    public static bool IsWh(this Label label) => label is >= WHNP and <= WHADVP;

    private static string NameOf(Label label) => label switch
    {
        Comma => ",",
        Stop => ".",
        Colon => ":",
        OpenQuote => "``",
        CloseQuote => "''",
        OpenBracket => "-LRB-",
        CloseBracket => "-RRB-",
        Currency => "$",
        PossessivePRP => "PRP$",
        PossessiveWP => "WP$",
        _ => label.ToString(),
    };
}
