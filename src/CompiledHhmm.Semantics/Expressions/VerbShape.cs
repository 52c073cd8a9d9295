using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>Gives an elementary tree to a verb's entry that is only words, from the closed classes among them.</summary>
internal static class VerbShape
{
    /// <summary>The verb, then particles, an object and prepositional phrases. A last preposition's object is open.</summary>
    public static Tree Of(string[] words)
    {
        List<Tree> parts = [Leaf("VB", words[0])];
        for (int start = 1, end; start < words.Length; start = end)
        {
            end = Array.FindIndex(words, start + 1, PennTree.IsPreposition) is >= 0 and var next ? next : words.Length;
            string first = words[start];
            parts.Add(!PennTree.IsPreposition(first) ? Complement(words[start..end])
                : end > start + 1 ? new("PP", [Leaf("IN", first), NounPhrase(words[(start + 1)..end])])
                : end < words.Length || PennTree.IsParticle(first) ? new("PRT", [Leaf("RP", first)])
                : new("PP", [Leaf("IN", first), Site("NP!")]));
        }

        return new("VP", [.. parts]);
    }

    private static Tree Complement(string[] words) => words is [var word] && Lexicon.Find(word).Is(WordClasses.MostlyAdjective)
        ? new("ADJP", [Leaf("JJ", word)])
        : NounPhrase(words);

    private static Tree NounPhrase(string[] words) => new("NP", Anchor.IsPossessor(words)
        ? [Site("PRP$!"), .. words[2..].Select(word => Leaf("NN", word))]
        : [.. words.Select(word => Leaf(PennTree.IsArticle(word) ? "DT" : "NN", word))]);

    private static Tree Site(string label) => new(label, []);

    private static Tree Leaf(string tag, string word) => new(tag, new Token(word, 0));
}
