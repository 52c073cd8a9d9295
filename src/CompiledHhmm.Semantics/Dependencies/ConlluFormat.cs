using System.Globalization;
using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>Writes a sentence in CoNLL-U, where words are counted from 1.</summary>
internal static class ConlluFormat
{
    public static string Write(DependencyGraph graph)
    {
        if (graph.Words.Count == 0)
            return "";
        var text = new StringBuilder("# text = ").Append(DisplayText.Printable(graph.Text)).Append('\n');
        var incoming = graph.Dependencies.ToLookup(edge => edge.Argument);
        for (int index = 0; index < graph.Words.Count; index++)
        {
            var (word, (head, relation)) = (graph.Words[index], graph.Attachments[index]);
            var token = word.Token!.Value;
            string features = word.Label.StartsWith('P') ? "Voice=Pass" : "_";
            var edges = incoming[index].Select(edge => FormattableString.Invariant($"{edge.Predicate + 1}:arg{edge.Number}"));
            bool touches = index + 1 < graph.Words.Count && graph.Words[index + 1].Token!.Value.Touches(token);
            var (lemma, tag) = CategoryTags.Of(token.Text, word.Label, isFirst: index == 0);
            text.Append(CultureInfo.InvariantCulture, $"{index + 1}\t{DisplayText.Printable(token.Text)}\t")
                .Append(CultureInfo.InvariantCulture, $"{DisplayText.Printable(lemma)}\t{tag}\t{word.Label}\t")
                .Append(CultureInfo.InvariantCulture, $"{features}\t{head + 1}\t{relation}\t")
                .AppendJoin('|', edges.DefaultIfEmpty("_"))
                .Append(touches ? "\tSpaceAfter=No\n" : "\t_\n");
        }

        return text.Append('\n').ToString();
    }
}
