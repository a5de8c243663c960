export { type ArbitraryOptions, toArbitrary } from './fast-check/arbitrary.js';
