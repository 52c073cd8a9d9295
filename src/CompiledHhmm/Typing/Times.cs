namespace CompiledHhmm.Typing;

/// <summary>
/// Reads <c>&lt;time&gt;</c>: "19:30", "7pm", "seven oh five", "quarter to eight in the evening", "noon". Without a word for the
/// half of the day, the clock has 24 hours.
/// </summary>
internal static class Times
{
    private const int Hour = 60, Noon = 12 * Hour, Day = 24 * Hour;

    /// <summary>Takes the longest time that comes next. Without one, the cursor may have moved.</summary>
    public static bool Take(ref Cursor cursor, out TimeOnly time)
    {
        time = default;
        var ahead = cursor;
        int? offset = TakeOffset(ref ahead);
        int minutes, seconds = 0;
        if (offset is null || !TakeClock(ref ahead, hasMinutes: false, out minutes, out _))
        {
            (offset, ahead) = (0, cursor);
            if (!TakeClock(ref ahead, hasMinutes: true, out minutes, out seconds))
                return false;
        }

        cursor = ahead;
        time = new TimeOnly(0, 0, seconds).AddMinutes((minutes + offset.Value + Day) % Day);
        return true;
    }

    /// <summary>The minutes that "half past" or "ten to" adds.</summary>
    private static int? TakeOffset(ref Cursor cursor)
    {
        int minutes = cursor.Take("half") ? 30 : cursor.Take("quarter") || cursor.Take("a quarter") ? 15 : 0;
        if (minutes == 0 && cursor.TakeWhole(1, 59, out minutes))
        {
            // "From 3 to 5" is no time: only words, in steps of five, may leave out "minutes" before "to".
            bool isBare = !cursor.Take("minutes") && !cursor.Take("minute");
            if (isBare && cursor.Key is "to" && (minutes % 5 != 0 || Digits.Whole(cursor.Sentence.Key(cursor.At - 1)) >= 0))
                return null;
        }

        return minutes is <= 0 or > 59 ? null
            : cursor.Take("past") || cursor.Take("after") ? minutes
            : cursor.Take("to") ? -minutes
            : null;
    }

    private static bool TakeClock(ref Cursor cursor, bool hasMinutes, out int minutes, out int seconds)
    {
        (minutes, seconds) = (cursor.Key is "midnight" ? 0 : Noon, 0);
        if (cursor.Take("noon") || cursor.Take("midday") || cursor.Take("midnight"))
            return true;

        int hour, minute = 0;
        if (cursor.Key is var key && key.IndexOfAny(':', '.') is (1 or 2) and var mark)
        {
            var rest = key[(mark + 1)..];
            (hour, minute) = (Digits.Whole(key[..mark]), rest is [_, _] or [_, _, ':', _, _] ? Digits.Whole(rest[..2]) : -1);
            seconds = rest.Length == 5 ? Digits.Whole(rest[3..]) : 0;
            cursor.At++;
            if (!hasMinutes || hour is < 0 or > 23 || minute is < 0 or > 59 || seconds is < 0 or > 59)
                return false;
        }
        else if (!cursor.TakeWhole(0, 23, out hour))
        {
            return false;
        }
        else if (!cursor.Take("oclock") && !cursor.Take("o clock") && hasMinutes)
        {
            var ahead = cursor;
            if (ahead.Take("oh") ? ahead.TakeWhole(1, 9, out int given) : ahead.TakeWhole(10, 59, out given))
                (cursor, minute) = (ahead, given);
        }

        minutes = TakeHalf(ref cursor, hour) * Hour + minute;
        return true;
    }

    /// <summary>The hour of the day. The words for a half that does not suit the hour are left.</summary>
    private static int TakeHalf(ref Cursor cursor, int hour)
    {
        var ahead = cursor;
        bool isNight = ahead.Take("at night") || ahead.Take("tonight");
        bool? isLate = isNight ? hour is >= 5 and not 12
            : TakeLetters(ref ahead, 'a') || ahead.Take("in the morning") ? false
            : TakeLetters(ref ahead, 'p') || ahead.Take("in the afternoon") || ahead.Take("in the evening") ? true
            : null;
        if (isLate is not { } late || (late ? hour == 0 : hour > 12))
            return hour;
        cursor = ahead;
        return hour % 12 + (late ? 12 : 0);
    }

    /// <summary>"pm", "p.m." or "p m", however the scanner has split it.</summary>
    private static bool TakeLetters(ref Cursor cursor, char first)
    {
        var ahead = cursor;
        if (ahead.Key is not [var letter, .. var rest] || letter != first || rest is not ("" or "m" or ".m" or ".m."))
            return false;
        ahead.At++;
        if (rest is "")
        {
            ahead.Take(".");
            ahead.AllowMark();
            if (!ahead.Take("m"))
                return false;
        }

        cursor = ahead;
        return true;
    }
}
