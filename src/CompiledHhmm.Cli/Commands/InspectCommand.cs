using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Words;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm inspect</c>: a model's card, or a treebank's coverage by depth.</summary>
internal sealed class InspectCommand : Command
{
    private static readonly string[] GrammarEndings = [".hhmm", ".pcfg", ".cfg", ".jsgf", ".gram", ".grammar", ".lexicon"];

    private readonly TreebankOptions reading = new();
    private readonly Terminal terminal;

    public InspectCommand(Terminal terminal)
        : base("inspect", "Show what a model holds, or how many of a treebank's sentences fit in a store of each depth.")
    {
        this.terminal = terminal;
        var argument = new Argument<string>("PATH")
        {
            Description = "A model or a grammar; or a treebank: a file, a folder, or - for standard input.",
        };
        Add(argument);
        reading.AddTo(this);
        SetAction(call =>
        {
            string path = call.GetRequiredValue(argument);
            if (IsTreebank(call, path))
                ShowCoverage(call, path);
            else
                ShowCard(GrammarPlan.Of(call, path, showsAll: true));
        });
    }

    private bool IsTreebank(ParseResult call, string path) =>
        !GrammarEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && (path == "-" || reading.All.Any(option => call.GetResult(option) is { Implicit: false }) || Treebank.IsAt(path));

    private void ShowCoverage(ParseResult call, string path)
    {
        var coverage = new DepthCoverage();
        foreach (var entry in reading.ReadInPlace(call, [path], terminal, Predictions.MaxDepth).Where(entry => !entry.IsSkipped))
            coverage.Add(entry.Tree);
        if (coverage.Sentences == 0)
            throw new InputException(Terminal.NameOf(path), 0, "holds no trees");
        coverage.Write(terminal.Out);
    }

    private void ShowCard(ParserPlan plan)
    {
        var (model, card) = (plan.Model, plan.Model.Card);
        int classes = model.Lexicon.Forms.Count(form => WordClass.IsClass(form));
        int hidden = model.Categories.Count(category => category.IsHidden);
        (string Name, string Value)[] rows =
        [
            ("data", card.Data),
            ("settings", card.Settings),
            ("credit", card.Credit),
            ("depth", $"{card.Depth}"),
            ("categories", $"{model.Categories.Count}, {hidden} of them from binarisation"),
            ("rules", $"{model.Rules.Count(rule => !rule.IsUnary)} binary, {model.Rules.Count(rule => rule.IsUnary)} unary"),
            ("words", $"{model.Lexicon.Forms.Count - classes}, and {classes} classes of unknown words"),
            ("grammars", $"{model.Grammars.Count}"),
            ("states", string.Join(", ", model.Grammars.Select(grammar => grammar.States.Sum()))),
            ("span model", Describe(model.Spans)),
            .. ModelCard.PresetNames.Zip(card.Presets.Select(ModelText.Describe)),
            ("labels", string.Join(' ', plan.Labels)),
        ];
        foreach (var (name, value) in rows)
            terminal.Out.WriteLine($"{name,-12}{string.Concat(value.Select(c => char.IsControl(c) ? ' ' : c))}".TrimEnd());
    }

    private static string Describe(SpanModel? spans) => spans?.Shape is { } shape
        ? $"{shape.WeightCount} weights, {shape.Labels} labels, {shape.Features} features of words"
        : "none";
}
