import { inputError, type InputFile, MOST_BYTES, startsWith, tooLarge } from '@shopcrew/primitives';

/**
 * Unpacks a gzip file, and gives up as soon as it passes the size limit. Any other file is returned as it is.
 * The platform's own `DecompressionStream` refuses a file of several members, and fflate checks no checksum.
 */
export async function unpack(file: InputFile): Promise<InputFile> {
  if (!startsWith(file.bytes, 0x1f, 0x8b)) return file;
  const { Inflate } = await import('pako');
  const inflater = new Inflate();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  inflater.onData = (chunk) => {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge(file.name);
    chunks.push(chunk);
  };
  inflater.push(file.bytes, true);
  if (inflater.err || !inflater.ended) {
    throw inputError(file.name, 'The gzip data is damaged or cut short.', 'Copy or pack the file again.');
  }
  return { name: file.name, bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()) };
}
