using CompiledHhmm.Contract;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>Lists the ways to go on with a sentence that is being typed.</summary>
internal sealed class Completions
{
    /// <summary>How many pieces of an unfinished date, name or the like may have been typed.</summary>
    private const int MostUnfinished = 4;

    private readonly RuleTable table;
    private readonly string typed;
    private readonly Sentence sentence = new();
    private readonly Chart chart;

    private Completions(CommandGrammar grammar, string typed, CancellationToken cancellation)
    {
        (table, this.typed) = (grammar.Table, typed);
        sentence.Read(typed, grammar);
        chart = new Chart(grammar, sentence, Respelling.All(sentence), cancellation);
    }

    public static Completion[] Of(CommandGrammar grammar, string typed, int count, CancellationToken cancellation) =>
        new Completions(grammar, typed, cancellation) is { sentence.IsTooLong: false, chart.IsOverrun: false } completions
            ? [.. completions.All().DistinctBy(offer => (offer.Sentence, offer.IsSlot ? offer.Text : "")).Take(count)]
            : [];

    /// <summary>
    /// First comes what finishes the last word, then what may follow it. If nothing does, a slot may be half filled.
    /// </summary>
    private IEnumerable<Completion> All()
    {
        int count = sentence.Count;
        bool isHalfTyped = count > 0 && sentence.Pieces[count - 1].End == typed.Length;
        int[] recent = [.. Enumerable.Range(1, Math.Min(count, MostUnfinished)).Select(back => count - back)];
        List<Completion> finishing = [.. recent.SelectMany(start => Finish(start, isHalfTyped))];

        // Free text takes any half-typed word, but one that starts a word of the grammar is likelier to become that.
        bool goesOn = !isHalfTyped || finishing is [] || sentence.Pieces[count - 1].Word != Vocabulary.Unlisted;
        string before = typed is "" || MarkedWords.IsBlank(typed[^1]) ? typed : typed + " ";
        var offers = finishing.Concat(goesOn ? Openings(count).SelectMany(opening => Follow(opening, before)) : []);
        return offers.Any() ? offers : recent.Take(Math.Max(0, count - chart.Reached)).SelectMany(Openings)
            .Where(opening => opening[0] is > (int)Slot.Number and < (int)Slot.Text)
            .Select(opening => new Completion(table.Names[opening[0]], typed, IsSlot: true));
    }

    private IEnumerable<Completion> Follow(int[] opening, string before) => table.IsWord(opening[0])
        ? [Offer(before, Spell(opening))]
        : [new(table.Names[opening[0]], typed, IsSlot: true)];

    /// <summary>The phrases that start with the pieces from one on, and go beyond them.</summary>
    private IEnumerable<Completion> Finish(int start, bool isHalfTyped)
    {
        string before = typed[..sentence.Pieces[start].Start], rest = typed[before.Length..], key = WordKey.Of(rest);
        bool isOneWord = isHalfTyped && !rest.Any(MarkedWords.IsBlank);
        return Openings(start)
            .SelectMany(opening => !table.IsWord(opening[0]) ? sentence.Phrases(opening[0])?.Starting(rest) ?? []
                : isOneWord && WordKey.Of(Spell(opening)).StartsWith(key, StringComparison.Ordinal) ? [Spell(opening)]
                : [])
            .Where(phrase => WordKey.Of(phrase) != key.TrimEnd())
            .Select(phrase => Offer(before, phrase));
    }

    /// <summary>What may come at a place, likeliest first: an open class, or all the words up to a rule's next symbol.</summary>
    private IEnumerable<int[]> Openings(int position) =>
        chart.Openings(position).Select(rest => table.IsWord(rest[0]) ? rest.TakeWhile(table.IsWord).ToArray() : [rest[0]]);

    private string Spell(int[] words) => string.Join(' ', words.Select(word => table.Names[word]));

    private static Completion Offer(string before, string phrase) => new(phrase, before + phrase, IsSlot: false);
}
