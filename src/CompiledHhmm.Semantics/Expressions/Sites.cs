namespace CompiledHhmm.Semantics.Expressions;

/// <summary>The open sites of an elementary tree: <c>(NP!)</c> awaits a substitution, and <c>(VP*)</c> is a foot.</summary>
internal static class Sites
{
    public static bool IsSite(this Tree node) => node is { Token: null, Children.Count: 0 };

    public static bool IsFoot(this Tree node) => node.IsSite() && node.Label.EndsWith('*');

    /// <summary>The label without a site's mark.</summary>
    public static string BareLabel(this Tree node) => node.IsSite() ? node.Label[..^1] : node.Label;
}
