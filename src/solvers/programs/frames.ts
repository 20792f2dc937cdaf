// A program's calls as frames. What they show beyond the call itself is worked out only when someone looks.
import { counted, vertexCount } from '../../graph/wording';
import { invisiblePairs, pairCount, unpackPairs } from '../../visibility/check';
import { explainPair } from '../../visibility/explain';
import { countedMarks } from '../../visibility/marks';
import type { Context } from '../algorithm';
import { allNamed, asRecord, asText, named, type Frame, type Still } from '../playback/frame';
import { openingFrame } from '../playback/run-frames';
import type { Act } from './answers';
import { haltWords, isFault, type Halt, type Printed } from './halt';

const CHAPTER = 'Your program';
const GAUGES = { kind: 'gauges', gauges: [], ofSet: {} } as const;

type Scene = Pick<Context, 'graph' | 'variant'>;
type Told = Pick<Still, 'title' | 'caption' | 'words'> & Partial<Pick<Still, 'marks'>>;

/** How the program stands after a call. */
interface Standing {
  readonly line: number;
  readonly set: readonly number[];
  readonly printed: readonly Printed[];
}

function refusal(
  { graph, variant }: Scene,
  set: readonly number[],
  v: number,
): Pick<Still, 'caption' | 'marks'> {
  if (set.includes(v)) return { caption: `it is in the set already.`, marks: { focus: [v] } };
  const [pair] = unpackPairs(invisiblePairs(graph, [...set, v], variant, 1));
  const { blockers, pathEdges, distance } = explainPair(graph, [...set, v], variant, pair);
  const cause = distance === null ? 'no path joins them' : `${allNamed(blockers)} would be in the way`;
  return {
    caption: `${named(pair[0])} would not see ${named(pair[1])}, since ${cause}.`,
    marks: {
      proposed: [v],
      threats: [pair],
      blockedEdges: pathEdges,
      blockers: blockers.filter((w) => w !== v),
    },
  };
}

function told(scene: Scene, act: Act, set: readonly number[], pairs: number): Told {
  const size = `The set has ${vertexCount(set.length)}${pairs > 0 ? `, and is not valid: it has ${counted(pairs, 'invisible pair')}` : ''}.`;
  switch (act.kind) {
    case 'add':
    case 'remove': {
      const [vertex, adds] = [named(act.vertex), act.kind === 'add'];
      const title = adds ? 'Add' : 'Remove';
      if (act.changes)
        return {
          title,
          caption: `It ${act.kind}s ${vertex}. ${size}`,
          marks: { [adds ? 'entering' : 'leaving']: [act.vertex] },
        };
      const caption = `It ${act.kind}s ${vertex}, which changes nothing: that is ${adds ? 'already' : 'not'} in the set.`;
      return { title, caption, marks: { focus: [act.vertex] } };
    }
    case 'canAdd': {
      const question = `Can ${named(act.vertex)} be added?`;
      const words = { proposed: 'asked about' };
      if (act.answer)
        return {
          title: 'Can add',
          caption: `${question} Yes: the set would stay valid.`,
          marks: { proposed: [act.vertex] },
          words,
        };
      const { caption, marks } = refusal(scene, set, act.vertex);
      return { title: 'Cannot add', caption: `${question} No: ${caption}`, marks, words };
    }
    case 'clear':
      return { title: 'Clear', caption: 'It empties the set.', marks: { leaving: act.before } };
    case 'invisiblePairs':
      return {
        title: 'Invisible pairs',
        caption: `It asks for the invisible pairs. ${pairs > 0 ? size : 'There are none.'}`,
      };
    case 'print':
      return { title: 'Print', caption: `It prints: ${asText(act.text)}` };
  }
}

function frameOf(
  { graph, variant }: Scene,
  { line, set, printed }: Standing,
  tell: (pairs: number) => Told,
): Frame {
  const draw = (): Still => {
    const pairs = invisiblePairs(graph, set, variant);
    const { marks, ...words } = tell(pairCount(pairs));
    return {
      ...words,
      line: line - 1,
      printed,
      inset: GAUGES,
      marks: { ...countedMarks(graph.n, set, pairs), ...marks },
    };
  };
  return { chapter: CHAPTER, bytes: 8 * set.length + 300, draw };
}

export const startFrame = (source: string): Frame =>
  openingFrame(CHAPTER, {
    line: source.split('\n').findIndex((line) => /^\s*export\s+default/.test(line)),
    title: 'Start',
    caption:
      'The set is empty. Each step is one call that the program makes of it, or one line that it prints.',
    marks: {},
    inset: GAUGES,
  });

export function actFrame(scene: Scene, act: Act, standing: Standing, isRecord: boolean): Frame {
  const { set } = standing;
  return {
    ...frameOf(scene, standing, (pairs) => told(scene, act, set, pairs)),
    ...asRecord(set.length, isRecord),
  };
}

export const haltFrame = (scene: Scene, halt: Halt, standing: Standing): Frame =>
  frameOf(scene, standing, () => ({
    title: isFault(halt) ? 'Error' : 'Out of work',
    caption: asText(haltWords(halt)),
  }));
