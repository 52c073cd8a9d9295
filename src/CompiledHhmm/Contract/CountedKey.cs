namespace CompiledHhmm.Contract;

/// <summary>Within one situation of a counted model, names a row of joins: the complete sign, and what becomes of it.</summary>
internal static class CountedKey
{
    /// <summary>The sign is the whole sentence.</summary>
    public static int End(int sign) => sign << 16;

    /// <summary>The sign begins a new active sign (L-).</summary>
    public static int Apart(int sign) => End(sign) + 1;

    /// <summary>The sign joins the one above (L+), whose active category has no row of its own.</summary>
    public static int Joining(int sign) => End(sign) + 2;

    /// <summary>The sign joins the one above (L+), which has this active category.</summary>
    public static int Joining(int sign, int active) => End(sign) + 3 + active;
}
