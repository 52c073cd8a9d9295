using System.Globalization;
using System.Text.RegularExpressions;

namespace CompiledHhmm.Documents.Formats;

/// <summary>Reads what is said in SubRip or WebVTT. A sentence runs on over cues, until a pause or a new speaker.</summary>
internal sealed partial class SubtitleProse(Prose prose)
{
    private const int PauseInSeconds = 4;

    private readonly bool isWebVtt = prose.Source.AsSpan().TrimStart().StartsWith("WEBVTT");

    /// <summary>Captions that are timed word by word roll: each cue starts with the last line of the one before.</summary>
    private readonly bool rolls = WordTime().IsMatch(prose.Source);

    private string lastLine = "", speaker = "";
    private long? lastEnd;
    private bool startsCue;

    public static void Read(Prose prose) => new SubtitleProse(prose).ReadLines();

    private static long Seconds(Group time) =>
        time.Value.Split(':').Aggregate(0L, (sum, part) => 60 * sum + int.Parse(part, CultureInfo.InvariantCulture));

    private void ReadLines()
    {
        bool startsBlock = true, isNote = false;
        for (Match line = Line().Match(prose.Source), next; line.Success; line = next)
        {
            (string text, next) = (line.Groups[1].Value.Trim(), line.NextMatch());
            var timing = Timing().Match(text);
            isNote = !timing.Success && (startsBlock ? isWebVtt && NoteStart().IsMatch(text) : isNote);

            // Before its times, a cue has a number or, in WebVTT, any name.
            bool isPassedOver = isNote || text is ""
                || (((isWebVtt && startsBlock) || text.All(char.IsAsciiDigit)) && Timing().IsMatch(next.Groups[1].Value));
            if (timing.Success)
                StartCue(timing);
            else if (!isPassedOver)
                AddLine(line.Groups[1]);
            startsBlock = isWebVtt ? line.Groups[1].Length == 0 || (text is "" && !startsCue) : text is "";
        }

        if (lastEnd is null && lastLine is not "")
            prose.Warn(0, "no line has the times of a cue, as in '00:00:01,000 --> 00:00:02,500', so all is read as text");
    }

    private void StartCue(Match timing)
    {
        if (Seconds(timing.Groups["start"]) - lastEnd >= PauseInSeconds)
            prose.EndParagraph();
        (lastEnd, startsCue) = (Seconds(timing.Groups["end"]), true);
    }

    private void AddLine(Group line)
    {
        string said = Styling().Replace(line.Value, "").Trim();
        bool isRepeat = rolls && startsCue && said == lastLine;
        (lastLine, startsCue) = (said, false);
        if (isRepeat)
            return;
        if (said.Contains("-->") && lastEnd is not null)
            prose.Warn(line.Index, "these times of a cue are malformed, so they are read as text");

        int done = line.Index;
        foreach (var style in Styling().Matches(line.Value).AsEnumerable())
        {
            prose.AddResolved(done, line.Index + style.Index);
            done = line.Index + style.Index + style.Length;
            if (style.Groups["dash"].Success || (style.Groups["voice"] is { Success: true } voice && IsNew(voice.Value)))
                prose.EndParagraph();
        }

        prose.AddResolved(done, line.Index + line.Length);
        prose.Space();
    }

    private bool IsNew(string voice)
    {
        (string before, speaker) = (speaker, voice);
        return voice != before;
    }

    [GeneratedRegex(@"([^\r\n]*)(?:\r\n?|\n|\z)")]
    private static partial Regex Line();

    [GeneratedRegex(@"^\s*(?<start>[0-9]{1,4}(:[0-9]{1,2}){1,2})([.,:][0-9]+)?\s*-+>\s*(?<end>[0-9]{1,4}(:[0-9]{1,2}){1,2})")]
    private static partial Regex Timing();

    [GeneratedRegex(@"^(WEBVTT|NOTE|STYLE|REGION)(\s|$)")]
    private static partial Regex NoteStart();

    [GeneratedRegex(@"<[0-9:]{5,10}\.[0-9]{3}>")]
    private static partial Regex WordTime();

    /// <summary>Tags, times of words, overrides such as <c>{\an8}</c>, and the dash that starts a speaker's turn.</summary>
    [GeneratedRegex("""
        <v(\.[\w.-]+)?\s(?<voice>[^<>]*)> | </?(b|c|i|u|v|font|lang|ruby|rt)([.\s][^<>]*)?> | <[0-9:]{5,10}\.[0-9]{3}>
        | \{\\[^{}]*\} | (?<dash>[-–](?<=^\s*(<\w>)?.)(?![-0-9]))
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Styling();
}
