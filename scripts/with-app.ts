import { chromium } from '@playwright/test';
import { launchOptions } from './browser';
import { Driver } from './driver';
import { serveSite } from './site';

/** Opens the production build in a fresh browser for the length of one task. */
export async function withApp<Answer>(task: (app: Driver) => Promise<Answer>): Promise<Answer> {
  const site = await serveSite();
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    const app = new Driver(page, site.address);
    await app.open();
    await app.settle();
    return await task(app);
  } finally {
    await browser.close();
    site.close();
  }
}
