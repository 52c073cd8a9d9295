using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>A date is headed by its day, as in <c>May 5, 1990</c> or <c>5 May 1990</c>.</summary>
internal static class Dates
{
    /// <summary>Attaches the month and year of a date that ends the parts. Returns the index of the day.</summary>
    public static int? Join(Span<Phrase> parts)
    {
        if (parts.Last(part => part.IsWord && part.Head.IsMonth()) is not { } month || month < parts.Length - 3)
            return null;

        int day = month + 1 < parts.Length && IsDay(parts[month + 1]) ? month + 1 : month - 1;
        if (day < 0 || !IsDay(parts[day]) || parts.First(part => !part.Head.IsInDigits, month + 1) is not null)
            return null;

        for (int i = month; i < parts.Length; i++)
        {
            if (i != day)
                parts[day].Head.Attach(parts[i].Head, Relation.NmodUnmarked);
        }

        return day;
    }

    private static bool IsDay(Phrase part) =>
        part is { IsWord: true, Head: { IsInDigits: true, Form: [_] or [_, _] or [.., 't' or 'd' or 'h'] } };
}
