using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>A place in a stretch of a sentence. A reader copies it to try something, and keeps the copy if that works.</summary>
internal struct Cursor(Sentence sentence, int start, int limit)
{
    public readonly Sentence Sentence = sentence;
    public readonly int Limit = limit;
    public int At = start;

    /// <summary>The one place where punctuation does not end the stretch.</summary>
    private int open = start;

    /// <summary>The key of the next piece, which is empty at the end.</summary>
    public readonly ReadOnlySpan<char> Key =>
        At < Limit && (At == open || !Sentence.Pieces[At].FollowsMark) ? Sentence.Key(At) : default;

    /// <summary>Takes some words, given as their keys between single spaces, if all of them come next.</summary>
    public bool Take(string words)
    {
        int before = At;
        for (var rest = words.AsSpan(); Key is { Length: > 0 } key && rest.StartsWith(key); rest = rest[(key.Length + 1)..])
        {
            At++;
            if (rest.Length == key.Length)
                return true;
            if (rest[key.Length] != ' ')
                break;
        }

        At = before;
        return false;
    }

    /// <summary>Passes over a comma, whether or not the grammar lists one.</summary>
    public void AllowComma()
    {
        Take(",");
        AllowMark();
    }

    /// <summary>Lets the stretch go on after punctuation that was dropped here, such as the stop in "Jan. 5".</summary>
    public void AllowMark() => open = At;

    /// <summary>Takes a number below 100 in words, as in "twenty five".</summary>
    public bool TakeSmall(out int number)
    {
        if ((number = NumberWords.Value(Key)) < 0)
            return false;
        At++;
        if (number >= 20 && number % 10 == 0 && NumberWords.Value(Key) is > 0 and < 10 and var units)
        {
            number += units;
            At++;
        }

        return true;
    }

    /// <summary>Takes a number within a range, in plain digits or, below 100, in words.</summary>
    public bool TakeWhole(int least, int most, out int number)
    {
        int before = At;
        if ((number = Digits.Whole(Key)) >= 0)
            At++;
        else
            TakeSmall(out number);
        if (number < least || number > most)
            At = before;
        return At > before;
    }
}
