using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>A typed sentence, split into the words of one grammar. Its memory is used again for the next.</summary>
internal sealed class Sentence
{
    public const int MostPieces = 512, MostCharacters = 16_384;

    /// <summary>What it costs, in bits, to pass over a word or a mark. Any likely use of it in a rule costs less.</summary>
    public const double SkippedWord = 20, SkippedMark = 64;

    // Fields and not properties: the first call of a parser pays for each method that it has to compile.
    public Vocabulary Vocabulary = null!;
    public char[] Text = new char[128], Keys = new char[128];
    public Piece[] Pieces = new Piece[128];
    public int Length, Count;

    /// <summary>Whether the text passes a limit, so that it was not read to its end.</summary>
    public bool IsTooLong;

    // Each is asked for once in a sentence, since the clock and the app's lists may change while it is read.
    private DateOnly today;
    private PhraseList[]? supplied;

    public DateOnly Today => today != default ? today
        : today = DateOnly.FromDateTime((Vocabulary.Clock?.Invoke() ?? TimeProvider.System).GetLocalNow().DateTime);

    public void Read(ReadOnlySpan<char> text, Vocabulary vocabulary)
    {
        Vocabulary = vocabulary;
        IsTooLong = text.Length > MostCharacters;
        Length = IsTooLong ? MostCharacters : text.Length;
        Count = 0;
        today = default;
        supplied = null;
        if (Length >= Text.Length)
        {
            int size = 2 * Length;
            Text = new char[size];
            Keys = new char[size];
            Pieces = new Piece[Math.Min(size, MostPieces + 1)];
        }

        text[..Length].CopyTo(Text);
        Text[Length] = ' ';
        Scanner.Scan(this);
    }

    /// <summary>The phrases of an open class, if the app supplies them.</summary>
    public PhraseList? Phrases(int slot) => slot < (int)Slot.Supplied || Vocabulary.Supplied is not { } lists ? null
        : (supplied ??= lists())[slot - (int)Slot.Supplied]
            ?? throw new InvalidOperationException(
                $"The phrases of {Vocabulary.Table.Names[slot]} are null: give the parser a list.");

    public ReadOnlySpan<char> Key(int index) => new(Keys, Pieces[index].KeyStart, Pieces[index].KeyLength);

    /// <summary>The text of some pieces as it was typed, with all that stands between them.</summary>
    public ReadOnlySpan<char> Spelling(int start, int end) =>
        new(Text, Pieces[start].Start, Pieces[end - 1].End - Pieces[start].Start);

    public double SkipCost(int index) => Pieces[index].IsMark ? SkippedMark : SkippedWord;

    /// <summary>The index of the first piece from one on that cannot be passed over.</summary>
    public int AfterSkipped(int index)
    {
        while (index < Count && Pieces[index].SkipEnd > 0)
            index = Pieces[index].SkipEnd;
        return index;
    }
}
