import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../graph/errors';

export interface Answer<Value> {
  /** Only ever the answer to the present question. */
  readonly value?: Value;
  readonly error?: string;
  /** The last answer that arrived, whatever it was to. */
  readonly last?: Value;
  retry(): void;
}

type Ask<Value> = () => Promise<Value>;

/**
 * Asks a memoised question whenever it changes. One is in flight at a time, and those overtaken while
 * waiting are never asked.
 */
export function useAnswer<Value>(ask: Ask<Value> | null): Answer<Value> {
  const [state, setState] = useState<{ ask?: Ask<Value>; value?: Value; error?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  useEffect(() => {
    if (!ask) return;
    let wanted = true;
    queue.current = queue.current.then(async () => {
      if (!wanted) return;
      const outcome = await ask().then(
        (value) => ({ value }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      if (wanted) setState({ ask, ...outcome });
    });
    return () => void (wanted = false);
  }, [ask, attempt]);

  const retry = (): void => {
    setState({});
    setAttempt(attempt + 1);
  };
  return state.ask === ask ? { ...state, last: state.value, retry } : { last: state.value, retry };
}
