import { once } from 'node:events';
import { constants, createGzip } from 'node:zlib';

/** In bytes. It holds what any chunk packs to, so that zlib need not wait for the caller's thread in the middle of one. */
const ROOM = 1 << 19;

/** The quickest packing there is. Each chunk is packed on another thread while the next is made. */
export async function quickGzip(chunks: Iterable<Uint8Array>): Promise<Uint8Array> {
  const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: ROOM });
  const packed: Buffer[] = [];
  gzip.on('data', (part: Buffer) => packed.push(part));
  const ended = once(gzip, 'end');
  let taken: Promise<unknown> = Promise.resolve();
  for (const chunk of chunks) {
    await Promise.race([taken, ended]);
    taken = new Promise((resolve) => gzip.write(chunk, resolve));
  }
  gzip.end();
  await ended;
  return Buffer.concat(packed);
}
