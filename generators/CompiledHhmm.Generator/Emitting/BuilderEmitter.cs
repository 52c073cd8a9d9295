using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Generator.Typing;
using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>Emits the recursive descent that turns a derivation into typed results, with one method for each type.</summary>
internal sealed class BuilderEmitter(SourceWriter source, SyntaxModel model, ParserClass parser)
{
    private const string Runtime = "global::CompiledHhmm.Commands";

    private NameScope locals = new();

    private EmptyRules Empty => model.Plan.Empty;

    public void Emit(string automaton)
    {
        source.Lines("/// <summary>Builds a result from a derivation, parents first and from left to right.</summary>");
        source.Lines("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        source.Open($"internal readonly struct {SyntaxModel.Builder}({Runtime}.Derivation derivation)");
        source.Lines($"public static readonly {Runtime}.CommandGrammar Automaton =\n    {automaton};");
        model.Types.ForEach(EmitMethod);
        source.Close();
    }

    private void EmitMethod(SyntaxType type)
    {
        var symbol = new Term(type.Symbol, IsSymbol: true, default);
        string? isPresent = Empty.CanBeEmpty(symbol) ? "isPresent" : null;
        string head = $"\npublic {type.Name} Read{type.Name}({(isPresent is null ? "" : "bool isPresent")})";
        locals = new(["derivation", "isPresent", .. type.Members.Select(member => member.Local.TrimStart('@'))]);
        if (type.Kind == TypeKind.Union)
        {
            source.Open($"{head} => {Use(symbol, isPresent)} switch");
            for (int index = 0; index < type.Rules.Length; index++)
            {
                var option = type.Rules[index].Children[0];
                string value = Value(option, Empty.CanBeEmpty(option) ? $"rule{index}.Has(0)" : null);
                string pattern = (index < type.Rules.Length - 1 ? $"{{ Alternative: {index} }}" : "{ }")
                    + (Empty.CanBeEmpty(option) ? $" rule{index}" : "");
                source.Lines($"{pattern} => {(type.Cases[index] is { } wrapper ? $"new {wrapper}({value})" : value)},");
            }

            source.Close(";");
        }
        else if (type.Kind == TypeKind.Enum && !type.Rules.Any(HasWork))
        {
            source.Lines($"{head} => ({type.Name})derivation.Next().Alternative;");
        }
        else
        {
            source.Open(head);
            type.Members.ForEach(member => source.Lines(Declaration(member)));
            string rule = EmitRules(symbol, isPresent, needsRule: type.Kind == TypeKind.Enum || type.Alternative is not null);
            var arguments = type.Members.Select(member => member.Local)
                .Concat(type.Alternative is null ? [] : [$"{rule}.Alternative + 1"]);
            source.Lines(type.Kind == TypeKind.Enum
                ? $"return ({type.Name}){rule}.Alternative;"
                : $"return new({string.Join(", ", arguments)});");
            source.Close();
        }
    }

    private static string Declaration(Member member) => member.IsList
        ? $"var {member.Local} = new {Runtime}.PartList<{member.ItemType}>();"
        : $"{member.Type} {member.Local} = default{(member.ItemType is not null && member.Occurrences.Least > 0 ? "!" : "")};";

    /// <summary>Takes a use of a symbol's rules and all below it, and returns the variable that holds that use.</summary>
    private string EmitRules(Term symbol, string? isPresent, bool needsRule = false)
    {
        var rules = model.RulesOf(symbol);
        int[] busy = [.. Enumerable.Range(0, rules.Length).Where(index => HasWork(rules[index]))];
        needsRule |= (rules.Length > 1 && busy.Length > 0) || busy.Any(index => NeedsRule(rules[index]));
        string rule = needsRule ? locals.Add("rule") : "_";
        string remark = rules.Length == 1 || busy is [] ? Remark(model.Text.Symbol(symbol.Text)) : "";
        source.Lines($"{(needsRule ? $"var {rule}" : rule)} = {Use(symbol, isPresent)};{remark}");
        if (rules.Length == 1)
            EmitParts(rules[0], rule);
        if (rules.Length == 1 || busy is [])
            return rule;

        source.Open($"switch ({rule}.Alternative)");
        foreach (int index in busy)
        {
            source.Lines($"case {index}:{Remark(model.Text.Alternative(rules[index]))}");
            source.Indented(() =>
            {
                EmitParts(rules[index], rule);
                source.Lines("break;");
            });
        }

        source.Close();
        return rule;
    }

    private void EmitParts(HandWrittenRule rule, string use)
    {
        for (int child = 0, optional = 0; child < rule.Children.Length; child++)
        {
            var (part, member) = (rule.Children[child], model.MemberOf(rule, child));
            string? has = Empty.CanBeEmpty(part) ? $"{use}.Has({optional++})" : null;
            if (!HasWork(rule, child))
                continue;
            if (part.Repeat == Repeat.Once)
            {
                EmitItem(part, member, has);
                continue;
            }

            // An item of a list, or an optional one that is there, is never empty.
            if (has is not null)
                source.Open($"if ({has})");
            if (part.IsRepeated)
            {
                string left = locals.Add("left");
                string count = member is { IsList: true } ? $"{member.Local}.Reserve(derivation.Count())" : "derivation.Count()";
                source.Open($"for (int {left} = {count}; {left} > 0; {left}--)");
            }

            EmitItem(part, member, Empty.CanBeEmpty(part with { Repeat = Repeat.Once }) ? "true" : null);
            if (part.IsRepeated)
                source.Close();
            if (has is not null)
                source.Close();
        }
    }

    private void EmitItem(Term part, Member? member, string? isPresent)
    {
        if (member?.ItemType is not null)
        {
            source.Lines(member.IsList
                ? $"{member.Local}.Add({Value(part, isPresent)});"
                : $"{member.Local} = {Value(part, isPresent)};");
            return;
        }

        if (part.IsSymbol)
            EmitRules(part, isPresent is "true" ? null : isPresent);
        if (member is not null)
            source.Lines(member.Type == "int" ? $"{member.Local}++;" : $"{member.Local} = true;");
    }

    private string Value(Term part, string? isPresent) => model.TypeOf(part) is { } type
        ? $"Read{type.Name}({isPresent})"
        : "derivation." + (OpenClass.NameOf(part.Text) ?? part.Text) switch
        {
            "<number>" or "<quantity>" or "<date>" or "<time>" or "<duration>" or WorldName.Symbol =>
                $"{Identifiers.Pascal(part.Text)}()",
            "<word>" or "<text>" => "Text()",
            _ => parser.ListFor(part) is { } list ? $"Phrase<{list.ValueType}>()" : "Text()",
        };

    /// <summary>A symbol without words has no rule in the derivation, and stands for its likeliest empty alternative.</summary>
    private string Use(Term symbol, string? isPresent)
    {
        if (isPresent is null)
            return "derivation.Next()";
        int best = Array.FindIndex(model.RulesOf(symbol), rule => ReferenceEquals(rule, Empty.Best(symbol.Text)));
        return $"({isPresent} ? derivation.Next() : {Runtime}.RuleUse.Empty({best}))";
    }

    private bool NeedsRule(HandWrittenRule rule) => rule.Children.Where((_, child) => HasWork(rule, child)).Any(Empty.CanBeEmpty);

    private bool HasWork(HandWrittenRule rule) => rule.Children.Where((_, child) => HasWork(rule, child)).Any();

    /// <summary>A single word without a name leaves nothing to take.</summary>
    private bool HasWork(HandWrittenRule rule, int child) =>
        rule.Children[child] is not { IsWord: true, IsRepeated: false } || model.MemberOf(rule, child) is not null;

    private static string Remark(string rule) => $" // {SourceWriter.Remark(rule)}";
}
