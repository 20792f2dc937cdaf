// What a user may expect to find again, worked out from the screens alone, and the rules that follow from it.
import { expect } from 'vitest';
import { parseDeck } from '../../documents/deck';
import { parseDocument, serialiseDocument } from '../../documents/document';
import { parseHandIn } from '../../documents/hand-in';
import { parsePile } from '../../documents/pile';
import { edgesOf } from '../../graph/graph';
import { OWN_LIMITS } from '../../graph/limits';
import { valueOf } from '../../robots/mission';
import { missionOf, unpackPlan } from '../../robots/setup';
import { judge } from '../../visibility/verdict';

export const nameOf = ({ name }) => name.replaceAll(' (copy)', '');
export const drawingOf = (document) =>
  JSON.stringify([nameOf(document), document.labels, edgesOf(document.graph)]);

/** The size of the largest valid set that a stored document holds. */
function bestIn({ graph, set, variant, claims = [] }, wanted) {
  const sets = [{ set, variant }, ...claims].filter((one) => one.variant === wanted);
  return Math.max(
    0,
    ...sets.filter(({ set }) => judge(graph, set, wanted).valid).map(({ set }) => set.length),
  );
}

// A deck, an answer sheet and a pile are each taken as a list of facts, which a user changes one by one.
export const deckFacts = ({ scenes }) =>
  scenes.flatMap(({ id, title, document, task }) => [
    [`title of ${id}`, title],
    [`picture of ${id}`, `${drawingOf(document)} ${document.set}`],
    [`task of ${id}`, JSON.stringify(task?.goal ?? null)],
  ]);
export const sheetFacts = ({ name, answers }) => [
  ...(name ? [['name', name]] : []),
  ...answers.map(({ scene, question, set }) => [`answer to ${scene} ${question}`, String(set)]),
];
export const pileFacts = ({ found }) => found.map(({ handIn }) => [`hand-in ${sheetFacts(handIn)}`, 'there']);

const FACTS_IN = {
  deck: (text) => deckFacts(parseDeck(text, OWN_LIMITS)),
  answers: (text) => sheetFacts(parseHandIn(text)),
  pile: (text) => pileFacts(parsePile(text)),
};

export class Model {
  /** The drawings that must be in the library, each with the best size that was shown for each variant. */
  graphs = new Map();
  /** The values that a fact may have. There are several when two tabs changed it unaware of each other. */
  facts = new Map();
  /** The graphs that the user has worked on since the last check, and how all were stored then. */
  touched = new Set();
  records = new Map();
  seen = new WeakMap();
  /** The workspace in which the user is drawing or undoing just now. No other drawing may change. */
  editing = null;

  /** Follows one workspace, and fails if a result in it gets worse. */
  watch({ FINDINGS, PLACE }, workspace) {
    const { document } = workspace;
    const { disposable, comparison } = workspace.store.getState();
    const old = this.seen.get(workspace) ?? {
      document,
      disposable,
      comparison,
      sizes: new Map(),
      plans: new Map(),
    };
    const isRedrawn = document.graph !== old.document.graph;
    if (isRedrawn) expect(this.editing, 'only the user changes a drawing').toBe(workspace);
    if (this.editing === workspace) old.plans.clear();

    const size = workspace.get(FINDINGS).findings?.set.length ?? 0;
    const sizes = old.sizes.get(document.graph) ?? {};
    if (size < sizes[document.variant])
      expect.fail(`The best set fell from ${sizes[document.variant]} to ${size}.`);
    const hasGrown = size > (sizes[document.variant] ?? 0);
    old.sizes.set(document.graph, { ...sizes, [document.variant]: size });
    if (document.robots && document !== old.document) this.watchPlan(old.plans, document);
    this.seen.set(workspace, { ...old, document, disposable, comparison });

    const { id } = workspace.get(PLACE);
    const isChanged = document !== old.document || disposable !== old.disposable;
    if (!id) return;
    if (isChanged || disposable || comparison !== old.comparison) this.touched.add(id).add(old.id);
    this.seen.get(workspace).id = id;
    if (isRedrawn) this.graphs.delete(drawingOf(old.document));
    if (isChanged && !disposable) this.owe(document, hasGrown ? size : 0);
  }

  watchPlan(plans, { set, robots }) {
    const mission = missionOf(set, robots);
    const key = JSON.stringify(mission);
    const cost = robots.plan
      ? valueOf(mission, unpackPlan(robots.plan)) * (mission.kind === 'patrol' ? -1 : 1)
      : Infinity;
    expect(cost, `the plan for ${key}`).toBeLessThanOrEqual(plans.get(key) ?? Infinity);
    plans.set(key, cost);
  }

  owe(document, size = 0) {
    const sizes = this.graphs.get(drawingOf(document)) ?? {};
    const best = Math.max(size, sizes[document.variant] ?? 0);
    this.graphs.set(drawingOf(document), { ...sizes, [document.variant]: best });
  }

  /** Notes what an action changed. It may change only the facts whose names contain `about`. */
  change(before, after, about = '') {
    const [old, now] = [new Map(before), new Map(after)];
    for (const fact of new Set([...old.keys(), ...now.keys()])) {
      if (old.get(fact) === now.get(fact)) continue;
      expect(fact, 'a fact that changed').toContain(about);
      const values = this.facts.get(fact) ?? new Set();
      values.delete(old.get(fact));
      this.facts.set(fact, values.add(now.get(fact)));
    }
  }

  /** A backup holds all that is owed. */
  checkBackup(backup) {
    const { items } = JSON.parse(backup);
    const graphs = items
      .filter(({ kind }) => kind === 'graph')
      .map(({ text }) => parseDocument(text, OWN_LIMITS));
    for (const [drawing, sizes] of this.graphs) {
      const stored = graphs.filter((document) => drawingOf(document) === drawing);
      expect(stored.length, `copies of ${drawing}`).toBeGreaterThan(0);
      for (const [variant, size] of Object.entries(sizes))
        expect(
          Math.max(...stored.map((one) => bestIn(one, variant))),
          `best of ${drawing}`,
        ).toBeGreaterThanOrEqual(size);
    }
    const things = items
      .filter(({ kind }) => kind in FACTS_IN)
      .map(({ kind, text }) => new Map(FACTS_IN[kind](text)));
    for (const [fact, values] of this.facts) {
      const stored = things.map((facts) => facts.get(fact));
      const kept = [...values].filter((value) => stored.includes(value));
      expect(
        kept,
        `${fact} is one of [${[...values].join(' | ')}], not of [${stored.join(' | ')}]`,
      ).not.toEqual([]);
      this.facts.set(fact, new Set(kept));
    }
  }

  /** A graph that nobody worked on is stored as it was, letter for letter. */
  checkRecords(records) {
    for (const [id, { text, comparison }] of this.records)
      if (!this.touched.has(id)) expect(records.get(id), `record ${id}`).toMatchObject({ text, comparison });
    this.records = records;
    this.touched.clear();
  }
}

/** All of a document but its name, which a copy changes, and its claims, which may only grow. */
export const contentOf = (document) =>
  serialiseDocument({ ...document, name: nameOf(document), claims: undefined });
