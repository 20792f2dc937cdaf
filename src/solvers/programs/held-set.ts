import { members, type Graph } from '../../graph/graph';
import { addableVertices } from '../../visibility/addable';
import { invisiblePairs, isValid, type PairList } from '../../visibility/check';
import { VARIANTS, type Variant } from '../../visibility/variants';

/** The most pairs that `invisiblePairs` lists. */
const MOST_PAIRS = 50_000;
/** Our searches do so many array operations in the time of one unit of the interpreter's work. */
const OPERATIONS_PER_UNIT = 2;

/** The set that a program holds. Each answer is worked out once for each set, and paid for beforehand. */
export class HeldSet {
  size = 0;
  private readonly chosen: Uint8Array;
  private known: { list?: readonly number[]; isValid?: boolean; addable?: ReadonlySet<number> } = {};

  constructor(
    private readonly graph: Graph,
    private readonly variant: Variant,
    private readonly charge: (units: number) => void,
  ) {
    this.chosen = new Uint8Array(graph.n);
  }

  /** In ascending order. It stays the same array until the set changes, and costs the program nothing. */
  get list(): readonly number[] {
    return (this.known.list ??= members(this.chosen));
  }

  get isValid(): boolean {
    return (this.known.isValid ??= this.passes(this.list));
  }

  has(v: number): boolean {
    return this.chosen[v] === 1;
  }

  add(v: number): void {
    if (this.has(v)) return;
    const staysInvalid = this.known.isValid === false && VARIANTS[this.variant].closedUnderSubsets;
    [this.chosen[v], this.known] = [1, { isValid: staysInvalid ? false : this.known.addable?.has(v) }];
    this.size++;
  }

  remove(v: number): void {
    if (!this.has(v)) return;
    const isValid = (this.known.isValid && VARIANTS[this.variant].closedUnderSubsets) || undefined;
    [this.chosen[v], this.known] = [0, { isValid }];
    this.size--;
  }

  /** Empties it, or makes it that set. */
  reset(set: readonly number[] = []): void {
    this.charge(this.graph.n / 4 + set.length);
    this.chosen.fill(0);
    for (const v of set) this.chosen[v] = 1;
    [this.size, this.known] = [set.length, {}];
  }

  /** Whether v is not in the set, and the set with v is valid. */
  canAdd(v: number): boolean {
    const { graph, variant } = this;
    if (this.has(v)) return false;
    if (!this.isValid) return !VARIANTS[variant].closedUnderSubsets && this.passes([...this.list, v]);
    if (!this.known.addable) {
      this.pay(2);
      this.known.addable = new Set(addableVertices(graph, this.list, variant));
    }
    return this.known.addable.has(v);
  }

  invisiblePairs(): PairList {
    this.pay(1);
    const pairs = invisiblePairs(this.graph, this.list, this.variant, MOST_PAIRS);
    this.known.isValid = pairs.length === 0;
    return pairs;
  }

  private passes(set: readonly number[]): boolean {
    this.pay(1);
    return isValid(this.graph, set, this.variant);
  }

  /** For so many searches from each vertex that must see others. */
  private pay(times: number): void {
    const { n, m } = this.graph;
    const sources = VARIANTS[this.variant].onlyChosenPairs ? this.size + 1 : n;
    this.charge((times * sources * (2 * n + 2 * m) + 2000) / OPERATIONS_PER_UNIT);
  }
}
