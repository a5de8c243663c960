import { type Expression, method } from '@plainspec/emit';

type Spelling = (z: Expression, args: readonly Expression[]) => Expression;

const objectWith =
  (policy: string): Spelling =>
  (z, args) =>
    method(method(z, 'object', ...args), policy);

/** Zod 4's constructors that Zod 3 spells in another way. */
const SPELLINGS: Readonly<Record<string, Spelling>> = {
  looseObject: objectWith('passthrough'),
  strictObject: objectWith('strict'),
  int: (z, params) => method(method(z, 'number', ...params), 'int', ...params),
  base64: (z, params) => method(method(z, 'string', ...params), 'base64', ...params),
  partialRecord: (z, args) => method(z, 'record', ...args),
  tuple(z, args) {
    // After the items come the schema of the rest, if there is one, and then the message.
    const rest = args.slice(1).find(({ kind }) => kind !== 'value');
    const tuple = method(z, 'tuple', ...args.filter((one) => one !== rest));
    return rest ? method(tuple, 'rest', rest) : tuple;
  },
};

/** A call of one of Zod 4's constructors, as Zod 3 has it. */
export const inZod3 = (z: Expression, name: string, args: readonly Expression[]): Expression =>
  SPELLINGS[name]?.(z, args) ?? method(z, name, ...args);
