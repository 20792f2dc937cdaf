// eslint-disable-next-line no-restricted-imports
import { lazy, type ComponentType } from 'react';

export class LoadError extends Error {
  constructor(
    /** Whether the same part has failed before. */
    readonly again: boolean,
    cause: unknown,
  ) {
    super('Its code could not be loaded. Check the connection and try again.', { cause });
  }
}

const failed = new Set<() => void>();

/** Lets every part that failed to load try anew when it is next shown. */
export function forgetFailedLoads(): void {
  for (const renew of failed) renew();
  failed.clear();
}

/** A component that loads on first use. React's own `lazy` would remember a failure for ever. */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const fresh = (again: boolean): ComponentType<Props> =>
    lazy(() =>
      load().catch((cause: unknown) => {
        failed.add(() => (Part = fresh(true)));
        throw new LoadError(again, cause);
      }),
    );
  let Part = fresh(false);
  return (props) => <Part {...props} />;
}
