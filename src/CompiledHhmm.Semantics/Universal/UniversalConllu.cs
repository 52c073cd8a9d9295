using System.Globalization;
using System.Text;
using CompiledHhmm.Semantics.Universal.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Universal;

/// <summary>Writes a sentence in CoNLL-U, where words are counted from 1.</summary>
internal static class UniversalConllu
{
    public static string Write(UniversalSentence sentence, string id)
    {
        var words = sentence.Words;
        if (words.Count == 0)
            return "";

        var text = new StringBuilder("# sent_id = ", 16 * words.Count).Append(id).Append("\n# text = ");
        var rows = new StringBuilder("\n", 80 * words.Count);
        for (int first = 0, last; first < words.Count; first = last + 1)
        {
            int start = text.Length;
            text.Append(Field(words[first].Text));
            for (last = first; last + 1 < words.Count && IsClitic(words[last + 1], words[last]); last++)
                text.Append(Field(words[last + 1].Text));

            bool isLast = last == words.Count - 1, touches = !isLast && words[last + 1].Token.Touches(words[last].Token);
            string misc = touches ? "SpaceAfter=No" : "_";
            if (last > first)
            {
                string token = text.ToString(start, text.Length - start);
                rows.Append(CultureInfo.InvariantCulture, $"{first + 1}-{last + 1}\t{token}\t_\t_\t_\t_\t_\t_\t_\t{misc}\n");
            }

            text.Append(touches || isLast ? "" : " ");
            for (int i = first; i <= last; i++)
                WriteRow(rows, words[i], last > first ? "_" : misc);
        }

        return text.Append(rows).Append('\n').ToString();
    }

    private static void WriteRow(StringBuilder rows, UniversalWord word, string misc) => rows
        .Append(word.Index + 1).Append('\t')
        .Append(Field(word.Text)).Append('\t')
        .Append(Field(word.Lemma)).Append('\t')
        .Append(word.Tag).Append('\t')
        .Append(Field(word.Leaf.Label)).Append('\t')
        .Append(Field(word.Features)).Append('\t')
        .Append((word.Word.Head?.Index ?? -1) + 1).Append('\t')
        .Append(word.Relation).Append("\t_\t")
        .Append(misc).Append('\n');

    /// <summary>Whether the word is a later part of a multiword token, such as <c>don't</c> or <c>cannot</c>.</summary>
    private static bool IsClitic(UniversalWord word, UniversalWord host) =>
        word.Token.Touches(host.Token) && !word.Word.Tag.IsPunctuation() && !host.Word.Tag.IsPunctuation()
        && (host.Word.Form, word.Word.Form) is (_, ['\'', ..]) or ([.., >= 'a' and <= 'z'], [>= 'a' and <= 'z', ..]);

    /// <summary>The format asks for composed Unicode (NFC), and has no way to write a tab or a line break.</summary>
    private static string Field(string text) =>
        text is "" ? "_" : text.AsSpan().ContainsAnyExceptInRange('!', '~') ? DisplayText.Printable(text).Normalize() : text;
}
