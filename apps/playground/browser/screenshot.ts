import { fileURLToPath } from 'node:url';
import { startSite } from './harness.js';

const site = await startSite();
try {
  const page = await site.browser.newPage({ viewport: { width: 1280, height: 760 } });
  await page.goto(site.url);
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  const path = fileURLToPath(new URL('../../../docs/playground.png', import.meta.url));
  await page.screenshot({ path });
} finally {
  await site.stop();
}
