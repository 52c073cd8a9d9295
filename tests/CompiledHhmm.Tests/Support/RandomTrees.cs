using CsCheck;

namespace CompiledHhmm.Tests.Support;

/// <summary>Random trees for properties, the same on every run.</summary>
internal static class RandomTrees
{
    private static readonly Gen<string> Tags = Gen.OneOf("NN", "VB", "DT-HD", "-LRB-", ",", "-NONE-");
    private static readonly Gen<string> Labels = Gen.OneOf("S", "NP", "NP-SBJ-1", "VP=2", "PRT", "ADVP");

    public static Gen<Tree> Annotated { get; } = Over(Gen.OneOf("dog", "*T*-1", "#", "<b>", "\\", "é", "日本", "😀"));

    /// <summary>Trees whose words hold what breaks a format: markup, controls and lone surrogates.</summary>
    public static Gen<Tree> Awkward { get; } =
        Over(Gen.String[Gen.Char["a<>&\"'\\() \n\t\0\e\u0085\u2028\u202E\uFFFF日\uD83D\uDE00"], 1, 6]);

    private static Gen<Tree> Over(Gen<string> words)
    {
        var leaves = Gen.Select(Tags, words, (tag, word) => new Tree(tag, new Token(word, 0)));
        return Phrases(depth: 4);

        Gen<Tree> Phrases(int depth) => Gen.Select(
            Labels,
            (depth == 1 ? leaves : Gen.OneOf<Tree>(leaves, Phrases(depth - 1))).Array[1, 3],
            (label, children) => new Tree(label, children));
    }
}
