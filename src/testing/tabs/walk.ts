// A user who does things at random in two tabs, seldom waiting for one thing to end before the next.
import { expect } from 'vitest';
import { isExercise } from '../../documents/deck';
import { answerTo, handInOf, questionOf } from '../../documents/hand-in';
import { decodeShare } from '../../documents/share';
import { addEdge, addVertex } from '../../graph/edits';
import { drawFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { createRandom } from '../../graph/random';
import { redone, undone } from '../../state/history';
import { Browser } from './browser';
import { contentOf, deckFacts, drawingOf, Model, nameOf, pileFacts, sheetFacts } from './model';
import { restored } from './user';

const SPECS = ['grid:4,4', 'grid:6,6', 'cycle:9', 'grid:3,7'];
const JOBS = [
  { algorithm: 'search', stepLimit: 4 },
  { algorithm: 'random', parameters: { trials: 3 } },
  { algorithm: 'genetic', parameters: { generations: 10 } },
];
const QUESTIONS = [
  { question: 'gather', objective: 'rounds' },
  { question: 'gather', objective: 'distance' },
  { question: 'patrol' },
];

/** Each is given the walk and a tab's app. One that is listed twice comes twice as often. */
const ACTIONS = {
  generate: (walk, app) => walk.newGraph(app),
  draw(walk, app) {
    const [u, v] = [walk.vertex(app), walk.vertex(app)];
    const edit = (diagram) => (u % 2 ? addEdge(diagram, [u, v]) : addVertex(diagram, { x: u, y: v }, [v]));
    walk.edit(app, () => app.editDiagram(edit));
  },
  undo(walk, app) {
    const before = app.currentDocument();
    const move = walk.pick([app.undo, app.undo, app.redo]);
    for (let i = walk.pick([1, 1, 2, 30]); i > 0; i--) walk.edit(app, move);
    expect(nameOf(app.currentDocument()), 'Undo stays in its document').toBe(nameOf(before));
  },
  choose: (walk, app) => app.chooseSet(walk.someVertices(app.currentDocument())),
  variant: (walk, app) => app.chooseVariant(walk.pick(['mutual', 'mutual', 'outer'])),
  solve(walk, app) {
    const job = walk.pick(JOBS);
    const variant = app.currentDocument().variant;
    void app.solve({ ...(variant === 'mutual' ? job : JOBS[0]), variant, seed: walk.random.below(99) });
  },
  stop: (walk, app) => (app.stopSolving(), app.stopPlanning()),
  race(walk, app) {
    app.replaceLanes(JOBS.slice(1).map(({ algorithm, parameters }) => ({ algorithm, parameters })));
    app.setTerms({ seeds: 2 });
    // With its seeds, as while Compare is on screen, or without.
    if (walk.pick([true, false])) app.followSeeds(app.current());
    void app.runRace();
  },
  plan(walk, app) {
    const { set } = app.currentDocument();
    if (set.length < 2 || set.length > 4) app.chooseSet([0, 1, 2, 3]);
    app.ask(walk.pick(QUESTIONS));
    app.setTimeLimit(walk.pick([0.1, 1]));
    void app.plan();
  },
  async openFromLibrary(walk, app) {
    const entry = await walk.entry(app);
    if (!entry) return;
    app.openEntry(entry);
    expect(nameOf(app.currentDocument())).toBe(nameOf(entry.document));
  },
  async deleteFromLibrary(walk, app) {
    const entry = await walk.entry(app);
    if (!entry) return;
    const removal = app.removeEntry(entry);
    walk.model.graphs.delete(drawingOf(entry.document));
    walk.model.touched.add(entry.id);
    walk.users.get(entry.id)?.add('whoever deleted it');
    await walk.wait(removal);
  },
  async share(walk, app) {
    const [screen, { solving }] = [app.currentDocument(), app.useSolving.now()];
    const link = await walk.wait(app.catchMoment('robots').then(app.shareLink));
    const shared = decodeShare(link.split('graph=')[1], BROWSER_LIMITS);
    expect([drawingOf(shared), shared.set, shared.robots?.plan]).toEqual([
      drawingOf(screen),
      screen.set,
      screen.robots?.plan,
    ]);
    if (solving?.running && solving.result?.set.length) expect(shared.set).toEqual(solving.result.set);
    await walk.wait(app.openShared(link.split('graph=')[1], false));
    expect(drawingOf(app.currentDocument())).toBe(drawingOf(screen));
  },

  async addScene(walk, app, deck) {
    const scene = { ...(await walk.wait(app.catchScene())), title: walk.word(), task: walk.task() };
    await walk.changeDeck(app, scene.id, () => app.addScene(deck.key, scene));
  },
  async changeScene(walk, app, { key, present }) {
    const { id } = walk.pick(present.scenes) ?? {};
    const change = walk.pick([
      () => app.changeScene(key, id, { title: walk.word() }),
      () => app.changeScene(key, id, { task: walk.task() }),
      () => app.moveScene(key, id, walk.pick([-1, 1])),
      () => present.scenes.length > 2 && app.removeScene(key, id),
    ]);
    if (id) await walk.changeDeck(app, id, change);
  },
  undoInDeck: (walk, app, { key }) =>
    walk.changeDeck(app, '', () => app.travel(key, walk.pick([undone, redone]))),
  async show(walk, app, { key, present }) {
    if (!app.useShow.getState().show)
      return walk.wait(app.startShow({ key, scene: walk.pick(present.scenes)?.id }));
    walk.pick([() => app.endShow(), () => app.turnScene(1), () => app.turnScene(-1), app.resetScene])();
  },
  async updateScene(walk, app) {
    const scene = app.sceneOnShow();
    if (scene) await walk.changeDeck(app, scene.id, app.updateScene);
  },
  answer(walk, app, deck) {
    const exercise = walk.pick(deck.present.scenes.filter(isExercise));
    const before = sheetFacts(deck.answers.value);
    const isName = !exercise || walk.random.below(5) === 0;
    if (isName) app.setName(deck, walk.word());
    else app.setAnswer(deck, exercise, { set: walk.someVertices(exercise.document), pairs: [] });
    const about = isName ? 'name' : `answer to ${exercise.id} ${questionOf(exercise)}`;
    walk.model.change(before, sheetFacts(deck.answers.value), about);
  },
  async handIn(walk, app, deck) {
    const handIn = handInOf(deck.present, deck.answers.value);
    for (const exercise of deck.present.scenes.filter(isExercise)) {
      const onPage = answerTo(deck.answers.value, exercise);
      if (onPage) expect(handIn.answers).toContainEqual(onPage);
    }
    const payload = await walk.wait(app.askPool((api) => api.encodeHandIn(handIn)));
    const tab = await walk.browser.open(`#/learn?handin=${payload}`);
    await walk.browser.until(() => tab.hash.includes('marks'));
    walk.model.change([], pileFacts({ found: [{ handIn }] }));
    await walk.browser.pass(walk.random.below(9));
    tab.close();
    walk.tabs.find((one) => one.app === app).focus();
  },

  async reload(walk, app) {
    const at = walk.tabs.findIndex((tab) => tab.app === app);
    const [own, { id }] = [app.ownWorkspace(), app.ownWorkspace().get(app.PLACE)];
    const isAlone =
      walk.users.get(id)?.size === 1 && !own.store.getState().disposable && !app.useShow.getState().show;
    const tab = (walk.tabs[at] = await walk.tabs[at].reload());
    if (isAlone) expect(contentOf(tab.app.ownWorkspace().document), 'a reload').toBe(contentOf(own.document));
  },
  fillStorage: (walk) => void (walk.browser.isFull = !walk.browser.isFull && walk.random.below(2) === 0),
  check: (walk) => walk.random.below(3) === 0 && walk.check(),
};
const NAMES = [
  ...Object.keys(ACTIONS),
  'draw',
  'draw',
  'solve',
  'plan',
  'openFromLibrary',
  'answer',
  'answer',
  'changeScene',
  'show',
];

export class Walk {
  model = new Model();
  /** What has been done, for the report of a failure. */
  log = [];
  words = 0;
  /** The tabs, by their sessions, that have had each graph open. */
  users = new Map();

  constructor(seed) {
    this.random = createRandom(seed);
    this.browser = new Browser(seed);
    this.browser.onTick = () => this.look();
  }

  pick = (choices) => choices[this.random.below(choices.length)];
  word = () => `w${this.words++}`;
  wait = (promise) => this.browser.finish(promise);
  vertex = (app) => this.random.below(app.currentDocument().graph.n);
  task = () => ({ goal: { kind: 'reach', size: 1 + this.random.below(5) }, feedback: 'none' });
  someVertices = ({ labels }) => [...labels.keys()].filter(() => this.random.below(labels.length) < 3);

  look() {
    for (const { app, session } of this.browser.tabs) {
      for (const workspace of new Set([app.ownWorkspace(), app.current()])) {
        const { id } = workspace.get(app.PLACE);
        this.users.set(id, (this.users.get(id) ?? new Set()).add(session));
        this.model.watch(app, workspace);
      }
    }
  }

  async entry(app) {
    const entries = await this.wait(app.listEntries());
    expect(entries.flatMap(({ damage }) => damage ?? [])).toEqual([]);
    return this.pick(entries);
  }

  newGraph(app) {
    app.openDiagram(this.word(), drawFamily(this.pick(SPECS), BROWSER_LIMITS), null, true);
  }

  edit(app, action) {
    this.model.editing = app.current();
    action();
    this.look();
    this.model.editing = null;
  }

  /** Notes the changes that the action makes, and not those that arrive from the other tab meanwhile. */
  async changeDeck(app, about, action) {
    const { saved } = app.useDecks.getState()[this.key];
    saved.save = (value) => {
      if (value) this.model.change(deckFacts(saved.value.deck), deckFacts(value.deck), about);
      return Object.getPrototypeOf(saved).save.call(saved, value);
    };
    const done = action();
    if (done instanceof Promise) await this.wait(done);
    delete saved.save;
  }

  /** Makes room, lets all work end, and compares what is stored with the model and the screens. */
  async check() {
    const { browser, model } = this;
    browser.isFull = false;
    for (const { app } of this.tabs) {
      ACTIONS.stop(this, app);
      await this.wait(app.saveNow());
    }
    await browser.rest();
    const backup = await this.wait(this.tabs[0].app.makeBackup());
    await browser.rest();
    model.checkBackup(backup);
    model.checkRecords(await browser.records('sightline-library', 'graphs'));
    const [first, second] = await this.wait(Promise.all(this.tabs.map(({ app }) => app.loadDeck(this.key))));
    expect(sheetFacts(first.answers.value), 'both tabs show the same answers').toEqual(
      sheetFacts(second.answers.value),
    );
    for (const { app } of this.tabs)
      expect(app.useSaving.getState()).toMatchObject({ saving: false, failure: null });
    return backup;
  }

  async run(steps) {
    this.tabs = [await this.browser.open(), await this.browser.open()];
    this.key = this.tabs[0].app.createDeck('Deck');
    await this.browser.rest();
    for (const { app } of this.tabs) this.newGraph(app);
    for (let at = 0; this.log.length < steps;) {
      if (this.random.below(4) === 0) this.tabs[(at = 1 - at)].focus();
      const [name, { app }] = [this.pick(NAMES), this.tabs[at]];
      const deck = await this.wait(app.loadDeck(this.key));
      if (app.currentDocument().graph.n === 0) this.newGraph(app);
      this.log.push(`${at + 1}:${name}`);
      await ACTIONS[name](this, app, deck);
      this.look();
      await this.browser.pass(this.pick([0, 0, 1, 3, 10, 40, 200]));
    }
    const backup = await this.check();
    const other = await restored(backup);
    expect(other.faults).toEqual([]);
    this.model.checkBackup(await other.wait(other.app.makeBackup()));
  }
}
