import { oneLine } from './parsing/text';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe between tags and in a double-quoted attribute. */
export function xmlText(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
