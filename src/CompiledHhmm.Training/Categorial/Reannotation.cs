using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Turns a Penn tree into a categorial derivation.</summary>
internal static class Reannotation
{
    /// <summary>Several times MASC's most. A derivation is about as deep as it is long, and the trainer recurses.</summary>
    public const int MaxLeaves = 600, MaxDepth = 200;

    /// <summary>The derivation, in which the rules license every local tree; or else why there is none.</summary>
    public static (Tree? Tree, string? Fault) Of(Tree penn)
    {
        if (penn.Leaves().Skip(MaxLeaves).Any())
            return (null, $"it has more than {MaxLeaves} words and traces");
        if (penn.Height() > MaxDepth)
            return (null, $"it nests more than {MaxDepth} levels deep");
        var root = Constituent.Of(penn);
        if (root.IsSilent)
            return (null, "it has no words");
        try
        {
            Traces.Link(root);
            var whole = Projection.Derive(root, wanted: null);
            if (whole.Open is not null)
                return (null, "a gap or a pronoun is never resolved");
            return Licensing.FaultIn(whole.Tree) is { } fault
                ? (null, fault)
                : (new Tree(Licensing.Root, [whole.Tree]), null);
        }
        catch (ConversionException fault)
        {
            return (null, fault.Message);
        }
    }
}
