/** Each conflict counts this much more than the one before. */
const GROWTH = 1 / 0.9;
const TOO_LARGE = 1e100;

/** The variables in a heap, with those of the latest conflicts on top. */
export class Activity {
  private readonly score: Float64Array;
  private readonly heap: Int32Array;
  /** Where each variable stands in the heap, or -1. */
  private readonly place: Int32Array;
  private size = 0;
  private raise = 1;

  constructor(variables: number) {
    this.score = new Float64Array(variables);
    this.heap = new Int32Array(variables);
    this.place = new Int32Array(variables).fill(-1);
  }

  add(variable: number): void {
    if (this.place[variable] < 0) this.rise(variable, this.size++);
  }

  bump(variable: number): void {
    this.score[variable] += this.raise;
    if (this.place[variable] >= 0) this.rise(variable, this.place[variable]);
  }

  age(): void {
    if ((this.raise *= GROWTH) < TOO_LARGE) return;
    for (let v = 0; v < this.score.length; v++) this.score[v] /= TOO_LARGE;
    this.raise /= TOO_LARGE;
  }

  /** Takes the most active variable out; -1 if there is none. */
  pop(): number {
    const { heap, place, score } = this;
    if (this.size === 0) return -1;
    const top = heap[0];
    const size = --this.size;
    const last = heap[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && score[heap[child + 1]] > score[heap[child]]) child++;
      if (score[heap[child]] <= score[last]) break;
      place[(heap[at] = heap[child])] = at;
      at = child;
    }
    place[(heap[at] = last)] = at;
    place[top] = -1;
    return top;
  }

  private rise(variable: number, from: number): void {
    const { heap, place, score } = this;
    let at = from;
    for (; at > 0 && score[heap[(at - 1) >> 1]] < score[variable]; at = (at - 1) >> 1)
      place[(heap[at] = heap[(at - 1) >> 1])] = at;
    place[(heap[at] = variable)] = at;
  }
}
