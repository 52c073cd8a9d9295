// Fetches the English assembly for Blazor, and shows how far it is.
// Blazor never asks twice for a file, even after a failure, so the retry is here.
async function download(url) {
  for (;;) {
    try {
      return new Response(await unzip(await receive(url)));
    } catch {
      showDownload("The download failed. Check your connection, and try again.", { hasFailed: true });
      await new Promise(retry => byId("load").addEventListener("click", retry, { once: true }));
      showDownload("Downloading…");
    }
  }
}

// Publishing leaves a gzip file beside the assembly. This asks for it by name, since a plain file server compresses nothing.
async function receive(url) {
  let response = await fetch(`${url}.gz`);
  if (!response.ok)
    response = await fetch(url);
  if (!response.ok)
    throw new Error(response.statusText);

  // If the server encodes the file, its length is not that of what arrives here.
  const total = response.headers.has("Content-Encoding") ? 0 : Number(response.headers.get("Content-Length"));
  const megabytes = bytes => (bytes / 1e6).toFixed(1);
  let received = 0;
  return new Response(response.body.pipeThrough(new TransformStream({
    transform(chunk, next) {
      received += chunk.length;
      if (total)
        byId("download").value = received / total;
      showDownload(`Downloaded ${megabytes(received)}${total ? ` of ${megabytes(total)}` : ""} MB`);
      next.enqueue(chunk);
    },
  }))).blob();
}

async function unzip(file) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  return isGzip ? new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).blob() : file;
}

function showDownload(text, { hasFailed = false } = {}) {
  Object.assign(byId("downloaded"), { textContent: text, className: hasFailed ? "Error" : "hint" });
  byId("download").hidden = hasFailed;
  byId("load").hidden = !hasFailed;
}
