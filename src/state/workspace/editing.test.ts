import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { toggled } from '../../documents/edits';
import { LAYOUTS } from '../../graph/drawing/layouts';
import {
  addEdge,
  addVertex,
  moveVertices,
  removeEdge,
  removeVertices,
  renameVertex,
  subdivideEdges,
  mergeVertices,
} from '../../graph/edits';
import { drawFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { hasEdge } from '../../graph/graph';
import { applyOperation } from '../../graph/operations';
import { current, currentDocument, FIRST_DOCUMENT, replaceOwn } from './current';
import { changeSolver, chooseSet, chooseVariant, editDiagram, redo, undo } from './editing';
import { createWorkspace } from './workspace';

const reset = () => replaceOwn(createWorkspace(FIRST_DOCUMENT, { disposable: true }));
beforeEach(reset);

const state = () => current().store.getState();

const EDITS = [
  (u, v, k) => editDiagram((diagram) => addVertex(diagram, { x: k, y: u }, [v])),
  (u, v) => editDiagram((diagram) => addEdge(diagram, [u, v])),
  (u, v) => editDiagram((diagram) => removeEdge(diagram, [u, v])),
  (u, v) => editDiagram((diagram) => subdivideEdges(diagram, hasEdge(diagram.graph, u, v) ? [[u, v]] : [])),
  (u, v) => editDiagram((diagram) => mergeVertices(diagram, [...new Set([u, v])])),
  (u, v) => editDiagram((diagram) => removeVertices(diagram, [u, v])),
  (u, v, k) => editDiagram((diagram) => moveVertices(diagram, [u], { x: v, y: k })),
  (u) => editDiagram((diagram) => renameVertex(diagram, u, `name ${state().history.past.length}`)),
  () => editDiagram((diagram) => applyOperation(diagram, { kind: 'complement' }, BROWSER_LIMITS)),
  () => editDiagram((diagram) => ({ ...diagram, positions: LAYOUTS.circle(diagram.graph) }), { refit: true }),
  (u) => chooseSet(toggled(currentDocument().set, u)),
  (u) => chooseVariant(u % 2 ? 'dual' : 'mutual'),
];

const contents = () => structuredClone(currentDocument());

test('undoing any sequence of edits passes back through every state, and redoing returns', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(99)), { maxLength: 40 }),
    (steps) => {
      reset();
      const states = [contents()];
      for (const [edit, a, b] of steps) {
        const { n } = currentDocument().graph;
        const before = currentDocument();
        if (n === 0) editDiagram(() => drawFamily('path:3', BROWSER_LIMITS));
        else edit(a % n, b % n, b);
        if (currentDocument() !== before) states.push(contents());
      }
      for (const state of states.toReversed()) {
        expect(currentDocument()).toEqual(state);
        undo();
      }
      states.forEach(() => redo());
      expect(currentDocument()).toEqual(states.at(-1));
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test('history is at least 200 steps deep', () => {
  const start = contents();
  for (let i = 0; i < 250; i++) editDiagram((diagram) => moveVertices(diagram, [0], { x: 1, y: 0 }));
  for (let i = 0; i < 250; i++) undo();
  expect(currentDocument()).toEqual(start);
});

test('a changed graph leaves its family and keeps its chosen vertices; a moved one stays', () => {
  editDiagram((diagram) => moveVertices(diagram, [0], { x: 5, y: 5 }));
  expect(currentDocument().family).toBe('grid:5,5');
  editDiagram((diagram) => removeVertices(diagram, [0, 12]));
  const { family, set, labels } = currentDocument();
  expect([family, set.map((v) => labels[v])]).toEqual([null, ['1', '10', '14', '23']]);
});

test('a graph stops being disposable once it is touched', () => {
  changeSolver({ seed: 2 });
  expect(state().disposable).toBe(true);
  chooseSet([0]);
  expect(state().disposable).toBe(false);
});

test('a task ends with its graph or its workspace, which then takes no change', () => {
  const workspace = current();
  const [first, second] = [workspace.begin('a'), workspace.begin('b', () => true)];
  chooseSet([0]);
  expect([first.signal.aborted, first.isCurrent()]).toEqual([false, true]);
  editDiagram((diagram) => removeVertices(diagram, [3]));
  expect([first.signal.aborted, first.isCurrent(), second.isCurrent()]).toEqual([true, false, true]);
  reset();
  workspace.change({ set: [1] });
  expect([second.signal.aborted, workspace.document.set]).toEqual([true, [0]]);
});

test('undo leaves the solver settings alone', () => {
  chooseSet([0]);
  changeSolver({ seed: 9 });
  undo();
  expect(currentDocument().solver.seed).toBe(9);
});
