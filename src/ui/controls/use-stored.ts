import { useMemo } from 'react';
import { useSaving } from '../../state/storage/saved';
import { useAnswer } from './use-answer';

/** Reads from storage, and again whenever any tab has saved. Where it cannot be read, the page says so elsewhere. */
export function useStored<Value>(read: () => Promise<Value>): Value | undefined {
  const edition = useSaving((saving) => saving.edition);
  return useAnswer(useMemo(() => () => (void edition, read()), [read, edition])).last;
}
