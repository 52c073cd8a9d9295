namespace CompiledHhmm.Decoding;

/// <summary>One way in which an item or sign came about. Together the back-pointers are a packed forest.</summary>
/// <param name="Next">The next back-pointer of the same item or sign.</param>
/// <param name="Item">The item that was continued, rewritten by a unary rule or completed, if any.</param>
/// <param name="Sign">The left child, in the column before, if any.</param>
/// <param name="Rule">The rule that was applied. In a sum of columns, it is the number of the source.</param>
/// <param name="Weight">What it added to the prefix probability.</param>
internal readonly record struct BackPointer(int Next, int Item, int Sign, int Rule, float Weight);
