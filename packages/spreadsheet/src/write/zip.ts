// The parts of a zip file, packed by the host's own gzip, which is faster than fflate's and runs beside the caller.
// A gzip file (RFC 1952) holds just what a part needs: the packed bytes, their checksum and their length.

import crc32 from 'crc-32';
import { Zip, type ZipInputFile } from 'fflate';
import { joinChunks, utf8 } from './chunk.ts';

/** Packs the chunks as one gzip file, with no name or comment in its header. */
export type Gzip = (chunks: Iterable<Uint8Array>) => Promise<Uint8Array>;

export interface Packed {
  chunks: Uint8Array[];
  checksum: number;
  /** Before it was packed. */
  length: number;
}

const GZIP = { header: 10, trailer: 8 };
const LONGEST_BLOCK = 0xffff;
const POLYNOMIAL = 0xedb88320 | 0;
/** The polynomials 1 and x⁸, with their bits in the checksum's order. */
const ONE = 1 << 31;
const ONE_BYTE = 1 << 23;

/** The one that browsers and Node both have. */
export async function usualGzip(chunks: Iterable<Uint8Array>): Promise<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  const source = new ReadableStream({
    pull(controller) {
      const next = iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  const reader = source.pipeThrough<Uint8Array>(new CompressionStream('gzip')).getReader();
  const packed: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) packed.push(next.value);
  return joinChunks(packed);
}

export async function pack(chunks: Iterable<Uint8Array>, gzip: Gzip): Promise<Packed> {
  const file = await gzip(chunks);
  const trailer = new DataView(file.buffer, file.byteOffset + file.length - GZIP.trailer);
  return {
    chunks: [file.subarray(GZIP.header, -GZIP.trailer)],
    checksum: trailer.getInt32(0, true),
    length: trailer.getUint32(4, true),
  };
}

/** Of two polynomials over the bits, modulo the checksum's. */
function product(a: number, b: number): number {
  let result = 0;
  for (let bit = ONE, shifted = b; bit !== 0; bit >>>= 1) {
    if (a & bit) result ^= shifted;
    shifted = shifted & 1 ? (shifted >>> 1) ^ POLYNOMIAL : shifted >>> 1;
  }
  return result;
}

/** The checksum of two texts in a row is the first's, moved along by the second's length, plus the second's. */
function joinedChecksum(first: number, second: Packed): number {
  let moved = first;
  for (let bytes = second.length, power = ONE_BYTE; bytes > 0; bytes >>>= 1) {
    if (bytes & 1) moved = product(moved, power);
    power = product(power, power);
  }
  return moved ^ second.checksum;
}

/** Puts text before what is packed already, in blocks that are stored as they are (RFC 1951, 3.2.4). */
export function withOpening(text: string, rest: Packed): Packed {
  const bytes = utf8(text);
  const blocks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += LONGEST_BLOCK) {
    const block = bytes.subarray(at, at + LONGEST_BLOCK);
    const { length } = block;
    blocks.push(Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8), block);
  }
  return {
    chunks: [joinChunks(blocks), ...rest.chunks],
    checksum: joinedChecksum(crc32.buf(bytes), rest),
    length: bytes.length + rest.length,
  };
}

const DEFLATED = 8;

export function zipChunks(parts: [path: string, packed: Packed][]): Uint8Array[] {
  const file: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    file.push(chunk);
  });
  // A fixed date, so that the same sheets give the same file.
  const mtime = new Date(1980, 0, 1);
  for (const [filename, { chunks, checksum, length }] of parts) {
    const part: ZipInputFile = { filename, crc: checksum, size: length, compression: DEFLATED, mtime };
    zip.add(part);
    chunks.forEach((chunk, i) => part.ondata?.(null, chunk as Uint8Array<ArrayBuffer>, i === chunks.length - 1));
  }
  zip.end();
  return file;
}
