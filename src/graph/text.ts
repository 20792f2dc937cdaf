// Users' text, made fit for messages and markup.

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu;

/** A piece of the user's file, fit for a one-line message. */
export function shown(text: string): string {
  return `"${text.slice(0, 40).replace(UNPRINTABLE, ' ')}${text.length > 40 ? '…' : ''}"`;
}

/** Line breaks and other control characters become spaces, and the ends are trimmed. */
export function oneLine(text: string): string {
  return text.replace(UNPRINTABLE, ' ').trim();
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe between tags and in a double-quoted attribute. */
export function xmlText(text: string): string {
  return oneLine(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** The items of "a,b". PowerShell hands that to a command as "a b", so a list without commas is split at spaces. */
export function splitList(text: string): string[] {
  return text.includes(',') ? text.split(',') : text.trim().split(/\s+/);
}
