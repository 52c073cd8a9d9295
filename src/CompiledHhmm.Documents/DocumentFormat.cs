namespace CompiledHhmm.Documents;

/// <summary>The markup of a <see cref="Document"/>.</summary>
public enum DocumentFormat
{
    /// <summary>Plain text, which is all prose.</summary>
    Text,

    /// <summary>A web page, or a part of one.</summary>
    Html,

    /// <summary>CommonMark, with tables, task lists, footnotes and front matter.</summary>
    Markdown,

    /// <summary>Subtitles in SubRip (SRT) or WebVTT.</summary>
    Subtitles,
}
