using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>
/// The memory and arithmetic that bounding one grammar may take, so that no file can stall a build. Arithmetic is counted
/// as it is done, because sizes alone do not tell: a sparse grammar costs little, however many states it has.
/// </summary>
internal sealed class Budget(long multiplications = 100_000_000_000)
{
    private const int MaxWeights = 16_000_000, MaxProgeny = 36_000_000;

    private long spent;

    /// <summary>Each depth has a weight for every state below every state of a phrase.</summary>
    public static void CheckMemory(Model model, int depth)
    {
        int[] states = model.Grammars[0].States;
        ModelLimits.CheckStates(states, model.Rules);
        ModelLimits.Check(Expansion.Weights(model), MaxWeights, "weights of rules");
        int phrases = model.Rules.Select(rule => rule.Parent).Distinct().Sum(parent => states[parent]);
        if (model.Counts is null)
            ModelLimits.Check(depth * phrases * states.Sum(), MaxProgeny, $"weights of left progeny at depth {depth}");
    }

    public void Spend(int count)
    {
        if ((spent += count) > multiplications)
        {
            throw new ModelException(ModelFault.Unusable, 1,
                $"bounding the grammar takes more than {multiplications} multiplications; use fewer states or a smaller depth");
        }
    }
}
