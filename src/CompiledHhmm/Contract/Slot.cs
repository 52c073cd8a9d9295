namespace CompiledHhmm.Contract;

/// <summary>The built-in open classes. They are the first terminals of every <see cref="RuleTable"/>, in this order.</summary>
internal enum Slot
{
    Word,
    Number,
    Quantity,
    Date,
    Time,
    Duration,
    Text,

    /// <summary>The first of the classes that an app supplies.</summary>
    Supplied,
}
