namespace CompiledHhmm.Spans;

/// <summary>The one costly operation of a network, in floats or in bytes.</summary>
internal interface IMatrixProduct
{
    /// <summary><c>sum += left * right</c>, for weights <paramref name="right"/> in this product's own layout.</summary>
    void Add(Matrix left, Matrix right, Matrix sum);
}
