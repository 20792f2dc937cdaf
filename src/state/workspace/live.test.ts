// μ and the edge marks follow the edits.
import { expect, test } from 'vitest';
import { addEdge, addVertex, mergeVertices, removeEdge, removeVertices } from '../../graph/edits';
import { createGraph, edgesOf } from '../../graph/graph';
import { createRandom } from '../../graph/random';
import { naiveIsValid, naiveMu } from '../../testing/naive';
import { generate, visit } from '../../testing/tabs/user';

async function following(spec) {
  const user = await visit(spec);
  user.app.followMu(user.app.current());
  return user;
}

const findingsIn = (app) => app.useFindings.now().findings;
const cut = (app, edge) => app.editDiagram((diagram) => removeEdge(diagram, edge));

function truthOf(known, { graph, variant }) {
  const key = `${variant} ${graph.n} ${edgesOf(graph)}`;
  const without = (_, i) => naiveMu(createGraph(graph.n, edgesOf(graph).toSpliced(i, 1)), variant);
  if (!known.has(key))
    known.set(key, { mu: naiveMu(graph, variant), deletions: edgesOf(graph).map(without) });
  return known.get(key);
}

function editAtRandom(app, random) {
  const { graph } = app.currentDocument();
  const [u, v] = random.shuffle([...Array(graph.n).keys()]);
  const edits = [
    () => app.editDiagram((diagram) => addEdge(diagram, [u, v])),
    () => app.editDiagram((diagram) => addEdge(diagram, [u, v])),
    () => graph.m > 0 && cut(app, edgesOf(graph)[random.below(graph.m)]),
    () => graph.n < 8 && app.editDiagram((diagram) => addVertex(diagram, { x: 0, y: 0 }, [u, v])),
    () => graph.n > 5 && app.editDiagram((diagram) => removeVertices(diagram, [u])),
    () => graph.n > 5 && app.editDiagram((diagram) => mergeVertices(diagram, [u, v])),
    () =>
      app.chooseVariant(['mutual', 'mutual', 'outer', 'dual', 'total', 'general-position'][random.below(6)]),
    () => app.chooseSet([u, v].sort()),
    app.undo,
    app.redo,
  ];
  edits[random.below(edits.length)]();
}

test.each([1, 2, 3, 4, 5, 6])(
  'μ and the marks equal brute force at every instant of run %i',
  async (seed) => {
    const { app, browser } = await following('cycle:7');
    app.followDeletions(app.current());
    const [random, known] = [createRandom(seed), new Map()];
    const expectNothingFalse = () => {
      const [document, findings] = [app.currentDocument(), findingsIn(app)];
      const { mu, deletions } = truthOf(known, document);
      const { values } = app.useMarking.now();
      expect(values.map((value, i) => value ?? deletions[i])).toEqual(values.length > 0 ? deletions : []);
      if (!findings) return;
      expect(findings.graph).toBe(document.graph);
      expect(findings.set.length <= mu && mu <= findings.upper.value).toBe(true);
      expect(findings.set.length === 0 || naiveIsValid(document.graph, findings.set, document.variant)).toBe(
        true,
      );
    };
    browser.onTick = expectNothingFalse;
    for (let i = 0; i < 60; i++) {
      editAtRandom(app, random);
      expectNothingFalse();
      const { set } = app.currentDocument();
      // Two in three edits come while the work on the last one is still under way.
      if (random.below(3) > 0) await browser.pass(random.below(12));
      else {
        await browser.rest();
        const { mu, deletions } = truthOf(known, app.currentDocument());
        const { set: best, upper } = findingsIn(app);
        expect([best.length, upper.value, app.useMarking.now().values]).toEqual([mu, mu, deletions]);
      }
      expect(app.currentDocument().set).toBe(set);
    }
  },
);

test('the value before an edit is known, also after Undo, and not after a change of variant', async () => {
  const { app, browser } = await following('grid:5,5');
  const change = async () => (await browser.rest(), [app.useEarlier.now().mu, findingsIn(app).set.length]);
  expect(await change()).toEqual([null, 10]);
  cut(app, [11, 12]);
  expect(await change()).toEqual([10, 9]);
  app.undo();
  expect(await change()).toEqual([9, 10]);
  app.chooseVariant('total');
  expect(await change()).toEqual([null, 4]);
});

test('looking at a graph changes nothing stored, so a second tab makes no copy', async () => {
  const { app, browser, wait } = await visit('grid:4,5');
  app.chooseSet([0]);
  await browser.rest();
  const before = await browser.records('sightline-library', 'graphs');
  const other = (await browser.open()).app;
  other.followMu(other.current());
  await browser.rest();
  expect(findingsIn(other).set).toHaveLength(8);
  expect(await browser.records('sightline-library', 'graphs')).toEqual(before);
  expect((await browser.records('sightline-proofs', 'proofs')).size).toBe(0);
  cut(app, [0, 1]);
  await browser.rest();
  expect(await wait(app.listEntries())).toHaveLength(1);
});

test('choosing a largest set is one undo step, and saves the proof', async () => {
  const { app, browser, tab } = await following('petersen:5,2');
  await browser.rest();
  app.chooseBest();
  expect(app.currentDocument().set).toHaveLength(6);
  app.undo();
  await browser.rest();
  expect((await tab.reload()).app.currentDocument()).toMatchObject({ set: [], claims: [{ atMost: 6 }] });
});

test('on a hard graph the work ends by itself, gives way to a run, and can be continued and stopped', async () => {
  const { app, browser } = await following('hypercube:8');
  await browser.until(() => findingsIn(app));
  void app.solve({ algorithm: 'random', variant: 'mutual', seed: 1, parameters: { trials: 1e9 } });
  await browser.pass(600);
  expect(app.useLive.now().stage).toBe('due');
  app.stopSolving();
  await browser.until(() => app.useLive.now().stage === 'over');
  await browser.rest();
  const [{ set, upper }, chosen] = [findingsIn(app), app.currentDocument().set];
  expect(set.length).toBeLessThan(upper.value);

  void app.proveLonger();
  void app.proveLonger();
  await browser.pass(50);
  expect(app.useLive.now()).toMatchObject({ stage: 'long', tries: 1 });
  app.stopProving();
  await browser.rest();
  expect(app.useLive.now().stage).toBe('over');
  expect(app.currentDocument().set).toBe(chosen);
  expect(app.currentDocument().claims[0].set.length).toBeGreaterThanOrEqual(set.length);
});

test('an edge is tried without being drawn, and its answer never outlives it', async () => {
  const { app, browser } = await following('path:5');
  app.chooseSet([0, 2, 4]);
  app.tryEdge([0, 2]);
  await browser.pass(2);
  app.tryEdge([0, 4]);
  await browser.rest();
  const { edge, review, result } = app.useTrial.now().trial;
  expect([edge, review.valid, result.optimal, result.set.length]).toEqual([[0, 4], true, true, 3]);
  expect([app.currentDocument().graph.m, findingsIn(app).set.length]).toEqual([4, 2]);
  app.tryEdge([1, 3]);
  cut(app, [0, 1]);
  await browser.rest();
  expect(app.useTrial.now().trial).toBeNull();
});

test('pasted text is added as one undo step each time, and can be opened as a graph of its own instead', async () => {
  const { app, browser, wait } = await visit();
  generate(app, 'path:2');
  await wait(Promise.all([1, 2].map(() => app.pasteText('a b\nb c\n'))));
  expect(app.currentDocument().labels).toEqual(['0', '1', 'a', 'b', 'c', 'a′', 'b′', 'c′']);
  app.openInstead(app.useOpening.getState().report);
  await browser.rest();
  const graphs = (await wait(app.listEntries())).map(({ document }) => document.labels.join(''));
  expect(graphs).toEqual(['abc', '01abc']);
});
