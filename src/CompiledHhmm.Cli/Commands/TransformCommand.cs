using System.CommandLine;
using CompiledHhmm.Cli.Categorial;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm transform</c>: trees in, one line out for each.</summary>
internal sealed class TransformCommand : Command
{
    private static readonly Target[] Targets =
    [
        new("binary", TreeTransforms.ToBinary, CanUndo: true),
        new("right-corner", TreeTransforms.ToRightCorner, CanUndo: true),
        new(Conversion.Name, Apply: null),
        new("plain", TreeTransforms.ToPlain),
        new("unpunctuated", tree => PlainTree.Without(tree, DepthCoverage.IsPunctuation)),
        new("tokens", tree => string.Join(' ', PlainTree.Of(tree)?.Tokens.Select(word => PennFormat.Escape(word.Text)) ?? [])),
    ];

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Files or folders of Penn-style trees. Without any, standard input is read.",
    };

    private readonly Option<string> to = new Option<string>("--to")
    {
        Description = "What to make of each tree. The last three drop traces and function tags.",
    }.AcceptOnlyFromAmong([.. Targets.Select(target => target.Name)]);

    private readonly Option<bool> undo = new("--undo") { Description = "Turn binary or right-corner trees back." };
    private readonly TreebankOptions reading = new();
    private readonly Terminal terminal;

    public TransformCommand(Terminal terminal)
        : base("transform", "Turn trees to binary or right-corner form and back, to categorial derivations, or to words.")
    {
        this.terminal = terminal;
        Add(files);
        Add(to);
        Add(undo);
        reading.AddTo(this);
        Validators.Add(result =>
        {
            var target = Find(result.GetResult(to) is { Tokens: [var token] } ? token.Value : null);
            bool undoes = result.GetResult(undo) is { Implicit: false };
            if (!undoes && result.GetResult(to) is null)
                result.AddError($"Give --undo, or --to with one of: {string.Join(", ", Targets.Select(each => each.Name))}.");
            else if (undoes && target is { CanUndo: false })
                result.AddError($"--to {target.Name} cannot be undone.");
        });
        SetAction(Run);
    }

    private static Target? Find(string? name) => Array.Find(Targets, target => target.Name == name);

    private void Run(ParseResult call)
    {
        var transform = call.GetValue(undo) ? TreeTransforms.UndoTransform : Find(call.GetValue(to))?.Apply ?? (tree => tree);
        var conversion = call.GetValue(to) == Conversion.Name ? new Conversion(terminal) : null;
        string[] paths = call.GetValue(files) is [_, ..] given ? given : ["-"];
        foreach (var entry in reading.ReadInPlace(call, paths, terminal, Predictions.MaxDepth))
        {
            try
            {
                var result = entry.IsSkipped ? null : conversion is null ? transform(entry.Tree) : conversion.Convert(entry);
                terminal.Out.WriteLine(result?.ToString());
                terminal.EndResult(entry.File);
            }
            catch (FormatException fault)
            {
                throw new InputException(entry.File, entry.Line, fault.Message);
            }
        }

        conversion?.Report();
    }

    /// <param name="Name">The value of <c>--to</c>.</param>
    /// <param name="Apply">
    /// Gives what to print, or null for a blank line. Trees may be too deep for it to recurse.
    /// A <see cref="Conversion"/> has none, since it reports on the whole run.
    /// </param>
    /// <param name="CanUndo">Whether <c>--undo</c> reverses it.</param>
    private sealed record Target(string Name, Func<Tree, object?>? Apply, bool CanUndo = false);
}
