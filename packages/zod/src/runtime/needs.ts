import { type Bag, isObject } from '@plainspec/core/internal';
import type * as z from 'zod/v4';
import { after } from '../waiting.js';
import type { Parse, Payload, Schema } from './hook.js';

/** The fields that the schema parses in this object, if its output holds them even when some fail. */
function fieldsOf(schema: Schema, input: Bag): string[] | undefined {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'object':
      return Object.keys(def.shape);
    case 'lazy':
      return fieldsOf((schema as z.core.$ZodLazy)._zod.innerType, input);
    case 'nullable':
      return fieldsOf(def.innerType, input);
    case 'intersection': {
      const [left, right] = [fieldsOf(def.left, input), fieldsOf(def.right, input)];
      return left && right && [...left, ...right];
    }
    case 'union': {
      const { discriminator: tag, options } = def as z.core.$ZodDiscriminatedUnionDef;
      const chosen = options.find(
        ({ _zod }) => tag && _zod.propValues?.[tag]?.has(input[tag] as string),
      );
      return chosen && fieldsOf(chosen, input);
    }
    default:
      return undefined;
  }
}

/** For each payload that has failed, the fields that were parsed all the same. */
const parsedFields = new WeakMap<Payload, string[]>();

/** Wraps the parser of a schema that has a check with `needs`. */
export const notingFields =
  (parse: Parse, schema: Schema): Parse =>
  (payload, context) => {
    const input = payload.value;
    // An issue that is there already comes from an earlier part of a pipe.
    if (payload.issues.length > 0 || !isObject(input)) return parse(payload, context);
    return after(parse(payload, context), (result) => {
      const fields = fieldsOf(schema, input);
      if (!fields) return result;
      parsedFields.set(result, fields);
      // Zod skips even a check with `when` after such an issue, which `z.int()` gives for a fraction.
      for (const issue of result.issues as { continue?: boolean | undefined }[]) {
        if (issue.continue === false) issue.continue = undefined;
      }
      return result;
    });
  };

/** The valid fields of an object that has failed, if all the needed ones are among them. */
export function validFieldsOf(payload: Payload, needs: readonly string[]): Bag | undefined {
  const faulty = new Set(payload.issues.map(({ path }) => path?.[0]));
  const valid = parsedFields.get(payload)?.filter((key) => !faulty.has(key));
  if (!valid || !needs.every((key) => valid.includes(key))) return undefined;
  const entries = Object.entries(payload.value as Bag);
  return Object.fromEntries(
    entries.filter(([key, item]) => valid.includes(key) && item !== undefined),
  );
}
