import { expect, test, vi } from 'vitest';
import { drawFamily } from '../../../graph/families/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { GIF_SIZE, paintGifPage } from './page';

vi.hoisted(() => vi.stubGlobal('navigator', {}));

const nothing = () => {};

/** The texts that a page writes, on a pen that draws nothing. */
function textsOf(...stills) {
  const texts = [];
  const own = {
    fillText: (text, x, y) => texts.push({ text, y }),
    canvas: GIF_SIZE,
    getTransform: () => ({ a: 1, e: 0, f: 0 }),
    measureText: (text) => ({ width: 8 * text.length }),
  };
  const pen = new Proxy(own, { get: (target, key) => target[key] ?? nothing });
  const look = { diagram: drawFamily('cycle:5', BROWSER_LIMITS), theme: 'light' };
  const panels = stills.map((still) => ({
    heading: 'Run',
    still: { line: 0, title: 'Step', caption: '', ...still },
  }));
  paintGifPage(pen, look, panels);
  expect(Math.max(...texts.map(({ y }) => y))).toBeLessThan(GIF_SIZE.height);
  return texts.map(({ text }) => text);
}

test('each panel of a GIF has the legend of its own marks, in its still’s words', () => {
  const dropped = { marks: { chosen: [0], leaving: [2] }, words: { leaving: 'dropped by repair' } };
  const texts = textsOf(dropped, { marks: { chosen: [], proposed: [1] } });
  const known = ['chosen', 'dropped by repair', 'just dropped', 'proposed'];
  expect(texts.filter((text) => known.includes(text))).toEqual(['chosen', 'dropped by repair', 'proposed']);
});
