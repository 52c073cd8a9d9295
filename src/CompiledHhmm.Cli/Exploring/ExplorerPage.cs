using System.Text.RegularExpressions;

namespace CompiledHhmm.Cli.Exploring;

/// <summary>Joins the embedded markup, styles and scripts with the data, into one file that needs nothing else.</summary>
internal static partial class ExplorerPage
{
    /// <param name="data">JSON. Each <c>&lt;</c> in it is escaped here, so that it cannot end its script element.</param>
    public static string Write(string data) =>
        Placeholder().Replace(Resource("page.html"), match =>
            match.Groups[1].Value is not "data" and var name ? Resource(name) : data.Replace("<", @"\u003c"));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ExplorerPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    [GeneratedRegex(@"\{\{([a-z.]+)\}\}")]
    private static partial Regex Placeholder();
}
