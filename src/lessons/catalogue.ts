import { CHALLENGES } from './challenges';
import type { Lesson } from './lesson';

/** Every file in lessons/ is a lesson, in the order of their names. */
const LESSONS = Object.values(import.meta.glob<Lesson>('./course/*.ts', { eager: true, import: 'default' }));

export const COURSES = [
  { title: 'Lessons', unit: 'Lesson', items: LESSONS },
  { title: 'Beat the solver', unit: 'Level', items: CHALLENGES },
];
