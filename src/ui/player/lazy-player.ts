import { lazyPart } from '../controls/lazy-part';

export const Player = lazyPart(() => import('./Player'));
