import { type ArrayNode, changesValue, type MapNode, type SetNode } from '@plainspec/core';
import { ANY, defined, type Handled, runsCode } from '@plainspec/core/internal';
import { type Expression, method, value } from '@plainspec/emit';
import { mayAccept } from '@plainspec/logic';
import { inOrder } from '../runtime/in-order.js';
import { hidingFallback } from './fields.js';
import { lengthCalls } from './scalars.js';
import {
  chain,
  checkParamsOf,
  forAsyncSteps,
  given,
  list,
  type Mapper,
  paramsOf,
  type RuleList,
} from './syntax.js';

function tupleSchema(node: ArrayNode, mapper: Mapper, rules: RuleList): Expression {
  const { zod } = mapper;
  const { prefixItems = [], items, minItems = 0, maxItems } = node;
  const closed = items?.kind === 'never' || (maxItems ?? Infinity) <= prefixItems.length;
  const rest = closed ? [] : [items ? mapper.schema(items) : zod('unknown')];
  const required = Math.min(minItems, prefixItems.length);
  const last = prefixItems[required - 1];
  const lastTakesUndefined = !!last && mayAccept(last, 'undefined');
  const isNative = mapper.behaviour.tellsDefaultsFromOptionals;
  const slots = prefixItems.map((item, index) => {
    const schema = hidingFallback(item, mapper.schema(item), mapper);
    return index < required ? schema : method(schema, isNative ? 'exactOptional' : 'optional');
  });
  // Zod puts the result of an async item at the last index: of any item once, and still of the rest.
  const mayMisplace = isNative ? !!items && runsCode(items) : runsCode(node);
  if (mayMisplace || (!isNative && (lastTakesUndefined || required < slots.length))) {
    rules.optionalFrom = value(required);
  } else if (!closed && lastTakesUndefined) {
    // Beside a rest, Zod reads a missing item as `undefined`, and pads the output with it.
    rules.minItems = value(minItems);
  }

  const params = checkParamsOf(node, mapper);
  const checks: Expression[] = [];
  if (minItems > slots.length) checks.push(zod('minLength', value(minItems), ...params));
  if (maxItems !== undefined && (!closed || maxItems < slots.length)) {
    checks.push(zod('maxLength', value(maxItems), ...params));
  }
  const tuple = zod('tuple', list(slots), ...rest, ...paramsOf(node, mapper));
  if (checks.length === 0) return tuple;
  if (mapper.behaviour.hasZod4) return method(tuple, 'check', ...checks);
  return method(
    chain(zod('array', zod('unknown')), lengthCalls(minItems, maxItems), params),
    'pipe',
    tuple,
  );
}

export function arraySchema(node: ArrayNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<
    | 'prefixItems'
    | 'items'
    | 'minItems'
    | 'maxItems'
    | 'uniqueItems'
    | 'contains'
    | 'minContains'
    | 'maxContains'
  >;
  const { items, contains } = node;
  const rules: RuleList = {
    uniqueItems: given(node.uniqueItems || undefined),
    contains: contains && mapper.schema(contains),
    minContains: contains && given(node.minContains),
    maxContains: contains && given(node.maxContains),
  };
  const schema = node.prefixItems?.length
    ? tupleSchema(node, mapper, rules)
    : chain(
        zod('array', items ? mapper.schema(items) : zod('unknown'), ...paramsOf(node, mapper)),
        lengthCalls(node.minItems, node.maxItems),
        checkParamsOf(node, mapper),
      );
  return mapper.withRules(schema, rules, node);
}

export function sizedSchema(node: MapNode | SetNode, mapper: Mapper): Expression {
  const { zod } = mapper;
  node satisfies Handled<'keys' | 'values' | 'minSize' | 'maxSize'>;
  const { minSize, maxSize, message } = node;
  const parts = node.kind === 'map' ? [node.keys, node.values] : [node.values];
  const native = zod(
    node.kind,
    ...parts.map((part) => mapper.schema(part)),
    ...paramsOf(node, mapper),
  );
  const schema = forAsyncSteps(native, node, inOrder, mapper);
  // Zod counts the output, in which two changed keys may have become one.
  const miscounts = changesValue(parts[0] ?? node);
  const cannotCount = node.kind === 'map' && !mapper.behaviour.hasZod4;
  if ((minSize ?? maxSize) !== undefined && (miscounts || cannotCount)) {
    if (mapper.plain) return mapper.plain.withSizeRefinement(schema, node, mapper);
    const sizes = { values: ANY, minSize, maxSize, message };
    const counted: MapNode | SetNode =
      node.kind === 'map' ? { kind: 'map', keys: ANY, ...sizes } : { kind: 'set', ...sizes };
    return mapper.withRules(schema, { spec: mapper.validator(counted) });
  }
  const params = checkParamsOf(node, mapper);
  if (node.kind === 'set' || mapper.behaviour.hasMapSizes) {
    return chain(
      schema,
      [
        ['min', minSize],
        ['max', maxSize],
      ],
      params,
    );
  }
  const checks = Object.entries(defined({ minSize, maxSize })).map(([name, size]) =>
    zod(name, value(size), ...params),
  );
  return checks.length > 0 ? method(schema, 'check', ...checks) : schema;
}
