// The report's section on what applies to every context: guards, keys, defaults and mutators.
import type { Path } from '../../shape/paths.js';
import type { Table } from '../../table/table.js';
import { code, listed, table as markdownTable } from './markdown.js';
import { comparePaths } from './rows.js';
import { nameText, pathText } from './text.js';

type Note = [path: Path, sentence: string];

function guardNotes({ guards }: Table): Note[] {
  const silent = guards.filter(({ sentence }) => !sentence);
  return silent.map(({ path }) => {
    const count = silent.filter((other) => comparePaths(other.path, path) === 0).length;
    return [path, `${count > 1 ? `${count} guards` : 'A guard'} may refuse a change.`];
  });
}

/** Words with single spaces, and punctuation where it starts no link, emoji or markup. */
const PLAIN_PROSE = /^([\p{L}\p{N},;'’"%()?!/-]|[.:](?= |$)|(?<=\S) (?=\S))+$/u;

function prose(sentence: string): string {
  return PLAIN_PROSE.test(sentence) ? sentence : code(nameText(sentence));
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

/** Each has a row, so that a new one is one line of a diff. */
function sentenceNotes({ guards }: Table): Note[] {
  return guards
    .flatMap(({ path, sentence }): Note[] => (sentence ? [[path, sentence]] : []))
    .sort(([, left], [, right]) => comparePaths([left], [right]))
    .map(([path, sentence]) => [path, `Guard: ${prose(sentence)}`]);
}

/** Merges the notes that have the same path. */
function joined(notes: Note[]): Note[] {
  const byPath = new Map(notes.map(([path]) => [pathText(path), path]));
  return [...byPath].map(([text, path]) => {
    const sentences = notes.filter(([other]) => pathText(other) === text).map(([, each]) => each);
    return [path, [...new Set(sentences)].join(' ')];
  });
}

export function notesSection(table: Table): string[] {
  const notes = joined([...guardNotes(table), ...layoutNotes(table), ...mutatorNotes(table)]);
  const rows = [...sentenceNotes(table), ...notes]
    .sort(([left], [right]) => comparePaths(left, right))
    .map(([path, note]) => [code(pathText(path)), note]);
  return rows.length > 0 ? ['## For every context', markdownTable(['Path', 'Note'], rows)] : [];
}
