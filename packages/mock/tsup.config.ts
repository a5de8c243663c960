import type { Options } from 'tsup';
import library, { fakerInCommonJs } from '../../tsup.shared.js';

export default { ...library, ...fakerInCommonJs } satisfies Options;
