// Ajv is asked about every value. Where it disagrees, this file looks for evidence that one of the
// faults in docs/exactness.md is the cause. Without such evidence, the disagreement stands.
import { is } from '@plainspec/core';
import { fromJsonSchema } from '@plainspec/json-schema';
import { Ajv2020, type Options } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

// biome-ignore lint/suspicious/noExplicitAny: each keyword holds a value of its own type.
type Schema = Record<string, any>;

/** What Ajv is asked: whether a value is valid for a schema. */
interface Question {
  readonly schema: Schema;
  readonly value: unknown;
}

export type AjvFault = 'key name' | 'empty contains' | 'unevaluated miscount' | 'tracking throws';

export const strictAjv = (options: Options = {}): Ajv2020 =>
  addFormats(new Ajv2020({ strict: true, ownProperties: true, ...options }));

/** Ajv's verdict, or the error that its generated code throws. */
export function answerOf(validate: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return validate(value);
  } catch (error) {
    return error;
  }
}

const lenientAjv = (): Ajv2020 => strictAjv({ strict: false, validateSchema: false });

const ask = ({ schema, value }: Question, ajv = lenientAjv()): unknown =>
  answerOf(ajv.compile(schema), value);

/** A copy in which each object has been changed, the innermost first. */
const mapObjects = (schema: Schema, change: (part: Schema) => Schema): Schema =>
  JSON.parse(JSON.stringify(schema), (_, part) =>
    typeof part === 'object' && part !== null && !Array.isArray(part) ? change(part) : part,
  );

/** The new names have the length and the first letter of the old, for the rules on key names. */
const withOrdinaryKeys = (question: Question): Question =>
  JSON.parse(
    JSON.stringify(question)
      .replaceAll('"__proto__"', '"__other__"')
      .replaceAll('"constructor"', '"constrictor"'),
  );

/** An array that must contain something is not empty, so saying so changes no right verdict. */
const withMinItems = ({ schema, value }: Question): Question => ({
  value,
  schema: mapObjects(schema, (part) =>
    'contains' in part && part.minContains !== 0 ? { ...part, minItems: part.minItems || 1 } : part,
  ),
});

const BRANCHES = ['if', 'anyOf', 'oneOf'];

/** For each `unevaluated*` keyword: the type that it judges, and the keywords that Ajv miscounts. */
const MISCOUNTS = [
  { keyword: 'unevaluatedItems', type: 'array', causes: [...BRANCHES, 'contains'] },
  { keyword: 'unevaluatedProperties', type: 'object', causes: BRANCHES },
] as const;

/** Whether one of the keywords judges the same value as `part`, and not only a value inside it. */
function applies(keywords: readonly string[], part: Schema, root: Schema): boolean {
  const others: Schema[] = [
    ...(part.allOf ?? []),
    ...Object.values(part.dependentSchemas ?? {}),
    ...(part.$ref ? [part.$ref === '#' ? root : root.$defs[part.$ref.split('/').at(-1)]] : []),
  ];
  return (
    keywords.some((keyword) => part[keyword] !== undefined) ||
    others.some((other) => applies(keywords, other, root))
  );
}

/** Whether Ajv, on this value, brings an item or a key to an `unevaluated*` that it may miscount. */
export function reachesMiscount({ schema, value }: Question): boolean {
  let reached = false;
  let watched = schema;
  const ajv = lenientAjv();
  for (const { keyword, type, causes } of MISCOUNTS) {
    const watcher = `watch-${keyword}`;
    ajv.addKeyword({
      keyword: watcher,
      type,
      before: keyword,
      validate(_: unknown, data: object) {
        reached ||= Object.keys(data).length > 0;
        return true;
      },
    });
    watched = mapObjects(watched, (part) =>
      keyword in part && applies(causes, part, schema) ? { ...part, [watcher]: true } : part,
    );
  }
  ask({ schema: watched, value }, ajv);
  return reached;
}

/** Ajv's code lists what it has evaluated in `props0`, `items1` and so on, and may use one unset. */
const isTrackingError = (answer: unknown): boolean =>
  answer instanceof Error &&
  /^(items|props)\d+ is not defined|^Cannot set properties of undefined/.test(answer.message);

/** The fault that explains why Ajv does not give the verdict `valid`, if there is one. */
export function ajvFaultBehind(question: Question, valid: boolean): AjvFault | undefined {
  // These two can be avoided without a change of meaning, and then Ajv has to agree.
  const renamed = withOrdinaryKeys(question);
  if (ask(renamed) === valid) return 'key name';
  const bounded = withMinItems(renamed);
  const answer = ask(bounded);
  if (answer === valid) return 'empty contains';

  // These cannot, so the schema is judged by the importer, which passes all of the official suite.
  if (is(question.value, fromJsonSchema(question.schema)) !== valid) return undefined;
  if (isTrackingError(answer)) return 'tracking throws';
  return answer === !valid && reachesMiscount(bounded) ? 'unevaluated miscount' : undefined;
}
