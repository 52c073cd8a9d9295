using CompiledHhmm.Contract;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>
/// Finds the best derivation with the stores factored, as the decoder of a trained model does: an item is a top sign, and what
/// lies above it is shared through the column where it began. It works on the plain rules, so it suits a grammar of any size.
/// </summary>
internal sealed class Chart
{
    public const int MostSteps = 3_000_000;

    /// <summary>Trees and typed results are built by recursion.</summary>
    private const int MostHeight = 2500;

    private readonly CommandGrammar grammar;
    private readonly RuleTable table;
    private readonly Sentence sentence;
    private readonly ILookup<int, Respelling>? respellings;
    private readonly ChartColumn?[] columns;
    private readonly CancellationToken cancellation;

    public Chart(CommandGrammar grammar, Sentence sentence, List<Respelling>? respellings, CancellationToken cancellation)
    {
        (this.grammar, table, this.sentence, this.cancellation) = (grammar, grammar.Table, sentence, cancellation);
        this.respellings = respellings?.ToLookup(each => each.Start);
        columns = new ChartColumn?[sentence.Count + 1];
        columns[0] = new ChartColumn(table, 0);
        for (int position = 0; position < columns.Length && !IsOverrun; position++)
        {
            if (columns[position] is not { } column)
                continue;
            Reached = position;
            while (column.TakeComplete() is { } complete && !IsOverrun)
                Join(complete, column);
            Steps += column.Predict();
            Scan(position, column);
        }
    }

    /// <summary>The number of pieces in the longest start of the sentence that fits.</summary>
    public int Reached { get; }

    public int Steps { get; private set; }

    public bool IsOverrun => Steps > MostSteps;

    /// <summary>The columns from which only pieces that can be passed over lead to a place, with what that costs.</summary>
    public IEnumerable<(ChartColumn Column, double Cost)> ColumnsBefore(int position) =>
        Enumerable.Range(0, position + 1).Where(start => columns[start] is not null).SelectMany(start =>
            Skips(start).Where(skip => skip.End == position).Select(skip => (columns[start]!, skip.Cost)));

    /// <summary>The rules that can go on at a place with a word or an open class, likeliest first, each from there on.</summary>
    public IEnumerable<ArraySegment<int>> Openings(int position) =>
        from before in ColumnsBefore(position)
        from opening in before.Column.Openings
        orderby before.Cost + opening.Cost
        select new ArraySegment<int>(opening.Rule.Children)[opening.Dot..];

    /// <summary>Writes the best derivation, if there is any.</summary>
    public bool Derive(Derivation derivation)
    {
        var ends = ColumnsBefore(sentence.Count).Where(end => end.Column.Goal is not null).ToList();
        if (IsOverrun || ends is [])
            return false;
        var (last, skipped) = ends.MinBy(end => end.Column.Goal!.Cost + end.Cost);
        derivation.Clear();
        derivation.Cost = last.Goal!.Cost + skipped;

        // Children go on the stack from the last to the first, and then their parent.
        for (Stack<(ChartItem Item, bool IsOpen)> pending = new([(last.Goal, false)]); pending.TryPop(out var next);)
        {
            var item = next.Item;
            if (item.Rule == ChartItem.NoRule)
            {
                derivation.Push(item.Symbol < table.Classes ? item.Symbol : Move.NoSlot, item.Start, item.End);
            }
            else if (next.IsOpen)
            {
                derivation.Push(new RuleUse(item.Rule, table.Rules[item.Rule].Alternative, table.Rules[item.Rule].Absent));
            }
            else
            {
                pending.Push((item, true));
                foreach (var child in item.Children())
                    pending.Push((child, false));
            }
        }

        return true;
    }

    private IEnumerable<(int End, double Cost)> Skips(int start)
    {
        double cost = 0;
        for (; start < sentence.Count && sentence.Pieces[start].SkipEnd > 0; start = sentence.Pieces[start].SkipEnd)
        {
            yield return (start, cost);
            cost += sentence.SkipCost(start);
        }

        yield return (start, cost);
    }

    private void Scan(int origin, ChartColumn column)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var (start, skipped) in Skips(origin).Where(skip => skip.End < sentence.Count))
        {
            if (column.Awaits(sentence.Pieces[start].Word))
                Add(sentence.Pieces[start].Word, start + 1, 0);
            foreach (var other in respellings?[start].Where(other => column.Awaits(other.Word)) ?? [])
                Add(other.Word, other.End, Sentence.SkippedWord);
            foreach (int slot in Enumerable.Range(0, table.Classes).Where(column.Awaits))
            {
                for (int end = sentence.Count + 1; !IsOverrun && (end = Slots.Longest(sentence, slot, start, end - 1)) > start;)
                    Add(slot, end, grammar.Slots.Cost(sentence, slot, start, end));
            }

            void Add(int terminal, int end, double cost)
            {
                Steps++;
                (columns[end] ??= new(table, end))
                    .Add(new(terminal, ChartColumn.AnyLevel, column, skipped + cost) { Start = start, End = end });
            }
        }
    }

    /// <summary>Gives a complete item to each item that awaits it, and to each rule that it can start.</summary>
    private void Join(ChartItem child, ChartColumn column)
    {
        var origin = child.Origin;
        foreach (var waiting in origin.Waiting(child.Symbol, child.Level))
            Add(waiting.Take(child));
        foreach (int index in table.ByFirstChild[child.Symbol])
        {
            var rule = table.Rules[index];
            foreach (int level in origin.LevelsOf(rule.Parent))
            {
                if (origin.LevelOfChild(rule, 0, level) == child.Level)
                    Add(new ChartItem(rule.Parent, level, origin, rule.Cost) { Rule = index }.Take(child));
            }
        }

        void Add(ChartItem item)
        {
            Steps += item.Height > MostHeight ? MostSteps - Math.Min(Steps, MostSteps) + 1 : 1;
            column.Add(item);
        }
    }
}
