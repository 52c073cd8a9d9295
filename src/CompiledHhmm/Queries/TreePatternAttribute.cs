namespace CompiledHhmm;

/// <summary>Completes a partial method as a search for a pattern in Tregex notation, at build time.</summary>
/// <remarks>
/// The method takes a <see cref="Tree"/>. It returns <see langword="bool"/>, or an <see cref="IEnumerable{T}"/> or
/// <see cref="IReadOnlyList{T}"/> of the nodes that match, or of tuples or records whose members have the names that the
/// pattern gives to nodes. Each node may be a <see cref="Tree"/>, or a <see langword="string"/> for its text.
/// </remarks>
/// <param name="pattern">A pattern such as <c>NP &lt; (PP=place &lt;# in)</c>.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TreePatternAttribute(string pattern) : Attribute
{
    /// <summary>The pattern.</summary>
    public string Pattern { get; } = pattern;

    /// <summary>The compiled parser whose labels the pattern must use. By default, any that the project has will do.</summary>
    public Type? Parser { get; set; }
}
