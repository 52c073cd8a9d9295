using System.Globalization;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Makes the classes of nouns and names from WordNet, and from the first names of the US census.</summary>
internal static class Dictionaries
{
    /// <summary>WordNet's lexicographer files of nouns, which are numbered from 3.</summary>
    private static readonly string[] Files = ("top act animal artifact attribute body cognition communication event feeling food "
        + "group location motive object person phenomenon plant possession process quantity relation shape state substance time")
        .Split(' ');

    public static NounClasses Read(string folder) => new(WordNet(folder).Concat(FirstNames(folder))
        .GroupBy(each => each.Word, each => each.Fact).ToDictionary(word => word.Key, word => string.Join('+', word)));

    /// <summary>A word has the class of its first sense. Of the rare nouns, only people and groups are kept.</summary>
    private static IEnumerable<(string Word, string Fact)> WordNet(string folder)
    {
        Dictionary<string, (string Class, string[] Words, string? Gender)> synsets = [];
        foreach (var line in Entries(folder, "data.noun"))
        {
            if (line.Text.Split('|', 2) is not [var head, var gloss] || head.Split(' ') is not [var id, var file, .. var rest]
                || Files.ElementAtOrDefault((int)Number(line, file) - 3) is not { } name)
            {
                throw line.Refuse("expected a synset of WordNet's nouns");
            }

            synsets[id] = (name, rest, name is "person" ? GenderOf(gloss) : null);
        }

        foreach (var line in Entries(folder, "index.noun"))
        {
            string[] fields = line.Text.Trim().Split(' ');
            var (word, senses) = (fields[0], fields.Length > 2 ? (int)Number(line, fields[2]) : 0);
            if (senses < 1 || senses > fields.Length - 6 || !fields[^senses..].All(synsets.ContainsKey))
                throw line.Refuse("expected a noun with the synsets that data.noun has for it");
            if (!word.All(char.IsAsciiLetter))
                continue;

            // Before the synsets stands the number of senses that WordNet's tagged text has.
            bool isRare = fields[^(senses + 1)] == "0";
            var isCommon = fields[^senses..].Select(id => synsets[id]).ToLookup(sense => sense.Words.Contains(word));
            if (isCommon[true].ToArray() is [var first, .. var others] && (!isRare || first.Class is "person" or "group"))
            {
                yield return (word, first.Class);
                if (first.Gender is { } gender)
                    yield return (word, gender);
                if (first.Class != "person" && others.Take(2).Any(sense => sense.Class == "person"))
                    yield return (word, "maybe-person");
            }

            if (isCommon[false].ToArray() is [{ Class: "person" or "location" or "group" or "time" or "object" } proper, ..])
                yield return (word.ToUpperInvariant(), proper.Class);
        }
    }

    /// <summary>A gloss that tells the gender does so in its first words, as in "a female actor".</summary>
    private static string? GenderOf(string gloss) => gloss.Trim().Split(' ').Take(4).Select(word => word switch
    {
        "woman" or "female" or "girl" or "wife" or "mother" or "daughter" or "sister" => NounClasses.Female,
        "man" or "male" or "boy" or "husband" or "father" or "son" or "brother" => NounClasses.Male,
        _ => null,
    }).FirstOrDefault(gender => gender is not null);

    /// <summary>A name is a man's or a woman's if nine in ten of its bearers are.</summary>
    private static IEnumerable<(string Word, string Fact)> FirstNames(string folder)
    {
        var (men, women) = (Shares("dist.male.first"), Shares("dist.female.first"));
        return men.Concat(women).Select(name => name.Key).Distinct().Select(name => (name,
            men[name].Sum() > 9 * women[name].Sum() ? NounClasses.Male
            : women[name].Sum() > 9 * men[name].Sum() ? NounClasses.Female
            : "unisex"));

        ILookup<string, double> Shares(string file) => Entries(folder, file)
            .Select(line => line.Fields() is [var name, var share, ..]
                ? (Name: name.ToUpperInvariant(), Share: Number(line, share))
                : throw line.Refuse("expected a name and its frequency"))
            .ToLookup(each => each.Name, each => each.Share);
    }

    /// <summary>WordNet's files begin with its licence, which is indented.</summary>
    private static IEnumerable<Line> Entries(string folder, string file) =>
        TextInput.Lines(Path.Combine(folder, file)).Where(line => !line.IsBlank && line.Text[0] != ' ');

    private static double Number(Line line, string field) =>
        double.TryParse(field, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw line.Refuse($"{Excerpt.Quoted(field)} is not a number");
}
