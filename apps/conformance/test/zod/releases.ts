import * as v3_25 from 'zod3.25/v4';
import * as mini3_25 from 'zod3.25/v4-mini';
import * as v4_0 from 'zod4.0';
import * as mini4_0 from 'zod4.0/mini';
import * as v4_1 from 'zod4.1';
import * as mini4_1 from 'zod4.1/mini';
import * as v4_2 from 'zod4.2';
import * as mini4_2 from 'zod4.2/mini';
import * as v4_3 from 'zod4.3';
import * as mini4_3 from 'zod4.3/mini';
import * as v4_4 from 'zod4.4';
import * as mini4_4 from 'zod4.4/mini';
import * as v4_5 from 'zod4.5';
import * as mini4_5 from 'zod4.5/mini';

/** The last release of each older minor: its version, its package's alias, and its two flavours. */
export const OLDER_RELEASES = [
  { version: '3.25.76', alias: 'zod3.25', zod: v3_25, mini: mini3_25 },
  { version: '4.0.17', alias: 'zod4.0', zod: v4_0, mini: mini4_0 },
  { version: '4.1.13', alias: 'zod4.1', zod: v4_1, mini: mini4_1 },
  { version: '4.2.1', alias: 'zod4.2', zod: v4_2, mini: mini4_2 },
  { version: '4.3.6', alias: 'zod4.3', zod: v4_3, mini: mini4_3 },
  { version: '4.4.3', alias: 'zod4.4', zod: v4_4, mini: mini4_4 },
  { version: '4.5.4', alias: 'zod4.5', zod: v4_5, mini: mini4_5 },
];
