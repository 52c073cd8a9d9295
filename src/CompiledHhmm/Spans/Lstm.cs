using CompiledHhmm.Contract;
using static CompiledHhmm.Spans.Activations;

namespace CompiledHhmm.Spans;

/// <summary>
/// One pass of an LSTM over a batch. Its cells and states have a position of zeros before the first word and after the
/// last, so every word has a predecessor in both directions.
/// </summary>
/// <param name="Input">A row for each word.</param>
/// <param name="Gates">For each word, the gates after squashing.</param>
/// <param name="Cells">The cells, with their margins.</param>
/// <param name="States">The states, with their margins.</param>
/// <param name="Step">How many rows after a word the next one to be read lies. It is negative when reading leftwards.</param>
internal readonly record struct Lstm(Matrix Input, Matrix Gates, Matrix Cells, Matrix States, int Step)
{
    public int Sentences => Math.Abs(Step);

    /// <summary>The first row of the position that is read first.</summary>
    public int First => Step > 0 ? 0 : Input.Rows + Step;

    /// <summary>For each word, the state that came before it.</summary>
    public Matrix PreviousStates => States.RowRange(Sentences - Step, Input.Rows);

    public static Lstm Run(LstmWeights weights, Matrix input, int step, Workspace work)
    {
        int sentences = Math.Abs(step), rows = input.Rows + 2 * sentences, width = weights.Recurrent.Columns / SpanShape.Gates;
        var pass = new Lstm(input, work.Apply(weights.Input, input), work.Zeros(rows, width), work.Zeros(rows, width), step);
        for (int first = pass.First; first >= 0 && first < input.Rows; first += step)
        {
            var previous = pass.PreviousStates.RowRange(first, sentences);
            work.Product.Add(previous, weights.Recurrent, pass.Gates.RowRange(first, sentences));
            for (int row = first; row < first + sentences; row++)
                pass.Advance(row);
        }

        return pass;
    }

    private void Advance(int row)
    {
        var gates = Gates.Vectors(row);
        var previous = Cells.Vectors(row + Sentences - Step);
        var cell = Cells.Vectors(row + Sentences);
        var state = States.Vectors(row + Sentences);
        for (int i = 0, width = gates.Length / SpanShape.Gates; i < width; i++)
        {
            var input = gates[i] = Sigmoid(gates[i]);
            var forget = gates[width + i] = Sigmoid(gates[width + i]);
            var output = gates[2 * width + i] = Sigmoid(gates[2 * width + i]);
            var candidate = gates[3 * width + i] = Tanh(gates[3 * width + i]);
            cell[i] = forget * previous[i] + input * candidate;
            state[i] = output * Tanh(cell[i]);
        }
    }
}
