import { inputError, type InputFile, MOST_BYTES, startsWith, tooLarge } from '@shopcrew/primitives';

/** Unpacks a gzip file, and gives up as soon as it passes the size limit. Any other file is returned as it is. */
export async function unpack(file: InputFile): Promise<InputFile> {
  if (!startsWith(file.bytes, 0x1f, 0x8b)) return file;
  const reader = new Blob([file.bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= MOST_BYTES;) {
    const { done, value } = await reader.read().catch(() => {
      throw inputError(file.name, 'The gzip data is damaged or cut short.', 'Copy or pack the file again.');
    });
    if (done) return { name: file.name, bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()) };
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw tooLarge(file.name);
}
