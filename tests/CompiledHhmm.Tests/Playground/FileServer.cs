using System.Net;
using System.Net.Sockets;

namespace CompiledHhmm.Tests.Playground;

/// <summary>Serves a folder on this machine as the plainest host would: below the root, and without compression.</summary>
internal sealed class FileServer : IDisposable
{
    private const string Prefix = "/some/folder/";

    private readonly HttpListener listener = new();

    public FileServer(string folder)
    {
        Address = new Uri($"http://127.0.0.1:{FreePort()}{Prefix}");
        listener.Prefixes.Add(Address.AbsoluteUri);
        listener.Start();
        _ = Task.Run(() => Serve(folder));
    }

    public Uri Address { get; }

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task Serve(string folder)
    {
        while (await listener.GetContextAsync() is { Request.Url.AbsolutePath: var path, Response: var response })
        {
            string file = Path.Join(folder, path == Prefix ? "index.html" : path[Prefix.Length..]);
            response.StatusCode = File.Exists(file) ? 200 : 404;
            response.ContentType = Path.GetExtension(file) switch
            {
                ".html" => "text/html",
                ".css" => "text/css",
                ".js" => "text/javascript",
                ".wasm" => "application/wasm",
                _ => "application/octet-stream",
            };
            response.Close(File.Exists(file) ? File.ReadAllBytes(file) : [], willBlock: false);
        }
    }
}
