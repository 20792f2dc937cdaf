// Clocks that run inside the page, so that driving the browser adds nothing to a figure.
import type { Page } from '@playwright/test';

/** The milliseconds from the first `event` during the action until the element's text matches and is painted. */
export async function timeUntil(
  page: Page,
  event: string,
  selector: string,
  pattern: string,
  action: () => Promise<unknown>,
): Promise<number> {
  const probe = await page.evaluateHandle(
    ([event, selector, pattern]) => ({
      ms: new Promise<number>((resolve) => {
        addEventListener(
          event,
          async ({ timeStamp }) => {
            while (!new RegExp(pattern).test(document.querySelector(selector)?.textContent ?? ''))
              await new Promise(requestAnimationFrame);
            setTimeout(() => resolve(performance.now() - timeStamp));
          },
          { once: true, capture: true },
        );
      }),
    }),
    [event, selector, pattern],
  );
  await action();
  return probe.evaluate(({ ms }) => ms);
}

export interface Smoothness {
  readonly seconds: number;
  readonly framesPerSecond: number;
  /** The longest main-thread task, or 0 when none reached 50 ms. */
  readonly longTask: number;
}

export async function smoothness(page: Page, action: () => Promise<unknown>): Promise<Smoothness> {
  const probe = await page.evaluateHandle(() => {
    const tally = { start: performance.now(), frames: 0, longTask: 0, open: true };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) tally.longTask = Math.max(tally.longTask, duration);
    }).observe({ type: 'longtask' });
    void (async () => {
      for (; tally.open; tally.frames++) await new Promise(requestAnimationFrame);
    })();
    return tally;
  });
  await action();
  return probe.evaluate((tally) => {
    tally.open = false;
    const seconds = (performance.now() - tally.start) / 1000;
    return { seconds, framesPerSecond: tally.frames / seconds, longTask: tally.longTask };
  });
}

/** The frames a second while the canvas is dragged there and back. */
export async function panning(page: Page): Promise<number> {
  await page.mouse.move(600, 400);
  await page.mouse.down();
  const { framesPerSecond } = await smoothness(page, async () => {
    await page.mouse.move(700, 450, { steps: 60 });
    await page.mouse.move(600, 400, { steps: 60 });
  });
  await page.mouse.up();
  return framesPerSecond;
}

export const inMs = (value: number): string => `${Math.round(value)} ms`;
export const longest = (ms: number): string => (ms > 0 ? inMs(ms) : 'under 50 ms');
