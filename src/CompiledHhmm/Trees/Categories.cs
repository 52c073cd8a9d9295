using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CompiledHhmm.Contract;
using CompiledHhmm.Text;

namespace CompiledHhmm.Trees;

/// <summary>Finds the member of a parser's <c>Category</c> enum that stands for a label.</summary>
internal static class Categories<TCategory>
    where TCategory : struct, Enum
{
    private static readonly ConcurrentDictionary<(string Label, int Index), TCategory> Checked = new();

    /// <param name="label">The label of a node.</param>
    /// <param name="index">The label's number in the parser that made the node, or -1 if none did.</param>
    public static TCategory? Of(string label, int index) =>
        label is "" ? null
        : index >= 0 ? Checked.GetOrAdd((label, index), Check)
        : Enum.TryParse(CategoryName.Of(label), out TCategory named) ? named
        : null;

    private static TCategory Check((string Label, int Index) node)
    {
        if (Unsafe.SizeOf<TCategory>() == sizeof(int) && Unsafe.BitCast<int, TCategory>(node.Index) is var member
            && Enum.GetName(member) is { } name && CategoryName.Of(node.Label) is var wanted
            && (name == wanted || name.TrimEnd("0123456789".ToCharArray()) == wanted + "_"))
        {
            return member;
        }

        throw new ArgumentException($"{typeof(TCategory)} is not the Category enum of the parser that made this tree: "
            + $"it has no member for the label {Excerpt.Quoted(node.Label)} in that label's place.");
    }
}
