import { useEffect, useRef, useState } from 'react';

/** Follows a fast-changing value at a pace that charts can keep, always ending on the newest. */
export function useThrottled<Value>(value: Value, ms: number): Value {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(0);
  useEffect(() => {
    const timer = setTimeout(
      () => {
        shownAt.current = performance.now();
        setShown(value);
      },
      shownAt.current + ms - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, ms]);
  return shown;
}
