using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>One line of a file of elementary trees.</summary>
/// <param name="Name">The name that the line gives, or else its words.</param>
/// <param name="Trees">One tree, or the components of a set. Words without brackets are one flat tree with no label.</param>
/// <param name="Line">Where it is written.</param>
internal sealed record TreeEntry(string Name, Tree[] Trees, Line Line)
{
    /// <summary>The words of its trees, from left to right.</summary>
    public IEnumerable<string> Anchors => Trees.SelectMany(tree => tree.Tokens).Select(token => token.Text);
}
