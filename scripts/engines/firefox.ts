// Playwright needs a patched Firefox of its own; Puppeteer drives the one that people have.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { findProgram } from '../programs';
import type { Engine } from './engine';

const executablePath = findProgram(
  'firefox-esr',
  'firefox',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:/Program Files/Mozilla Firefox/firefox',
);

export const firefox: Engine = {
  name: 'Firefox',
  debianPackages: 'firefox-esr',
  isInstalled: executablePath !== undefined,
  async launch() {
    const downloads = mkdtempSync(join(tmpdir(), 'sightline-downloads-'));
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      timeout: 120_000,
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
    });
    const page = await browser.newPage();
    return {
      visit: async (address) => void (await page.goto(address)),
      reload: async () => void (await page.reload()),
      evaluate: (expression) => page.evaluate(expression),
      click: ({ x, y }) => page.mouse.click(x, y),
      type: (text) => page.keyboard.type(text),
      async close() {
        await browser.close();
        rmSync(downloads, { recursive: true, force: true });
      },
    };
  },
};
