using CompiledHhmm.Cli.Exploring;
using CompiledHhmm.Json;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Playground.Workbench;

/// <summary>Answers for a sentence as it is typed. It keeps the state after each word, and so reads only what changed.</summary>
internal sealed class Session(Parser parser)
{
    private const int MostCompletions = 12;

    private readonly ParserState start = parser.Begin();
    private readonly Glossary glossary = new(parser.Grammar);
    private readonly List<(Token Token, Snapshot Snapshot)> kept = [];

    /// <param name="text">All that has been typed.</param>
    /// <param name="pause">Awaited before each new word, so that the page can draw itself, or cancel by throwing.</param>
    public async Task<Answer> Read(string text, Func<Task> pause)
    {
        Token[] tokens = [.. parser.Tokenize(text)];
        if (tokens.Length > Snapshot.MaxSentenceTokens)
            return new(Verdict.Refused, $"The playground takes at most {Snapshot.MaxSentenceTokens} tokens.", []);

        var parse = tokens is [] ? null : parser.Parse(text);
        var failure = parse?.Failure;
        var words = await Snapshots(tokens[..Math.Min(tokens.Length, failure?.Index ?? int.MaxValue)], pause);
        var states = Array.ConvertAll(words, word => word.State);
        var whole = failure is null ? parse : null;
        var tree = whole is null ? words.LastOrDefault()?.Tree : TreeLayout.Of(whole.Tree);
        var completions = parser.Grammar.IsHandWritten
            ? parser.Complete(text, MostCompletions)
            : Predictions.Of(text, tokens, [start, .. states], MostCompletions);

        return Judge(parse, completions) with
        {
            Tree = tree is null ? null : JsonLine.Write(PageData.Drawing(tree)),
            Words = words is [] ? null : JsonLine.Write(PageData.Sentence(words, whole, glossary, predicts: false)),
            States = states,
        };
    }

    /// <summary>A half-typed word does not fit either, but it is no fault while something completes it.</summary>
    private Answer Judge(Parse? parse, IReadOnlyList<Completion> completions) => parse switch
    {
        null => new(Verdict.Unfinished, "Type a sentence, or choose its first word.", completions),
        { Failure.Limit: null } when completions.Count > 0 =>
            new(Verdict.Unfinished, "This is not a whole sentence yet.", completions),
        { Failure: { } failure } => new(
            Verdict.Refused,
            $"The grammar refuses this: {failure}",
            failure.Suggestion is { } nearest ? [new Completion(nearest, nearest, IsSlot: false)] : []),
        { IsFallback: true } => new(Verdict.Unfinished, "No one analysis covers this, so the tree joins pieces.", completions),
        _ when !parser.Grammar.IsHandWritten => new(Verdict.Accepted, "This is the best tree for these words.", completions),
        _ when parse.BestTrees(2).Count > 1 =>
            new(Verdict.Accepted, "The grammar accepts this in several ways, of which this is the likeliest.", completions),
        _ => new(Verdict.Accepted, "The grammar accepts this sentence.", completions),
    };

    private async Task<Snapshot[]> Snapshots(Token[] tokens, Func<Task> pause)
    {
        if (!parser.Engine.ReadsWordByWord)
            return [];
        int shared = kept.Zip(tokens).TakeWhile(pair => pair.First.Token == pair.Second).Count();
        kept.RemoveRange(shared, kept.Count - shared);
        foreach (var token in tokens[shared..])
        {
            await pause();
            var before = kept.LastOrDefault().Snapshot;
            kept.Add((token, new Snapshot((before?.State ?? start).Advance(token), before)));
        }

        return [.. kept.Select(word => word.Snapshot)];
    }
}
