using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Emitting;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Generator.Typing;
using CompiledHhmm.Grammars.Automata;
using CompiledHhmm.Grammars.HandWritten;
using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Generator;

/// <summary>Adds what a hand-written grammar gets beyond a parser: its automaton, its types and <c>TryParse</c>.</summary>
internal sealed class CommandJob(ParserClass parser, string path, CommandPlan plan, SourceProductionContext context)
{
    /// <summary>Emits the files, and returns an expression that gives the automaton.</summary>
    public string Run()
    {
        long mostSigns = AutomatonBuilder.MostSigns(plan.Depth);
        var automaton = AutomatonBuilder.Build(plan.Table, AutomatonBuilder.MostMoves, mostSigns, context.CancellationToken);
        if (automaton is null)
        {
            Report(Diagnostics.LargeGrammar, plan.Source.Start,
                $"The automaton has more than {AutomatonBuilder.MostMoves} moves, or more signs than a store of depth "
                + $"{plan.Depth} has room for, so sentences are read with a chart, which gives the same results more slowly");
        }

        context.AddSource($"{parser.FileName}.Automaton.g.cs", AutomatonEmitter.Emit(parser, plan, automaton));
        string creation = $"new global::{parser.OwnNamespace}.Automaton(){Initialiser()}";
        if (parser.Members.HasSyntax)
        {
            Report(Diagnostics.NameTaken, plan.Source.Start, parser.Name, SyntaxModel.Container,
                "the typed results and TryParse are");
            return creation;
        }

        if (parser.Members.HasTryParse)
            Report(Diagnostics.NameTaken, plan.Source.Start, parser.Name, "TryParse", "the generated TryParse is");
        var model = SyntaxModel.Of(plan, parser);
        if (model is null)
        {
            Report(Diagnostics.LargeGrammar, plan.Source.Start,
                $"The grammar has more than {SyntaxModel.MostTypes} symbols, {SyntaxModel.MostParts} uses of them or "
                + $"{SyntaxModel.MostCases} alternatives, so TryParse gives a Tree in place of typed results");
        }

        context.AddSource($"{parser.FileName}.Syntax.g.cs", SyntaxEmitter.Emit(parser, model, creation));
        return model is null ? creation : $"{SyntaxModel.Container}.{SyntaxModel.Builder}.Automaton";
    }

    /// <summary>Joins the automaton to the phrase lists and the clock that the user's class has.</summary>
    private string Initialiser()
    {
        var missing = plan.Source.Classes.Where(each => parser.ListFor(each) is null).ToList();
        missing.ForEach(each =>
            Report(Diagnostics.MissingList, each, OpenClass.NameOf(each.Text)!, parser.Name, Identifiers.Pascal(each.Text)));
        List<string> members = [];
        var lists = plan.Source.Classes.Select(each => Member(parser.ListFor(each)!.Member));
        if (missing is [] && lists.Any())
            members.Add($"Supplied = () => [{string.Join(", ", lists)}]");
        if (parser.Members.Clock is { } clock)
            members.Add($"Clock = () => {Member(clock)}");
        return members is [] ? "" : $" {{ {string.Join(", ", members)} }}";

        string Member(string name) => $"{parser.Qualified}.{Identifiers.Escape(name)}!";
    }

    private void Report(DiagnosticDescriptor descriptor, Term about, params object[] arguments) =>
        context.ReportDiagnostic(Diagnostic.Create(descriptor, Diagnostics.Locate(path, about.Place), arguments));
}
