// Works the app in a browser, in a user's words. The browser tests, the benchmark and the screenshots share it.
import type { Locator, Page } from '@playwright/test';
import type { Core } from 'cytoscape';
import type { Point } from '../src/graph/diagram';

/** What Cytoscape has been told to draw, by label. */
export interface Drawn {
  readonly labels: string[];
  /** Vertices, and lines as "a-b", under each role. */
  readonly roles: Record<string, string[] | undefined>;
  readonly edges: string[];
}

/** Cytoscape leaves its instance on its container. */
export type Container = HTMLElement & { _cyreg: { cy: Core } };

/** The controls of Explore that are not in the page until their panel is open. */
const TABS: readonly (readonly [string, readonly string[]])[] = [
  ['Graph', ['Family', 'Transform', 'Text', 'Generate', 'Rows']],
  ['Algorithms', ['Algorithm', 'Run', 'Watch']],
];

export class Driver {
  constructor(
    readonly page: Page,
    readonly address: string,
  ) {}

  async open(hash = ''): Promise<void> {
    await this.page.goto(this.address + hash);
    await this.page.getByRole('navigation').waitFor();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  status(name: string): Locator {
    return this.page.getByRole('status', { name, exact: true });
  }

  /** Opens the menu, the folded part or the panel that the control is in, as a user who knows the app would. */
  async reach(name: string | RegExp, control: Locator): Promise<Locator> {
    const { page } = this;
    const tab = TABS.find(([, names]) => typeof name === 'string' && names.includes(name))?.[0];
    if (tab && !(await control.first().isVisible()) && (await page.locator('.explore:visible').count()) > 0) {
      const opener = page.locator('.tray').getByRole('button', { name: tab, exact: true });
      const folded = page.getByRole('button', { name: 'Change graph', expanded: false });
      if (await opener.isVisible()) await opener.click();
      else if (tab === 'Graph' && (await folded.isVisible())) await folded.click();
    }
    const scope = page.locator('dialog[open]').or(page.locator('.app:not(:has(dialog[open]))'));
    const named = page
      .getByRole('button', { name, exact: true, includeHidden: true })
      .or(page.getByLabel(name, { exact: true }));
    const shut = scope
      .locator('.menu:has(> [aria-expanded=false]), details:not([open])')
      .filter({ has: named })
      .locator('> button, > summary')
      .filter({ visible: true });
    const shown = control.filter({ visible: true }).first();
    await shown.or(shut).first().waitFor();
    if (!(await shown.isVisible()) && (await shut.count()) > 0) await shut.first().click();
    return shown;
  }

  async press(...names: (string | RegExp)[]): Promise<void> {
    for (const name of names) await (await this.reach(name, this.button(name))).click();
  }

  /** Waits until μ is proved, and chooses a largest set. */
  async chooseLargest(): Promise<void> {
    await this.status('Proved bounds').getByText('=').waitFor();
    await this.press('Choose a largest set');
  }

  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async visit(view: string): Promise<void> {
    const isMany = view === 'On many graphs';
    await this.page
      .getByRole('navigation')
      .getByRole('link', { name: isMany ? 'Compare' : view })
      .click();
    if (isMany) await this.page.getByRole('link', { name: view }).click();
  }

  /** Numbers are typed, and strings are chosen from a list. */
  async fill(values: Record<string, number | string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      const field = await this.reach(label, this.field(label));
      const more = field.locator('[value=more]');
      if (label.startsWith('Algorithm') && (await more.count()) > 0) await field.selectOption('more');
      if (typeof value === 'string') await field.selectOption(value);
      else await field.fill(String(value));
    }
  }

  /** Waits until no graph is being made or read, and the set has its verdict. */
  async settle(): Promise<void> {
    await this.page.locator('.notice.busy').waitFor({ state: 'detached' });
    await this.page.locator('.verdict.pending').waitFor({ state: 'detached' });
  }

  async generate(family: string, values: Record<string, number | string> = {}): Promise<void> {
    await this.fill({ Family: family });
    await this.settle();
    await this.fill(values);
    await this.press('Generate');
    await this.settle();
  }

  async openFile(name: string, content: string | Buffer): Promise<void> {
    await this.press('Open');
    await this.page
      .locator('dialog input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
    // The dialog closes as the reading begins. Until then there is nothing for `settle` to wait for.
    await this.page.getByRole('dialog', { name: /^Open/ }).waitFor({ state: 'detached' });
    await this.settle();
  }

  canvas(index = 0): Locator {
    return this.page.locator('.canvas-picture').nth(index);
  }

  /** Runs `read` in the page. The canvas is found and read in one turn, since a new scene may replace it between two. */
  async readCanvas<Value, Answer>(
    index: number,
    read: (container: Container, value: Value) => Answer,
    value?: Value,
  ): Promise<Answer> {
    const script = `[...document.querySelectorAll('.canvas-picture')].slice(${index}, ${index + 1})
      .map((container) => (${read})(container, ${JSON.stringify(value)}))`;
    for (;;) {
      const answers = await this.page.evaluate<Answer[]>(script);
      if (answers.length > 0) return answers[0];
      await this.canvas(index).waitFor({ state: 'attached' });
    }
  }

  /** Where the vertex with that number is on screen. */
  placeOf(vertex: number, index = 0): Promise<Point> {
    return this.readCanvas(
      index,
      (container, v) => {
        const { left, top } = container.getBoundingClientRect();
        const { x, y } = container._cyreg.cy.getElementById(`v${v}`).renderedPosition();
        return { x: left + x, y: top + y };
      },
      vertex,
    );
  }

  /** Where a point of the drawing is on screen, for a wall or a vertex that Cytoscape does not hold. */
  pixelOf(point: Point, index = 0): Promise<Point> {
    return this.readCanvas(
      index,
      (container, { x, y }) => {
        const { left, top } = container.getBoundingClientRect();
        const { cy } = container._cyreg;
        return { x: left + cy.pan().x + x * cy.zoom(), y: top + cy.pan().y + y * cy.zoom() };
      },
      point,
    );
  }

  async click(...vertices: number[]): Promise<void> {
    for (const vertex of vertices) {
      const { x, y } = await this.placeOf(vertex);
      await this.page.mouse.click(x, y);
    }
  }

  async drag(from: Point, to: Point): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 5 });
    await mouse.up();
  }

  /** Like `drawn`, but by the numbers of the vertices, for a picture that writes something else on them. */
  drawnByNumber(index = 0): Promise<Drawn['roles']> {
    return this.readCanvas(index, (container) => {
      const roles: Record<string, string[]> = {};
      container._cyreg.cy.elements().forEach((element) => {
        const name = element.id().replace(/^[a-z]+/, '');
        for (const role of String(element.data('roles')).split(' ')) (roles[role] ??= []).push(name);
      });
      return roles;
    });
  }

  /** How many pictures the browser finds in a GIF. */
  picturesIn(gif: Buffer): Promise<number | undefined> {
    return this.page.evaluate(async (base64) => {
      const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      return decoder.tracks.selectedTrack?.frameCount;
    }, gif.toString('base64'));
  }

  drawn(index = 0): Promise<Drawn> {
    return this.readCanvas(index, (container) => {
      const { cy } = container._cyreg;
      const roles: Record<string, string[]> = {};
      const edges: string[] = [];
      cy.elements().forEach((element) => {
        const ends = element.isEdge() ? [element.source(), element.target()] : [element];
        const name = ends.map((end) => end.data('label')).join('-');
        for (const role of String(element.data('roles')).split(' ')) (roles[role] ??= []).push(name);
        if (element.id().startsWith('edge')) edges.push(name);
      });
      return { labels: cy.nodes().map((node) => String(node.data('label'))), roles, edges: edges.sort() };
    });
  }
}
