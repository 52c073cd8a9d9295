using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>
/// A sentence as the repair model hears it: words in small letters. Punctuation and filled pauses are not words, but
/// marks between them, so that one grammar reads both a transcript and a recogniser's output.
/// </summary>
internal sealed class HeardSentence
{
    private readonly List<string> forms = [];
    private readonly List<Marks> marks = [];
    private readonly List<int> places = [];
    private readonly List<(int First, int Last)> filledPauses = [];

    /// <param name="tokens">The sentence.</param>
    /// <param name="fillers">What fills a pause, if not the English words.</param>
    /// <param name="unheard">The places of tokens to pass over, in order.</param>
    public HeardSentence(Token[] tokens, Fillers? fillers = null, int[]? unheard = null)
    {
        Tokens = tokens;
        var gap = Marks.None;
        for (int place = 0; place < tokens.Length; place++)
        {
            string text = tokens[place].Text;
            if (Array.BinarySearch(unheard ?? [], place) >= 0)
                continue;
            if (!Cues.IsWord(text))
            {
                var mark = MarkAt(place);
                gap = mark == Marks.Hyphen && gap.HasFlag(Marks.Hyphen) ? (gap & ~mark) | Marks.Dash : gap | mark;
                IsPunctuated |= mark is not (Marks.Joint or Marks.CutOff);
            }
            else if ((fillers ?? Fillers.English).LengthAt(tokens, place) is > 0 and var length
                && !gap.HasFlag(Marks.Joint) && !StartsCompound(place + length - 1))
            {
                gap |= Marks.FilledPause;
                filledPauses.Add((place, place += length - 1));
            }
            else
            {
                forms.Add(Cues.Form(text));
                bool isBound = Cues.IsClitic(forms[^1]) || (Touches(place) && places is [.., var last] && last == place - 1);
                marks.Add(isBound ? gap | Marks.Joint : gap);
                places.Add(place);
                gap = text.EndsWith('-') ? Marks.CutOff : Marks.None;
            }
        }

        marks.Add(gap);
    }

    private HeardSentence(HeardSentence whole, int[] words)
    {
        (Tokens, IsPunctuated) = (whole.Tokens, whole.IsPunctuated);
        (forms, places) = ([.. words.Select(word => whole.forms[word])], [.. words.Select(word => whole.places[word])]);

        // After a gap stand the marks that stood before it.
        marks = [.. words.Select(word => word + 1).Prepend(words.FirstOrDefault()).Select(word => whole.marks[word])];
    }

    public Token[] Tokens { get; }

    /// <summary>The number of words.</summary>
    public int Length => forms.Count;

    /// <summary>Whether the writer uses punctuation, so that its absence from a gap means something.</summary>
    public bool IsPunctuated { get; }

    /// <summary>The first and last token of each filled pause.</summary>
    public IReadOnlyList<(int First, int Last)> FilledPauses => filledPauses;

    /// <summary>The form of a word, or "" outside the utterance.</summary>
    public string this[int word] => word >= 0 && word < Length ? forms[word] : "";

    /// <summary>The forms from one word up to another, or to the end of the utterance.</summary>
    public string[] Range(int start, int end) => [.. forms.Take(start..end)];

    /// <summary>Some of the words, over the same tokens.</summary>
    public HeardSentence Slice(int start, int length) => Select([.. Enumerable.Range(start, length)]);

    /// <summary>The same for words that need not be neighbours.</summary>
    public HeardSentence Select(int[] words) => new(this, words);

    public Marks Before(int word) => marks[word];

    /// <summary>The index of a word's token.</summary>
    public int PlaceOf(int word) => places[word];

    public bool IsCapitalised(int word) => char.IsUpper(Tokens[places[word]].Text[0]) && forms[word] != "i";

    /// <summary>Whether a word is all in capitals while the one before it is not, as in "Dayton, OH".</summary>
    public bool IsAbbreviation(int word) =>
        Tokens[places[word]].Text is [_, _, ..] text && text.All(char.IsUpper)
        && word > 0 && Tokens[places[word - 1]].Text.Any(char.IsLower);

    /// <summary>The mark that a token makes. A word makes none.</summary>
    public Marks MarkAt(int place) => WordForm.Standardise(Tokens[place].Text) switch
    {
        _ when Cues.IsWord(Tokens[place].Text) => Marks.None,
        "," => Marks.Comma,
        "-" when Touches(place) => Touches(place + 1) && Cues.IsWord(Tokens[place + 1].Text) ? Marks.Joint : Marks.CutOff,
        "-" => Marks.Hyphen,
        ['-', '-', ..] => Tokens[place].Text[0] == '-' ? Marks.Dash : Marks.Dash | Marks.Typeset,
        var mark when Punctuation.IsEllipsis(mark) => Marks.Ellipsis,
        var mark when Punctuation.IsStop(mark) => Marks.Stop,
        _ => Touches(place) && Touches(place + 1) && Cues.IsWord(Tokens[place + 1].Text) ? Marks.Joint : Marks.Other,
    };

    private bool Touches(int place) => place > 0 && place < Tokens.Length && Tokens[place].Touches(Tokens[place - 1]);

    /// <summary>"Uh-huh" and "uh oh" mean something.</summary>
    private bool StartsCompound(int place)
    {
        int next = place + 1 < Tokens.Length && Tokens[place + 1].Text == "-" ? place + 2 : place + 1;
        return next < Tokens.Length
            && (Cues.Form(Tokens[next].Text) is "huh" or "hum" or "hmm" || (next > place + 1 && MarkAt(place + 1) == Marks.Joint)
                || (next == place + 1 && Touches(next) && Cues.IsClitic(Cues.Form(Tokens[next].Text)))
                || (Cues.Form(Tokens[place].Text), Cues.Form(Tokens[next].Text)) is ("uh", "oh"));
    }
}
