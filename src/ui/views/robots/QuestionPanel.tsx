import { Dices } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { QUESTIONS } from '../../../robots/mission';
import { QUESTION_TITLES } from '../../../robots/setup';
import { useDocument } from '../../../state/workspace/current';
import { ask, openRobots, scatter, setupOf, useRobots } from '../../../state/workspace/robots';
import { Button } from '../../controls/Button';
import { Form, Segmented, Select } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { Section } from '../../controls/Section';

const QUESTION_OPTIONS = QUESTIONS.map((value) => ({ value, label: QUESTION_TITLES[value] }));
const ABOUT = {
  gather: 'Move the robots until each sees every other. In a round all may move at once, one edge each.',
  stay: 'Slide to a goal, one robot at a time, and never let a pair lose sight of each other.',
  patrol:
    'How many robots can visit every vertex between them, one slide at a time, always in sight? The most that can is the mobile number.',
};
const OBJECTIVES = [
  { value: 'rounds', label: 'Fewest rounds' },
  { value: 'distance', label: 'Fewest moves (distance)' },
] as const;
const RULES = [
  { value: 'mutual', label: 'Mutual visibility' },
  { value: 'general-position', label: 'General position' },
] as const;

/** How many robots to scatter. It follows the robots on the graph, until another number is typed. */
function useCount(robots: number): [number, (count: number) => void] {
  const [typed, setTyped] = useState({ over: robots, count: robots || 5 });
  return [
    typed.over === robots || robots === 0 ? typed.count : robots,
    (count) => setTyped({ over: robots, count }),
  ];
}

export function QuestionPanel(): ReactElement {
  const document = useDocument();
  const { graph, set } = document;
  const { question, objective, variant } = setupOf(document);
  const scattering = useRobots((robots) => robots.scattering);
  const [count, setCount] = useCount(set.length);
  const choose = (wanted: typeof question): void => {
    if (wanted === question) return;
    ask({ question: wanted });
    openRobots();
  };
  const scatterForm = (
    <Form className="row bottom" onSubmit={() => void scatter('start', count)}>
      <NumberField
        parameter={{ kind: 'integer', label: 'How many', default: 5, min: 1, max: Math.max(1, graph.n) }}
        value={count}
        onChange={setCount}
      />
      <Button
        type="submit"
        icon={Dices}
        disabled={scattering}
        title="Put that many robots on random vertices"
      >
        Scatter
      </Button>
      {question !== 'patrol' && (
        <Button
          disabled={scattering || set.length === 0}
          title="A random goal on which all the robots see each other"
          onClick={() => void scatter('goal', set.length)}
        >
          Random goal
        </Button>
      )}
    </Form>
  );
  return (
    <Section title="Question">
      <Segmented label="Which question" value={question} options={QUESTION_OPTIONS} onChange={choose} />
      <p className="hint">{ABOUT[question]}</p>
      {question === 'gather' && (
        <Select
          label="Aim"
          value={objective}
          options={OBJECTIVES}
          onChange={(value) => ask({ objective: value })}
        />
      )}
      {question === 'patrol' && (
        <Select label="Rule" value={variant} options={RULES} onChange={(value) => ask({ variant: value })} />
      )}
      {question === 'patrol' ? (
        <details>
          <summary>Scatter robots for a patrol by hand</summary>
          {scatterForm}
        </details>
      ) : (
        scatterForm
      )}
    </Section>
  );
}
