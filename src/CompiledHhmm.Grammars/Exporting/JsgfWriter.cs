using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Automata;

namespace CompiledHhmm.Grammars.Exporting;

/// <summary>
/// Writes a grammar as JSGF, which allows recursion only at the right edge of a rule. A grammar that needs no other, and that
/// its depth does not cut off, keeps its own rules. Any other is written from its automaton, with rules for each depth.
/// </summary>
internal sealed class JsgfWriter(RuleTable table, TextWriter text)
{
    private readonly Dictionary<object, string> names = [];
    private readonly HashSet<string> taken = ["sentence", "skipped", "NULL", "VOID"];

    /// <summary>Whether every symbol that leads back to itself does so as a last child, or as a list.</summary>
    public static bool IsRightRecursive(RuleTable table)
    {
        var embeddings =
            from rule in table.Rules
            from child in IsList(table, rule.Parent) ? [rule.Children[^1]] : rule.Children[..^1]
            where child >= table.Terminals
            group rule.Parent by child;
        return embeddings.All(parents =>
        {
            HashSet<int> below = [parents.Key];
            for (Stack<int> pending = new(below); pending.Count > 0;)
            {
                var children = table.ByParent[pending.Pop()].SelectMany(rule => table.Rules[rule].Children);
                foreach (int child in children.Where(below.Add))
                    pending.Push(child);
            }

            return !parents.Any(below.Contains);
        });
    }

    public void WriteRules(string name)
    {
        WriteHead(name, Item(table.Start));
        for (int symbol = table.Terminals; symbol < table.Names.Length; symbol++)
        {
            var rules = table.ByParent[symbol].Select(rule => table.Rules[rule]).ToList();
            WriteRule(Item(symbol), IsList(table, symbol)
                ? [(0, Item(rules[0].Children[^1]) + "+")]
                : [.. rules.Select(rule => (rule.Cost, string.Join(" ", rule.Children.Select(Item))))]);
        }
    }

    /// <summary>
    /// A goal is a word, or a word and the rest of the goal after that sign. The rest after a sign is that of the goal's own
    /// rule, or that of a rule one level down and then the rest after its parent.
    /// </summary>
    public void WriteAutomaton(string name, Automaton automaton)
    {
        Dictionary<(object Part, int Depth), List<Choice>> rules = [];
        (object, int) start = (automaton.Goals[0], 0);
        for (Stack<(object Part, int Depth)> pending = new([start]); pending.Count > 0;)
        {
            var (part, depth) = pending.Pop();
            if (!rules.ContainsKey((part, depth)))
                (rules[(part, depth)] = [.. ChoicesOf(part, depth)]).ForEach(choice => Array.ForEach(choice.Parts, pending.Push));
        }

        // Near the depth bound, some rules lead to no sentence.
        HashSet<(object, int)> live = [];
        for (int before = -1; live.Count > before;)
        {
            before = live.Count;
            foreach (var rule in rules.Reverse().Where(rule => rule.Value.Exists(choice => choice.Parts.All(live.Contains))))
                live.Add(rule.Key);
        }

        WriteHead(name, Reference(start));
        HashSet<(object, int)> written = [start];
        for (Queue<(object, int)> pending = new(written); pending.Count > 0;)
        {
            var key = pending.Dequeue();
            var choices = rules[key].FindAll(choice => choice.Parts.All(live.Contains));
            WriteRule(Reference(key), choices.ConvertAll(choice =>
                (choice.Cost, $"{choice.Word} {string.Join(" ", choice.Parts.Select(Reference))}".Trim())));
            foreach (var part in choices.SelectMany(choice => choice.Parts).Where(part => written.Add(part)))
                pending.Enqueue(part);
        }
    }

    private static bool IsList(RuleTable table, int symbol) => table.Names[symbol].Contains("[+]", StringComparison.Ordinal);

    private IEnumerable<Choice> ChoicesOf(object part, int depth) => part is Goal goal
        ? goal.Forks.Select(fork => new Choice(fork.Cost, Item(fork.Terminal), fork.Sign is null ? [] : [(fork.Sign, depth + 1)]))
        : ((Sign)part).Joins.Where(join => join.Sign is null || depth <= table.Depth).Select(join =>
            join.Next is null ? new Choice(join.Cost, "<NULL>", [])
            : new Choice(join.Cost, "", join.Sign is null ? [(join.Next, depth - 1)] : [(join.Next, depth), (join.Sign, depth)]));

    private void WriteHead(string name, string start)
    {
        text.Write($"#JSGF V1.0 UTF-8;\ngrammar {Plain(name)};\n\n");
        start = (table.Traits & GrammarTraits.TakesNothing) != 0 ? $"[{start}]" : start;
        text.Write(table.Skipped is []
            ? $"public <sentence> = {start};\n"
            : $"public <sentence> = [<skipped>] {start} [<skipped>];\n");
        if (table.Skipped is not [])
            WriteRule("<skipped>", [.. table.Skipped.Select(words => (0.0, string.Join(" ", words.Select(Item))))]);
    }

    private void WriteRule(string name, List<(double Cost, string Items)> choices)
    {
        double least = choices.Min(choice => choice.Cost);
        bool isEven = choices.TrueForAll(choice => choice.Cost < least + 1e-6);
        var alternatives = choices.Select(choice => isEven ? choice.Items : $"/{Weight(choice.Cost)}/ {choice.Items}");
        string bar = choices.Sum(choice => choice.Items.Length + 3) < 80 ? " | " : "\n    | ";
        text.Write($"{name} = {string.Join(bar, alternatives)};\n");

        string Weight(double cost) =>
            Math.Max(1e-9, Math.Pow(2, least - cost)).ToString("0.#########", CultureInfo.InvariantCulture);
    }

    private string Item(int symbol) => symbol >= table.Terminals
        ? Name(symbol, table.Names[symbol].Replace("[class]", "").Replace("[+]", "_List"))
        : Word(table.Names[symbol]);

    private static string Word(string word) => word.IndexOfAny([.. ";=|*+<>()[]{}/\"\\"]) < 0
        ? word
        : $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private string Reference((object Part, int Depth) key) => Name(key, key.Part is Goal goal
        ? $"{string.Join("_", goal.Symbols.Take(3).Select(symbol => table.Names[symbol]))}_{key.Depth}"
        : $"after_{table.Names[((Sign)key.Part).Symbol]}_{key.Depth}");

    private string Name(object key, string wanted)
    {
        if (!names.TryGetValue(key, out string? name))
        {
            name = Plain(wanted);
            while (!taken.Add(name))
                name = $"{name}_{names.Count}";
            names[key] = name;
        }

        return $"<{name}>";
    }

    private static string Plain(string name) => Regex.Replace(name, @"[\W_]+", "_").Trim('_') is [_, ..] plain ? plain : "rule";

    private sealed record Choice(double Cost, string Word, (object Part, int Depth)[] Parts);
}
