// Two tabs may change one thing unaware of each other. These put my changes since a common base on top of theirs.
// Without a base, all of mine counts as changed.
import { InputError } from '../graph/errors';
import { pairOf, textOf, type Deck, type DeckScene } from './deck';
import { isSameQuestion, type HandIn } from './hand-in';
import { identityOf, type Pile } from './pile';

export type Merge<Value> = (mine: Value, theirs: Value, base?: Value) => Value;

const inOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);

export const mergeValues = <Value>(mine: Value, theirs: Value, base?: Value): Value =>
  isSame(mine, base) ? theirs : mine;

interface Items<Item> {
  keyOf(item: Item): string;
  /** What two items are compared by. */
  contentOf?(item: Item): unknown;
  merge?: Merge<Item>;
}

/** An item that one side has removed stays if the other has changed it. The order is mine if I have changed it. */
function mergeLists<Item>(
  mine: readonly Item[],
  theirs: readonly Item[],
  base: readonly Item[] = [],
  { keyOf, contentOf = (item) => item, merge = mergeValues }: Items<Item>,
): Item[] {
  const [own, other, old] = [mine, theirs, base].map((list) => new Map(list.map((one) => [keyOf(one), one])));
  const common = (a: typeof own, b: typeof own): string[] => [...a.keys()].filter((key) => b.has(key));
  const [first, second] = isSame(common(own, old), common(old, own)) ? [other, own] : [own, other];
  const keys = [...first.keys()];
  // An item that the first list lacks goes before the one that follows it in the second.
  let at = keys.length;
  for (const key of [...second.keys()].reverse()) {
    if (first.has(key)) at = keys.indexOf(key);
    else keys.splice(at, 0, key);
  }
  return keys.flatMap((key) => {
    const [a, b, before] = [own.get(key), other.get(key), old.get(key)];
    if (a && b) return [merge(a, b, before)];
    const only = a ?? b;
    return only && !(before && isSame(contentOf(only), contentOf(before))) ? [only] : [];
  });
}

export const mergeAnswers: Merge<HandIn> = (mine, theirs, base) => ({
  deck: mine.deck,
  name: mergeValues(mine.name, theirs.name, base?.name ?? ''),
  answers: mergeLists(mine.answers, theirs.answers, base?.answers, {
    keyOf: ({ scene, question }) => `${scene} ${question}`,
  }),
});

/** The sheet that is here, with what it lacks of one from a backup. It throws rather than mix two students' answers. */
export function withRestored(here: HandIn, restored: HandIn): HandIn {
  const [own, other] = [here.name.trim(), restored.name.trim()];
  const lacking = restored.answers.filter((one) => !here.answers.some((kept) => isSameQuestion(kept, one)));
  const differs = restored.answers.some(
    (one) => !lacking.includes(one) && !here.answers.some((kept) => isSame(kept, one)),
  );
  if (own !== other && ((own && other) || differs))
    throw new InputError(
      `${other ? `${other}’s` : 'The'} answers to “${here.deck.title}” would be mixed with ${own ? `${own}’s` : 'those that are here'}. Press “Start afresh” on that deck’s page, and restore again.`,
    );
  return { ...here, name: here.name || restored.name, answers: [...lacking, ...here.answers] };
}

export const mergePiles: Merge<Pile> = (mine, theirs, base) => ({
  deck: mine.deck,
  waiting: mergeValues(mine.waiting, theirs.waiting, base?.waiting),
  found: mergeLists(mine.found, theirs.found, base?.found, { keyOf: identityOf }),
  tournaments: mergeValues(mine.tournaments, theirs.tournaments, base?.tournaments),
});

const contentOf = (scene: DeckScene): object => ({ ...scene, document: textOf(scene.document) });

/** The document and all that names its vertices are taken from one side, so that they fit each other. */
const mergeScenes: Merge<DeckScene> = (mine, theirs, base) => {
  if (!base) return mine;
  const words = { title: '', caption: '', conceal: undefined, task: undefined };
  const picture = isSame(contentOf({ ...mine, ...words }), contentOf({ ...base, ...words })) ? theirs : mine;
  const task = mergeValues(mine.task, theirs.task, base.task);
  const fits = !task || (pairOf(task.goal) ?? []).every((v) => v < picture.document.graph.n);
  return {
    ...picture,
    title: mergeValues(mine.title, theirs.title, base.title),
    caption: mergeValues(mine.caption, theirs.caption, base.caption),
    conceal: mergeValues(mine.conceal, theirs.conceal, base.conceal),
    task: fits ? task : picture.task,
  };
};

export const mergeDecks: Merge<Deck> = (mine, theirs, base) => ({
  id: mine.id,
  title: mergeValues(mine.title, theirs.title, base?.title),
  scenes: mergeLists(mine.scenes, theirs.scenes, base?.scenes, {
    keyOf: ({ id }) => id,
    contentOf,
    merge: mergeScenes,
  }),
});
