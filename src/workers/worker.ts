import { expose } from 'comlink';
import { backupApi } from './backup-api';
import { deckApi } from './deck-api';
import { graphApi } from './graph-api';
import { robotApi } from './robot-api';
import { taskApi } from './task-api';

const api = { ...graphApi, ...taskApi, ...backupApi, ...deckApi, ...robotApi };

export type Api = typeof api;

expose(api);
