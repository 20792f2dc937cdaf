import type { LucideIcon } from 'lucide-react';

/** Where a command applies: Explore with the player closed, the player or a race, or anywhere. */
export type Scope = 'editor' | 'player' | 'anywhere';

export interface Action {
  readonly label: string;
  readonly group: string;
  readonly scope: Scope;
  readonly icon?: LucideIcon;
  /** As `keyName` writes them; "Mod" is Ctrl or ⌘. */
  readonly keys?: readonly string[];
  /** Its key is only listed, since the browser brings the command about itself. */
  readonly isNative?: boolean;
  enabled?(): boolean;
  /** What its key says while it is not enabled. */
  readonly needs?: string;
  /** For a command that is on or off. */
  pressed?(): boolean;
  run(key?: unknown): void;
}

export const inGroup =
  (group: string, scope: Scope) =>
  (label: string, keys: string, run: Action['run'], rest: Partial<Action> = {}): Action => {
    return { label, group, scope, keys: keys.split(' ').filter(Boolean), run, ...rest };
  };
