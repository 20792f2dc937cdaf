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

type LazyPart<Props> = ComponentType<Props> & {
  /** Loads it ahead of its first use, which then needs no wait at all. A failure comes up again at that use. */
  preload(): void;
};

/** A component that loads on first use. React's own `lazy` would remember a failure for ever. */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): LazyPart<Props> {
  let isUsed = false;
  const fresh = (again: boolean): ComponentType<Props> =>
    lazy(() =>
      load().catch((cause: unknown) => {
        failed.add(() => (Part = fresh(true)));
        throw new LoadError(again, cause);
      }),
    );
  let Part = fresh(false);
  const preload = (): void =>
    void load().then(
      (loaded) => isUsed || (Part = loaded.default),
      () => undefined,
    );
  return Object.assign((props: Props) => ((isUsed = true), (<Part {...props} />)), { preload });
}
