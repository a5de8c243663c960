export { evaluate } from './evaluate.js';
export { call, type Expression, method, type Program, value } from './expression.js';
export { commentOf, printComment } from './print/comments.js';
export { type TypeScriptOptions, toTypeScript } from './print/declarations.js';
export { type ModuleOptions, printModule } from './print/module.js';
export { identifierFor, typeNameFor } from './print/names.js';
export { printValue } from './print/value.js';
export { sourceTree } from './source-tree.js';
