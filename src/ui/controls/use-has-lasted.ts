import { useEffect, useState } from 'react';

const MOMENT_MS = 300;

/** Whether the value has been the same for more than a moment. Work that is quicker need not show that it is under way. */
export function useHasLasted(value: unknown): boolean {
  const [lasted, setLasted] = useState<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => setLasted(value), MOMENT_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return lasted === value;
}
