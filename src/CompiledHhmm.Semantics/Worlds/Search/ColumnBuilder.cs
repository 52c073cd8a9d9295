using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>Makes a column from all that arrives at it: one typed word, or the links into a node of a lattice.</summary>
internal sealed class ColumnBuilder(Setting setting, CancellationToken cancellation)
{
    /// <summary>A phrase keeps so many denotations, and half as many after each column that takes many steps.</summary>
    private const int FullWidth = 64, LeastWidth = 3, ManySteps = 30_000;
    private const int MostItems = 4096, Unlimited = int.MaxValue;

    private readonly Agenda agenda = new(setting, endsEarly: false, cancellation);
    private readonly Dictionary<(Column Origin, string Words), PartialName> names = [];
    private readonly Dictionary<(Column Origin, string[] Words, int Count), PartialSkip> skips = [];
    private int order, width = setting.IsExact ? Unlimited : FullWidth;
    private bool isPruned;

    public int Steps => agenda.Steps;

    public static Column First(Setting setting)
    {
        var builder = new ColumnBuilder(setting, default);
        builder.agenda.Add(new Item(setting.Grammar.Top, Column.Outset, 0));
        return builder.Build();
    }

    /// <summary>The column after the end of the sentence, if it can end at <paramref name="from"/>.</summary>
    public static Column? Last(Column from, Setting setting, CancellationToken cancellation)
    {
        var builder = new ColumnBuilder(setting, cancellation);
        builder.Follow(from);
        builder.agenda.Add(new Constituent(MeaningGrammar.End, from, Literal.Silent, 0));
        return builder.Build() is { Goals.Count: > 0 } last ? last : null;
    }

    public ColumnBuilder Read(Column from, Token token, double score = 0)
    {
        Follow(from);
        var typed = setting.Grammar.Typed;
        int? listed = typed.Listed(token.Text);
        if (listed is { } word)
            Add(word, Literal.Silent, score);
        foreach (int other in typed.Respellings(token.Text).Where(other => other != listed))
            Add(other, Literal.Silent, score - TypedWords.Respelt);
        if (from.Context.ContainsKey(MeaningGrammar.AnyNumber) && Digits.IsNumber(token.Text))
            Add(MeaningGrammar.AnyNumber, new Literal(Digits.Double(token.Text)), score - (listed is null ? 0 : ListedCost));
        if (from.Context.ContainsKey(MeaningGrammar.AnyDigits) && char.IsDigit(token.Text[0]))
            Add(MeaningGrammar.AnyDigits, Literal.Silent, score);
        bool isSkippedWord = PassOver(from, token, score);

        var places = from.Context.ContainsKey(MeaningGrammar.Name) ? setting.Scene.Names.Read(token.Text) : [];
        if (places.Count > 0)
            Arrive(new PartialName(from, [token], places, score - Math.Log(setting.Scene.Names.Count)));
        foreach (var (origin, tokens, before, sum) in from.Names)
            Arrive(new PartialName(origin, [.. tokens, token], setting.Scene.Names.Read(token.Text, before), sum + score));

        if (from.Context.ContainsKey(MeaningGrammar.AnyWord))
        {
            double cost = places.Count > 0 ? ListedCost + Math.Log(setting.Scene.Names.Count) : listed is null ? 0 : ListedCost;
            cost += isSkippedWord ? TypedWords.SkippedWord : 0;
            Add(MeaningGrammar.AnyWord, new Literal(token.Text), score - cost);
        }

        return this;

        void Add(int symbol, Value value, double weight) =>
            agenda.Add(new Constituent(symbol, from, value, weight) { Tokens = [token] });
    }

    /// <summary>Carries every hypothesis across silence.</summary>
    public void Skip(Column from, double score)
    {
        Follow(from);
        foreach (var item in from.Items)
            agenda.Add(item with { Score = item.Score + score });
        foreach (var name in from.Names)
            Keep(name with { Score = name.Score + score });
        foreach (var skip in from.Skips)
            Keep(skip with { Score = skip.Score + score });
    }

    public Column Build()
    {
        agenda.Run(width);
        double least = agenda.Items.Select(item => item.Forward).DefaultIfEmpty().Max() - setting.Beam;
        Item[] items = [.. agenda.Items.Where(item => item.Forward >= least).OrderByDescending(item => item.Forward)];
        (Item Item, int Rank)[] kept = [.. items
            .Take(setting.IsExact ? Unlimited : MostItems)
            .GroupBy(item => (item.Rule, item.Dot, item.Origin))
            .SelectMany(rivals => rivals.Take(width).Select((item, index) => (item, Rank: index + 1)))
            .OrderBy(each => each.Rank)];
        return new Column
        {
            Order = order,
            Waiting = kept.ToLookup(each => each.Item.Awaited),
            Context = Column.Predict(kept.Select(each => each.Item), setting.Grammar),
            Names = [.. names.Values],
            Skips = [.. skips.Values],
            Goals = agenda.Goals,
            Width = Steps > ManySteps && !setting.IsExact ? Math.Max(LeastWidth, width / 2) : width,
            IsPruned = isPruned || agenda.IsPruned || kept.Length < items.Length,
        };
    }

    /// <summary>As in the parser, an open class leaves a hundredth to the words that the grammar lists.</summary>
    private double ListedCost => Math.Log(100.0 * setting.Grammar.WordCount);

    private void Follow(Column from) =>
        (order, width, isPruned) = (Math.Max(order, from.Order + 1), Math.Min(width, from.Width), isPruned || from.IsPruned);

    /// <summary>
    /// Carries every hypothesis across a mark, or across a run of words to skip. Returns whether the token ends such a run.
    /// </summary>
    private bool PassOver(Column from, Token token, double score)
    {
        var typed = setting.Grammar.Typed;
        if (typed.IsMark(token.Text))
            Skip(from, score - TypedWords.SkippedMark);
        string key = WordKey.Of(token.Text);
        bool endsRun = false;
        var starting = typed.Skipped.Select(words => new PartialSkip(from, words, 0, -TypedWords.SkippedWord));
        foreach (var skip in from.Skips.Concat(starting))
        {
            if (skip.Words[skip.Count] != key)
                continue;
            endsRun |= skip.Count + 1 == skip.Words.Length;
            if (skip.Count + 1 == skip.Words.Length)
                Skip(skip.Origin, skip.Score + score);
            else
                Keep(skip with { Count = skip.Count + 1, Score = skip.Score + score });
        }

        return endsRun;
    }

    private void Keep(PartialSkip skip)
    {
        if (!skips.TryGetValue((skip.Origin, skip.Words, skip.Count), out var rival) || skip.Score > rival.Score)
            skips[(skip.Origin, skip.Words, skip.Count)] = skip;
    }

    private void Arrive(PartialName name)
    {
        var index = setting.Scene.Names;
        if (!name.Places.TrueForAll(index.IsUnfinished))
        {
            var bearers = index.Bearers(name.Places, name.Tokens);
            agenda.Add(new Constituent(MeaningGrammar.Name, name.Origin, bearers, name.Score) { Tokens = name.Tokens });
        }

        if (name.Places.Exists(index.IsUnfinished))
            Keep(name);
    }

    private void Keep(PartialName name)
    {
        var key = (name.Origin, string.Join(' ', name.Tokens));
        if (!names.TryGetValue(key, out var rival) || name.Score > rival.Score)
            names[key] = name;
    }
}
