import type { Definition, Node } from '@plainspec/core';
import {
  type Handled,
  memoize,
  orderDefinitions,
  reaching,
  runsCode,
  successorsOf,
  typesOf,
} from '@plainspec/core/internal';
import { basesFirst, type Expression, method, type Program, value } from '@plainspec/emit';
import type { Zod4 } from '../load-zod4.js';
import { tellingSharedFromCyclic } from '../runtime/shared-values.js';
import { annotate } from './annotations.js';
import { arraySchema, sizedSchema } from './collections.js';
import { intersectionSchema, judgeRules } from './intersections.js';
import { objectSchema } from './objects.js';
import {
  bigintSchema,
  dateSchema,
  enumSchema,
  instanceSchema,
  numberSchema,
  stringSchema,
} from './scalars.js';
import { fallbackSchema, pipeSchema, refineSchema, transformSchema } from './steps.js';
import { entries, judgedByCore, type Mapper, paramsOf, withExactRules } from './syntax.js';
import { unevaluatedSchema } from './unevaluated.js';
import { unionSchema } from './unions.js';

function schemaOf(node: Node, mapper: Mapper): Expression {
  const { zod } = mapper;
  switch (node.kind) {
    case 'any':
      node satisfies Handled<never>;
      return zod('unknown');
    case 'never':
    case 'null':
    case 'boolean':
    case 'symbol':
      return zod(node.kind, ...paramsOf(node, mapper));
    case 'undefined':
      // Where `z.undefined()` is optional, it would make every union and pipe around it so.
      return mapper.behaviour.demandsKeys
        ? zod('undefined', ...paramsOf(node, mapper))
        : zod('literal', value(undefined), ...paramsOf(node, mapper));
    case 'function':
      // `z.function` would give a wrapper as its output.
      return judgedByCore(node, mapper);
    case 'enum':
      return enumSchema(node, mapper);
    case 'string':
      return stringSchema(node, mapper);
    case 'number':
      return numberSchema(node, mapper);
    case 'bigint':
      return bigintSchema(node, mapper);
    case 'date':
      return dateSchema(node, mapper);
    case 'instance':
      return instanceSchema(node, mapper);
    case 'array':
      return arraySchema(node, mapper);
    case 'map':
    case 'set':
      return sizedSchema(node, mapper);
    case 'object':
      return objectSchema(node, mapper);
    case 'union':
      return unionSchema(node, mapper);
    case 'intersection':
      return intersectionSchema(node, mapper);
    case 'perType': {
      node satisfies Handled<'cases'>;
      const byType = entries(node.cases.map((one) => [one.kind, mapper.schema(one)]));
      return mapper.withRules(zod('unknown'), { byType });
    }
    case 'not':
    case 'conditional':
      return mapper.withRules(zod('unknown'), judgeRules(node, mapper), node);
    case 'unevaluated':
      return unevaluatedSchema(node, mapper);
    case 'ref': {
      node satisfies Handled<'definition'>;
      const variable: Expression = { kind: 'variable', definition: node.definition };
      return mapper.isDefined(node) ? variable : zod('lazy', { kind: 'thunk', body: variable });
    }
    case 'refine':
      return refineSchema(node, mapper);
    case 'transform':
      return transformSchema(node, mapper);
    case 'pipe':
      return pipeSchema(node, mapper);
    case 'fallback':
      return fallbackSchema(node, mapper);
  }
}

const holdsReference = /* @__PURE__ */ reaching(({ kind }: Node) => kind === 'ref', successorsOf);

/** The Zod that a tree is mapped to: `live` is the module itself, for a result that is evaluated. */
export type Target = Pick<Mapper, 'behaviour' | 'z' | 'plain'> & { readonly live?: Zod4 };

/** The one mapping from a tree to Zod, for live schemas and for source text alike. */
export function toProgram(root: Node, { behaviour, z, live, plain }: Target): Program {
  const definitions = new Map<Definition, Expression>();
  const mapper: Mapper = {
    unannotated: memoize((node: Node) =>
      plain
        ? plain.within(node, () => plain.schema(node, mapper) ?? schemaOf(node, mapper))
        : schemaOf(node, mapper),
    ),
    schema: memoize((node: Node) => {
      const schema = annotate(mapper.unannotated(node), node, mapper);
      const mayMeetTwice =
        live && behaviour.acceptsCycles && holdsReference(node) && runsCode(node);
      return mayMeetTwice
        ? { kind: 'call', callee: value(tellingSharedFromCyclic), args: [schema] }
        : schema;
    }),
    behaviour,
    live,
    plain,
    z,
    zod: (name, ...args) =>
      plain && !behaviour.hasZod4 ? plain.inZod3(z, name, args) : method(z, name, ...args),
    withRules: (schema, rules, node) =>
      plain
        ? plain.withRefinements(schema, rules, node, mapper)
        : withExactRules(schema, rules, node),
    validator: (node) => (live ? value({ tree: node }) : { kind: 'validator', node }),
    isDefined: (node) => node.kind === 'ref' && definitions.has(node.definition),
  };
  for (const definition of plain ? basesFirst(root) : orderDefinitions(root)) {
    // Asked from the leaves up, so that a long chain of references needs no deep recursion.
    typesOf(definition.node);
    definitions.set(definition, mapper.schema(definition.node));
  }
  return { definitions, root: mapper.schema(root) };
}
