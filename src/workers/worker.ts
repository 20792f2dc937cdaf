import { expose } from 'comlink';
import { graphApi } from './graph-api';
import { robotApi } from './robot-api';
import { storedApi } from './stored-api';
import { taskApi } from './task-api';

const api = { ...graphApi, ...taskApi, ...storedApi, ...robotApi };

export type Api = typeof api;

expose(api);
