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
            var named = new Open(setting.Scene.Names.Entities(name.Places, unfinished: true), IsSet: true);
            agenda.Add(new Constituent(MeaningGrammar.Name, name.Origin, named, name.Score));
        }

        agenda.Run(column.Width);
        var best = agenda.Goals.TakeWhile(goal => goal.Score >= agenda.Goals[0].Score - Margin);
        return EntitySet.Of(best.Select(goal => goal.Value));
    }

    /// <summary>The failure of a sentence that has <paramref name="token"/>, or else its end, after a column.</summary>
    public static ParseFailure Failure(Column column, Setting setting, int index, Token? token)
    {
        var grammar = setting.Grammar;
        var inNames = column.Names.SelectMany(name => name.Places.Where(setting.Scene.Names.IsUnfinished))
            .Select(setting.Scene.Names.NextWord);
        var words = column.Context
            .SelectMany(each => grammar.OpenedByWords[each.Key]
                .Select(rule => (Symbol: rule.Children[0], Score: each.Value + rule.Score))
                .Append((Symbol: each.Key, Score: each.Value)))
            .OrderByDescending(each => each.Score).Select(each => grammar.Spelling(each.Symbol)).OfType<string>();
        return new ParseFailure(index, token, [.. inNames.Union(words)], column.Waiting.Contains(MeaningGrammar.End));
    }
}
