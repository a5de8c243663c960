export { orderDefinitions } from './definitions.js';
export { evaluate } from './evaluate.js';
export { call, type Expression, method, type Program, value } from './expression.js';
