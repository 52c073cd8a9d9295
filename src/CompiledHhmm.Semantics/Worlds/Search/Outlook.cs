using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>What a column tells of the sentence that is still to come.</summary>
internal static class Outlook
{
    /// <summary>Readings down to a fiftieth of the best one's weight show their entities.</summary>
    private static readonly double Margin = Math.Log(50);

    /// <summary>Ends every hypothesis as it stands, and gathers the entities of the best.</summary>
    public static EntitySet? Candidates(Column column, Setting setting)
    {
        var agenda = new Agenda(setting, endsEarly: true, default);
        foreach (var item in column.Items)
            agenda.Add(item);
        foreach (var name in column.Names)
        {
            var named = new Open(setting.Scene.Names.Unfinished(name.Places), IsSet: true);
            agenda.Add(new Constituent(MeaningGrammar.Name, name.Origin, named, name.Score));
        }

        agenda.Run(column.Width);
        var best = agenda.Goals.TakeWhile(goal => goal.Score >= agenda.Goals[0].Score - Margin);
        return EntitySet.Of(best.Select(goal => goal.Value));
    }

    /// <summary>The failure of a sentence that has <paramref name="token"/>, or else its end, after a column.</summary>
    public static ParseFailure Failure(Column column, Setting setting, int index, Token? token)
    {
        var inNames = UnfinishedNames(column, setting).Select(rest => rest.Split(' ')[0]);
        var words = NextSymbols(column, setting.Grammar).Select(symbols => setting.Grammar.Spelling(symbols[0])).OfType<string>();
        return new ParseFailure(index, token, [.. inNames.Union(words)], column.Waiting.Contains(MeaningGrammar.End));
    }

    /// <summary>The phrases, the names and the open classes that may come after a column, likeliest first.</summary>
    public static IEnumerable<(string Text, bool IsSlot)> Openings(Column column, Setting setting)
    {
        return UnfinishedNames(column, setting).Select(rest => (rest, false))
            .Concat(NextSymbols(column, setting.Grammar).SelectMany(Offers));

        IEnumerable<(string, bool)> Offers(int[] symbols) => symbols[0] switch
        {
            MeaningGrammar.Name => setting.Scene.Names.Spellings.Select(name => (name, false)),
            < 0 => [(string.Join(' ', symbols.TakeWhile(symbol => symbol < 0).Select(setting.Grammar.Spelling)), false)],
            _ => setting.Grammar.Spelling(symbols[0]) is { } slot ? [(slot, true)] : [],
        };
    }

    private static IEnumerable<string> UnfinishedNames(Column column, Setting setting) =>
        column.Names.SelectMany(name => name.Places.Where(setting.Scene.Names.IsUnfinished)).Select(setting.Scene.Names.RestOf);

    /// <summary>
    /// The rest of each rule that goes on with a word, and each symbol that may begin. A class stands for all within it.
    /// </summary>
    private static IEnumerable<int[]> NextSymbols(Column column, MeaningGrammar grammar)
    {
        // The words that could go on a class, as "hundred" does after "two", count only if nothing else can come.
        bool isWithinClass = column.Items.All(item => grammar.IsWithinClass(item.Rule.Parent));
        var items = column.Items.Where(item => isWithinClass || !grammar.IsWithinClass(item.Rule.Parent))
            .Select(item => (Symbols: item.Rule.Children[item.Dot..], Score: item.Forward));
        var predicted = column.Context.Where(each => isWithinClass || !grammar.IsWithinClass(each.Key)).SelectMany(each =>
            grammar.OpenedByWords[each.Key].Concat(grammar.OpenedBySymbols[each.Key])
                .Select(rule => (Symbols: rule.Children, Score: each.Value + rule.Score)));
        return items.Concat(predicted).OrderByDescending(each => each.Score).Select(each => each.Symbols)
            .DistinctBy(symbols => symbols[0] < 0 ? string.Join(' ', symbols) : $"{symbols[0]}");
    }
}
