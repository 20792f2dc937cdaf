import type { ReactNode } from 'react';
import { GLOSSARY } from '../../lessons/glossary';
import { usePointerWords } from './media';
import { Term } from './Term';

/** Text in which [term] or [shown words|term] links to the glossary. All else stays as it is. */
export function Prose({ text }: { readonly text: string }): ReactNode[] {
  return usePointerWords()(text)
    .split(/(\[[^[\]]+\])/)
    .map((part, i) => {
      const [shown, entry = shown] = part.slice(1, -1).split('|');
      return i % 2 === 1 && Object.hasOwn(GLOSSARY, entry) ? (
        <Term key={i} entry={entry}>
          {shown}
        </Term>
      ) : (
        part
      );
    });
}
