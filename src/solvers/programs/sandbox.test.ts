// What a hostile program can and cannot do. Every server and file here is the test's own.
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { search } from '../../testing/class';
import { temporaryFolder } from '../../testing/command';
import { printedBy, runProgram } from '../../testing/programs';

const LANGUAGE = `AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date Error EvalError
  FinalizationRegistry Float16Array Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array InternalError
  Iterator JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String
  Symbol SyntaxError TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN parseFloat parseInt undefined unescape`;

test('it has the language and a console, and nothing else', async () => {
  const names = await printedBy(
    'for (const name of Object.getOwnPropertyNames(globalThis)) console.log(name);',
  );
  expect(names.filter((name) => !LANGUAGE.split(/\s+/).includes(name))).toEqual([
    'console',
    '$$cells',
    '$$drain',
  ]);
});

test('it reaches no server, file or object of the host', async () => {
  const requests = [];
  const server = createServer(
    (request, response) => (requests.push(request.url), response.end('export default 1')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  const folder = temporaryFolder();
  const [secret, made] = ['secret.mjs', 'made.txt'].map((name) => JSON.stringify(join(folder, name)));
  writeFileSync(JSON.parse(secret), 'export default "the secret"');
  vi.stubGlobal('hostSecret', 'the secret');
  onTestFinished(() => void vi.unstubAllGlobals());

  const attempts = [
    `fetch('${address}')`,
    `new XMLHttpRequest().open('GET', '${address}')`,
    `import('${address}')`,
    `import(${secret})`,
    `import('node:fs').then((fs) => fs.writeFileSync(${made}, ''))`,
    `import('std').then((std) => std.loadFile(${secret}))`,
    `require('fs').readFileSync(${secret})`,
    'process.env',
    'localStorage.length',
    'hostSecret',
    ...['set.add', 'graph.neighbours', 'random.fraction', 'console.log', 'set.invisiblePairs().map'].map(
      (handed) => `${handed}.constructor('return hostSecret')()`,
    ),
    `(() => { try { set.add(-1); } catch (error) { return error.constructor.constructor('return process')(); } })()`,
  ];
  for (const attempt of attempts) {
    const { printed, halt } = await runProgram(
      `export default async function ({ graph, set, random }) { console.log(await ${attempt}); }`,
    );
    expect([attempt, printed, halt?.cause]).toEqual([attempt, [], 'error']);
  }
  expect(
    (await runProgram(`import secret from ${secret};\nexport default () => console.log(secret);`)).halt
      .message,
  ).toBe('A program cannot import anything.');
  await fetch(`${address}ours`);
  expect(requests).toEqual(['/ours']);
  expect(readdirSync(folder)).toEqual(['secret.mjs']);
});

test('what it changes is gone for the host and for the next run', async () => {
  await runProgram('Object.prototype.left = 1; Array.prototype.map = null; globalThis.left = 2;');
  expect([{}.left, globalThis.left]).toEqual([undefined, undefined]);
  expect(await printedBy('console.log({}.left, globalThis.left, [1].map(String));')).toEqual([
    'undefined undefined ["1"]',
  ]);
});

test('neither the time, the time zone nor Math.random makes two runs differ', async () => {
  const body = `console.log(Date.now(), new Date(), Date(), new Date(2020, 6, 1).getTime(), new Date().getTimezoneOffset());
    console.log(Math.random(), Function('return Math')().random(), (1234.5).toLocaleString());
    for (let i = 0; i < 5; i++) set.add(Math.floor(Date.now() + Math.random() * graph.n) % graph.n);`;
  const first = await runProgram(body);
  vi.useFakeTimers({ now: 2e12, toFake: ['Date'] });
  vi.stubEnv('TZ', 'Asia/Kolkata');
  onTestFinished(() => void (vi.useRealTimers(), vi.unstubAllEnvs()));
  const second = await runProgram(body);
  expect([second.printed, second.set]).toEqual([first.printed, first.set]);
  expect(first.printed[0].text).toMatch(/^0 /);
  expect((await runProgram(body, { seed: 2 })).printed[1]).not.toEqual(first.printed[1]);
});

test.each([
  ['an endless loop', 'while (true) {}'],
  ['one that catches', 'for (;;) try { for (;;); } catch {} finally { continue; }'],
  ['one in a callback', '[1].forEach(() => { for (;;); });'],
  ['one at the top level', 'for (;;);\nexport default () => {};'],
  ['one of promises', 'const again = () => Promise.resolve().then(again); return again();'],
  [
    'one of built-in functions',
    'const list = new Array(1e5).fill(0); [1].forEach(() => { for (;;) list.fill(1); });',
  ],
  ['one of allocations', '[1].forEach(() => { for (;;) new Uint8Array(3e7); });'],
  ['a slow regular expression', '/(a+)+b/.test("a".repeat(60));'],
  ['a huge power', '10n ** 300000n;'],
  ['a search of a huge array', 'Array(2 ** 32 - 1).indexOf(1);'],
  ['a wait for the clock', 'for (const start = Date.now(); Date.now() < start + 1; );'],
])('%s ends with the budget', async (_, body) => {
  expect(await runProgram(body, { work: 10 })).toMatchObject({ halt: { cause: 'budget' }, steps: 11 });
});

test('work that cannot be paused is ended long before a large budget is', async () => {
  const { halt, steps } = await runProgram('Array(2 ** 32 - 1).indexOf(1);', { work: 1e9 });
  expect(halt).toMatchObject({ cause: 'hang', line: 2 });
  expect(steps).toBeLessThan(510);
});

test.each([
  ['small objects', 'const all = []; for (;;) all.push({});'],
  ['typed arrays', 'const all = []; for (;;) all.push(new Uint8Array(1e7));'],
  ['one huge array', 'new Uint8Array(2e9);'],
  [
    'arrays, with the error caught',
    'const all = []; for (;;) try { all.push(new Array(1e6).fill(0)); } catch {}',
  ],
])('it may not fill its memory with %s, and keeps the set that it held', async (_, body) => {
  expect(await runProgram(`set.add(4);\n${body}`, { work: 2000 })).toMatchObject({
    set: [4],
    halt: { cause: 'memory', line: 3 },
  });
});

test('its output is capped, and stays on one line', async () => {
  const lines = await printedBy(
    'for (let i = 0; i < 600; i++) console.log("a\\n\\x1b[31m" + "x".repeat(2000));',
    { work: 300 },
  );
  expect(lines).toHaveLength(501);
  expect(lines[0]).toMatch(/^a \[31mx{190,200}…$/);
  expect(lines[500]).toContain('Only the first 500 lines');
});

test.each([
  'throw { toString() { for (;;); }, toJSON() { for (;;); } };',
  'throw new Proxy({}, { get() { set.add(1); throw 1; } });',
  'throw Object.assign(new Error("x".repeat(1e6)), { stack: " program:99999999999999999999" });',
  '$$cells[1] = -5; $$cells.buffer.transfer(); set.add(0); for (;;) [set.has(0)];',
  'random.shuffle(new Array(2 ** 31));',
  'eval("(".repeat(1e5));',
  'JSON.parse = null; Array.prototype.slice = () => [99]; set.add(graph.vertices[0]);',
])('%s harms only its own run', async (body) => {
  const { halt, set } = await runProgram(body);
  expect(halt.message.length).toBeLessThan(400);
  expect([undefined, 1, 2, 3]).toContain(halt.line);
  expect([[], [0]]).toContainEqual(set);
  expect((await runProgram(search('set.add(1);'))).set).toEqual([1]);
});
