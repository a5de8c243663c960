/**
 * What plainspec's own packages share. It is outside the compatibility promise: any release may
 * change it, which is why those packages are versioned together and pin core exactly.
 */
export {
  among,
  checkEachOption,
  checkOptions,
  type Expectation,
  type Expectations,
  ofType,
} from './check-options.js';
export { testPlan } from './codegen/nodes.js';
export { outputPlan } from './codegen/output.js';
export { reportPlan } from './codegen/report.js';
export { type Linker, type UnitPlan, writeUnit } from './codegen/unit.js';
export { verdictPlan } from './codegen/verdict.js';
export { type Draft, deferSpec, printDraft } from './deferred-spec.js';
export { withoutCredentials } from './errors/credentials.js';
export { describeNode, describeValue } from './errors/describe.js';
export { nameOfCheck } from './errors/faults.js';
export { namesSecret } from './errors/secret-names.js';
export { holdsMark, isMarkedSecret } from './errors/secrets.js';
export { AsyncStepError } from './errors/spec-error.js';
export type { Native } from './infer/foreign.js';
export type { KeyText } from './infer/forms.js';
export type { AnyIf } from './infer/undecided.js';
export { decimalOf, multipleOf } from './interpret/measures.js';
export { KINDS } from './interpret/run.js';
export { issuesWithoutCode } from './interpret/without-code.js';
export { isCompiled, uncompiled } from './language/compiled.js';
export { libraryOf } from './language/foreign.js';
export { withoutResiduals } from './language/residuals.js';
export { isStackOverflow } from './limits.js';
export { memoize } from './memoize.js';
export { uniqueNames } from './names.js';
export { authorsAnnotations } from './tree/annotations.js';
export { judgesOfKey, type ScalarNode, soleMember, successorsOf } from './tree/children.js';
export { ANY, NEVER, NULL } from './tree/constants.js';
export { allDefinitions, definitionsIn, orderDefinitions } from './tree/definitions.js';
export { changesBesidesDropProto, runsCode } from './tree/effects.js';
export {
  delegatesOf,
  inPlaceOf,
  isObjectLike,
  sameValueNodes,
} from './tree/in-place.js';
export { mapChildren, type Writable } from './tree/map-children.js';
export { regExpOf } from './tree/patterns.js';
export { dependenciesFirst, reachable, reaching } from './tree/reach.js';
export {
  type BoundName,
  type Handled,
  hasExtras,
  hasOnlyRules,
  isBare,
  type RuleName,
  rulesOf,
  splitExtras,
} from './tree/rules.js';
export {
  ALL_TYPES,
  NO_TYPES,
  OBJECT_TYPES,
  Type,
  type TypeName,
  typeFinder,
  typeOf,
  typesNamed,
  typesOf,
} from './tree/value-types.js';
export { codeBehind, hiding, type LookInto, textAround, wrapping } from './tree/wrapped-code.js';
export { firstIssueInFull } from './validator.js';
export { copyValue } from './values/copy.js';
export { everyPart, isData, isSameData } from './values/data.js';
export { findDuplicate } from './values/duplicates.js';
export { isEqual } from './values/equality.js';
export { mergeOutputs } from './values/merge.js';
export {
  type Bag,
  defined,
  isObject,
  isPlainObject,
  isPrimitive,
  setKey,
} from './values/objects.js';
export { numberOrText } from './values/text.js';
