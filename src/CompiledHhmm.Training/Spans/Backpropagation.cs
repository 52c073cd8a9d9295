using System.Numerics;
using System.Numerics.Tensors;
using CompiledHhmm.Contract;
using CompiledHhmm.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Training.Spans;

/// <summary>Finds the gradient of one batch's loss, by taking the steps of <see cref="SpanNetwork"/> in reverse.</summary>
internal sealed class Backpropagation
{
    private static readonly MatrixProduct Product = MatrixProduct.For(VectorWidths.Widest);

    private readonly Workspace work = new(Product);
    private readonly SpanWeights weights;
    private readonly Transposes transposes;
    private readonly SpanNetwork network;

    /// <summary>A batch touches few embeddings, so their gradient is kept by word, and is not in here.</summary>
    private readonly SpanWeights gradient;
    private SpanBatch batch = new();
    private Matrix wordGradients;

    public Backpropagation(SpanWeights weights, Transposes transposes)
    {
        (this.weights, this.transposes) = (weights, transposes);
        network = new SpanNetwork(weights, work);
        gradient = new SpanWeights(weights.Shape with { Features = 0 });
    }

    public void Run(TrainingBatch examples, Dropout dropout)
    {
        batch = examples;
        work.Reset();
        gradient.All.Clear();
        network.Run(examples, dropout.Apply);
        examples.Differentiate(weights.Shape, network);

        wordGradients = work.Zeros(network.Words.Rows, network.Words.Columns);
        ThroughAffine(weights.Tags, gradient.Tags, network.Words, network.Tags, wordGradients);
        ThroughBoundaries(ThroughSpans());
        dropout.Backpropagate(network.Words, wordGradients);
        for (int layer = SpanShape.Layers - 1; layer >= 0; layer--)
        {
            var input = network.Lstms[2 * layer].Input;
            var inputGradients = work.Zeros(input.Rows, input.Columns);
            ThroughLstm(2 * layer, network.Rightward(wordGradients), inputGradients);
            ThroughLstm(2 * layer + 1, network.Leftward(wordGradients), inputGradients);
            dropout.Backpropagate(input, wordGradients = inputGradients);
        }
    }

    public void AddTo(SpanWeights total)
    {
        var dense = total.All[^gradient.All.Length..];
        TensorPrimitives.Add(dense, gradient.All, dense);
        for (int row = 0; row < batch.Words; row++)
        {
            foreach (int feature in batch.FeaturesOf(row))
            {
                if (feature != WordFeatures.Unknown)
                    total.Embeddings.AddToRow(feature, wordGradients.Vectors(row));
            }
        }
    }

    /// <summary>Returns the gradients of each boundary's shares in the spans that start and that end there.</summary>
    private Matrix ThroughSpans()
    {
        int width = weights.Shape.Hidden;
        Matrix hidden = work.Zeros(batch.Spans.Count, width), shares = work.Zeros(network.Boundaries.Rows, 2 * width);
        Matrix starts = shares.ColumnRange(0, width), ends = shares.ColumnRange(width, width);
        ThroughAffine(weights.Labels, gradient.Labels, network.Hidden, network.Labels, hidden);
        for (int row = 0; row < hidden.Rows; row++)
        {
            var span = batch.Spans[row];
            var units = network.Hidden.Vectors(row);
            var gradients = hidden.Vectors(row);
            for (int i = 0; i < gradients.Length; i++)
            {
                var isActive = Vector.GreaterThan(units[i], Vector<float>.Zero);
                gradients[i] = Vector.ConditionalSelect(isActive, gradients[i], Vector<float>.Zero);
            }

            starts.AddToRow(batch.Row(span.Sentence, span.Start), gradients);
            ends.AddToRow(batch.Row(span.Sentence, span.End), gradients);
            gradient.Lengths.AddToRow(span.LengthClass, gradients);
        }

        return shares;
    }

    private void ThroughBoundaries(Matrix shares)
    {
        var gradients = work.Zeros(shares.Rows, wordGradients.Columns);
        Product.AddTransposed(network.Boundaries, shares, gradient.Boundaries);
        Product.Add(shares, transposes[weights.Boundaries], gradients);
        if (weights.Shape.IsGuide)
        {
            ThroughAffine(weights.Joins, gradient.Joins, network.AfterWords(network.Boundaries), network.Joins,
                network.AfterWords(gradients));
        }

        for (int row = 0; row < wordGradients.Rows; row++)
        {
            network.Rightward(wordGradients).AddToRow(row, network.Rightward(gradients).Vectors(row + batch.Sentences));
            network.Leftward(wordGradients).AddToRow(row, network.Leftward(gradients).Vectors(row));
        }
    }

    private void ThroughLstm(int index, Matrix stateGradients, Matrix inputGradients)
    {
        var (pass, lstm) = (network.Lstms[index], weights.Lstms[index]);
        LstmGradients.ReplaceGates(pass, transposes[lstm.Recurrent], stateGradients, work);
        Product.AddTransposed(pass.PreviousStates, pass.Gates, gradient.Lstms[index].Recurrent);
        ThroughAffine(lstm.Input, gradient.Lstms[index].Input, pass.Input, pass.Gates, inputGradients);
    }

    private void ThroughAffine(Affine layer, Affine layerGradients, Matrix input, Matrix outputGradients, Matrix inputGradients)
    {
        Product.AddTransposed(input, outputGradients, layerGradients.Weights);
        Product.Add(outputGradients, transposes[layer.Weights], inputGradients);
        for (int row = 0; row < outputGradients.Rows; row++)
            layerGradients.Bias.AddToRow(0, outputGradients.Vectors(row));
    }
}
