import type { ReactNode } from 'react';
import { grouped } from '../../../graph/wording';
import { MARKUP, type Lesson } from '../../../lessons/lesson';
import { usePointerWords } from '../../controls/media';
import { Term } from '../../controls/Term';

/** A lesson's sentence with its facts, vertices and glossary terms filled in. */
export function Prose({ text, lesson }: { readonly text: string; readonly lesson: Lesson }): ReactNode[] {
  const reword = usePointerWords();
  return reword(text)
    .split(MARKUP)
    .map((part, i) => {
      if (i % 2 === 0) return part;
      if (part[0] === '#') return <strong key={i}>{part.slice(1)}</strong>;
      const inner = part.slice(1, -1);
      if (part[0] === '{') return grouped(lesson.facts?.[inner]?.[0] ?? NaN);
      const [shown, entry] = inner.split('|');
      return (
        <Term key={i} entry={entry}>
          {shown}
        </Term>
      );
    });
}
