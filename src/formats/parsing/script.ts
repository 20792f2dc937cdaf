// The little of a script that can be followed without running it: variables, and calls that change nothing.
import { type Expression, isPair } from './expression';

/** Calls that only show a graph, or work out how to. */
const SHOWS = /^(print|display|plt\.\w+|(nx|networkx)\.(draw\w*|\w+_layout)|(\w+\.)?(show|plot))$/;

/** Puts the data of each variable where a call uses it, and drops the assignments that this makes needless. */
export function withoutVariables(all: readonly Expression[]): Expression[] {
  const assigned = new Map<string, { statement: Expression; value: Expression }>();
  const spent = new Set<Expression>();
  const resolve = (item: Expression): Expression => {
    const known = item.kind === 'atom' && !item.quoted ? assigned.get(item.text) : undefined;
    // Each value is put in one place only, so that the result is no larger than the file.
    if (!known || spent.has(known.statement)) return item;
    spent.add(known.statement);
    return known.value;
  };
  const statements = all.flatMap((statement) => {
    const [name, value] = isPair(statement, '=') ? statement.items : [null, statement];
    if (value.kind === 'list' && SHOWS.test(value.head)) return [];
    const isCall = value.kind === 'list' && value.head !== '';
    const resolved = isCall ? { ...value, items: value.items.map(resolve) } : value;
    const whole: Expression =
      name && isPair(statement, '=') ? { ...statement, items: [name, resolved] } : resolved;
    if (name?.kind === 'atom') assigned.set(name.text, { statement: whole, value: resolved });
    return [whole];
  });
  return statements.filter((statement) => !spent.has(statement));
}
