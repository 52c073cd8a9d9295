using System.Reflection;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Automata;

/// <summary>A hand-written grammar after the generator and the compiler, called by reflection.</summary>
internal sealed class CompiledCommands(Type type)
{
    public Type Type => type;

    public Parser Parser => GeneratorRun.Instance(type.Assembly, type.FullName!);

    public bool HasAutomaton => Parser.Commands!.Grammar.Steps.Length > 0;

    /// <summary>Compiles several grammars at once, since most of the time goes to starting the compiler.</summary>
    public static CompiledCommands[] Of(params (string Text, int? Depth, string Members)[] grammars)
    {
        var classes = grammars.Select((grammar, index) => $$"""
            [CompiledGrammar("g{{index}}.pcfg"{{(grammar.Depth is { } depth ? $", Depth = {depth}" : "")}})]
            internal partial class G{{index}} { {{grammar.Members}} }
            """);
        var run = GeneratorRun.Of(
            "using System; using CompiledHhmm;\n" + string.Join('\n', classes),
            [.. grammars.Select((grammar, index) => new ProjectFile($"g{index}.pcfg", () => grammar.Text))]);
        var assembly = run.Build(tolerated: ["HHMM012", "HHMM016"]);
        return [.. grammars.Select((_, index) => new CompiledCommands(assembly.GetType($"G{index}")!))];
    }

    /// <summary>The result of <c>TryParse</c>, or null if it refuses.</summary>
    public object? Read(string text) => Call(text, null) is (true, var arguments) ? arguments[1] : null;

    public ParseFailure? Explain(string text) => (ParseFailure?)Call(text, null, null).Arguments[2];

    private (bool IsSentence, object?[] Arguments) Call(params object?[] arguments)
    {
        var method = type.GetMethods().Single(each => each.Name == "TryParse"
            && each.GetParameters() is var parameters && parameters.Length == arguments.Length
            && parameters[0].ParameterType == typeof(string));
        return ((bool)method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!, arguments);
    }
}
