using CompiledHhmm.Trees;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>Draws sentences one below another. Each edge is a numbered bracket with its arrow at the argument.</summary>
internal static class DependencySvg
{
    private const double Margin = 20, WordGap = 16, LevelHeight = 20, LineHeight = 18, SentenceGap = 24, Arrow = 3;

    public static string Write(IEnumerable<DependencyGraph> graphs)
    {
        var canvas = new SvgCanvas();
        double width = 0, top = Margin;
        foreach (var graph in graphs.Where(graph => graph.Words.Count > 0))
        {
            var edges = Stack(graph);
            double floor = top + (LevelHeight * edges.Select(edge => edge.Level).DefaultIfEmpty().Max()) + LineHeight / 2;
            double[] centres = new double[graph.Words.Count];
            double x = Margin;
            for (int index = 0; index < centres.Length; index++)
            {
                var word = graph.Words[index];
                double room = Math.Max(SvgCanvas.WidthOf(word.Text), SvgCanvas.WidthOf(word.Label)) + WordGap;
                (centres[index], x) = (x + (room / 2), x + room);
                canvas.Text(centres[index], floor + LineHeight, word.Text);
                canvas.Text(centres[index], floor + (2 * LineHeight), word.Label, "muted");
            }

            foreach (var (edge, level) in edges)
                Draw(canvas, centres[edge.Predicate], centres[edge.Argument], floor, floor - (LevelHeight * level), edge.Number);
            (width, top) = (Math.Max(width, x), floor + (2 * LineHeight) + SentenceGap);
        }

        return canvas.ToDocument(width + Margin, top, "Dependencies");
    }

    /// <summary>Puts each edge, the shortest first, one level above all that it overlaps.</summary>
    private static List<(Dependency Edge, int Level)> Stack(DependencyGraph graph)
    {
        int[] heights = new int[graph.Words.Count];
        List<(Dependency, int)> placed = [];
        foreach (var edge in graph.Dependencies.OrderBy(edge => Math.Abs(edge.Predicate - edge.Argument)))
        {
            var spanned = Math.Min(edge.Predicate, edge.Argument)..Math.Max(edge.Predicate, edge.Argument);
            int level = heights[spanned].Max() + 1;
            heights.AsSpan(spanned).Fill(level);
            placed.Add((edge, level));
        }

        return placed;
    }

    private static void Draw(SvgCanvas canvas, double from, double to, double floor, double y, int number)
    {
        // An edge leaves beside the middle of its word, clear of the arrows that arrive there.
        from += Math.Sign(to - from) * 2 * Arrow;
        canvas.Line(from, floor, from, y);
        canvas.Line(from, y, to, y);
        canvas.Line(to, y, to, floor);
        canvas.Line(to - Arrow, floor - (2 * Arrow), to, floor);
        canvas.Line(to + Arrow, floor - (2 * Arrow), to, floor);
        canvas.Text((from + to) / 2, y - Arrow, FormattableString.Invariant($"{number}"), "accent");
    }
}
