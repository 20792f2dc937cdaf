/**
 * Rules over switches, each with a weight, and what throwing each switch would gain. A rule lists settings, 2i for
 * switch i on and 2i + 1 for off, and is broken when all of them are met.
 */
export class RuleBook {
  readonly isOn: Uint8Array;
  /** For each switch, the weight that throwing it would mend, less the weight that it would break. */
  readonly gain: Float64Array;
  readonly rules: (readonly number[])[] = [];
  readonly broken: number[] = [];
  /** Roughly how many array entries have been visited. */
  work = 0;
  private readonly byHash = new Map<number, readonly number[]>();
  /** For each setting, the number of the latest addition that listed it. */
  private readonly listedAt: Float64Array;
  private additions = 0;
  /** For each setting, the rules that list it. */
  private readonly listing: number[][];
  private readonly weight: number[] = [];
  /** For each rule, how many of its settings are not met, and their switches combined by exclusive or. */
  private readonly unmet: number[] = [];
  private readonly unmetSwitches: number[] = [];
  /** Where each broken rule stands in `broken`. */
  private readonly place: number[] = [];

  constructor(switches: number) {
    this.isOn = new Uint8Array(switches);
    this.gain = new Float64Array(switches);
    this.listedAt = new Float64Array(2 * switches);
    this.listing = Array.from({ length: 2 * switches }, () => []);
  }

  /** Leaves out a rule that is known, or that can never be broken. */
  add(given: readonly number[]): void {
    const { listedAt, isOn } = this;
    const stamp = ++this.additions;
    const settings: number[] = [];
    let [hash, unmet, unmetSwitches] = [0, 0, 0];
    this.work += 60 + 15 * given.length;
    for (const setting of given) {
      if (listedAt[setting ^ 1] === stamp) return;
      if (listedAt[setting] === stamp) continue;
      listedAt[setting] = stamp;
      settings.push(setting);
      const mixed = Math.imul(setting + 1, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) & 0x3fffffff;
      if (isOn[setting >> 1] !== (setting & 1)) continue;
      unmet++;
      unmetSwitches ^= setting >> 1;
    }
    if (this.byHash.get(hash)?.every((setting) => listedAt[setting] === stamp)) return;
    this.byHash.set(hash, settings);
    const rule = this.rules.push(settings) - 1;
    for (const setting of settings) this.listing[setting].push(rule);
    this.weight.push(1);
    this.place.push(0);
    this.unmet.push(unmet);
    this.unmetSwitches.push(unmetSwitches);
    if (unmet === 1) this.gain[unmetSwitches]--;
    if (unmet === 0) this.breaks(rule);
  }

  throw(i: number): void {
    const { gain, weight, unmet, unmetSwitches, broken, place } = this;
    const met = 2 * i + this.isOn[i];
    this.isOn[i] ^= 1;
    const [gained, lost] = [this.listing[met], this.listing[met ^ 1]];
    for (let k = 0; k < gained.length; k++) {
      const rule = gained[k];
      const other = (unmetSwitches[rule] ^= i);
      const left = --unmet[rule];
      if (left === 1) gain[other] -= weight[rule];
      else if (left === 0) {
        gain[i] += weight[rule];
        this.breaks(rule);
      }
    }
    for (let k = 0; k < lost.length; k++) {
      const rule = lost[k];
      const left = unmet[rule]++;
      if (left === 1) gain[unmetSwitches[rule]] += weight[rule];
      else if (left === 0) {
        gain[i] -= weight[rule];
        this.credit(rule, -weight[rule]);
        const last = broken.pop() ?? rule;
        if (last !== rule) broken[(place[last] = place[rule])] = last;
      }
      unmetSwitches[rule] ^= i;
    }
    this.work += 4 * (gained.length + lost.length);
  }

  /** Makes each broken rule heavier by 1. */
  raiseWeights(): void {
    for (const rule of this.broken) {
      this.weight[rule]++;
      this.credit(rule, 1);
    }
  }

  private breaks(rule: number): void {
    this.place[rule] = this.broken.push(rule) - 1;
    this.credit(rule, this.weight[rule]);
  }

  private credit(rule: number, amount: number): void {
    const settings = this.rules[rule];
    for (let k = 0; k < settings.length; k++) this.gain[settings[k] >> 1] += amount;
    this.work += 10 + 3 * settings.length;
  }
}
