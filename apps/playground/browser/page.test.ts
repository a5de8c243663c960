import { deflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EXAMPLES } from '../src/examples.js';
import { startSite } from './harness.js';

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.stop());

const linkTo = (state) => `#v1=${deflateSync(JSON.stringify(state)).toString('base64url')}`;

/** Every test also fails on an uncaught error, or on a request that leaves the page's folder. */
async function open(hash = '', options = {}) {
  const context = await site.browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  context.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(site.url) && !/^(blob|data):/.test(url)) faults.push(url);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const settled = () => page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await page.goto(site.url + hash);
  await settled();
  return {
    page,
    settled,
    async text(selector) {
      await settled();
      return page.innerText(selector);
    },
    async marks(pane) {
      await settled();
      return page.locator(`${pane} .cm-lintRange`).allTextContents();
    },
    async paste(pane, text) {
      await page.focus(`${pane} .cm-content`);
      await page.evaluate((each) => navigator.clipboard.writeText(each), text);
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('ControlOrMeta+v');
    },
    async copy(button) {
      await page.click(button);
      await expect.poll(() => page.innerText(button)).toBe('Copied');
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

test('it opens on an example, in every form, with its errors marked', async () => {
  const { page, text, marks } = await open();
  expect(await marks('#data')).toEqual(['"ada.example.com"', '0']);
  for (const [name, part] of [
    ['Type', /(type|interface) Order/],
    ['Zod', /from 'zod'/],
    ['Superstruct', /from 'superstruct'/],
    ['JSON Schema', /"\$schema"/],
    ['Mock', /"sku": "[A-Z]{3}-\d{3}"/],
    ['Spec', /id\$: 'uuid'/],
  ]) {
    await page.getByRole('tab', { name, exact: true }).click();
    expect(await text('#output-editor .cm-content')).toMatch(part);
  }
});

test('each example loads and gets a verdict, and the last shows its losses', async () => {
  const { page, text } = await open();
  const verdicts = [];
  for (const { title, state } of EXAMPLES) {
    await page.selectOption('#examples', title);
    verdicts.push(await text('#data-status'));
    expect(await page.isEnabled('#copy-output')).toBe(state.tab !== 'compare');
  }
  expect(verdicts).toEqual([
    '2 errors',
    '3 errors',
    'Valid',
    '2 errors',
    '2 errors',
    '1 error',
    'Valid',
    'Valid',
  ]);
  expect(await text('#notice')).toMatch(/Lost in conversion.*labels/s);
});

test('a typo is marked, and nothing stale can be copied until it is fixed', async () => {
  const { page, text, marks, paste } = await open();
  await paste('#source', "{ a$: 'strng' }");
  expect(await marks('#source')).toEqual(['strng']);
  expect(await page.isEnabled('#copy-output')).toBe(false);
  await page.click('#source-problems button');
  await page.keyboard.type('string');
  expect(await text('#output-editor .cm-content')).toContain('a: z.string()');
  expect(await marks('#source')).toEqual([]);
});

test('an ambiguous input offers a choice', async () => {
  const { page, text, paste } = await open();
  await paste('#source', '{ "type": "string" }');
  await paste('#data', '"text"');
  expect(await text('#source-status')).toBe('Ambiguous');
  await page.getByRole('button', { name: 'Read as JSON Schema' }).click();
  expect(await text('#data-status')).toBe('Valid');
});

test('Lenient changes the verdict and the warnings, and is kept in the link', async () => {
  const { page, marks, copy } = await open();
  await page.selectOption('#examples', 'From OpenAPI');
  expect([await marks('#source'), await marks('#data')]).toEqual([[], ['4000000000']]);
  const link = new URL(await copy('#copy-link')).hash;
  await page.getByLabel('Lenient').press('Space');
  expect(await marks('#source')).toEqual(['"Pet"', '"format"', '"nullable"']);
  expect(await marks('#data')).toEqual(['null']);
  expect(await (await open(link)).page.isChecked('#lenient')).toBe(true);
});

test('Plain takes plainspec out of the Zod source', async () => {
  const { page, text } = await open();
  expect(await text('#output-editor')).toContain('@plainspec');
  await page.getByLabel('Plain').check();
  expect(await text('#output-editor')).not.toContain('@plainspec');
  expect(await text('#notice')).toContain('email');
});

test('a second schema is compared as it is edited, and is kept in the link', async () => {
  const source = "{ qty$: 'integer(1..99)' }";
  const { page, text, marks, paste, copy } = await open(linkTo({ source, tab: 'compare' }));
  const verdicts = async () => [await text('#backward-status'), await text('#forward-status')];
  await page.getByRole('button', { name: 'Start from the first' }).press('Enter');
  expect(await text('#after .cm-content:focus')).toBe(source);
  expect(await verdicts()).toEqual(['Compatible', 'Compatible']);

  await paste('#after', "{ qty$: 'integr' }");
  expect(await marks('#after')).toEqual(['integr']);
  expect(await page.isVisible('#changes')).toBe(false);

  await paste('#after', source.replace('99', '50'));
  expect(await verdicts()).toEqual(['Breaking', 'Compatible']);
  const changes = await text('#changes');
  expect(changes).toMatch(/qty .*99.*50.*Passes only before.*qty: \d\d/s);
  expect(await (await open(new URL(await copy('#copy-link')).hash)).text('#changes')).toBe(changes);

  await page.click('#tab-type');
  await paste('#source', source.replace('99', '9'));
  await page.click('#tab-compare');
  expect(await verdicts()).toEqual(['Compatible', 'Breaking']);
});

test('markup in a change stays text', async () => {
  const markup = '<img id="planted" src="x">';
  const [source, after] = [[markup, 1], [1]].map((values) =>
    JSON.stringify({
      type: 'object',
      required: [markup],
      properties: { [markup]: { enum: values } },
    }),
  );
  const { page, text } = await open(linkTo({ source, after, tab: 'compare' }));
  expect(await text('#changes pre')).toContain(markup);
  expect(await text('#changes code')).toContain('<img id=');
  expect(await page.locator('#planted').count()).toBe(0);
});

test('the seed decides the mock, which is valid as data', async () => {
  const { page, text } = await open();
  await page.click('#tab-mock');
  const first = await text('#output-editor .cm-content');
  await page.click('#next-seed');
  expect(await text('#output-editor .cm-content')).not.toBe(first);
  await page.fill('#seed', '1');
  expect(await text('#output-editor .cm-content')).toBe(first);
  await page.click('#use-mock');
  expect(await text('#data-status')).toBe('Valid');
});

test('the copy buttons copy whole texts, beyond what is on screen', async () => {
  const keys = Array.from({ length: 300 }, (_, index) => `key${index}`);
  const source = JSON.stringify(Object.fromEntries(keys.map((key) => [key, 'string'])), null, 2);
  const { copy } = await open(linkTo({ source, data: '[1]', tab: 'json-schema' }));
  expect(await copy('#copy-source')).toBe(source);
  expect(await copy('#copy-data')).toBe('[1]');
  expect(Object.keys(JSON.parse(await copy('#copy-output')).properties)).toEqual(keys);
});

test('the link restores the state, and Back undoes an example', async () => {
  const first = await open();
  await first.paste('#source', "{ città$: 'uuid' }");
  await first.paste('#data', '{ città: 7 }');
  await first.page.click('#tab-mock');
  await first.page.fill('#seed', 'tea');
  const mock = await first.text('#output-editor .cm-content');
  const { page, text, marks } = await open(new URL(await first.copy('#copy-link')).hash);
  expect(await text('#output-editor .cm-content')).toBe(mock);
  expect(await marks('#data')).toEqual(['7']);
  expect(await page.inputValue('#seed')).toBe('tea');

  const link = page.url();
  await page.selectOption('#examples', 'Recursion');
  await expect.poll(() => page.url()).not.toBe(link);
  await page.goBack();
  await expect.poll(() => text('#source .cm-content')).toBe("{ città$: 'uuid' }");
});

test.each([
  ['damaged', linkTo({ source: "'string'" }).slice(0, -9), /damaged/],
  ['huge', linkTo({ source: 'a'.repeat(20_000_000) }), /more than/],
])('a %s link gives a message and a working page', async (_, hash, message) => {
  const { text } = await open(hash);
  expect(await text('#alert')).toMatch(message);
  expect(await text('#data-status')).toBe('2 errors');
});

test('a state too large for a link says so', async () => {
  const { page, paste } = await open();
  await paste('#data', JSON.stringify(Array(60_000).fill('some words of text'), null, 2));
  await page.click('#copy-link');
  await expect.poll(() => page.innerText('#alert-text')).toMatch(/too large for a link/);
  expect(page.url()).toBe(site.url);
});

test('markup in a link stays text', async () => {
  const markup = '<img id="planted" src="x">';
  const schemas = { [markup]: { const: markup, description: markup } };
  const source = JSON.stringify({ openapi: '3.1.0', components: { schemas } });
  const { page, text } = await open(linkTo({ source, data: "'<b id=planted>'", seed: markup }));
  expect(await text('#schema')).toBe(markup);
  expect(await text('#data-problems')).toContain('<b id=planted>');
  expect(await page.locator('#planted').count()).toBe(0);
});

test('neither the page nor its workers can turn text into code', async () => {
  const { page } = await open();
  // The debugger's own call is exempt from the policy, so the attempt is made in a later task.
  const attempt = () =>
    new Promise((resolve) => setTimeout(resolve))
      .then(() => new Function('return "ran"')())
      .catch((error) => error.name);
  expect(page.workers().length).toBeGreaterThan(0);
  for (const scope of [page, ...page.workers()]) {
    expect(await scope.evaluate(attempt)).toBe('EvalError');
  }
});

test('a slow pattern is stopped while the page goes on working, and it recovers', async () => {
  const { page, text, paste } = await open(linkTo({ source: "'string(/^(a+)+$/)'" }));
  await paste('#data', `"${'a'.repeat(60)}!"`);
  await page.click('#tab-json-schema');
  expect(await page.getAttribute('#tab-json-schema', 'aria-selected')).toBe('true');
  expect(await text('#data-problems')).toMatch(/Stopped after 5 seconds/);
  expect(await text('#output-editor .cm-content')).toContain('"pattern"');
  await paste('#data', '"aaa"');
  expect(await text('#data-status')).toBe('Valid');
});

test('Tab visits every control and editor in order, both ways', async () => {
  const { page } = await open();
  const order = [
    'examples',
    'copy-link',
    'kind',
    'lenient',
    'copy-source',
    'source-editor',
    'coerce',
  ];
  order.push('copy-data', 'data-editor', 'data-problems', 'data-problems');
  order.push('tab-zod', 'plain', 'copy-output', 'output-editor');
  const press = async (key) => {
    await page.keyboard.press(key);
    return page.evaluate(() => document.activeElement.closest('[id]')?.id);
  };
  for (const id of order) expect(await press('Tab')).toBe(id);
  for (const id of order.toReversed().slice(1)) expect(await press('Shift+Tab')).toBe(id);
});

test('the keyboard reaches the second schema and its changes', async () => {
  const { page, settled } = await open(linkTo({ source: "'string'", after: "'number'" }));
  await page.press('#tab-type', 'End');
  await settled();
  for (const id of ['afterKind', 'copy-after', 'after-editor', 'changes']) {
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.closest('[id]').id)).toBe(id);
  }
});

test('arrows change the tab, and Enter on an error selects its place', async () => {
  const { page, text } = await open();
  await page.press('#tab-zod', 'ArrowRight');
  expect(await text('#output-editor .cm-content')).toContain("from 'superstruct'");
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowRight');
  expect(await text('[aria-selected=true]:focus')).toBe('Type');
  await page.locator('#data-problems button').last().press('Enter');
  await page.keyboard.type('3');
  expect(await text('#data-status')).toBe('1 error');
});

test.each([
  ['mock', '#output-editor', '"id"'],
  ['compare', '#changes', 'Breaking'],
])(
  'on a small phone nothing sticks out of the %s tab, and every control is big enough to tap',
  async (tab, result, part) => {
    const after = `{ ${'long'.repeat(20)}$: 'string' }`;
    const phone = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };
    const { page, text } = await open(linkTo({ ...EXAMPLES[0].state, after }), phone);
    await page.tap(`#tab-${tab}`);
    expect(await text(result)).toContain(part);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const misfits = await page
      .locator('button:visible, select:visible, .editor:visible, .change')
      .evaluateAll((all) =>
        all
          .filter((each) => {
            const { left, right, height } = each.getBoundingClientRect();
            return left < 0 || right > 320 || height < 36;
          })
          .map(({ outerHTML }) => outerHTML),
      );
    expect(misfits).toEqual([]);
  },
);

function luminance(colour) {
  const [red, green, blue] = colour
    .match(/[\d.]+/g)
    .map((level) => level / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(['light', 'dark'])('in %s mode, text has a contrast of 4.5', async (colorScheme) => {
  const compared = {
    ...EXAMPLES[0].state,
    after: "{ id$: 'uuid', 'more?': 'string' }",
    tab: 'compare',
  };
  const { page } = await open(linkTo(compared), { colorScheme });
  const [paper, ...inks] = await page.evaluate(() => [
    getComputedStyle(document.querySelector('.pane')).backgroundColor,
    ...[
      ...document.querySelectorAll(
        '.cm-line, .cm-line *, .pane button, .status, .line, #changes *',
      ),
    ].map((each) => getComputedStyle(each).color),
  ]);
  expect(luminance(paper) < 0.1).toBe(colorScheme === 'dark');
  for (const ink of new Set(inks)) {
    const [dark, light] = [luminance(ink), luminance(paper)].sort((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05), ink).toBeGreaterThan(4.5);
  }
});
