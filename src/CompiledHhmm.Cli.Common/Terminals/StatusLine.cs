using System.Text;

namespace CompiledHhmm.Cli.Terminals;

/// <summary>
/// Standard error on a terminal, with a last line that counts results once a second. A message erases that line first, and
/// work that ends within a second never shows it.
/// </summary>
internal sealed class StatusLine(TextWriter screen, TimeProvider clock) : TextWriter
{
    private readonly Lock writing = new();
    private readonly long start = clock.GetTimestamp();
    private long results, shownSecond;
    private int width;

    public override Encoding Encoding => screen.Encoding;

    public void Count()
    {
        lock (writing)
        {
            results++;
            long second = (long)clock.GetElapsedTime(start).TotalSeconds;
            if (second == shownSecond)
                return;
            string line = $"{results} done in {second} s";
            screen.Write($"\r{line}");
            (shownSecond, width) = (second, line.Length);
        }
    }

    public void Erase() => Write("");

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + screen.NewLine);

    public override void Write(string? value)
    {
        lock (writing)
        {
            screen.Write(width > 0 ? $"\r{new string(' ', width)}\r{value}" : value);
            width = 0;
        }
    }
}
