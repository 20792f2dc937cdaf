import type { ReactElement } from 'react';
import { GLOSSARY } from '../../../lessons/glossary';
import { showDialog, useScreen } from '../../../state/app/screen';
import { Button } from '../../controls/Button';

export function GlossaryDialog(): ReactElement {
  const term = useScreen((screen) => screen.term);
  return (
    <>
      <dl className="glossary">
        {Object.entries(GLOSSARY)
          .filter(([name]) => term === null || name === term)
          .map(([name, meaning]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
      </dl>
      {term !== null && <Button onClick={() => showDialog('glossary')}>Show every term</Button>}
    </>
  );
}
