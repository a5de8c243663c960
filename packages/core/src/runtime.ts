/**
 * What the modules that `convert --to validator` writes import. A module that one release wrote must
 * work with every later one, so no export here may go, or change what it takes or means. Each is an
 * export of its own, so that a bundle holds only those that its schema needs.
 */

export { countForWalk } from './codegen/walk.js';
export { showingNoSecrets } from './errors/secrets.js';
export { isEmail, isHostname, isIpv4, isIpv6 } from './formats/address.js';
export {
  isAbsoluteIri,
  isAbsoluteUri,
  isIriReference,
  isJsonPointer,
  isRelativeJsonPointer,
  isUriReference,
  isUuid,
} from './formats/index.js';
export { isRegex } from './formats/regex.js';
export { isDate, isDateTime, isDuration, isTime } from './formats/time.js';
export { isUriTemplate } from './formats/uri.js';
export { builtinCall } from './interpret/calls.js';
export { arrayRun, checkUnique, mapOrSetRun } from './interpret/collections.js';
export { failing, rejectingKey, reportAt, runAt } from './interpret/entry-points.js';
export { recover } from './interpret/execute.js';
export { interpreter } from './interpret/interpreter.js';
export {
  conditionalRun,
  intersectionRun,
  notRun,
  perTypeRun,
  unevaluatedRun,
} from './interpret/logic.js';
export { isLongEnough, isShortEnough, multipleOf } from './interpret/measures.js';
export { memo, recall, remember } from './interpret/memo.js';
export { objectRun } from './interpret/objects.js';
export { isObjectOf } from './interpret/properties.js';
export { refRun } from './interpret/references.js';
export { accepts } from './interpret/run.js';
export { amountRun, instanceTest, scalarRun, stringRunWith } from './interpret/scalars.js';
export { fallbackRun, refineRun, transformOrPipeRun } from './interpret/steps.js';
export { unionRun } from './interpret/unions.js';
export { refuseDepth, rethrowUnlessTooDeep } from './limits.js';
export type { ParseOptions } from './options.js';
export { copyValue } from './values/copy.js';
export { findDuplicate } from './values/duplicates.js';
export { oneOf } from './values/equality.js';
export { setKey } from './values/objects.js';
export { coercing, executing, type Validator, validator } from './written.js';
