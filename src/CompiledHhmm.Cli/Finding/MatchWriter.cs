using System.Text.Json;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Json;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Finding;

/// <summary>A tree to search, and where it is from.</summary>
/// <param name="File">The name of its file.</param>
/// <param name="Number">The line where a treebank's tree starts, or the number of a sentence of text.</param>
/// <param name="Tree">Null for a blank line.</param>
/// <param name="Parse">Null for a treebank's tree.</param>
internal sealed record SearchedTree(string File, long Number, Tree? Tree, Parse? Parse);

/// <summary>Searches trees on any thread, and writes their matches in order.</summary>
/// <param name="terminal">Where to write.</param>
/// <param name="query">What to search for.</param>
/// <param name="format">A value of <c>--format</c>, or null to count.</param>
/// <param name="keepsLines">Whether a sentence without matches has a JSON object too.</param>
internal sealed class MatchWriter(Terminal terminal, TreeQuery query, string? format, bool keepsLines)
{
    private long total;
    private bool hasFailed, hasSeenBrackets;

    public Result Search(SearchedTree source)
    {
        var tree = source.Parse?.Failure is null ? source.Tree : null;
        try
        {
            if (format is null)
                return new(source, tree is null ? 0 : query.Find(tree, terminal.Cancellation).Count, []);
            var matches = tree is null ? [] : query.Matches(tree, terminal.Cancellation);
            return new(source, 0, format != "json" ? matches.Select(match => Line(source, match))
                : matches.Count > 0 || keepsLines ? [JsonLine.Write(json => WriteJson(json, source, matches))]
                : []);
        }
        catch (TreePatternException limit)
        {
            throw source.Parse is null
                ? new InputException(source.File, (int)source.Number, limit.Message)
                : new InputException(source.File, 0, $"sentence {source.Number}: {limit.Message}");
        }
    }

    public void Write(Result result)
    {
        var (file, number, tree, parse) = result.Source;
        total += result.Count;
        foreach (string line in result.Lines)
            terminal.Out.WriteLine(line);
        terminal.EndResult(file);
        if (!hasSeenBrackets && parse is not null && tree is not null && LooksLikeTree(tree))
        {
            hasSeenBrackets = true;
            terminal.Warn($"{file}: this looks like a treebank, but is parsed as text; --trees searches it as it stands");
        }

        if (tree is not null && parse?.Failure is { } failure)
        {
            hasFailed = true;
            terminal.Error.WriteLine($"hhmm: {file}: sentence {number} is outside the grammar: {failure}");
        }
        else if (tree is not null && parse is { IsFallback: true })
        {
            terminal.Warn($"{file}: sentence {number} has no whole parse, so its tree joins pieces");
        }
    }

    /// <summary>Returns the exit code.</summary>
    public int Finish()
    {
        if (format is null)
            terminal.Out.WriteLine(total);
        return hasFailed ? ExitCode.Failure : ExitCode.Success;
    }

    private static bool LooksLikeTree(Tree sentence) =>
        sentence.Tokens.Take(3).Select(token => token.Text).ToArray() is ["(", "(", _] or ["(", _, "("];

    private string Line(SearchedTree source, TreeMatch match)
    {
        string place = $"{source.File}:{source.Number}" + (source.Parse is null ? "" : $":{match.Node.Start}-{match.Node.End}");
        string[] cells = [place, Show(match.Node), .. query.Names.Select(name => $"{name}={Show(match[name])}")];
        return string.Join('\t', cells.Select(DisplayText.Printable));

        string Show(Tree? node) => (format == "text" ? node?.Text : node?.ToString()) ?? "";
    }

    private void WriteJson(Utf8JsonWriter json, SearchedTree source, IReadOnlyList<TreeMatch> matches)
    {
        json.WriteStartObject();
        json.WriteString("file", source.File);
        json.WriteNumber(source.Parse is null ? "line" : "sentence", source.Number);
        json.WriteObjects("matches", matches, match =>
        {
            WriteNode(match.Node);
            json.WriteStartObject("names");
            foreach (string name in query.Names.Where(name => match[name] is not null))
            {
                json.WriteStartObject(name);
                WriteNode(match[name]!);
                json.WriteEndObject();
            }

            json.WriteEndObject();
        });
        json.WriteEndObject();

        void WriteNode(Tree node)
        {
            json.WriteString("label", node.Label);
            json.WriteString("text", node.Text);
            if (source.Parse is not null)
            {
                json.WriteNumber("start", node.Start);
                json.WriteNumber("end", node.End);
            }

            json.WriteString("tree", node.ToString());
        }
    }

    public sealed record Result(SearchedTree Source, int Count, IEnumerable<string> Lines);
}
