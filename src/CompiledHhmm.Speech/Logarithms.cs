namespace CompiledHhmm.Speech;

/// <summary>Arithmetic on weights that are kept as natural logarithms.</summary>
internal static class Logarithms
{
    /// <summary><c>log(exp(one) + exp(other))</c> without overflow. One of the two must be finite.</summary>
    public static double Sum(double one, double other) => Math.Max(one, other) + Math.Log(1 + Math.Exp(-Math.Abs(one - other)));
}
