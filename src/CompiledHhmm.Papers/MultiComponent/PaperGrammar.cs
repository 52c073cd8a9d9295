using CompiledHhmm.Text;

namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>The tree sets of the paper's figures 4 and 7, with their subjects as substitution sites, and its sentences.</summary>
internal static class PaperGrammar
{
    public const string Sentences = """
        John thinks that Mary seems to sleep.
        Does John seem to sleep?
        Does John seem likely to sleep?
        Does John seem to be likely to sleep?
        """;

    private const string Trees = """
        John: (NP John)
        Mary: (NP Mary)
        sleep: (S (NP!) (VP (V to sleep)))
        thinks: (S (NP!) (VP (V thinks) (S*))) (S*)

        # A raising verb brings its complementiser or auxiliary, and the subject ends up between the two.
        seems: (S (C that) (S*)) (VP (V seems) (VP*))
        seem: (S does (S*)) (VP seem (VP*))

        # The bare foot gives a raising verb a place to adjoin above the subject.
        likely: (S*) (VP likely (VP*))
        be likely: (S*) (VP to be likely (VP*))
        """;

    public static TreeSet[] Sets { get; } = TreeSet.Read(TextInput.Lines(new StringReader(Trees), "the paper's grammar"));
}
