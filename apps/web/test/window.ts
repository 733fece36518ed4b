// A real window of Chromium or Firefox, on a screen of its own, that prints to PDF. `page.pdf()` and an emulated medium
// take other paths through a browser, and pass where its users get blank sheets. This needs Xvfb, xdotool and poppler.
// The driver is Puppeteer, since Playwright supports only its own build of Firefox.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, vi } from 'vitest';
import { watchWork } from './browser.ts';
import { findBrowser, QUIET_CHROME } from './installed.ts';

export const BROWSERS = ['chrome', 'firefox'];
const PATIENCE = 60_000;
const PDF_PRINTER = 'print.printer_Mozilla_Save_to_PDF';

/** The launch options with which each browser prints on A4, and downloads, into the folder `tray`, and asks nothing. */
const SET_UP = {
  chrome(profile, tray) {
    const appState = JSON.stringify({
      version: 2,
      recentDestinations: [{ id: 'Save as PDF', origin: 'local', account: '' }],
      isHeaderFooterEnabled: false,
      selectedDestinationId: 'Save as PDF',
      mediaSize: { name: 'ISO_A4', width_microns: 210_000, height_microns: 297_000 },
    });
    const preferences = {
      printing: { print_preview_sticky_settings: { appState } },
      download: { default_directory: tray },
      savefile: { default_directory: tray },
    };
    mkdirSync(join(profile, 'Default'));
    writeFileSync(join(profile, 'Default', 'Preferences'), JSON.stringify(preferences));
    const asRoot = process.getuid() === 0 ? ['--no-sandbox'] : [];
    return { args: [...QUIET_CHROME, ...asRoot, '--kiosk-printing', '--ozone-platform=x11', '--window-size=1280,900'] };
  },
  firefox(profile, tray) {
    const extraPrefsFirefox = {
      'browser.download.folderList': 2,
      'browser.download.dir': tray,
      'print.always_print_silent': true,
      print_printer: 'Mozilla Save to PDF',
      [`${PDF_PRINTER}.print_to_file`]: true,
      [`${PDF_PRINTER}.print_to_filename`]: join(tray, 'printed.pdf'),
      [`${PDF_PRINTER}.print_paper_id`]: 'iso_a4',
      [`${PDF_PRINTER}.print_paper_size_unit`]: 1,
      [`${PDF_PRINTER}.print_paper_width`]: '210',
      [`${PDF_PRINTER}.print_paper_height`]: '297',
    };
    for (const place of ['headerleft', 'headerright', 'footerleft', 'footerright'])
      extraPrefsFirefox[`${PDF_PRINTER}.print_${place}`] = '';
    return { args: ['--width=1280', '--height=900'], extraPrefsFirefox };
  },
};

/** Returns the environment in which a program uses the new screen. */
async function startScreen() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void server.kill());
  await once(server, 'spawn');
  const [number] = await once(server.stdout, 'data');
  return { ...process.env, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: '', MOZ_ENABLE_WAYLAND: '0' };
}

/** Waits for a file in `tray` that has been written to its `end`. */
function wholeFile(tray, extension, end) {
  const isWhole = (path) => path.endsWith(extension) && readFileSync(path, 'latin1').trimEnd().endsWith(end);
  const files = () => readdirSync(tray).map((name) => join(tray, name));
  return vi.waitUntil(() => files().find(isWhole), PATIENCE);
}

/** Takes the next print out of `tray`. Returns the lines of each sheet, with single spaces. */
async function takeSheets(tray) {
  const file = await wholeFile(tray, '.pdf', '%%EOF');
  const text = execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' });
  if (process.env.KEEP) execFileSync('cp', [file, `${process.env.KEEP}/${Date.now()}.pdf`]);
  rmSync(file);
  const linesOf = (sheet) => sheet.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  const sheets = text.normalize('NFKC').split('\f').slice(0, -1);
  return sheets.map((sheet) => linesOf(sheet).filter((line) => line !== ''));
}

/** Opens a file in a new window, and fails the test on any error in it. */
export async function openWindow(name, file) {
  const scratch = mkdtempSync(join(tmpdir(), 'shopcrew-'));
  onTestFinished(() => rmSync(scratch, { recursive: true, maxRetries: 5 }));
  const profile = mkdtempSync(join(scratch, 'profile-'));
  const tray = mkdtempSync(join(scratch, 'tray-'));
  const env = await startScreen();
  const browser = await puppeteer.launch({
    browser: name,
    executablePath: findBrowser(name),
    headless: false,
    defaultViewport: null,
    userDataDir: profile,
    timeout: PATIENCE,
    env,
    ...SET_UP[name](profile, tray),
  });
  const faults = [];
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  const [page] = await browser.pages();
  page.setDefaultTimeout(PATIENCE);
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.evaluateOnNewDocument(watchWork);
  await page.goto(pathToFileURL(file).href);

  const press = (label) =>
    page.locator(`::-p-xpath(//button[normalize-space()="${label}"][not(ancestor::*[@hidden])])`).click();
  return {
    page,
    press,
    async downloadJson(label) {
      await press(label);
      return JSON.parse(readFileSync(await wholeFile(tray, '.json', '\n}'), 'utf8'));
    },
    async printBy(label) {
      await press(label);
      return takeSheets(tray);
    },
    async printByKeys() {
      // With no window manager, the keys go to the window under the pointer.
      execFileSync('xdotool', ['mousemove', '15', '600', 'click', '1', 'key', 'ctrl+p'], { env });
      return takeSheets(tray);
    },
  };
}
