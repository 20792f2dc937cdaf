// Short ways to do ordinary things in a simulated tab.
import { addVertex } from '../../graph/edits';
import { drawFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { Browser } from './browser';

export const fileOf = (text) => new File([text], 'backup.json');

export function generate(app, spec) {
  const member = drawFamily(spec, BROWSER_LIMITS);
  app.openDiagram(member.name, member, member.spec, true);
}

export const drawVertex = (app) =>
  app.editDiagram((diagram) => addVertex(diagram, { x: 0, y: 0 }, diagram.graph.n > 0 ? [0] : []));

export const noticesIn = (app) => app.useNotices.getState().notices;

/** A new browser with one tab, and perhaps a graph open in it. */
export async function visit(spec) {
  const browser = new Browser();
  const tab = await browser.open();
  if (spec) generate(tab.app, spec);
  return { browser, tab, app: tab.app, wait: (promise) => browser.finish(promise) };
}

/** Restores a backup in a new browser. */
export async function restored(backup) {
  const other = await visit();
  return { ...other, ...(await other.wait(other.app.restoreBackup(fileOf(backup)))) };
}
