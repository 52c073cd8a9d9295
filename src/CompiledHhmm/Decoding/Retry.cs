namespace CompiledHhmm.Decoding;

/// <summary>What every reader does at a dead end: it reads the last words again, with ever wider beams.</summary>
internal static class Retry
{
    /// <summary>The share of the beam's threshold that the first attempt keeps.</summary>
    public const float FirstShare = 1 / 16f;

    /// <summary>The words are bounded, and each dead end is retried once, so the time stays linear.</summary>
    private static readonly (int Words, float Share)[] Attempts = [(4, FirstShare), (32, 1 / 512f)];

    /// <summary>Returns whether any attempt got past the dead end.</summary>
    /// <param name="beam">The beam that failed. With 0 nothing was pruned, so nothing is tried.</param>
    /// <param name="readAgain">Goes back so many words, and reads up to and through the dead end with a given beam.</param>
    public static bool Run(float beam, Func<int, float, bool> readAgain) =>
        beam > 0 && Array.Exists(Attempts, attempt => readAgain(attempt.Words, beam * attempt.Share));
}
