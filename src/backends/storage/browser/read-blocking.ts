/** A blob's bytes, at once. A page can only do that by a blocking request, which gives text. */
export function readBlocking(blob: Blob): Uint8Array {
  // The byte in front keeps the browser from taking the file's first ones for a byte order mark.
  const address = URL.createObjectURL(new Blob(["-", blob]));
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    const text = request.responseText;
    if (text.length !== blob.size + 1) throw new Error("it changed while it was being read");
    const bytes = new Uint8Array(blob.size);
    for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at + 1);
    return bytes;
  } finally {
    URL.revokeObjectURL(address);
  }
}
