using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;
using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>Finds English multi-word expressions in trees. It is immutable, so threads may share it.</summary>
public sealed class ExpressionLexicon
{
    internal const int MaxEntries = 200_000;

    private static readonly Lazy<ExpressionLexicon> BuiltIn = new(() =>
        new([Index([.. Entries(Resource("grammatical.trees")), .. WordNet()])], findsNames: true));

    /// <summary>The entries by their first anchor, for each file. The file that was added last comes first.</summary>
    private readonly ILookup<string, LexicalEntry>[] layers;
    private readonly bool findsNames;

    private ExpressionLexicon(ILookup<string, LexicalEntry>[] layers, bool findsNames) =>
        (this.layers, this.findsNames) = (layers, findsNames);

    /// <summary>WordNet's expressions, grammatical ones such as <c>in front of</c>, and proper names of several words.</summary>
    public static ExpressionLexicon English => BuiltIn.Value;

    /// <summary>No expressions at all, for finding only your own.</summary>
    public static ExpressionLexicon Empty { get; } = new([], findsNames: false);

    /// <summary>This lexicon with the expressions of a file, which win wherever they overlap with others.</summary>
    /// <param name="path">A text file with one expression a line, as words or as a tree.</param>
    /// <exception cref="InputException">The file cannot be read, or a line is not an expression.</exception>
    public ExpressionLexicon WithFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return With(TextInput.Lines(path));
    }

    /// <summary>This lexicon with further expressions, which win wherever they overlap with others.</summary>
    /// <param name="entries">Each is written as a line of a file is.</param>
    /// <exception cref="InputException">One of them is not an expression.</exception>
    public ExpressionLexicon With(params string[] entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        return With(TextInput.Lines(new StringReader(string.Join('\n', entries)), nameof(entries)));
    }

    /// <summary>The expressions of a sentence, in the order of their first words. No word is in two of them.</summary>
    /// <param name="tree">An English tree with Penn Treebank labels.</param>
    public IReadOnlyList<MultiwordExpression> Find(Tree tree)
    {
        var syntax = new DeepSyntax(UniversalSentence.Of(tree));
        var ranked = Candidates(syntax).OrderBy(each => (each.Layer, -each.Match.Anchors.Length, each.Match.Gap));
        HashSet<Word> taken = [];
        List<MultiwordExpression> found = [];
        foreach (var (_, lemma, match) in ranked.Where(each => !taken.Overlaps(each.Match.Anchors)))
        {
            taken.UnionWith(match.Anchors);
            found.Add(new(lemma, match, syntax));
        }

        return [.. found.OrderBy(expression => expression.Words[0].Index)];
    }

    private static ILookup<string, LexicalEntry> Index(IEnumerable<LexicalEntry> entries) =>
        entries.ToLookup(entry => entry.Forms[0]);

    private static IEnumerable<LexicalEntry> Entries(IEnumerable<Line> lines) =>
        TreeNotation.Read(lines, MaxEntries).Select(LexicalEntry.Of);

    private static IEnumerable<LexicalEntry> WordNet() =>
        from line in Resource("wordnet-expressions.txt.gz")
        where !line.Text.StartsWith('#')
        let fields = line.Text.Split(' ', 2)
        select new LexicalEntry(fields[1], fields[1], Labels.Of(fields[0]));

    private static IEnumerable<Line> Resource(string name)
    {
        using var reader = TextInput.Open(typeof(ExpressionLexicon).Assembly.GetManifestResourceStream(name)!, name);
        foreach (var line in TextInput.Lines(reader, name))
            yield return line;
    }

    private ExpressionLexicon With(IEnumerable<Line> lines) => new([Index(Entries(lines)), .. layers], findsNames);

    private IEnumerable<(int Layer, string Lemma, Match Match)> Candidates(DeepSyntax syntax)
    {
        HashSet<string> present = [.. syntax.Words.SelectMany(Anchor.FormsOf), Anchor.Reflexive];
        var listed =
            from word in syntax.Words
            from layer in Enumerable.Range(0, layers.Length)
            from entry in Anchor.FormsOf(word).SelectMany(form => layers[layer][form])
            where present.Contains(entry.Forms[^1])
            let match = entry.MatchAt(word, syntax)
            where match is not null
            select (layer, entry.Lemma, match);
        var names = ProperNames.In(findsNames ? syntax.Words : [])
            .Select(name => (layers.Length - 1, ProperNames.Spelling(name), name));
        return listed.Concat(names);
    }
}
