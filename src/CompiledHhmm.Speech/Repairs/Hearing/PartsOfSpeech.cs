using CompiledHhmm.Incremental;

namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>What a grammar with Penn tags knows of a word out of context.</summary>
internal sealed class PartsOfSpeech(GrammarView grammar)
{
    /// <summary>The least share of a word's uses that makes a tag one of its usual ones.</summary>
    private const float UsualShare = 0.05f;

    public bool IsKnown(string form) => grammar.Lexicon.Lists(grammar.Lexicon.Find(form));

    /// <summary>The word's usual tags, the commonest first.</summary>
    public string[] Tags(string form)
    {
        var entries = grammar.Lexicon.Entries(grammar.Lexicon.Find(form)).ToArray();
        float least = UsualShare * entries.Sum(entry => entry.Weight);
        return
        [
            .. entries.Where(entry => entry.Weight >= least).OrderByDescending(entry => entry.Weight)
                .Select(entry => grammar.Categories[grammar.Lexicon.ProfileTags[entry.Profile]]),
        ];
    }

    public string Tag(string form) => Tags(form).FirstOrDefault("");

    /// <summary>Whether one word could stand in the other's place. Nouns are one class, whatever their number.</summary>
    public bool AreAlike(string one, string other) => Tags(one).Select(Class).Intersect(Tags(other).Select(Class)).Any();

    public bool IsFunctionWord(string form) =>
        Tag(form) is "DT" or "IN" or "TO" or "CC" or "MD" or "EX" or "PRP" or "PRP$" or ['W', ..];

    /// <summary>Nouns, adjectives and verbs, but not the auxiliaries.</summary>
    public bool IsContentWord(string form) => Tag(form) is ['N' or 'J' or 'V', ..] && !Cues.IsAuxiliary(form);

    private static string Class(string tag) => tag is ['N', 'N', ..] ? "NN" : tag;
}
