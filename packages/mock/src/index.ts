export { MockError } from './control/error.js';
export type {
  MockContext,
  MockGenerator,
  MockLocale,
  MockMode,
  MockOptions,
  MockOverride,
  MockSeriesOptions,
  MockSize,
  Seed,
} from './control/options.js';
export { defineFactory, type FactoryOptions } from './factory/define.js';
export type { Changes, Factory } from './factory/types.js';
export { generateMock, generateMocks } from './generate.js';
export { generateInvalid, type NearMiss } from './invalid/near-misses.js';
export { type SerializeOptions, serializeMock } from './serialize.js';
export type { CheckedMockOptions } from './typing/checked-options.js';
