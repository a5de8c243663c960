import { faker } from '@faker-js/faker/locale/en';
import { fake, setFaker } from 'zod-schema-faker/v4';
import type { Library } from '../library.js';
import { zodSchema } from './zod-schemas.js';

export const library: Library = {
  mock(workload) {
    // Seeded once: seeding each mock, as plainspec does, would cost it more.
    setFaker(faker);
    faker.seed(1);
    const schema = zodSchema(workload);
    return () => fake(schema);
  },
};
