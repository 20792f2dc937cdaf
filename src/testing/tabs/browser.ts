// A browser without a screen, for the state and the workers. Each tab runs its own copy of their real code, and all
// share one storage. Time is simulated, so a seed gives the same order of events on every machine.
import { IDBFactory } from 'fake-indexeddb';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { build } from 'vite';
import { meteredInterpreter } from '../../../scripts/metered-interpreter';
import { createRandom } from '../../graph/random';

const GLOBALS =
  `globalThis addEventListener BroadcastChannel clearInterval clearTimeout crypto Date history indexedDB
  localStorage location matchMedia navigator performance sessionStorage setInterval setTimeout Worker`.split(
    /\s+/,
  );
const ADDRESS = 'http://sightline.test/';
/** How long a worker has computed between two looks at its clock. */
const WORK_MS = 15;

/** Gives a function that runs a fresh copy of the module among the given globals. */
async function compile(entry) {
  const plainWorker = (code) => code.replace("new URL('./worker.ts', import.meta.url)", "''");
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'plain-worker', enforce: 'pre', transform: plainWorker }, meteredInterpreter()],
    build: {
      write: false,
      minify: false,
      lib: { entry, name: 'exported', formats: ['iife'] },
      rolldownOptions: { external: [/^highs/] },
    },
  });
  const run = new Function(...GLOBALS, `var exported; ${output[0].code}; return exported;`);
  return (globals) => run(...GLOBALS.map((name) => globals[name] ?? globalThis[name]));
}

const [runPage, runWorker] = await Promise.all(
  ['src/testing/tabs/page.ts', 'src/workers/worker.ts'].map(compile),
);

const answerOf = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
  );

/** localStorage or sessionStorage, which a closed page can no longer change. */
const storageOn = (items, isOpen) =>
  new Proxy(items, {
    get: (_, name) =>
      ({
        getItem: (key) => items[key] ?? null,
        setItem: (key, text) => void (isOpen() && (items[key] = text)),
        removeItem: (key) => void (isOpen() && Reflect.deleteProperty(items, key)),
      })[name] ?? items[name],
  });

export class Browser {
  now = 1_800_000_000_000;
  /** While it is full, the storage takes no record that is new or longer than before. */
  isFull = false;
  tabs = new Set();
  local = {};
  databases = new IDBFactory();
  channels = new Set();
  timers = new Set();
  /** Called after every millisecond. */
  onTick = () => undefined;
  /** Messages and transactions that are under way. */
  busy = 0;
  sizes = new Map();

  constructor(seed = 1) {
    this.random = createRandom(seed);
  }

  async pass(ms) {
    for (let i = 0; i < ms; i++) {
      await nextTurn();
      this.now++;
      for (const timer of [...this.timers]) if (timer.at <= this.now) timer.fire();
      this.onTick();
    }
  }

  async until(isDone) {
    for (const limit = this.now + 25_000; !isDone(); await this.pass(1))
      if (this.now > limit) throw new Error(`This never came true: ${isDone}`);
  }

  /** Lets time pass until the promise has settled. */
  async finish(promise) {
    let isSettled = false;
    const settled = Promise.resolve(promise).finally(() => (isSettled = true));
    settled.catch(() => undefined);
    await this.until(() => isSettled);
    return settled;
  }

  /** Waits until nothing at all goes on. */
  async rest() {
    let calm = 0;
    await this.until(() => (calm = this.busy > 0 ? 0 : calm + 1) > 3);
  }

  /** Opens the app. A reload hands on the `session` of the page before. */
  async open(hash = '', session = {}) {
    const tab = new Tab(this, hash, session);
    this.tabs.add(tab);
    await this.finish(tab.app.startState());
    return tab;
  }

  async table(database, name, mode) {
    const request = this.databases.open(database);
    request.onupgradeneeded = () => request.result.createObjectStore(name);
    return (await answerOf(request)).transaction(name, mode).objectStore(name);
  }

  /** What is stored, by id. */
  async records(database, name) {
    const table = await this.table(database, name, 'readonly');
    const [ids, values] = await Promise.all([table.getAllKeys(), table.getAll()].map(answerOf));
    return new Map(ids.map((id, i) => [id, values[i]]));
  }

  /** Writes straight into the storage, as an earlier visit would have. */
  async store(database, name, records) {
    const table = await this.table(database, name, 'readwrite');
    await Promise.all(Object.entries(records).map(([id, record]) => answerOf(table.put(record, id))));
  }
}

class Tab {
  isOpen = true;
  events = new EventTarget();
  transactions = new Set();

  constructor(browser, hash, session) {
    Object.assign(this, { browser, hash, session });
    const isOpen = () => this.isOpen;
    const go = (hash) => this.go(hash);
    const timer = (repeats) => (task, ms) => {
      const fire = () => {
        if (repeats && this.isOpen) own.at += ms;
        else browser.timers.delete(own);
        if (this.isOpen) task();
      };
      const own = { at: browser.now + ms, fire };
      browser.timers.add(own);
      return own;
    };
    const clear = (own) => browser.timers.delete(own);
    const location = { href: ADDRESS, replace: go };
    this.app = runPage({
      addEventListener: (...given) => this.events.addEventListener(...given),
      location: Object.defineProperty(location, 'hash', { get: () => this.hash, set: go }),
      history: { replaceState: (state, title, hash) => (this.hash = hash) },
      localStorage: storageOn(browser.local, isOpen),
      sessionStorage: storageOn(session, isOpen),
      indexedDB: { open: (name) => this.openDatabase(name) },
      navigator: { hardwareConcurrency: 1 },
      matchMedia: () => ({ matches: false }),
      crypto: { getRandomValues: (numbers) => numbers.map(() => browser.random.below(2 ** 31)) },
      Date: { now: () => browser.now },
      performance: { now: () => browser.now },
      ...{ setTimeout: timer(false), setInterval: timer(true), clearTimeout: clear, clearInterval: clear },
      BroadcastChannel: new Proxy(Object, { construct: () => this.openChannel() }),
      Worker: new Proxy(Object, { construct: () => this.startWorker() }),
    });
  }

  /** Follows a link within the page. */
  go(address) {
    const hash = address.slice(address.indexOf('#'));
    if (hash !== this.hash) this.later(() => this.events.dispatchEvent(new Event('hashchange')));
    this.hash = hash;
  }

  focus() {
    this.events.dispatchEvent(new Event('focus'));
  }

  /** Whether the browser would ask before leaving the page. */
  warnsOnLeaving() {
    return !this.events.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  }

  /** A transaction that is under way may or may not come through. */
  close() {
    this.events.dispatchEvent(new Event('pagehide'));
    this.isOpen = false;
    this.browser.tabs.delete(this);
    for (const transaction of this.transactions)
      if (this.browser.random.below(2) && transaction._state !== 'finished') transaction.abort();
  }

  reload() {
    this.close();
    return this.browser.open(this.hash, this.session);
  }

  later(task) {
    this.browser.busy++;
    setImmediate(() => (this.browser.busy--, this.isOpen && task()));
  }

  openChannel() {
    const { channels } = this.browser;
    const channel = {
      hear: (data) => this.later(() => channel.onmessage({ data })),
      postMessage: (data) =>
        channels.forEach((other) => other !== channel && this.isOpen && other.hear(data)),
    };
    channels.add(channel);
    return channel;
  }

  startWorker() {
    let [isLive, clock] = [true, 0];
    const [outside, inside] = [new EventTarget(), new EventTarget()];
    const sendTo = (end) => (message) => {
      const data = structuredClone(message);
      this.later(() => isLive && end.dispatchEvent(new MessageEvent('message', { data })));
    };
    runWorker({
      globalThis: Object.assign(inside, { postMessage: sendTo(outside) }),
      performance: { now: () => (clock += WORK_MS) },
    });
    return Object.assign(outside, { postMessage: sendTo(inside), terminate: () => (isLive = false) });
  }

  openDatabase(name) {
    const request = this.browser.databases.open(name);
    this.browser.busy++;
    request.addEventListener('success', () => {
      this.browser.busy--;
      const begin = request.result.transaction.bind(request.result);
      request.result.transaction = (store, mode) => {
        if (!this.isOpen) throw new Error('The page is closed.');
        return this.watch(begin(store, mode), name, store);
      };
    });
    return request;
  }

  watch(transaction, database, name) {
    const { browser } = this;
    browser.busy++;
    this.transactions.add(transaction);
    for (const type of ['complete', 'abort'])
      transaction.addEventListener(type, () => this.transactions.delete(transaction) && browser.busy--);
    const store = transaction.objectStore(name);
    const put = store.put.bind(store);
    store.put = (value, id) => {
      const [key, size] = [`${database} ${id}`, JSON.stringify(value).length];
      if (browser.isFull && size > (browser.sizes.get(key) ?? 0))
        throw new DOMException('', 'QuotaExceededError');
      browser.sizes.set(key, size);
      return put(value, id);
    };
    return transaction;
  }
}
