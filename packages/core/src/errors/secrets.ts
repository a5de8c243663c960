import { given, judgesOfKey, successorsOf } from '../tree/children.js';
import { inPlaceOf } from '../tree/in-place.js';
import type { Node } from '../tree/nodes.js';
import { reachable, reaching } from '../tree/reach.js';
import { withoutCredentials } from './credentials.js';
import { describeType, describeValue } from './describe.js';
import type { Path } from './issue.js';
import { namesSecret } from './secret-names.js';

/** Words the `received` of an issue about this value at this path. */
export type Show = (value: unknown, path: Path) => string;

export const isMarkedSecret = ({ annotations }: Node): boolean =>
  annotations?.writeOnly === true || annotations?.format === 'password';

export const holdsMark = /* @__PURE__ */ reaching(isMarkedSecret, successorsOf);

/** The nodes that may judge the part under `key` of a value that this node judges. */
function nodesUnder(node: Node, key: string | number): readonly Node[] {
  switch (node.kind) {
    case 'object':
      return judgesOfKey(node, `${key}`);
    case 'array':
      return given(node.prefixItems?.[key as number] ?? node.items, node.contains);
    case 'unevaluated':
      return given(node.properties, node.items);
    case 'map':
    case 'set':
      return successorsOf(node);
    default:
      return [];
  }
}

/** What a pipe's second half judges is made from the same value, and is as secret. */
const alsoJudging = (node: Node): readonly Node[] =>
  node.kind === 'pipe' ? successorsOf(node) : inPlaceOf(node);

/** Whether any node on the way is marked. The rule that failed may stand in another, as under `allOf`. */
function isUnderMark(root: Node, path: Path): boolean {
  let nodes = holdsMark(root) ? [root] : [];
  for (let depth = 0; nodes.length > 0; depth++) {
    const judges = [...reachable(nodes, alsoJudging)];
    if (judges.some(isMarkedSecret)) return true;
    const key = path[depth];
    if (key === undefined) break;
    nodes = judges.flatMap((node) => nodesUnder(node, key)).filter(holdsMark);
  }
  return false;
}

function isUnderSecretName(path: Path): boolean {
  for (const key of path) if (typeof key === 'string' && namesSecret(key)) return true;
  return false;
}

/** Whether the node is marked, names a secret, or lets the data or a step say what the path is. */
function mayLeadToSecret(node: Node): boolean {
  if (isMarkedSecret(node) || node.kind === 'map' || node.kind === 'unevaluated' || 'step' in node)
    return true;
  if (node.kind !== 'object') return false;
  const hasOpenKeys =
    node.patternProperties ||
    (node.additionalProperties && node.additionalProperties.kind !== 'never');
  return !!hasOpenKeys || node.fields.some(({ key }) => namesSecret(key));
}

const showWithoutCredentials = (value: unknown): string =>
  describeValue(typeof value === 'string' ? withoutCredentials(value) : value);

/** `showingNoSecrets` for a tree in which no node is marked. */
export const showUnlessNamedSecret: Show = (value, path) =>
  isUnderSecretName(path) ? describeType(value) : showWithoutCredentials(value);

/** Shows values, but of a secret only its type, and of a URL no credentials. */
export function showingNoSecrets(root: Node): Show {
  // Most specs can hold no secret, and then no path need be searched. The first issue finds out.
  let mayHoldSecret: boolean | undefined;
  return (value, path) => {
    mayHoldSecret ??= [...reachable([root], successorsOf)].some(mayLeadToSecret);
    if (!mayHoldSecret) return showWithoutCredentials(value);
    return isUnderMark(root, path) ? describeType(value) : showUnlessNamedSecret(value, path);
  };
}
