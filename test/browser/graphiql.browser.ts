import { type Demo, startDemo } from '../../src/demo/demo.js';
import { folderWith } from '../frontend/tools.js';
import { useBrowser } from './browser.js';

const visit = useBrowser();
let demo: Demo;

beforeAll(async () => {
  demo = await startDemo({ PORT: '0', DATA_DIR: folderWith() });
});
afterAll(() => demo.stop());

const result = (page, text) => page.getByLabel('Result Window').getByText(text).first().waitFor();

async function runStep(page, name) {
  // The button gets its menu a moment after a tab with several operations is opened.
  await page
    .getByRole('button', { name: /^Execute query/ })
    .and(page.locator('[aria-haspopup]'))
    .click();
  await page.getByRole('menuitem', { name }).click();
}

it('works with no internet: it runs the first tab and reads the schema', async () => {
  const page = await visit(`${demo.url}/graphiql`);
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await result(page, '"yearlyCost"');
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await page.getByRole('link', { name: 'Mutation', exact: true }).first().click();
  await page.getByRole('link', { name: 'issuePolicy', exact: true }).waitFor();
});

it('carries ids from step to step, with the token kept after a reload', async () => {
  const page = await visit(`${demo.url}/graphiql`);
  await page.getByRole('button', { name: 'Phone1_Quote' }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Phone1_Quote' }).click();
  await runStep(page, 'Phone1_Quote');
  await result(page, '"quoteId"');
  await runStep(page, 'Phone2_Buy');
  await result(page, '"ACTIVE"');
  await runStep(page, 'Phone4_Cancel');
  await result(page, '"CANCELLED"');
});
