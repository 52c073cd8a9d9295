using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>
/// The features from which the type and the gender of a mention are predicted. Only nouns, titles and first names tell of
/// gender. A surname or a verb does not, whatever the corpus says of who does what.
/// </summary>
internal static class Cues
{
    public const string Masculine = Gendered + "he", Feminine = Gendered + "she";

    private const string Gendered = "*";

    public static bool TellsGender(string cue) => cue.StartsWith(Gendered, StringComparison.Ordinal);

    public static string[] Of(UniversalWord word, Kind kind, NounClasses classes)
    {
        if (kind == Kind.HeOrShe)
            return [word.Text.ToLowerInvariant() is "he" or "him" or "his" or "himself" ? Masculine : Feminine];
        var (role, governor) = (word.Role(), word.Head?.Lemma.ToLowerInvariant() ?? "");
        string[] context =
        [
            $"kind {kind}",
            $"role {role} {kind}",
            $"case {word.Dependent("case")?.Text.ToLowerInvariant()} {kind == Kind.Name}",
            role is "subj" or "obj" ? $"verb {role} {governor}" : $"under {role} {classes.OfNoun(governor)}",
        ];
        return kind < Kind.Name ? context : [.. context, .. kind == Kind.Name ? OfName(word, classes) : OfNoun(word, classes)];
    }

    private static IEnumerable<string> OfNoun(UniversalWord word, NounClasses classes)
    {
        string lemma = word.Lemma.ToLowerInvariant(), ending = string.Concat(lemma.TakeLast(3).Where(char.IsLetter));
        return [$"tag {word.Leaf.Label}", $"{Gendered}word {lemma}", $"end {ending}", .. Facts("class", classes.OfNoun(lemma))];
    }

    private static IEnumerable<string> OfName(UniversalWord word, NounClasses classes)
    {
        var (last, parts) = (word.LastPart(), word.Parts());
        string place = parts.Length == 1 ? "alone" : "last";
        return
        [
            $"determiner {word.Dependent("det") is not null} {place}",
            $"capitals {last.Text.All(char.IsUpper)}",
            $"name {last.Text.ToLowerInvariant()}",
            .. Facts($"{place} name", classes.OfName(last.Text)),
            .. Facts($"{place} noun", classes.OfNoun(last.Lemma)),
            .. parts[..^1].SelectMany(part => (string[])
            [
                $"{Gendered}before {part.Text.TrimEnd('.').ToLowerInvariant()}",
                .. Facts("before name", classes.OfName(part.Text)),
                .. Facts("before noun", classes.OfNoun(part.Text)),
            ]).Distinct(),
        ];
    }

    /// <summary>A class may list several facts, as a word may be both a woman's name and a place.</summary>
    private static IEnumerable<string> Facts(string name, string facts) =>
        facts.Split('+').Select(fact => $"{(fact is NounClasses.Male or NounClasses.Female ? Gendered : "")}{name} {fact}");
}
