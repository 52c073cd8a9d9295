using CompiledHhmm.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.Spans;

public sealed class MatrixProductTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(1, 7, 32)]
    [InlineData(4, 1, 64)]
    [InlineData(11, 37, 96)]
    public void EveryWidthAgreesWithANaiveLoop(int rows, int terms, int columns)
    {
        foreach (var width in Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest))
        {
            var work = new Workspace(MatrixProduct.For(width));
            Matrix left = Filled(work, rows, terms), turned = Filled(work, terms, rows), right = Filled(work, terms, columns);
            Matrix start = Filled(work, rows, columns), sum = work.Zeros(rows, columns);
            start.CopyTo(sum);

            work.Product.Add(left, right, sum);
            MatrixProduct.For(width).AddTransposed(turned, right, sum);

            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                {
                    float product =
                        Enumerable.Range(0, terms).Sum(term => (left[row][term] + turned[term][row]) * right[term][column]);
                    Assert.Equal(start[row][column] + product, sum[row][column], tolerance: 1e-4f);
                }
            }
        }
    }

    private Matrix Filled(Workspace work, int rows, int columns)
    {
        var matrix = work.Zeros(rows, columns);
        for (int row = 0; row < rows; row++)
        {
            foreach (ref float value in matrix[row])
                value = random.NextSingle() - 0.5f;
        }

        return matrix;
    }
}
