using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>Cuts the lines of a treebank into passages, and drops the comments between them.</summary>
internal static class Passages
{
    /// <summary>CorpusSearch's comments, and the plain sentences that it prints above the trees it finds.</summary>
    private static readonly (string Open, string Close)[] BlockComments = [("/*", "*/"), ("/~*", "*~/")];

    public static IEnumerable<Passage> Of(IEnumerable<Line> lines)
    {
        using var source = lines.GetEnumerator();
        var putBack = new Stack<Line>();
        bool trustsMargin = false;
        while (Next() is { } first)
        {
            if (Array.Find(BlockComments, marks => Starts(first, marks.Open)) is ({ } opening, { } closing))
            {
                SkipComment(first, opening, closing);
                continue;
            }

            if (!PennReader.HasContent(first.Text))
                continue;

            var passage = Gather(new Passage(first));
            if (passage.IsOpen && putBack.Count == 0 && !trustsMargin)
            {
                // Nothing ended this tree, so it may have taken in those after it. From here on the margin decides,
                // and so no line is read more than twice, however many trees are unclosed.
                trustsMargin = true;
                foreach (var line in passage.Lines.Reverse())
                    putBack.Push(line);
                continue;
            }

            yield return passage.IsTooLong
                ? throw first.Refuse($"the tree is longer than {Passage.MaxLength} characters or {Passage.MaxLines} lines")
                : passage;
        }

        Line? Next() => putBack.TryPop(out var line) ? line : source.MoveNext() ? source.Current : null;

        void SkipComment(Line first, string opening, string closing)
        {
            var line = first with { Text = first.Text.TrimStart()[opening.Length..] };
            int end;
            while ((end = line.Text.IndexOf(closing, StringComparison.Ordinal)) < 0)
                line = Next() ?? throw first.Refuse($"the comment that starts here lacks its '{closing}'");
            putBack.Push(line with { Text = line.Text[(end + closing.Length)..].TrimStart() });
        }

        Passage Gather(Passage passage)
        {
            while (!passage.IsTooLong && Next() is { } line)
            {
                if (!passage.GoesOnWith(line.Text, trustsMargin))
                {
                    putBack.Push(line);
                    break;
                }

                passage.Add(line);
            }

            return passage;
        }
    }

    private static bool Starts(Line line, string mark) => line.Text.AsSpan().TrimStart().StartsWith(mark);
}
