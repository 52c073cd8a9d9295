namespace CompiledHhmm.Typing;

/// <summary>Reads <c>&lt;duration&gt;</c>: "90 seconds", "1h30m", "an hour and a half", "two days and three hours".</summary>
internal static class Durations
{
    /// <summary>Takes the longest duration that comes next. Its units fall, and months and years have no fixed length.</summary>
    public static bool Take(ref Cursor cursor, out TimeSpan duration)
    {
        decimal ticks = 0;
        int start = cursor.At;
        var ahead = cursor;
        long last = long.MaxValue;
        while (TakeAmount(ref ahead, out decimal amount) && Unit(ahead.Key) is > 0 and var unit && unit < last)
        {
            ahead.At++;
            var half = ahead;
            if (half.Take("and a half") && Unit(half.Key) == 0)
                (ahead, amount) = (half, amount + 0.5m);
            if (amount < 0 || amount > (TimeSpan.MaxValue.Ticks - ticks) / unit)
                break;
            (ticks, last, cursor) = (ticks + amount * unit, unit, ahead);
            ahead.AllowComma();
            ahead.Take("and");
        }

        duration = new TimeSpan((long)ticks);
        return cursor.At > start;
    }

    private static bool TakeAmount(ref Cursor cursor, out decimal amount)
    {
        amount = cursor.Take("half an") || cursor.Take("half a") ? 0.5m
            : cursor.Take("a quarter of an") || cursor.Take("quarter of an") ? 0.25m
            : cursor.Take("three quarters of an") ? 0.75m
            : 0;
        var ahead = cursor;
        if (amount > 0 || Quantities.Take(ref cursor, out amount))
            return true;
        (cursor, amount) = (ahead, 1);
        return cursor.Take("an") || cursor.Take("a");
    }

    private static long Unit(ReadOnlySpan<char> key) => key switch
    {
        "millisecond" or "milliseconds" or "ms" => TimeSpan.TicksPerMillisecond,
        "second" or "seconds" or "sec" or "secs" or "s" => TimeSpan.TicksPerSecond,
        "minute" or "minutes" or "min" or "mins" or "m" => TimeSpan.TicksPerMinute,
        "hour" or "hours" or "hr" or "hrs" or "h" => TimeSpan.TicksPerHour,
        "day" or "days" or "d" => TimeSpan.TicksPerDay,
        "week" or "weeks" or "w" => 7 * TimeSpan.TicksPerDay,
        _ => 0,
    };
}
