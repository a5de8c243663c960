import { decode, type Encoding } from './decode.js';
import { type Entry, LINE_BREAK } from './document.js';
import { readJson } from './json.js';

const LF = 0x0a;
const CR = 0x0d;

/** The offset just after each line break in `bytes`, which start on a whole code unit. */
function lineEnds(bytes: Buffer, encoding: Encoding): number[] {
  const width = encoding === 'utf-8' ? 1 : 2;
  const unitAt = (offset: number): number | undefined => {
    if (offset + width > bytes.length) return undefined;
    if (width === 1) return bytes[offset];
    return encoding === 'utf-16le' ? bytes.readUInt16LE(offset) : bytes.readUInt16BE(offset);
  };
  const ends: number[] = [];
  for (let offset = 0; offset < bytes.length; offset += width) {
    const unit = unitAt(offset);
    if (unit === LF || (unit === CR && unitAt(offset + width) !== LF)) ends.push(offset + width);
  }
  return ends;
}

/** The offset just after the last LF, or 0. Splitting there cuts no character and no CRLF. */
function lastLineEnd(bytes: Buffer, encoding: Encoding): number {
  if (encoding === 'utf-8') return bytes.lastIndexOf(LF) + 1;
  const low = encoding === 'utf-16le' ? 0 : 1;
  for (let end = bytes.length; end > 0; end -= 2) {
    if (bytes[end - 2 + low] === LF && bytes[end - 1 - low] === 0) return end;
  }
  return 0;
}

/** Reads JSON Lines in constant memory, giving the entries of each chunk as it arrives. */
export async function* readJsonLines(
  chunks: AsyncIterable<Buffer>,
  encoding: Encoding,
  limit: { readonly bytes: number; readonly message: string },
): AsyncGenerator<Iterable<Entry>> {
  let line = 0;

  function readLine(text: string): Entry[] {
    line++;
    if (/^\s*(\/\/|$)/.test(text)) return [];
    if (line === 1 && /^\s*[[{]\s*$/.test(text)) {
      const message = 'each line must be a whole value; for indented JSON, pass --input json';
      return [{ kind: 'error', message, position: { line, column: 1 } }];
    }
    // Files that were joined together have a byte-order mark at the start of each.
    return readJson(text.replace(/^\ufeff/, ''), { firstLine: line });
  }

  function* readBlock(bytes: Buffer): Generator<Entry> {
    const text = decode(bytes, encoding);
    if (typeof text === 'string') {
      const lines = text.split(LINE_BREAK);
      if (lines.at(-1) === '') lines.pop();
      for (const one of lines) yield* readLine(one);
      return;
    }
    // Decode line by line, so that the bad bytes spoil only their own.
    let start = 0;
    for (const end of new Set([...lineEnds(bytes, encoding), bytes.length])) {
      const one = decode(bytes.subarray(start, end), encoding, line + 1);
      if (typeof one === 'string') yield* readLine(one.replace(LINE_BREAK, ''));
      else {
        line++;
        yield one;
      }
      start = end;
    }
  }

  let pending: Buffer[] = [];
  let pendingSize = 0;
  let oddByte: Buffer = Buffer.alloc(0);
  for await (const raw of chunks) {
    const joined = oddByte.length > 0 ? Buffer.concat([oddByte, raw]) : raw;
    const whole = encoding === 'utf-8' ? joined.length : joined.length - (joined.length % 2);
    let chunk = joined.subarray(0, whole);
    oddByte = joined.subarray(whole);

    if (pendingSize + chunk.length > limit.bytes) {
      const end = lineEnds(chunk, encoding).find(
        (one) => lastLineEnd(chunk.subarray(0, one), encoding) > 0,
      );
      if (pendingSize + (end ?? chunk.length) > limit.bytes) {
        pending = [];
        pendingSize = Infinity;
        if (end === undefined) continue;
        yield [{ kind: 'error', message: limit.message, position: { line: ++line, column: 1 } }];
        chunk = chunk.subarray(end);
        pendingSize = 0;
      }
    }
    const end = lastLineEnd(chunk, encoding);
    if (end > 0) {
      yield readBlock(Buffer.concat([...pending, chunk.subarray(0, end)]));
      pending = [];
      pendingSize = 0;
    }
    pending.push(chunk.subarray(end));
    pendingSize += chunk.length - end;
  }
  if (pendingSize <= limit.bytes) yield readBlock(Buffer.concat([...pending, oddByte]));
  else yield [{ kind: 'error', message: limit.message, position: { line: line + 1, column: 1 } }];
}
