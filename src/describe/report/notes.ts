// What holds for every context: guards, keys, defaults and mutators.
import type { Path } from '../../shape/paths.js';
import type { Table } from '../../table/table.js';
import { code, listed, table as markdownTable } from './markdown.js';
import { comparePaths } from './rows.js';
import { nameText, pathText } from './text.js';

type Note = [path: Path, sentence: string];

function guardNotes({ guards }: Table): Note[] {
  return guards.map(({ path }) => {
    const count = guards.filter((other) => comparePaths(other.path, path) === 0).length;
    return [path, `${count > 1 ? `${count} guards` : 'A guard'} may refuse a change.`];
  });
}

function layoutNotes({ layout }: Table): Note[] {
  return layout.flatMap(({ path, key, makeDefault }): Note[] => {
    if (key !== undefined) return [[path, `Keyed by ${code(nameText(key))}.`]];
    return makeDefault ? [[path, 'A new one starts from a default.']] : [];
  });
}

function mutatorNotes({ mutators }: Table): Note[] {
  return mutators.map(({ owner, method, paths }) => {
    const written = listed([...paths].sort(comparePaths).map(pathText).map(code)) || 'nothing';
    return [[...owner, method], `A method that writes ${written}.`];
  });
}

export function notesSection(table: Table): string[] {
  const notes = [...guardNotes(table), ...layoutNotes(table), ...mutatorNotes(table)];
  const byPath = new Map<string, Set<string>>();
  for (const [path, sentence] of notes.sort(([left], [right]) => comparePaths(left, right))) {
    const text = code(pathText(path));
    byPath.set(text, (byPath.get(text) ?? new Set<string>()).add(sentence));
  }
  const rows = [...byPath].map(([path, sentences]) => [path, [...sentences].join(' ')]);
  return rows.length > 0 ? ['## For every context', markdownTable(['Path', 'Note'], rows)] : [];
}
