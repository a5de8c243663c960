import { expect, test, vi } from 'vitest';

vi.mock('@faker-js/faker', () => {
  throw new Error("Faker's main entry loads every locale.");
});

test("the package works without faker's main entry", async () => {
  const { generateMock } = await import('../src/index.js');
  expect(generateMock({ email$: 'email' }, 1).email).toContain('@example.');
});
