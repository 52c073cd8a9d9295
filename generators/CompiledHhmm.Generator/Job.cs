using CompiledHhmm.Generator.Emitting;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Loading;
using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Generator;

/// <summary>A class and its grammar. It holds no place in the source, so it stays equal while other code is edited.</summary>
/// <param name="Class">The class to complete.</param>
/// <param name="File">The file that the attribute names.</param>
/// <param name="Partner">The other half of a Berkeley export.</param>
/// <param name="Depth">A bound in place of the grammar's own.</param>
internal sealed record Job(ParserClass Class, AdditionalText File, AdditionalText? Partner, int? Depth)
{
    public void Run(SourceProductionContext context)
    {
        try
        {
            var (plan, notes) = GrammarFile.Read(File.Path, Open, Depth, isBuild: true);
            foreach (var note in notes)
                context.ReportDiagnostic(Diagnostics.For(note));
            if (plan is null)
                return;
            string? automaton = plan.Commands is { } commands ? new CommandJob(Class, File.Path, commands, context).Run() : null;
            context.AddSource($"{Class.FileName}.g.cs", ParserEmitter.Emit(Class, plan, automaton));
            if (plan.HasRules)
                context.AddSource($"{Class.FileName}.Code.g.cs", CodeEmitter.Emit(Class, plan));
            context.AddSource(
                $"{Class.FileName}.Tables.g.cs",
                LiteralTableEmitter.Suits(plan) ? LiteralTableEmitter.Emit(Class, plan) : TableEmitter.Emit(Class, plan));
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            context.ReportDiagnostic(Diagnostic.Create(Diagnostics.Failed, Diagnostics.Locate(File.Path, new(1)), fault.Message));
        }

        TextReader Open(string path) => (path == File.Path ? File : Partner)?.GetText(context.CancellationToken) is { } text
            ? new StringReader(text.ToString())
            : throw new ModelException(ModelFault.NotAModel, 1, "this is not a model file: it is missing, or it is not text");
    }
}
