// Looking into parsed JSON of any shape.

export const field = (value: unknown, key: string): unknown => Reflect.get(Object(value), key);

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const listIn = (value: unknown, key: string): unknown[] => asList(field(value, key));

export function textIn(value: unknown, key: string): string | undefined {
  const found = field(value, key);
  return typeof found === 'string' || typeof found === 'number' ? String(found) : undefined;
}
