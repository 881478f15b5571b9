// Prints names and values as one line of visible text, so that different ones never look the same.
import type { Path } from '../../shape/paths.js';

/** Control characters, bidirectional formatting characters, and all spaces but the usual one. */
const INVISIBLE = /[\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;

function escapeUnits(text: string): string {
  const units = text.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
  return units.map((unit) => `\\u${unit}`).join('');
}

function quoted(text: string): string {
  // A page shows several spaces as one.
  return JSON.stringify(text)
    .replace(INVISIBLE, escapeUnits)
    .replace(/(?<= ) /g, escapeUnits);
}

/** A name stands as it is, unless it needs an escape or its ends could not be seen. */
export function nameText(name: string): string {
  const isPlain = name !== '' && name === name.trim() && quoted(name) === `"${name}"`;
  return isPlain ? name : quoted(name);
}

export function pathText(path: Path): string {
  return path.map((key) => (key.includes('.') ? quoted(key) : nameText(key))).join('.');
}

/** A string is quoted where it could be taken for another primitive. */
export function valueText(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const looksOtherwise = /^(true|false|null|NaN)$/.test(value) || !Number.isNaN(Number(value));
  return looksOtherwise ? quoted(value) : nameText(value);
}
