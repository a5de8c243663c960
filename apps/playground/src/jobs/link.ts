import { compile } from '@plainspec/core';
import { BLANK, KINDS, MODES, type State, TABS, TARGETS, TEXTS } from '../state.js';

const PREFIX = '#v1=';
/** In characters. Every current browser takes an address of this length. */
const MAX_LINK = 60_000;
/** In bytes. A short link can unpack to a thousand times its size. */
const MAX_UNPACKED = 1_000_000;

const DAMAGED = 'This link is damaged or incomplete. Ask for it to be copied again.';
const TOO_LARGE = 'This link holds more than the playground can open.';

const SAVED = {
  $: { unknownKeys: 'strip' },
  source$: 'string',
  'kind?': { $: { enum: KINDS } },
  'schema?': 'string',
  'lenient?': 'boolean',
  'data?': 'string',
  'coerce?': 'boolean',
  'tab?': { $: { enum: TABS } },
  'plain?': 'boolean',
  'target?': { $: { enum: TARGETS } },
  'seed?': 'string',
  'mode?': { $: { enum: MODES } },
  'after?': 'string',
  'afterKind?': { $: { enum: KINDS } },
  'afterSchema?': 'string',
} as const;

/** The fragment that restores a state, or nothing if `readLink` would refuse it for its size. */
export async function writeLink(state: State): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > MAX_UNPACKED) return undefined;
  // Unlike `deflate-raw`, this has a checksum, so that a damaged link is never misread.
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const link = PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return link.length > MAX_LINK ? undefined : link;
}

async function unpack(payload: string): Promise<string | undefined> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** An editor holds only `\n`, and marks are placed by offset in its text. */
const asEdited = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The state in an address's fragment, or why there is none. */
export async function readLink(link: string): Promise<{ state: State } | { refusal: string }> {
  if (link.length > MAX_LINK) return { refusal: TOO_LARGE };
  if (!link.startsWith(PREFIX)) return { refusal: DAMAGED };
  try {
    const json = await unpack(link.slice(PREFIX.length));
    if (json === undefined) return { refusal: TOO_LARGE };
    const saved = compile(SAVED, { jit: false }).parse(JSON.parse(json));
    const state = { ...BLANK, ...saved };
    for (const key of TEXTS) state[key] = asEdited(state[key]);
    return { state };
  } catch {
    return { refusal: DAMAGED };
  }
}
