// Fetches the English assembly for Blazor, and shows how far it is.
// The build leaves a gzip file beside it, which this unpacks, since a plain file server compresses nothing.
async function download(url) {
  let response = await fetch(`${url}.gz`);
  if (!response.ok)
    response = await fetch(url);
  if (!response.ok)
    return response;

  // If the server encodes the file, its length is not that of what arrives here.
  const total = response.headers.has("Content-Encoding") ? 0 : Number(response.headers.get("Content-Length"));
  let received = 0;
  const file = await new Response(response.body.pipeThrough(new TransformStream({
    transform(chunk, next) {
      showProgress(received += chunk.length, total);
      next.enqueue(chunk);
    },
  }))).blob();

  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  return new Response(first === 0x1f && second === 0x8b ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file);
}

function showProgress(received, total) {
  const megabytes = bytes => (bytes / 1e6).toFixed(1);
  if (total)
    byId("download").value = received / total;
  byId("downloaded").textContent = `Downloaded ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ""} MB`;
}
