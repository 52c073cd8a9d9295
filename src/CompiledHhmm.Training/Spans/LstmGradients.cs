using System.Numerics;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>Backpropagation through time.</summary>
internal static class LstmGradients
{
    /// <summary>Replaces each gate of a pass by the loss's derivative in the gate's value before squashing.</summary>
    public static void ReplaceGates(Lstm pass, Matrix recurrentTranspose, Matrix stateGradients, Workspace work)
    {
        int sentences = pass.Sentences, last = pass.Input.Rows - sentences - pass.First;
        var cellGradients = work.Zeros(sentences, stateGradients.Columns);
        for (int first = last; ; first -= pass.Step)
        {
            for (int sentence = 0; sentence < sentences; sentence++)
                Retreat(pass, first + sentence, stateGradients.Vectors(first + sentence), cellGradients.Vectors(sentence));
            if (first == pass.First)
                return;
            var earlierGradients = stateGradients.RowRange(first - pass.Step, sentences);
            work.Product.Add(pass.Gates.RowRange(first, sentences), recurrentTranspose, earlierGradients);
        }
    }

    private static void Retreat(in Lstm pass, int row, Span<Vector<float>> stateGradient, Span<Vector<float>> cellGradient)
    {
        var one = Vector<float>.One;
        var gates = pass.Gates.Vectors(row);
        var cell = pass.Cells.Vectors(row + pass.Sentences);
        var previous = pass.Cells.Vectors(row + pass.Sentences - pass.Step);
        for (int i = 0, width = cell.Length; i < width; i++)
        {
            var (input, forget, output, candidate) = (gates[i], gates[width + i], gates[2 * width + i], gates[3 * width + i]);
            var squashed = Activations.Tanh(cell[i]);
            var gradient = cellGradient[i] + stateGradient[i] * output * (one - squashed * squashed);
            gates[i] = gradient * candidate * input * (one - input);
            gates[width + i] = gradient * previous[i] * forget * (one - forget);
            gates[2 * width + i] = stateGradient[i] * squashed * output * (one - output);
            gates[3 * width + i] = gradient * input * (one - candidate * candidate);
            cellGradient[i] = gradient * forget;
        }
    }
}
