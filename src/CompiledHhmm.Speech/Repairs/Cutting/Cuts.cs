using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Repairs.Cutting;

/// <summary>Which tokens of a sentence go: its disfluent words, and the punctuation that only set them off.</summary>
internal sealed class Cuts(HeardSentence words)
{
    /// <summary>A comma after one of the first, or before one of the second, would be there without any filler.</summary>
    private static readonly WordSet Openers = new("well yes yeah no oh okay so now however actually first anyway"),
        Connectives = new("and but or so which because");

    private readonly Token[] tokens = words.Tokens;
    private readonly Dictionary<int, int> fillerEnds = words.FilledPauses.ToDictionary();
    private readonly bool[] isCut = new bool[words.Tokens.Length];

    public bool this[int place] => isCut[place];

    public void Add(int first, int last) => isCut.AsSpan(first..(last + 1)).Fill(true);

    /// <summary>The first and last token of each stretch that goes.</summary>
    public IEnumerable<(int First, int Last)> Runs()
    {
        for (int first = 0, end; (first = Array.IndexOf(isCut, true, first)) >= 0; first = end)
        {
            end = Array.IndexOf(isCut, false, first) is >= 0 and int kept ? kept : isCut.Length;
            yield return (first, end - 1);
        }
    }

    public void TakePunctuation()
    {
        // Of "Um." nothing stays.
        if (isCut.Contains(true) && Enumerable.Range(0, words.Length).All(word => isCut[words.PlaceOf(word)]))
            Add(0, tokens.Length - 1);

        foreach (var (_, last) in Runs().ToArray())
        {
            int pause = last;
            for (int next = last + 1; !IsEnd(next) && !Cues.IsWord(tokens[next].Text); next++)
                pause = IsPause(next) ? next : pause;
            Add(last, pause);
        }

        // "I, uh, think" and "I think, uh." lose the comma before the filler too.
        foreach (var (first, last) in Runs().ToArray())
        {
            if (first > 1 && IsPause(first - 1) && (IsEnd(last + 1) || IsBracketed(first, last)))
                Add(first - 1, last);
        }
    }

    private bool IsPause(int place) => (words.MarkAt(place) & Marks.Pause) != Marks.None;

    private bool IsEnd(int place) => place == tokens.Length || words.MarkAt(place) == Marks.Stop;

    private bool IsBracketed(int first, int last) =>
        fillerEnds.TryGetValue(first, out int end) && tokens[first - 1].Text == "," && tokens[end + 1].Text == ","
        && !Openers.Contains(tokens[first - 2].Text) && !Connectives.Contains(tokens[last + 1].Text);
}
