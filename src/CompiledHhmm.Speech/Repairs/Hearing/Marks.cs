namespace CompiledHhmm.Speech.Repairs.Hearing;

/// <summary>What stands between two words.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Comma = 1,

    /// <summary>One hyphen between blanks. In tokenised text that is a dash, or else the joint of a compound.</summary>
    Hyphen = 2,
    Dash = 4,
    Ellipsis = 8,

    /// <summary>The hyphen of a word that was not finished, as in "wh- what".</summary>
    CutOff = 16,
    FilledPause = 32,
    Stop = 64,
    Other = 128,

    /// <summary>The two words are written as one, so nothing starts or ends between them.</summary>
    Joint = 256,

    /// <summary>The dash is a printer's, "—", which far more often sets off an aside than a repair.</summary>
    Typeset = 512,

    Hesitation = Dash | CutOff | FilledPause,

    /// <summary>The marks with which a transcriber shows a pause.</summary>
    Pause = Comma | Hyphen | Dash | Ellipsis | CutOff,
}
