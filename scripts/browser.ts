// Finds a Chromium for the browser tests, the benchmark and the screenshots, or obtains one.
import { chromium, type LaunchOptions } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findProgram } from './programs';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
];

function findBrowser(): string | undefined {
  const setting = process.env.SIGHTLINE_BROWSER;
  if (setting && !existsSync(setting))
    throw new Error(`SIGHTLINE_BROWSER names ${setting}, which does not exist.`);
  return setting || (findProgram(...NAMES) ?? [chromium.executablePath()].find(existsSync));
}

function obtainBrowser(): string {
  const download = 'npx playwright install --no-shell chromium';
  const debian = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  // Debian's package goes first where it can, since it brings the system libraries that the download lacks.
  const attempts =
    process.getuid?.() === 0 && existsSync('/etc/debian_version') ? [debian, download] : [download];
  for (const command of attempts) {
    console.error(`No browser found; trying: ${command}`);
    spawnSync(command, { stdio: 'inherit', shell: true, timeout: 900_000 });
    const found = findBrowser();
    if (found) return found;
  }
  throw new Error(
    'The browser tests need Chromium or Chrome. Install one (Debian: sudo apt-get install chromium; elsewhere: ' +
      'npx playwright install chromium), or set SIGHTLINE_BROWSER to the path of its executable.',
  );
}

export function launchOptions(): LaunchOptions {
  return { executablePath: findBrowser() ?? obtainBrowser(), args: ['--disable-gpu', '--disable-quic'] };
}
