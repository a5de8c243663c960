export {
  type Checks,
  type Compiled,
  compile,
  compileTree,
  is,
  parse,
  parseAsync,
  parseSpec,
  safeParse,
  safeParseAsync,
  validate,
} from './api.js';
export { StructValidator, StructValidator as default } from './classic.js';
export { ConversionError, type Loss } from './errors/conversion-error.js';
export {
  type DetailedIssue,
  formatPath,
  type Issue,
  type IssueCode,
  type Path,
} from './errors/issue.js';
export type { IssueParams } from './errors/params.js';
export { SpecError } from './errors/spec-error.js';
export { suggest } from './errors/suggest.js';
export { flattenIssues, printIssues, ValidationError } from './errors/validation-error.js';
export { type Format, formats } from './formats/index.js';
export * from './infer/index.js';
export * from './language/helpers/index.js';
export { readPattern } from './language/pattern.js';
export { printSpec } from './language/print-spec.js';
export type { CompileOptions, ParseOptions } from './options.js';
export type { SafeParseResult } from './results.js';
export { childrenOf } from './tree/children.js';
export { defaultOf } from './tree/defaults.js';
export { changesValue } from './tree/effects.js';
export type * from './tree/nodes.js';
export { type Tag, tagOf } from './tree/tags.js';
