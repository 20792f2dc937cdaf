import { createHash } from 'node:crypto';
import { generateFamily } from '../graph/families/registry';
import { BROWSER_LIMITS } from '../graph/limits';
import type { Still } from '../solvers/playback/frame';
import { record } from '../solvers/playback/recording';
import { findAlgorithm } from '../solvers/registry';

type Watched = Parameters<typeof record>[1];

const SMALL = ['grid:3,4', 'petersen:5,2', 'erdos-renyi:14,0.3'];
const MIDDLING = ['grid:5,6', 'petersen:10,3', 'torus:6,6', 'erdos-renyi:40,0.12'];
/** Frames past the opening ones are drawn only this often. */
const [OPENING, STRIDE] = [40, 23];

function subjectsOf(watch: string): [spec: string, subject: Watched][] {
  if (watch === 'check') return MIDDLING.map((spec) => [spec, { check: [0, 2, 3, 5, 8] }]);
  if (watch === 'proof') {
    const bounds = { 'grid:5,6': 10, 'petersen:5,2': 6, 'petersen:10,3': 8, 'torus:5,5': 10 };
    return Object.entries(bounds).map(([spec, atMost]) => [spec, { atMost, variant: 'mutual' }]);
  }
  const { variants, parameters } = findAlgorithm(watch);
  const job = { algorithm: watch, variant: 'mutual', seed: 3, stepLimit: 40 } as const;
  const specs = watch === 'ilp' ? SMALL : [...SMALL, ...MIDDLING];
  const subjects = specs.map((spec): [string, Watched] => [spec, job]);
  for (const variant of variants.filter((name) => name !== 'mutual'))
    subjects.push(['grid:5,6', { ...job, variant }], ['petersen:10,3', { ...job, variant }]);
  if ('shortcuts' in parameters) subjects.push(['grid:4,5', { ...job, parameters: { shortcuts: 'off' } }]);
  if ('generations' in parameters) subjects.push(['grid:6,6', { ...job, parameters: { generations: 3 } }]);
  return subjects;
}

/** The vertices and the individual that a still is about. Its words, its looks and its halos may change freely. */
function gistOf({ marks: { chosen, focus, proposed }, inset }: Still, isOwn: boolean): unknown {
  const sets = [chosen, focus, proposed].map((set = []) => set.toSorted((a, b) => a - b));
  return [sets, isOwn && inset?.kind === 'population' ? inset.shown?.id : null];
}

/** A digest of the frames of an algorithm, "check" or "proof" on a few seeded graphs. */
export async function fingerprintOf(watch: string): Promise<string> {
  const hash = createHash('sha256');
  for (const [spec, subject] of subjectsOf(watch)) {
    const recording = await record(generateFamily(spec, BROWSER_LIMITS).graph, subject);
    recording.advance(Infinity);
    const { length } = recording.frames.outline();
    for (let place = 0; place < length; place++) {
      const entry = recording.frames.at(place);
      if (!entry) continue;
      const { frame, number, counted, bound } = entry;
      const isDrawn = place < OPENING || place % STRIDE === 0 || frame.improved || frame.closing;
      const phases = Array.from({ length: isDrawn ? Math.min(8, frame.phases?.count ?? 0) : 0 }, (_, i) => i);
      const stills = isDrawn ? [frame.draw(), ...phases.flatMap((i) => frame.phases?.draw(i) ?? [])] : [];
      const gists = stills.map((still, i) => gistOf(still, i === 0 && !frame.closing));
      hash.update(JSON.stringify([number, counted, bound, frame.phases?.count, gists]));
    }
  }
  return hash.digest('hex').slice(0, 12);
}
