// A rewritten program must do just what Node makes of the program itself.
import { expect, test } from 'vitest';
import { printedBy } from '../../testing/programs';
import { pausable, withoutComments } from './pausable';

const SPIN = 'for (let i = 0; i < 3e4; i++);';
const main = (body) => `export default function main() {\n${body}\n}`;

test.each([
  `export default()=>{${SPIN} console.log(1)}`,
  `export default function(){${SPIN} console.log(1)}`,
  `export default (function () { ${SPIN} console.log(1) })`,
  `const go = async_ => { ${SPIN} console.log(typeof async_) }; export default go`,
  `function go(\n{ a = 1, b = twice(2) },\n) {\n${SPIN} console.log(a, b) }\nfunction twice(x) { ${SPIN} return 2 * x }\nexport { go as default }`,
  main(`let x = 1\nf(x)\nf(2).toString()\nfunction f(y) { ${SPIN} console.log(y); return y }`),
  main(
    `const f = (x, /* , */ ...rest) => { ${SPIN} return x + rest.length }, g = function (x) { return f(x, 1) + 1 }\nconsole.log([1, 2].map(f).join(), g(3), f?.(1), \`\${f(1)}\`)`,
  ),
  main(
    `function f() { ${SPIN} return arguments.length }\nconsole.log(f(1, 2), -f(), f(f()) ** 2, [f(), ...[f(1)]].join(), (f)(1))`,
  ),
  main(`function Box(v) { ${SPIN} this.v = v }\nconsole.log(new Box(2).v)`),
  main(`function make() { ${SPIN} return Array }\nconsole.log(new (make())(3).length)`),
  main(
    `class A { x = f(); static { console.log(f()) } m() { for (const y of [1]) return f() + y } }\nfunction f() { ${SPIN} return 5 }\nconsole.log(new A().x, new A().m())`,
  ),
  main(
    `function f() { ${SPIN} return 1 }\n{ const f = () => 2; console.log(f()) }\nconsole.log(f(), ((f) => f())(() => 3))`,
  ),
  main(`function f() { ${SPIN} return 1 }\ntry { throw () => 4 } catch (f) { console.log(f()) }`),
  main(`function f() { ${SPIN} return 1 }\nf = () => 2\nconsole.log(f())`),
  main(`{ function parseInt() { ${SPIN} return 0 } console.log(parseInt('7')) }\nconsole.log(parseInt('7'))`),
  main(
    `outer: for (const a of [1, 2]) inner: for (const b in [1, 2]) { if (b > 0) continue outer; console.log(a, b) }`,
  ),
  main(
    `let i = 0; do i++; while (i < 3)\nif (i) for (;;) break; else i = 9\nwhile (i < 6) if (i++ > 4) console.log(i); else continue`,
  ),
  main(
    `const s = new Set(), add = (a, b = 7) => a + b; s.add(1, ); s.add((2)); s.add(3 /* , */); console.log(s.size, add(1), add((1), ), [1].map(add)[0], Math.log(1))`,
  ),
  main(
    `function* g() { for (const x of [1, 2]) yield f(x) }\nfunction f(x) { ${SPIN} return x }\nconsole.log([...g()].join())`,
  ),
  main(
    `function f(n) { try { ${SPIN} if (n === 0) throw new Error('up'); return f(n - 1) } finally { console.log(n) } }\ntry { f(2) } catch (e) { console.log(e.message) }`,
  ),
  main(
    `const f = () => { ${SPIN} return 1 }\nswitch (f()) { case f(): console.log('// same', /[/*]/.source) }\nfor (let i = f(); i < f() + 2; i += f()) console.log(i)`,
  ),
  main(`function f(){}function g(){f()}g();console.log(1)`),
])('%j', async (source) => {
  const expected = [];
  const script = source.replace(
    /export default|export \{ (\w+) as default \}/,
    (_, name = '') => `return ${name}`,
  );
  new Function('console', `'use strict'; ${script}`)({ log: (...values) => expected.push(values.join(' ')) })(
    {},
  );
  expect(expected).not.toEqual([]);
  expect(await printedBy(source)).toEqual(expected);
  const lines = (text) => text.replace(/\nexport \{ \$\$.*$/, '').split('\n').length;
  expect(lines(pausable(withoutComments(source)))).toBe(lines(source));
});
