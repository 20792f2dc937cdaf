import { expose } from 'comlink';
import { graphApi } from './graph-api';
import { taskApi } from './task-api';

const api = { ...graphApi, ...taskApi };

export type Api = typeof api;

expose(api);
