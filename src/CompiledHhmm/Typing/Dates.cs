using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>
/// Reads <c>&lt;date&gt;</c>: "tomorrow", "last Friday", "March 3rd, 2025", "the third of March", "2025-03-03".
/// </summary>
internal static class Dates
{
    private const int MostDaysAway = 9999;

    /// <summary>Takes the longest date that comes next. Without one, the cursor may have moved.</summary>
    public static bool Take(ref Cursor cursor, out DateOnly date)
    {
        var start = cursor;
        if (TakeRelative(ref cursor) is { } days)
        {
            date = cursor.Sentence.Today.AddDays(days);
            return true;
        }

        cursor = start;
        if (TakeNumeric(ref cursor, out date))
            return true;
        cursor = start;
        return TakeNamed(ref cursor, out date);
    }

    /// <summary>A bare weekday is the next such day from today on. "Next" and "last" never mean today.</summary>
    private static int? TakeRelative(ref Cursor cursor)
    {
        var key = cursor.Key;
        if (key is "today" or "tomorrow" or "yesterday")
        {
            cursor.At++;
            return key is "today" ? 0 : key is "tomorrow" ? 1 : -1;
        }

        if (key is "the")
            return cursor.Take("the day after tomorrow") ? 2 : cursor.Take("the day before yesterday") ? -2 : null;
        cursor.At += key is "this" or "next" or "last" or "in" ? 1 : 0;
        if (key is not "in" && Weekday(cursor.Key) is { } weekday)
        {
            cursor.At++;
            int ahead = (weekday - cursor.Sentence.Today.DayOfWeek + 7) % 7;
            return key is "last" ? ahead - 7 : key is "next" && ahead == 0 ? 7 : ahead;
        }

        int count = 1;
        if (key is "this" or "next" or "last" || !(cursor.Take("a") || cursor.TakeWhole(1, MostDaysAway, out count)))
            return null;
        int unit = cursor.Key is "day" or "days" ? 1 : cursor.Key is "week" or "weeks" ? 7 : 0;
        cursor.At++;
        return unit == 0 ? null : key is "in" ? count * unit : cursor.Take("ago") ? -count * unit : null;
    }

    /// <summary>
    /// Day and month come in either order, so a date such as 3/4/2025, where both orders make sense, is refused.
    /// </summary>
    private static bool TakeNumeric(ref Cursor cursor, out DateOnly date)
    {
        date = default;
        var (sentence, start) = (cursor.Sentence, cursor.At);
        if (cursor.Key is not [>= '0' and <= '9', ..])
            return false;
        Span<Range> parts = stackalloc Range[4];
        for (cursor.At++; cursor.At <= Math.Min(cursor.Limit, start + 5); cursor.At++)
        {
            var text = sentence.Spelling(start, cursor.At);
            if (text.SplitAny(parts, "-/.") != 3 || text[parts[2]].IsEmpty)
                continue;
            int first = Digits.Whole(text[parts[0]]), second = Digits.Whole(text[parts[1]]), third = Digits.Whole(text[parts[2]]);
            return text[parts[0]].Length == 4 ? Make(first, second, third, out date)
                : text[parts[2]].Length == 4 && (first == second || Math.Max(first, second) > 12)
                    && Make(third, Math.Min(first, second), Math.Max(first, second), out date);
        }

        return false;
    }

    private static bool TakeNamed(ref Cursor cursor, out DateOnly date)
    {
        date = default;
        int month = TakeMonth(ref cursor);
        cursor.Take("the");
        int day = TakeDay(ref cursor);
        if (month == 0 && day > 0)
        {
            cursor.Take("of");
            month = TakeMonth(ref cursor);
        }

        if (month == 0 || day == 0)
            return false;
        var ahead = cursor;
        ahead.AllowComma();
        if (TakeYear(ref ahead) is { } year && Make(year, month, day, out date))
        {
            cursor = ahead;
            return true;
        }

        return Make(cursor.Sentence.Today.Year, month, day, out date);
    }

    private static int TakeDay(ref Cursor cursor)
    {
        var ahead = cursor;
        int tens = ahead.Take("twenty") ? 20 : ahead.Take("thirty") ? 30 : 0, day = Ordinal(ahead.Key);
        if (day > 0 && (tens == 0 || day < 10))
        {
            cursor.At = ahead.At + 1;
            return tens + day;
        }

        if (!cursor.TakeWhole(1, 31, out day))
            return 0;
        cursor.At += cursor.Key is "st" or "nd" or "rd" or "th" ? 1 : 0;
        return day;
    }

    /// <summary>"2025", "twenty twenty-five", "nineteen oh five" or "two thousand and five".</summary>
    private static int? TakeYear(ref Cursor cursor)
    {
        if (cursor.Key.Length == 4 && cursor.TakeWhole(1000, 9999, out int year))
            return year;
        if (cursor.Take("two thousand"))
        {
            var ahead = cursor;
            ahead.Take("and");
            cursor = ahead.TakeSmall(out year) ? ahead : cursor;
            return 2000 + Math.Max(0, year);
        }

        int century = cursor.Take("nineteen") ? 1900 : cursor.Take("twenty") ? 2000 : 0;
        bool isEarly = cursor.Take("oh");
        return century > 0 && cursor.TakeSmall(out year) && isEarly == year < 10 ? century + year : null;
    }

    private static int TakeMonth(ref Cursor cursor)
    {
        int month = cursor.Key switch
        {
            "january" or "jan" => 1,
            "february" or "feb" => 2,
            "march" or "mar" => 3,
            "april" or "apr" => 4,
            "may" => 5,
            "june" or "jun" => 6,
            "july" or "jul" => 7,
            "august" or "aug" => 8,
            "september" or "sep" or "sept" => 9,
            "october" or "oct" => 10,
            "november" or "nov" => 11,
            "december" or "dec" => 12,
            _ => 0,
        };
        if (month > 0)
        {
            cursor.At++;
            cursor.AllowMark();
        }

        return month;
    }

    private static DayOfWeek? Weekday(ReadOnlySpan<char> key) => key switch
    {
        "monday" or "mon" => DayOfWeek.Monday,
        "tuesday" or "tue" or "tues" => DayOfWeek.Tuesday,
        "wednesday" or "wed" => DayOfWeek.Wednesday,
        "thursday" or "thu" or "thurs" => DayOfWeek.Thursday,
        "friday" or "fri" => DayOfWeek.Friday,
        "saturday" or "sat" => DayOfWeek.Saturday,
        "sunday" or "sun" => DayOfWeek.Sunday,
        _ => null,
    };

    private static int Ordinal(ReadOnlySpan<char> key) => key switch
    {
        "first" => 1,
        "second" => 2,
        "third" => 3,
        "fifth" => 5,
        "eighth" => 8,
        "ninth" => 9,
        "twelfth" => 12,
        "twentieth" => 20,
        "thirtieth" => 30,
        [.., 't', 'h'] => Math.Max(0, NumberWords.Value(key[..^2])),
        _ => 0,
    };

    private static bool Make(int year, int month, int day, out DateOnly date)
    {
        bool exists = year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        date = exists ? new DateOnly(year, month, day) : default;
        return exists;
    }
}
