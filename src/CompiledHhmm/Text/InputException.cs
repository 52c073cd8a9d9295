namespace CompiledHhmm;

/// <summary>A file, or other input, that cannot be used. The message gives the place and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(string file, int line, string cause)
        : base(line > 0 ? $"{file}:{line}: {cause}" : $"{file}: {cause}")
    {
        File = file;
        Line = line;
        Cause = cause;
    }

    /// <summary>The first of several faults, with a message that lists them all.</summary>
    internal InputException(string file, int line, string cause, string message)
        : base(message) => (File, Line, Cause) = (file, line, cause);

    /// <summary>The name of the input.</summary>
    public string File { get; }

    /// <summary>The line of the fault, counted from 1, or 0 if it concerns the whole input.</summary>
    public int Line { get; }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }
}
