import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser, QUIET_CHROME } from './installed.ts';

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const APP = inRepository('apps/web/dist/shopcrew.html');
export const EXAMPLE = inRepository('examples/pump-works');
export const TWO_SHIFT_EXAMPLE = inRepository('examples/cnc-shop');

/** Starts a browser for a test file. Returns a function that opens a file, and fails the test on any request or error. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findBrowser('chrome'), args: QUIET_CHROME });
  });
  afterAll(() => browser?.close());
  return async (file, options = {}) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    const [page, url, faults] = [await context.newPage(), pathToFileURL(file).href, []];
    context.setDefaultTimeout(60_000);
    context.on(
      'request',
      (request) => request.url() === url || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`A dialog opened: ${dialog.message()}`) && dialog.dismiss());
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.addInitScript(watchWork);
    await page.goto(url);
    return page;
  };
}

/** A scratch folder in which the built command runs. */
export function workspace() {
  const cwd = mkdtempSync(join(tmpdir(), 'shopcrew-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  return {
    path,
    write: (name, value) => writeFileSync(path(name), JSON.stringify(value)),
    run: (...args) =>
      JSON.parse(
        spawnSync(process.execPath, [inRepository('apps/cli/dist/shopcrew.js'), ...args, '--json'], {
          cwd,
          encoding: 'utf8',
          maxBuffer: 2 ** 28,
        }).stdout,
      ),
  };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Drags files, given as contents by name, onto the page. */
export async function drop(page, files) {
  const listed = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    return transfer;
  }, listed);
  // A browser drops files only on a page that has accepted their dragging, which a page just opened may not yet do.
  await page.evaluate(async (dataTransfer) => {
    while (dispatchEvent(new DragEvent('dragover', { dataTransfer, cancelable: true }))) {
      await new Promise(requestAnimationFrame);
    }
  }, dataTransfer);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Runs in the page, from its start. Marks it when work has ended since the last click, drop or input. */
export function watchWork() {
  let wasBusy = false;
  const mark = (isSettled) => document.documentElement.toggleAttribute('data-settled', isSettled);
  new MutationObserver(() => {
    const isBusy = document.querySelector('.activity') !== null;
    if (isBusy !== wasBusy) mark(!isBusy);
    wasBusy = isBusy;
  }).observe(document, { subtree: true, attributeFilter: ['class'] });
  for (const type of ['click', 'drop', 'input']) addEventListener(type, () => mark(false), { capture: true });
}

/** Waits until the work that was just asked for has started and ended. It fails if none starts. */
export async function settled(page) {
  await page.waitForSelector('[data-settled]');
  await page.evaluate(() => document.documentElement.removeAttribute('data-settled'));
}

/** Opens one of the bar's panels, unless it is open. */
export async function panel(page, id) {
  const opener = page.locator(`.bar [aria-controls="${id}"]`);
  if ((await opener.getAttribute('aria-expanded')) === 'false') await opener.click();
  return page.locator(`#${id}`);
}

export const field = (scope, label) => scope.getByLabel(label, { exact: true });

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(String(value));
}

/** One of the forms under What if. */
export async function whatIf(page, name) {
  await button(await panel(page, 'what-if'), name).click();
  return page.getByRole('group', { name, exact: true });
}

export async function downloaded(page, label, path) {
  if (!label.startsWith('Download')) await panel(page, 'download');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  await download.saveAs(path);
  return readFileSync(path);
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const MARKUP = `</script><img src=x onerror=alert(1)>"'<!-- plan -->$&`;

/** One person for two groups, and markup in every name. */
export const shopOfMarkup = {
  machineGroups: ['__proto__', MARKUP].map((id) => ({ id, machines: [`${id} 1`, `${id} 2`] })),
  workerGroups: [{ id: MARKUP, size: 1, skills: ['__proto__', MARKUP] }],
  jobs: [1, 2].map((j) => ({
    id: `${MARKUP}${j}`,
    due: 10 * j,
    operations: [
      { group: '__proto__', duration: 9, name: MARKUP },
      { group: MARKUP, duration: 7 * j },
    ],
  })),
};
