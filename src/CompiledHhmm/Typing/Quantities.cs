using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>
/// Reads <c>&lt;quantity&gt;</c>: "1,200.50", "twenty-five", "five hundred and six", "1.5 million", "two and a half".
/// </summary>
internal static class Quantities
{
    /// <summary>Takes the longest quantity that comes next. Without one, the cursor may have moved.</summary>
    public static bool Take(ref Cursor cursor, out decimal value)
    {
        // Plain digits come first, so that they need no more code than this.
        if (Digits.Whole(cursor.Key) is not (>= 0 and var whole))
            return TakeAny(ref cursor, out value);
        cursor.At++;
        value = GoesOn(cursor.Key) ? TakeRest(ref cursor, whole) : whole;
        return true;
    }

    /// <summary>Whether a word can go on a quantity. Most cannot, so one look saves trying each form.</summary>
    private static bool GoesOn(ReadOnlySpan<char> key) => key is "and" or "point" or "hundred" || Scale(key) > 0;

    private static bool TakeAny(ref Cursor cursor, out decimal value)
    {
        value = 0;
        bool isNegative = cursor.Key is "minus" or "negative";
        cursor.At += isNegative ? 1 : 0;
        if (cursor.Key is [not (>= 'a' and <= 'z'), ..] digits)
        {
            if (Digits.Decimal(digits) is not { } number || (isNegative && number < 0))
                return false;
            cursor.At++;
            value = number;
        }
        else if (TakeWords(ref cursor, out long whole))
        {
            value = whole;
        }
        else
        {
            value = isNegative ? -0.5m : 0.5m;
            return cursor.Key is "a" or "half" && (cursor.Take("a half") || cursor.Take("half"));
        }

        if (GoesOn(cursor.Key))
            value = TakeRest(ref cursor, value);
        value = isNegative ? -value : value;
        return true;
    }

    /// <summary>The fraction after a whole number, and then a scale, as in "two point five million".</summary>
    private static decimal TakeRest(ref Cursor cursor, decimal value)
    {
        var ahead = cursor;
        bool isPlain = value >= 0 && value.Scale == 0;
        if (isPlain && value < 1000 && cursor.Take("and a half"))
        {
            value += 0.5m;
        }
        else if (isPlain && value < 1e12m && ahead.Take("point"))
        {
            for (decimal unit = 0.1m; unit > 1e-15m && Digit(ahead.Key) is >= 0 and < 10 and var digit; unit /= 10)
                (value, cursor.At) = (value + digit * unit, ++ahead.At);
        }

        long scale = cursor.Key is "hundred" ? 100 : Scale(cursor.Key);
        if (scale == 0 || Math.Abs(value) >= Math.Min(1000, scale))
            return value;
        cursor.At++;
        return value * scale == decimal.Truncate(value * scale) ? decimal.Truncate(value * scale) : value * scale;
    }

    private static bool TakeWords(ref Cursor cursor, out long total)
    {
        total = 0;
        int start = cursor.At;
        var ahead = cursor;
        long last = long.MaxValue;
        while (TakeGroup(ref ahead, isFirst: total == 0, out int group) && (total == 0 || group is > 0 and < 1000))
        {
            long scale = Scale(ahead.Key);
            if (scale == 0 || scale >= last || group is 0 or >= 1000)
            {
                (total, cursor.At) = (total + group, ahead.At);
                break;
            }

            (total, last, cursor.At) = (total + group * scale, scale, ++ahead.At);
            ahead.Take("and");
        }

        return cursor.At > start;
    }

    /// <summary>A number below 100, or some hundreds and such a number.</summary>
    private static bool TakeGroup(ref Cursor cursor, bool isFirst, out int group)
    {
        if (!cursor.TakeSmall(out group))
        {
            // "A hundred" and a bare "hundred" have one.
            group = 1;
            if (!isFirst)
                return false;
            cursor.At += cursor.Key is "a" ? 1 : 0;
            if (cursor.Key is not "hundred")
                return Scale(cursor.Key) > 0;
        }

        if (group == 0 || cursor.Key is not "hundred")
            return true;
        cursor.At++;
        group *= 100;
        var ahead = cursor;
        ahead.Take("and");
        if (ahead.TakeSmall(out int rest) && rest > 0)
            (group, cursor.At) = (group + rest, ahead.At);
        return true;
    }

    private static int Digit(ReadOnlySpan<char> key) => key is "oh" ? 0 : NumberWords.Value(key);

    private static long Scale(ReadOnlySpan<char> key) => key switch
    {
        "thousand" => 1_000,
        "million" => 1_000_000,
        "billion" => 1_000_000_000,
        "trillion" => 1_000_000_000_000,
        _ => 0,
    };
}
