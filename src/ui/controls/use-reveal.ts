import { useEffect, useRef, type RefObject } from 'react';
import { useNarrow } from './media';

/** Scrolls a side panel to an element whenever there is other `news`. On a narrow screen that would push the graph away. */
export function useReveal(news: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const seen = useRef(news);
  const narrow = useNarrow();
  useEffect(() => {
    if (news && news !== seen.current && !narrow) element.current?.scrollIntoView({ block: 'nearest' });
    seen.current = news;
  }, [news, narrow]);
  return element;
}
