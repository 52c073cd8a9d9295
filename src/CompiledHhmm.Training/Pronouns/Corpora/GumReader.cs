using System.Text.RegularExpressions;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Reads CoNLL-U whose last column brackets mentions, as GUM does: <c>Entity=(3-person</c> and <c>3)</c>.</summary>
internal static partial class GumReader
{
    private const string Key = "Entity=";

    [GeneratedRegex(@"\G(?:\((?<id>[^-()]+)-?(?<type>[^-()]*)[^()]*(?<ends>\))?|(?<id>[^-()]+)(?<ends>\)))")]
    private static partial Regex Bracket { get; }

    public static IEnumerable<AnnotatedDocument> Read(string path)
    {
        List<List<Token>> sentences = [[]];
        List<GoldMention> mentions = [];
        List<(GoldMention Mention, Line Line)> open = [];
        long offset = 0;
        foreach (var line in TextInput.Lines(path))
        {
            if (line.Text.StartsWith("# newdoc", StringComparison.Ordinal) && sentences[0].Count > 0)
                yield return Finish();
            if (line.IsBlank && sentences[^1].Count > 0)
                sentences.Add([]);
            if (line.IsBlank || line.Text[0] == '#')
                continue;
            if (line.Text.Trim().Split('\t') is not [var id, [_, ..] form, _, _, _, _, _, _, _, var notes])
                throw line.Refuse("expected the 10 columns of CoNLL-U, with tabs between them");

            // Ranges and empty nodes are not words.
            var token = new Token(form, offset);
            if (id.All(char.IsAsciiDigit))
            {
                sentences[^1].Add(token);
                offset = token.End + 1;
            }

            if (Array.Find(notes.Split('|'), note => note.StartsWith(Key, StringComparison.Ordinal)) is { } brackets)
                Mark(brackets[Key.Length..], token.Start, line);
        }

        yield return Finish();

        void Mark(string brackets, long start, Line line)
        {
            var matches = Bracket.Matches(brackets);
            if (matches.Sum(match => match.Length) != brackets.Length)
                throw line.Refuse($"{Excerpt.Quoted(brackets)} is not a row of brackets such as (3-person and 3)");
            foreach (Match match in matches)
            {
                string entity = match.Groups["id"].Value;
                if (match.Value[0] == '(')
                    open.Add((new(start, start, entity, SortsOf(match.Groups["type"].Value)), line));
                if (!match.Groups["ends"].Success)
                    continue;
                int index = open.FindLastIndex(each => each.Mention.Entity == entity);
                if (index < 0)
                    throw line.Refuse($"a mention of the entity {Excerpt.Quoted(entity)} ends here, but none has begun");
                mentions.Add(open[index].Mention with { End = offset - 1 });
                open.RemoveAt(index);
            }
        }

        AnnotatedDocument Finish()
        {
            if (open is [var (_, line), ..])
                throw line.Refuse("a mention begins here and never ends");
            var document = new AnnotatedDocument(
                [.. sentences.Where(words => words.Count > 0).Select(words => words.ToArray())], [.. mentions], Unmarked: []);
            (sentences, mentions) = ([[]], []);
            return document;
        }
    }

    private static Sort[] SortsOf(string type) => type switch
    {
        "person" => AnnotatedDocument.People,
        "organization" => [Sort.Organisation],
        "place" => [Sort.Place],
        "object" or "animal" or "plant" or "substance" => [Sort.Thing],
        "time" => [Sort.Time],
        "abstract" or "event" => [Sort.Abstract],
        _ => AnnotatedDocument.AnySort,
    };
}
