using CompiledHhmm.Trees;
using static System.FormattableString;

namespace CompiledHhmm.Comparison;

/// <summary>Plots accuracy against speed, with one labelled point for each parser that finds phrases.</summary>
internal static class SpeedPlot
{
    private const double Left = 56;
    private const double Right = 656;
    private const double Top = 52;
    private const double Bottom = 372;
    private const double LineHeight = 18;

    public static string Write(IReadOnlyList<Result> results)
    {
        if (results.Any(result => result.HasPhrases))
            results = [.. results.Where(result => result.HasPhrases)];
        var canvas = new SvgCanvas();
        var speed = Axis.Around([.. results.Select(LogSpeed)], Left, Right);
        var accuracy = Axis.Around([.. results.Select(result => result.Score.F1)], Bottom, Top);
        DrawGrid(canvas, speed, accuracy);

        var points = results
            .Select(result => (result.Name, X: speed.PixelOf(LogSpeed(result)), Y: accuracy.PixelOf(result.Score.F1)))
            .ToList();

        // A dot keeps labels away as a letter in its place would.
        var taken = points.ConvertAll(point => new Box(point.X - 5, point.Y + 5, Width: 10));
        foreach (var (name, x, y) in points)
        {
            var label = PlacesAround(x, y, SvgCanvas.WidthOf(name)).First(box => box.X > 0 && !taken.Any(box.Overlaps));
            taken.Add(label);
            canvas.Dot(x, y);
            if (label.X > x)
                canvas.Text(label.X, label.Y, name, "start");
            else
                canvas.Text(label.X + label.Width, label.Y, name, "end");
        }

        double width = Math.Max(Right + 40, taken.Max(box => box.X + box.Width + 10));
        return canvas.ToDocument(width, Bottom + 64, "Accuracy against speed");
    }

    private static double LogSpeed(Result result) => Math.Log10(result.WordsPerSecond);

    /// <summary>Where a point's label might go, best first: right or left of it, and then ever lower.</summary>
    private static IEnumerable<Box> PlacesAround(double x, double y, double width)
    {
        for (double baseline = y - 5; ; baseline += LineHeight)
        {
            yield return new Box(x + 9, baseline, width);
            yield return new Box(x - 9 - width, baseline, width);
        }
    }

    private static void DrawGrid(SvgCanvas canvas, Axis speed, Axis accuracy)
    {
        foreach (double power in speed.Ticks)
        {
            double x = speed.PixelOf(power);
            canvas.Line(x, Bottom, x, Top, power == speed.Low ? "" : "guide");
            canvas.Text(x, Bottom + 20, Invariant($"{Math.Pow(10, power):#,0.###}"), "muted");
        }

        foreach (double f1 in accuracy.Ticks)
        {
            double y = accuracy.PixelOf(f1);
            canvas.Line(Left, y, Right, y, f1 == accuracy.Low ? "" : "guide");
            canvas.Text(Left - 10, y + 4, Invariant($"{f1}"), "muted end");
        }

        canvas.Text(20, Top - 28, "Labelled bracket F1", "start");
        canvas.Text((Left + Right) / 2, Bottom + 46, "Words per second (log scale)");
    }

    /// <summary>The room that a line of text takes, by its left edge and its baseline.</summary>
    private sealed record Box(double X, double Y, double Width)
    {
        public bool Overlaps(Box other) =>
            Math.Abs(Y - other.Y) < LineHeight && X < other.X + other.Width && other.X < X + Width;
    }
}
