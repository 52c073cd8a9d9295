using System.Globalization;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Pronouns.Corpora;

/// <summary>Reads a <c>.ann</c> file of LitBank's <c>coref/tsv</c>, and the tokenised <c>.txt</c> beside it.</summary>
internal static class LitBankReader
{
    public static AnnotatedDocument Read(string path, string textPath)
    {
        List<Token[]> sentences = [];
        long offset = 0;
        foreach (var line in TextInput.Lines(textPath))
        {
            var tokens = Tokenizer.SplitAtWhiteSpace(line.Text);
            sentences.Add(Array.ConvertAll(tokens, token => token with { Start = offset + token.Start }));
            offset += line.Text.Length + 1;
        }

        var (mentions, entities) = (new List<GoldMention>(), new EntityClasses());
        foreach (var line in TextInput.Lines(path).Where(line => !line.IsBlank))
        {
            switch (line.Text.Trim().Split('\t'))
            {
                case ["MENTION", var id, var firstLine, var first, var lastLine, var last, _, var type, _]:
                    mentions.Add(new(At(line, firstLine, first).Start, At(line, lastLine, last).End, id, SortsOf(type)));
                    break;
                case ["COREF" or "COP" or "APPOS", var id, var other]:
                    entities.Join(id, other);
                    break;
                default:
                    throw line.Refuse("expected MENTION, COREF, COP or APPOS with its fields, as in LitBank's coref/tsv");
            }
        }

        return new(
            [.. sentences.Where(words => words.Length > 0)],
            [.. mentions.Select(mention => mention with { Entity = entities.Of(mention.Entity) })],
            Unmarked: [Sort.Thing, Sort.Time, Sort.Abstract]);

        Token At(Line line, string sentence, string word) =>
            int.TryParse(sentence, NumberStyles.None, CultureInfo.InvariantCulture, out int row) && row < sentences.Count
            && int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int column)
            && column < sentences[row].Length
                ? sentences[row][column]
                : throw line.Refuse($"the text has no word {Excerpt.Quoted(word)} in its line {Excerpt.Quoted(sentence)}");
    }

    private static Sort[] SortsOf(string type) => type switch
    {
        "PER" => AnnotatedDocument.People,
        "ORG" => [Sort.Organisation],
        "FAC" or "GPE" or "LOC" => [Sort.Place],
        "VEH" => [Sort.Thing],
        _ => AnnotatedDocument.AnySort,
    };
}
