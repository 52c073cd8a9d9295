using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Emitting;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Generator.Patterns;

/// <summary>Emits a pattern as a class: nested loops for the parts that name nodes, and a method for each test.</summary>
internal sealed class PatternEmitter(SourceWriter source)
{
    private const string OwnNamespace = "CompiledHhmm.Generated.Patterns", Always = "true";

    private readonly List<string> expressions = [];
    private readonly Queue<Action> methods = new();
    private readonly HashSet<string> methodNames = [];
    private int branches;

    public static string Emit(ParsedPattern pattern, PatternMethod method)
    {
        var source = new SourceWriter("");
        source.Lines("#pragma warning disable CS0162, CS0414 // A pattern may have parts that change nothing.\n");
        var owner = method.Owner;
        string[] scopes = $"{(owner.Namespace is "" ? "" : $"namespace {owner.Namespace}")}\n{owner.Containers}"
            .Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
        Array.ForEach(scopes, source.Open);
        source.Lines($"{SourceWriter.Generated}\n{method.Header} =>");
        source.Lines($"    new global::{OwnNamespace}.Search({method.Parameter})\n        .{method.Result};");
        Array.ForEach(scopes, _ => source.Close());

        source.Open($"\nnamespace {OwnNamespace}");
        source.Lines("using global::CompiledHhmm.Compiled;\n");
        source.Open($"{SourceWriter.Generated}\nfile sealed class Search(Tree tree) : TreeSearch(tree)");
        new PatternEmitter(source).Members(pattern);
        return source.Finish().ToString();
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string Field(string name) => $"named_{name}";

    /// <summary>Some cultures have a minus sign of their own.</summary>
    private static string First(RelationPattern link, string node) =>
        $"First(TreeRelation.{link.Relation}, {node}"
            + (link.Position == 0 ? ")" : FormattableString.Invariant($", {link.Position})"));

    private void Members(ParsedPattern pattern)
    {
        string[] fields = [.. pattern.Nodes.Select(node => node.Name).OfType<string>().Distinct().Select(Field)];
        if (fields.Length > 0)
            source.Lines($"private int {string.Join(", ", fields)};\n");
        Block("protected override bool MatchAt(int root)", () =>
        {
            if (fields.Length > 0)
                source.Lines($"{string.Join(" = ", fields)} = -1;");
            Bind(pattern.Root, "root", () => StopIf($"Accept({string.Join(", ", pattern.Names.Select(Field).Prepend("root"))})"));
            source.Lines("\nreturn false;");
        });
        while (methods.Count > 0)
            methods.Dequeue()();
        for (int i = 0; i < expressions.Count; i++)
        {
            source.Lines($"\nprivate static readonly global::System.Text.RegularExpressions.Regex Expression{i} =");
            source.Lines($"    Expression({Literal(expressions[i])});");
        }
    }

    /// <summary>Emits code that runs what <paramref name="next"/> emits, once for each way to satisfy a part.</summary>
    private void Bind(PatternPart part, string node, Action next)
    {
        switch (part)
        {
            case { Binds: false }:
                If(Holds(part, node), next);
                break;
            case NodePattern wanted:
                If(wanted.Refers ? HasLabel(wanted, node) : Holds(wanted, node), () =>
                {
                    Assign(wanted.Name, node);
                    BindAll(wanted.Remaining, 0, node, next);
                    Assign(wanted.Name, "-1");
                });
                break;
            case RelationPattern link:
                string other = $"node{link.Target.Id}";
                Block(Loop(link, node, other), () => Bind(link.Target, other, next));
                break;
            case AllPattern all:
                BindAll(all.Conditions, 0, node, next);
                break;
            default:
                Branch(part, node, next);
                break;
        }
    }

    private void BindAll(IReadOnlyList<PatternPart> parts, int first, string node, Action next)
    {
        if (first == parts.Count)
            next();
        else
            Bind(parts[first], node, () => BindAll(parts, first + 1, node, next));
    }

    /// <summary>What follows alternatives or an option is a local function, so that it is written once.</summary>
    private void Branch(PatternPart part, string node, Action next)
    {
        string call = $"Continue{++branches}()", found = $"found{branches}";
        if (part is OptionalPattern optional)
        {
            source.Lines($"bool {found} = false;");
            Bind(optional.Condition, node, () =>
            {
                source.Lines($"{found} = true;");
                StopIf(call);
            });
            StopIf($"!{found} && {call}");
        }
        else
        {
            foreach (var choice in part.Parts)
                Bind(choice, node, () => StopIf(call));
        }

        Block($"\nbool {call}", () =>
        {
            source.Lines("Step();");
            next();
            source.Lines("\nreturn false;");
        });
    }

    private string Holds(PatternPart part, string node) => part switch
    {
        NodePattern { Conditions: [], IsRemembered: false } wanted => HasLabel(wanted, node),
        NodePattern wanted => $"{NodeTest(wanted)}({node})",
        RelationPattern link => $"{RelationTest(link)}({node})",
        AllPattern => $"({string.Join(" && ", part.Parts.Select(each => Holds(each, node)))})",
        EitherPattern => $"({string.Join(" || ", part.Parts.Select(each => Holds(each, node)))})",
        NotPattern negation => $"!{Holds(negation.Condition, node)}",
        _ => Always,
    };

    private string NodeTest(NodePattern wanted) => Method($"Is{wanted.Id}", header =>
    {
        string label = HasLabel(wanted, "node");
        string test = string.Join(" && ", wanted.Conditions.Select(part => Holds(part, "node")).Prepend(label));
        source.Lines(wanted.Source is "" ? "" : $"\n// {SourceWriter.Remark(wanted.Source)}");
        source.Lines(wanted.IsRemembered
            ? $"{header} => Recall({wanted.Id}, node)\n    ?? Remember({wanted.Id}, node, {test});"
            : $"{header} => {test};");
    });

    private string RelationTest(RelationPattern link) => Method($"Has{link.Relation}{link.Target.Id}", header =>
        Block($"\n{header}", () =>
        {
            string test = Holds(link.Target, "other");
            if (test is Always && link.Through is null)
            {
                source.Lines($"return {First(link, "node")} >= 0;");
                return;
            }

            Block(Loop(link, "node", "other"), () => StopIf(test));
            source.Lines("\nreturn false;");
        }));

    /// <summary>Returns the name, and sees to it that the method is written once.</summary>
    private string Method(string name, Action<string> write)
    {
        if (methodNames.Add(name))
            methods.Enqueue(() => write($"private bool {name}(int node)"));
        return name;
    }

    private string Loop(RelationPattern link, string node, string other)
    {
        string from = $"TreeRelation.{link.Relation}, {node}";
        return link.Through is { } through
            ? $"foreach (int {other} in Chain({from}, {NodeTest(through)}))"
            : $"for (int {other} = {First(link, node)}; {other} >= 0; {other} = Next({from}, {other}))";
    }

    private string HasLabel(NodePattern wanted, string node)
    {
        string text = $"{(wanted.IsBasic ? "BasicLabel" : "Label")}({node})";
        string test = string.Join(" || ", wanted.Labels.Select(label => label.Kind switch
        {
            LabelKind.Any => Always,
            LabelKind.Expression => $"Contains({text}, {Expression(label.Text)})",
            LabelKind.SameNode => $"{node} == {Field(label.Text)}",
            LabelKind.SameLabel => $"{Field(label.Text)} >= 0 && {text} == Label({Field(label.Text)})",
            _ => $"{text} == {Literal(label.Text)}",
        }));
        return wanted.IsNegated ? $"!({test})" : wanted.Labels.Count > 1 ? $"({test})" : test;
    }

    private string Expression(string text)
    {
        if (!expressions.Contains(text))
            expressions.Add(text);
        return $"Expression{expressions.IndexOf(text)}";
    }

    private void If(string condition, Action body)
    {
        if (condition is Always)
            body();
        else
            Block($"if ({condition})", body);
    }

    private void StopIf(string condition) => source.Lines($"if ({condition})\n    return true;");

    private void Assign(string? name, string value)
    {
        if (name is not null)
            source.Lines($"{Field(name)} = {value};");
    }

    private void Block(string header, Action body)
    {
        source.Open(header);
        body();
        source.Close();
    }
}
