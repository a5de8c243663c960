import type { Definition, Node, UnionNode } from '@plainspec/core';
import {
  definitionsIn,
  dependenciesFirst,
  type Handled,
  type LookInto,
  memoize,
  Type,
  typesOf,
} from '@plainspec/core/internal';
import { areDisjoint } from '@plainspec/logic';
import { equalToOneOf } from './constants.js';
import { arrayRules, collectionRules, objectRules } from './container-rules.js';
import { createIdentities } from './identities.js';
import { createOutputs } from './outputs.js';
import { inPlace, type Rule, typeRule } from './rule.js';
import { createSameness, resolved } from './sameness.js';
import { amountRules, instanceTerm, stringRules } from './scalar-rules.js';
import { MISSING, OBJECTS, Sort } from './sorts.js';
import { fallbackRules, isResidual, type StepTranslator, stepRules } from './step-rules.js';
import type { Term } from './term.js';
import { Terms } from './terms.js';
import { unevaluatedRules } from './unevaluated.js';

/** By halves, which takes far fewer terms than each pair would. */
function atMostOne(terms: Terms, options: readonly Term[]): Term {
  if (options.length < 2) return terms.any;
  const halves = [options.slice(0, options.length >> 1), options.slice(options.length >> 1)];
  return terms.and(
    terms.not(terms.and(...halves.map((half) => terms.join('or', half)))),
    ...halves.map((half) => atMostOne(terms, half)),
  );
}

function unionRules({ terms, termOf }: StepTranslator, node: UnionNode): Rule[] {
  node satisfies Handled<'members' | 'exclusive' | 'tag' | 'mapping'>;
  const options = node.members.map(termOf);
  const some: Rule = { is: 'members', node, term: terms.join('or', options) };
  if (!node.exclusive || areDisjoint(node.members)) return [some];
  return [some, { is: 'exclusive', term: atMostOne(terms, options) }];
}

/** The sorts outside which a node takes nothing. */
function sortsOf(node: Node): number {
  const types = typesOf(node);
  return (
    types |
    (types & Type.object ? Sort.instance : 0) |
    (types & Type.date ? Sort.invalidDate : 0) |
    (types & Type.number ? Sort.infinity | Sort.nan : 0) |
    (types & Type.undefined ? Sort.absent : 0)
  );
}

/** Turns trees into terms that are true of just the values which core accepts. */
export function createTranslator({
  ignoreResiduals,
  lookInto,
}: {
  ignoreResiduals?: boolean;
  lookInto?: LookInto;
} = {}): StepTranslator {
  const terms = new Terms();
  const identities = createIdentities(lookInto);
  const firstOfItsKind = createSameness(terms, identities);
  const dependenciesOf = memoize(({ node }: Definition) => definitionsIn(node));
  const leadsToCycle = new Map<Definition, boolean>();

  /** The definition that stands for one which leads into a cycle. Any other is simply put in place. */
  function standInFor(definition: Definition): Definition | undefined {
    if (!leadsToCycle.has(definition)) {
      const fresh = dependenciesFirst([definition], (one) =>
        dependenciesOf(one).filter((other) => !leadsToCycle.has(other)),
      );
      for (const one of fresh)
        leadsToCycle.set(
          one,
          dependenciesOf(one).some((other) => leadsToCycle.get(other) !== false),
        );
      // In this order, a chain of any length takes no stack.
      for (const one of fresh) if (!leadsToCycle.get(one)) termOf(one.node);
    }
    return leadsToCycle.get(definition) ? firstOfItsKind(definition) : undefined;
  }

  function referenceTerm(definition: Definition): Term {
    const standIn = standInFor(definition);
    if (!standIn) return termOf(definition.node);
    // A stand-in may be a mere reference to one of those that it stands for.
    const node = resolved(standIn.node);
    return terms.lazy(`${terms.idOf(standIn)}`, () => termOf(node), sortsOf(node));
  }

  const rulesOf = memoize((node: Node): readonly Rule[] => {
    switch (node.kind) {
      case 'any':
        return [];
      case 'never':
        return [typeRule(terms, 0)];
      case 'undefined':
        return [typeRule(terms, MISSING)];
      case 'null':
      case 'boolean':
      case 'symbol':
      case 'function':
        return [typeRule(terms, Sort[node.kind])];
      case 'enum':
        node satisfies Handled<'values'>;
        return [{ is: 'values', term: equalToOneOf(terms, node.values) }];
      case 'string':
        return stringRules(terms, node);
      case 'number':
      case 'bigint':
      case 'date':
        return amountRules(terms, node);
      case 'instance':
        return [{ is: 'type', term: instanceTerm(terms, identities, node) }];
      case 'object':
        return objectRules(translator, node);
      case 'array':
        return arrayRules(translator, node);
      case 'map':
      case 'set':
        return collectionRules(translator, node);
      case 'union':
        return unionRules(translator, node);
      case 'intersection':
        node satisfies Handled<'members'>;
        return node.members.map((member) => inPlace(translator, member));
      case 'perType':
        node satisfies Handled<'cases'>;
        return node.cases.map((one) =>
          inPlace(translator, one, terms.sorts(one.kind === 'object' ? OBJECTS : Sort[one.kind])),
        );
      case 'not':
        node satisfies Handled<'inner'>;
        return [{ is: 'not', inner: node.inner, term: terms.not(termOf(node.inner)) }];
      case 'conditional':
        node satisfies Handled<'if' | 'then' | 'else'>;
        return [
          ...(node.then ? [inPlace(translator, node.then, termOf(node.if))] : []),
          ...(node.else ? [inPlace(translator, node.else, terms.not(termOf(node.if)))] : []),
        ];
      case 'unevaluated':
        return unevaluatedRules(translator, node);
      case 'ref': {
        node satisfies Handled<'definition'>;
        const place = { in: 'itself', when: terms.any } as const;
        const term = referenceTerm(node.definition);
        return [{ is: 'child', node: node.definition.node, place, term }];
      }
      case 'refine':
        return ignoreResiduals && isResidual(node)
          ? [inPlace(translator, node.inner)]
          : stepRules(translator, node);
      case 'transform':
      case 'pipe':
        return stepRules(translator, node);
      case 'fallback':
        return fallbackRules(translator, node);
    }
  });

  const termOf = memoize(
    (node: Node): Term =>
      terms.join(
        'and',
        rulesOf(node).map(({ term }) => term),
      ),
  );

  const translator: StepTranslator = {
    terms,
    identities,
    termOf,
    rulesOf,
    outputOf: (node) => outputOf(node),
  };
  const outputOf = createOutputs(translator, identities, standInFor);
  return translator;
}
