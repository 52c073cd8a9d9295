using CompiledHhmm.Semantics.Worlds.Denotations;
using CompiledHhmm.Semantics.Worlds.Search;

namespace CompiledHhmm.Semantics.Worlds.Hearing;

/// <summary>Reads a graph of words with one column for each node, so that paths share all work from where they meet.</summary>
/// <param name="setting">The grammar and the scene.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class LatticeWalk(Setting setting, CancellationToken cancellation)
{
    private readonly Dictionary<string, Token[]> tokens = [];
    private long steps;

    /// <summary>The column after the end of the sentence, if any path is one.</summary>
    public Column? Read(ScoredLattice lattice)
    {
        var columns = new Column?[lattice.NodeCount];
        columns[0] = ColumnBuilder.First(setting);
        for (int node = 1; node < columns.Length; node++)
        {
            ColumnBuilder? builder = null;
            foreach (var link in lattice.Entering[node])
            {
                if (columns[link.From] is { } from)
                    Follow(from, link, builder ??= new(setting, cancellation));
            }

            columns[node] = builder is not null && Build(builder) is { IsDead: false } column ? column : null;
        }

        return columns[^1] is { } last ? ColumnBuilder.Last(last, setting, cancellation) : null;
    }

    private void Follow(Column from, ScoredLink link, ColumnBuilder builder)
    {
        int before = builder.Steps;
        if (link.Word is null || TokensOf(link.Word) is not [.. var first, var last])
            builder.Skip(from, link.Score);
        else
            builder.Read(first.Aggregate(from, ReadAlone), last, link.Score);
        Spend(builder.Steps - before + 1);
    }

    private Column ReadAlone(Column from, Token token) => Build(new ColumnBuilder(setting, cancellation).Read(from, token));

    private Column Build(ColumnBuilder builder)
    {
        int before = builder.Steps;
        var column = builder.Build();
        Spend(builder.Steps - before);
        return column;
    }

    private Token[] TokensOf(string word) =>
        tokens.TryGetValue(word, out var known) ? known : tokens[word] = setting.Grammar.Tokenize(word);

    private void Spend(int more)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((steps += more) > Limits.LatticeSteps)
            throw Limits.Passed($"the lattice takes more than {Limits.LatticeSteps} steps; prune it");
    }
}
