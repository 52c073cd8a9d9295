using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>
/// The arithmetic that bounding one grammar may take, so that no file can stall a build. It is counted as it is done,
/// because sizes alone do not tell: a sparse grammar costs little, however many states it has.
/// </summary>
internal sealed class Budget(long multiplications = Budget.Usual)
{
    public const long Usual = 100_000_000_000;

    private long spent;

    public void Spend(int count)
    {
        if ((spent += count) > multiplications)
        {
            throw new ModelException(ModelFault.Unusable, 1,
                $"bounding the grammar takes more than {multiplications} multiplications; use fewer states or a smaller depth");
        }
    }
}
