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

  async press(...names: (string | RegExp)[]): Promise<void> {
    for (const name of names) await this.button(name).first().click();
  }

  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async visit(view: string): Promise<void> {
    await this.page.getByRole('navigation').getByRole('link', { name: view }).click();
  }

  /** Numbers are typed, and strings are chosen from a list. */
  async fill(values: Record<string, number | string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      if (typeof value === 'string') await this.field(label).selectOption(value);
      else await this.field(label).fill(String(value));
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

  /** Where the vertex with that number is on screen. */
  placeOf(vertex: number, index = 0): Promise<Point> {
    return this.canvas(index).evaluate((container: Container, v) => {
      const { left, top } = container.getBoundingClientRect();
      const { x, y } = container._cyreg.cy.getElementById(`v${v}`).renderedPosition();
      return { x: left + x, y: top + y };
    }, vertex);
  }

  /** Where a point of the drawing is on screen, for a wall or a vertex that Cytoscape does not hold. */
  pixelOf(point: Point, index = 0): Promise<Point> {
    return this.canvas(index).evaluate((container: Container, { x, y }) => {
      const { left, top } = container.getBoundingClientRect();
      const { cy } = container._cyreg;
      return { x: left + cy.pan().x + x * cy.zoom(), y: top + cy.pan().y + y * cy.zoom() };
    }, point);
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
    return this.canvas(index).evaluate((container: Container) => {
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
    return this.canvas(index).evaluate((container: Container) => {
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
