// Takes the place of Cytoscape's drawing loop in the build (scripts/lean-cytoscape.ts). Its own asks for every frame for
// ever, so the page never rests, and a click must wait for the next frame instead of getting one at once.

/** After a drawing Cytoscape gets a few turns to sharpen its textures. If it uses them, it asks for another drawing. */
const SPARE = { turns: 4, everyMs: 20 };

type Callback = (willDraw: boolean, time: number) => void;

/** As much of Cytoscape's renderer as the loop needs. */
interface Renderer {
  readonly destroyed?: boolean;
  readonly beforeRenderCallbacks: { readonly fn: Callback; readonly priority: number }[];
  /** In milliseconds. Its caches share out a frame's time by these. */
  lastRedrawTime?: number;
  averageRedrawTime?: number;
  isDue?: boolean;
  spareTurn?: ReturnType<typeof setTimeout>;
  render(): void;
}

function giveSpareTurns(renderer: Renderer, turns: number): void {
  renderer.spareTurn = setTimeout(() => {
    for (const { fn } of renderer.beforeRenderCallbacks) fn(false, performance.now());
    if (turns > 1 && !renderer.isDue) giveSpareTurns(renderer, turns - 1);
  }, SPARE.everyMs);
}

function draw(renderer: Renderer, time: number): void {
  if (renderer.destroyed) return;
  renderer.isDue = false;
  for (const { fn } of renderer.beforeRenderCallbacks) fn(true, time);

  const start = performance.now();
  renderer.render();
  renderer.lastRedrawTime = renderer.averageRedrawTime = performance.now() - start;
  if (!renderer.isDue) giveSpareTurns(renderer, SPARE.turns);
}

export default {
  startRenderLoop(): void {},
  beforeRender(this: Renderer, fn: Callback, priority: number): void {
    this.beforeRenderCallbacks.push({ fn, priority });
    this.beforeRenderCallbacks.sort((a, b) => b.priority - a.priority);
  },
  redraw(this: Renderer): void {
    if (this.isDue) return;
    this.isDue = true;
    clearTimeout(this.spareTurn);
    requestAnimationFrame((time) => draw(this, time));
  },
};
