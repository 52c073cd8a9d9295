using System.Text;
using CompiledHhmm.Text;
using static System.FormattableString;

namespace CompiledHhmm.Trees;

/// <summary>Collects shapes into an SVG document that follows the reader's light or dark theme.</summary>
internal sealed class SvgCanvas
{
    public const int FontSize = 14;

    // The drawing brings its own paper, so it stays legible on a page whose theme is not the system's.
    private const string Style = """
        text { fill: #1f2328; text-anchor: middle }
        line { stroke: #8c959f; stroke-width: 1.2; stroke-linecap: round }
        line.guide { stroke-dasharray: 1 4 }
        .paper { fill: #ffffff } .accent { fill: #0550ae; font-weight: 600 } .muted { fill: #59636e; font-size: 12px }
        .start { text-anchor: start } .end { text-anchor: end }
        @media (prefers-color-scheme: dark) {
          text { fill: #e6edf3 } line { stroke: #6e7681 }
          .paper { fill: #0d1117 } .accent { fill: #79c0ff } .muted { fill: #9198a1 }
        }
        """;

    private readonly StringBuilder shapes = new();

    /// <summary>A generous estimate, since the reader's font is not known.</summary>
    public static double WidthOf(string text)
    {
        string shown = DisplayText.Printable(text);
        double extra = shown.Sum(c => c is 'm' or 'w' or 'M' or 'W' or '@' or '%' or '—' ? 0.4 : char.IsUpper(c) ? 0.15 : 0);
        return FontSize * ((0.6 * DisplayText.Columns(shown)) + extra);
    }

    /// <summary>Centres text on a baseline. Its classes may be accent or muted, and start or end.</summary>
    public void Text(double x, double y, string text, string classes = "") =>
        Add($"""<text x="{x:0.#}" y="{y:0.#}"{ClassAttribute(classes)}>{Escape(text)}</text>""");

    /// <summary>Draws a line, which is dotted if its class is guide.</summary>
    public void Line(double x1, double y1, double x2, double y2, string classes = "") =>
        Add($"""<line x1="{x1:0.#}" y1="{y1:0.#}" x2="{x2:0.#}" y2="{y2:0.#}"{ClassAttribute(classes)}/>""");

    public void Dot(double x, double y) => Add($"""<circle cx="{x:0.#}" cy="{y:0.#}" r="5" class="accent"/>""");

    public string ToDocument(double width, double height, string title) => Invariant($"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}"
             font-family="system-ui, 'Segoe UI', Helvetica, Arial, sans-serif" font-size="{FontSize}" role="img">
        <title>{Escape(title)}</title>
        <style>
        {Style}
        </style>
        <rect class="paper" width="100%" height="100%" rx="8"/>
        {shapes}</svg>
        """);

    private void Add(FormattableString shape) => shapes.Append(Invariant(shape)).Append('\n');

    private static string ClassAttribute(string classes) => classes is "" ? "" : $" class=\"{classes}\"";

    private static string Escape(string text) =>
        DisplayText.Printable(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
