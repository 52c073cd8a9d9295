using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>
/// A hand-written grammar that reads typed sentences. Generated code derives from it, with the grammar's words as a switch and
/// its automaton as methods. Without an automaton, or where that is not enough, a <see cref="Chart"/> reads the plain rules.
/// </summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CommandGrammar : Vocabulary
{
    internal const int ColdRuns = 16;

    internal readonly Slots Slots;
    internal readonly int[] Steps;
    internal readonly int Depth;

    private RuleTable? table;

    // Threads may race to set these, and it does not matter which wins.
    private StepCache? bestPaths, allPaths;
    private int runs;

    /// <summary>Called by generated code.</summary>
    /// <param name="depth">The bound on centre embedding.</param>
    /// <param name="traits">What the grammar asks of the scanner.</param>
    /// <param name="words">How many words the rules have.</param>
    /// <param name="numbers">How many of those are numbers in digits.</param>
    /// <param name="skipped">The runs of words that may stand anywhere.</param>
    /// <param name="steps">The automaton's table of steps, which is empty if there is no automaton.</param>
    protected CommandGrammar(int depth, int traits, int words, int numbers, int[][] skipped, int[] steps)
        : base(traits, skipped)
    {
        Depth = depth;
        Slots = new Slots(words, numbers);
        Steps = steps;
    }

    private CommandGrammar(RuleTable table)
        : this(table.Depth, (int)table.Traits, table.ListedWords, table.ListedNumbers, table.Skipped, []) => this.table = table;

    internal override RuleTable Table => table ??= new RuleTable(Encoding.UTF8.GetString(Rules));

    /// <summary>The plain rules, one to a line.</summary>
    protected abstract ReadOnlySpan<byte> Rules { get; }

    private bool HasRespellings => (Traits & (GrammarTraits.Homographs | GrammarTraits.Compounds | GrammarTraits.Numerals)) != 0;

    /// <summary>The likeliest derivation of a text, or null if it has none. Disposing of it gives its memory back.</summary>
    /// <param name="text">One sentence.</param>
    public Derivation? Read(ReadOnlySpan<char> text)
    {
        var search = Search.Rent(text, this);
        search.Derivation.KeepsWords = false;
        if (Read(search, default))
            return search.Derivation;
        search.Derivation.Dispose();
        return null;
    }

    /// <summary>Says why a text has no derivation.</summary>
    /// <param name="text">One sentence.</param>
    public ParseFailure Explain(string text) => Failures.Of(this, text, default);

    internal static CommandGrammar Load(RuleTable table) => new Loaded(table);

    /// <summary>
    /// Finds the best derivation of a search's sentence: as it stands, or else with its words in other spellings.
    /// </summary>
    internal bool Read(Search search, CancellationToken cancellation)
    {
        if (search.Sentence.IsTooLong)
            return false;
        int found = Steps.Length > 0 ? Run(search, keepsAll: false) : -1;
        if (found > 0)
            search.Derive(0);
        return found > 0 || ReadAgain(search, isRefused: found == 0, cancellation);
    }

    /// <summary>Runs the automaton. An app that reads only a few sentences never pays for a cache.</summary>
    internal int Run(Search search, bool keepsAll)
    {
        if (runs >= ColdRuns)
            return search.Run(keepsAll, keepsAll ? allPaths ??= new() : bestPaths ??= new());
        runs++;
        return search.Run(keepsAll, cache: null);
    }

    /// <summary>Takes the sign on top of a store, which is complete, through each of its joins and on to the next word.</summary>
    /// <param name="search">The store and the word.</param>
    public virtual void Join(Search search)
    {
    }

    /// <summary>Finds a word among the plain rules, for a grammar with too many for a switch.</summary>
    /// <param name="key">The word's key.</param>
    public override int Find(ReadOnlySpan<char> key) => Table.ByKey[key.ToString()].FirstOrDefault(Unlisted);

    private bool ReadAgain(Search search, bool isRefused, CancellationToken cancellation)
    {
        var sentence = search.Sentence;
        if (!isRefused && new Chart(this, sentence, null, cancellation).Derive(search.Derivation))
            return true;
        if (HasRespellings && Respelling.All(sentence) is { } others
            && new Chart(this, sentence, others, cancellation).Derive(search.Derivation))
        {
            return true;
        }

        search.Derivation.Clear();
        return (Traits & GrammarTraits.TakesNothing) != 0 && sentence.AfterSkipped(0) == sentence.Count;
    }

    private sealed class Loaded(RuleTable table) : CommandGrammar(table)
    {
        protected override ReadOnlySpan<byte> Rules => Encoding.UTF8.GetBytes(Table.Text);
    }
}
