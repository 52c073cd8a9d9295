using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Training.Categorial;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Categorial;

/// <summary><c>hhmm deps eval</c>: a Penn treebank in, the accuracy of a categorial parser on its words out.</summary>
internal sealed class DepsEvalCommand : Command
{
    private readonly Argument<string[]> treebanks = new("TREEBANK")
    {
        Description = "Files or folders of Penn trees, with their traces and function tags.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly DecodingOptions decoding = new();
    private readonly TreebankOptions reading = new();
    private readonly Terminal terminal;

    public DepsEvalCommand(Terminal terminal)
        : base("eval", "Parse a treebank's words, and score the dependencies against its trees and its traces.")
    {
        this.terminal = terminal;
        Add(treebanks);
        decoding.AddTo(this);
        reading.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var parser = CategorialModel.Of(call, decoding);
        var search = parser.Search(decoding.Preset(call));
        var (conversion, score) = (new Conversion(terminal), new DependencyScore());
        string[] paths = call.GetRequiredValue(treebanks);
        foreach (var entry in reading.Read(call, paths, terminal))
        {
            var converted = conversion.Convert(entry) is { } gold ? DependencyGraph.Of(gold) : null;
            Token[] words = [.. PlainTree.Of(entry.Tree)?.Tokens ?? []];
            if (words.Length > DependencyGraph.MaxWords)
                throw new InputException(entry.File, entry.Line, $"the tree has more than {DependencyGraph.MaxWords} words");
            score.Add(entry.Tree, converted, DependencyGraph.Of(parser.Parse(words, search, terminal.Cancellation).Tree));
        }

        if (score.IsEmpty)
            throw new InputException(string.Join(", ", paths), 0, "holds no trees");
        foreach (string line in score.Report())
            terminal.Out.WriteLine(line);
    }
}
