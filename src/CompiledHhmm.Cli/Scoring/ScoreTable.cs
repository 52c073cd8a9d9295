using CompiledHhmm.Cli.Measuring;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Language;

namespace CompiledHhmm.Cli.Scoring;

/// <summary>Writes a TSV row for each sentence, for each word, or for each model, and keeps the totals.</summary>
internal sealed class ScoreTable
{
    public const string BySentence = "sentence", ByWord = "word", ByModel = "model";

    private readonly TsvWriter table;
    private readonly string rows;
    private readonly (string Name, Perplexity Total)[] models;
    private long number, sentences;

    public ScoreTable(TextWriter output, string rows, LanguageModel model)
    {
        (table, this.rows) = (new TsvWriter(output), rows);
        models = model.Ngrams is null
            ? [("parser", new(1))]
            : [("mix", new(model.Weight)), ("parser", new(1)), ("ngram", new(0))];
        string[] costs = ["surprisal", .. models.Skip(1).Select(part => $"{part.Name}_surprisal")];
        Row(rows switch
        {
            ByWord => ["sentence_number", "word_number", "word", "unknown", .. costs],
            BySentence => ["sentence_number", "words", "unknown", "perplexity", .. costs],
            _ => ["model", "weight", "sentences", "words", "unknown", "perplexity", "perplexity_without_unknown"],
        });
    }

    public Perplexity Total => models[0].Total;

    /// <summary>How many words and ends had no probability, and so were given a price.</summary>
    public long Impossible { get; private set; }

    /// <summary>The totals in a line.</summary>
    public string Summary => $"{Wording.Count(sentences, "sentence")}, {Wording.Count(Total.Events - sentences, "word")}, "
        + $"{Total.Unknown} unknown; perplexity: "
        + string.Join(", ", models.Select(model => $"{model.Name} {model.Total.Value:F2}"));

    /// <summary>Takes the words of a sentence and their estimates, with the end's. A blank line only takes a number.</summary>
    public void Add(string[] words, Estimate[] events)
    {
        number++;
        if (words is [])
            return;
        sentences++;
        Impossible += events.Count(each => each.Probability(Total.Weight) < Estimate.Least);
        foreach (var model in models)
            model.Total.Add(events);

        if (rows == BySentence)
        {
            var costs = Array.ConvertAll(models, model => new Perplexity(model.Total.Weight).Add(events));
            Row([$"{number}", $"{words.Length}", $"{costs[0].Unknown}", $"{costs[0].Value:F2}"], costs.Select(cost => cost.Bits));
        }

        for (int place = 0; rows == ByWord && place < events.Length; place++)
        {
            string word = place < words.Length ? CellText.NeverMissing(words[place]) : NgramModel.EndMark;
            Row(
                [$"{number}", $"{place + 1}", word, events[place].IsUnknown ? "1" : "0"],
                models.Select(model => events[place].Surprisal(model.Total.Weight)));
        }
    }

    public void Finish()
    {
        foreach (var (name, total) in rows == ByModel && sentences > 0 ? models : [])
        {
            Row([
                name, $"{total.Weight:0.####}", $"{sentences}", $"{total.Events - sentences}", $"{total.Unknown}",
                $"{total.Value:F2}", $"{total.WithoutUnknown:F2}",
            ]);
        }
    }

    private void Row(string[] cells, IEnumerable<double>? bits = null)
    {
        Array.ForEach(cells, table.Write);
        foreach (double cost in bits ?? [])
            table.Write(cost);
        table.EndRow();
    }
}
