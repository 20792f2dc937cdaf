import type { Deck } from '../documents/deck';
import { CHALLENGES } from './challenges';
import { classDeck } from './class-deck';
import { labDeck } from './lab-deck';
import { sceneOf, type Lesson } from './lesson';
import { ROBOT_LEVELS } from './robot-levels';

/** Every file in course/ is a lesson, in the order of their names. */
const LESSONS = Object.values(import.meta.glob<Lesson>('./course/*.ts', { eager: true, import: 'default' }));

export const COURSES = [
  { id: 'lessons', title: 'Lessons', unit: 'Lesson', items: LESSONS },
  { id: 'challenges', title: 'Beat the solver', unit: 'Level', items: CHALLENGES },
  { id: 'robot-levels', title: 'Move the robots', unit: 'Robot level', items: ROBOT_LEVELS },
];

let decks: readonly Deck[] | undefined;

/** The decks that come with the app. Their ids are in addresses and hand-ins: never change them. */
export function builtInDecks(): readonly Deck[] {
  return (decks ??= [
    classDeck(),
    labDeck(),
    ...COURSES.map(({ id, title, items }) => ({ id, title, scenes: items.map(sceneOf) })),
  ]);
}
