using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Dependencies;

namespace CompiledHhmm.Cli.Categorial;

/// <summary>Writes each sentence in one format. Drawings wait for the end, to form one document.</summary>
internal sealed class DependencyWriter(Terminal terminal, string format) : IDisposable
{
    private readonly List<DependencyGraph> drawing = [];
    private long sentences;

    /// <summary>A blank line of tokenised input takes a number. In JSON and among trees it also stays a line.</summary>
    public void Write(Tree tree, string source)
    {
        sentences++;
        bool isBlank = !tree.Leaves().Any();
        if (format == "tree")
            terminal.Out.WriteLine(isBlank ? "" : tree);
        else if (format == "json")
            terminal.Out.WriteLine(DependencyGraph.Of(tree).ToJson());
        else if (format == "svg")
            drawing.Add(DependencyGraph.Of(tree));
        else if (!isBlank)
            terminal.Out.Write($"# sent_id = {sentences}\n{DependencyGraph.Of(tree).ToConllu()}");
        terminal.EndResult(source);
    }

    public void Dispose()
    {
        if (drawing.Count > 0)
            terminal.Out.WriteLine(DependencySvg.Write(drawing));
    }
}
